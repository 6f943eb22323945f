using System.Text;
using Calb.Documents;

namespace Calb.Tests.Released;

/// <summary>
/// A user's program that calls every public member of release 0.1.0. It is also compiled alone against that release,
/// so it may use nothing else. It says only what every correct release must say: no timing, and no choice among ties.
/// </summary>
public sealed class LibraryProgram : IProgress<SolveProgress>
{
    private readonly List<string> said = [];
    private SolveProgress lastProgress;

    public static string[] Run(string inputs)
    {
        var program = new LibraryProgram();
        program.NameConstants();
        program.UseResources();
        program.UseTask();
        program.UseSolveOptions();
        program.Solve();
        program.Check();
        program.Refuse();
        program.UseReadOptions();
        program.Read(inputs);
        return [.. program.said];
    }

    public void Report(SolveProgress value) => lastProgress = value;

    /// <summary>The operator does a and c while the cobot does b, which ends at 4 + 5 = 9.</summary>
    private static Problem Station() => new(
        [Resource.Operator, Resource.Cobot],
        [
            new AssemblyTask("a") { Ways = [new Way(4, "operator"), new Way(6, "cobot")], Strain = 2 },
            new AssemblyTask("b") { Ways = [new Way(10, "operator"), new Way(5, "cobot")], Predecessors = ["a"] },
            new AssemblyTask("c") { Ways = [new Way(3, "operator")], Predecessors = ["a"], Strain = 1 },
        ])
    { Unit = "s" };

    private static string Show(object value) => value switch
    {
        IEnumerable<string> words => string.Join('+', words),
        decimal number => FormattableString.Invariant($"{number:0.####}"),
        double number => FormattableString.Invariant($"{number:0.####}"),
        _ => FormattableString.Invariant($"{value}"),
    };

    private void Say(string subject, params object[] values) =>
        said.Add($"{subject}: {string.Join(", ", values.Select(Show))}");

    /// <summary>A constant is compiled as its number, so its name shows whether the number has changed.</summary>
    private void NameConstants()
    {
        Say("engines", Engine.Auto, Engine.Search, Engine.CpSat, Engine.Ilp);
        Say("preferences", Preference.None, Preference.LeastOperatorWork, Preference.LeastStrain,
            Preference.MostSharedTime, Preference.LeastSharedTime);
        Say("kinds", ResourceKind.Operator, ResourceKind.Cobot);
        Say("statuses", SolveStatus.Unknown, SolveStatus.Feasible, SolveStatus.Optimal, SolveStatus.Infeasible);
    }

    private void UseResources()
    {
        var helper = new Resource("helper", ResourceKind.Operator);
        Resource arm = helper with { Name = "arm", Kind = ResourceKind.Cobot };
        (string name, ResourceKind kind) = arm;
        Say("resources", name, kind, helper.Name, helper.Kind);
        Say("equal resources", helper == arm, helper != arm, helper.Equals(helper with { }));
        UseAsObject("resource", arm, arm with { });
    }

    private void UseTask()
    {
        var way = new Way(2.5m, "operator", "cobot") { IsEstimate = true };
        AssemblyTask task = new AssemblyTask("old") with
        {
            Id = "fit",
            Name = "Fit the cover",
            Ways = [way],
            Predecessors = ["a", "b"],
            Zones = ["jig"],
            Wait = 3,
            SameAs = ["a"],
            Pin = ["operator", "cobot"],
            Current = ["operator"],
            Strain = 7,
        };
        task.Deconstruct(out string id);
        Say("way", way.Time, way.Resources, way.IsEstimate, way.ToString());
        Say("task", id, task.Id, task.Name, task.Ways.Count, task.Predecessors, task.Zones, task.Wait, task.SameAs,
            task.Pin, task.Current, task.Strain);
        AssemblyTask other = task with { Wait = 4 };
        Say("equal tasks", task == other, task != other, task.Equals(task with { }));
        UseAsObject("task", task, task with { });
    }

    private void UseSolveOptions()
    {
        var usual = new SolveOptions();
        SolveOptions options = usual with
        {
            Engine = Engine.CpSat,
            MaxStrain = 9,
            MemoryLimitMegabytes = 200,
            Prefer = Preference.LeastStrain,
            Progress = this,
            Threads = 3,
            TimeLimit = TimeSpan.FromMinutes(2),
        };
        Say("usual options", usual.Engine, usual.MaxStrain, usual.MemoryLimitMegabytes, usual.Prefer, usual.TimeLimit);
        Say("options", options.Engine, options.MaxStrain, options.MemoryLimitMegabytes, options.Prefer,
            options.Progress == this, options.Threads, options.TimeLimit);
        Say("equal options", usual == options, usual != options, options.Equals(options with { }));
        UseAsObject("options", options, options with { });
    }

    private void Solve()
    {
        Problem problem = Station();
        var options = new SolveOptions { Prefer = Preference.LeastOperatorWork, Progress = this, Threads = 1 };
        SolveResult result = Solver.Solve(problem, options, CancellationToken.None);
        Say("problem", problem.Unit, problem.Tasks.Count, problem.Resources.Select(resource => resource.Name));
        Say("result", result.Status, result.Makespan, result.LowerBound, result.Gap, result.OperatorWork,
            result.Strain, result.PreferenceProven, result.Interrupted);
        Say("more of the result", result.Problem == problem, result.SolveTime >= TimeSpan.Zero,
            result.CollaborationTime <= result.Makespan, result.Notes.Count, result.Schedule.Count);
        Say("indices", result.Indices.Makespan, result.Indices.Collaboration is >= 0 and <= 1,
            Indices.Of(problem).Parallelism, Indices.Of(problem).TaskTime);
        Say("progress", lastProgress.Makespan >= 9, lastProgress.LowerBound <= 9, lastProgress.Gap >= 0,
            lastProgress.Elapsed >= TimeSpan.Zero);
        Say("violations of the result", Checker.Check(problem, result.Schedule).Count);

        SolveResult impossible = Solver.Solve(problem, new SolveOptions { MaxStrain = 0 });
        Say("impossible", impossible.Status, impossible.Makespan, impossible.Schedule.Count);
        Say("equal results", result == impossible, result != impossible, result.Equals(result with { }));
        UseAsObject("result", result, result with { });
    }

    private void Check()
    {
        var early = new ScheduledTask("b", ["cobot"], 1, 6);
        ScheduledTask[] schedule = [new("a", ["operator"], 0, 4), early, new("c", ["operator"], 4, 7)];
        Violation violation = Checker.Check(Station(), schedule).Single();
        Say("scheduled", early.Task, early.Resources, early.Start, early.End, early.ToString());
        Say("violation", violation.Rule, violation.Tasks, violation.ToString().Contains(violation.Message));
    }

    private void Refuse()
    {
        try
        {
            using var table = new MemoryStream(Encoding.UTF8.GetBytes("task,operator,predecessors\na,4,z\n"));
            ProblemReader.Read(table, "bad.csv");
        }
        catch (InputException refusal)
        {
            InputFault fault = refusal.Faults.Single();
            Say("fault", fault.Place.Contains("bad.csv"), fault.ToString().Contains(fault.Message));
        }
    }

    private void UseReadOptions()
    {
        var usual = new ReadOptions();
        ReadOptions options = usual with
        {
            ArcsFile = "arcs.csv",
            Cannot = 9999,
            CobotFactor = 2,
            Columns = new Dictionary<string, string> { ["x"] = "operator" },
            DecimalMark = ',',
            Encoding = "windows-1250",
            Round = 1,
            Sheet = "Tasks",
            Unit = "min",
        };
        Say("reading", options.ArcsFile, options.Cannot, options.CobotFactor, options.Columns["x"],
            options.DecimalMark, options.Encoding, options.Round, options.Sheet, options.Unit);
        Say("equal reading", usual == options, usual != options, options.Equals(options with { }));
        UseAsObject("reading", options, options with { });
    }

    private void Read(string inputs)
    {
        string manual = Path.Combine(inputs, "manual.csv");
        ProblemFile lamp = ProblemReader.Read(Path.Combine(inputs, "lamp.csv"));
        ProblemFile estimated = ProblemReader.Read(manual, new ReadOptions { CobotFactor = 2 });
        using FileStream stream = File.OpenRead(manual);
        ProblemFile streamed = ProblemReader.Read(stream, "manual.csv", new ReadOptions { Unit = "min" });
        Say("lamp", Solver.Solve(lamp.Problem).Makespan);
        Say("estimated", Solver.Solve(estimated.Problem).Makespan, estimated.Notes.Count > 0);
        Say("streamed", streamed.Problem.Unit, streamed.Problem.Tasks.Select(task => task.Id));
    }

    private void UseAsObject(string subject, object value, object copy) => Say($"{subject} as an object",
        value.Equals(copy), value.GetHashCode() == copy.GetHashCode(), value.ToString().Length > 0);
}
