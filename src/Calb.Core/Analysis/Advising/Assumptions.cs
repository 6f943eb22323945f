using Calb.Analysis.Advising.Changes;

namespace Calb.Analysis.Advising;

/// <summary>The numbers in the advice that the table does not give.</summary>
internal sealed class Assumptions
{
    public const decimal LargestFactor = 100;

    /// <summary>The factor for a table in which no task has both an operator's and a cobot's time.</summary>
    private const decimal UsualFactor = 2;

    private readonly Problem problem;
    private readonly string factorSource;
    private readonly int places;

    public Assumptions(Problem problem, AdviceOptions options)
    {
        (this.problem, ShortenPercent, SpeedUpPercent) = (problem, options.ShortenPercent, options.SpeedUpPercent);
        (CobotFactor, factorSource) = options.CobotFactor is { } given ? (given, "as given")
            : TableFactor(problem) is { } seen ? (seen, "as on the tasks that both can do")
            : (UsualFactor, "a guess, since no task has both times");
        places = problem.Tasks.SelectMany(task => task.Ways).Max(way => Text.Trim(way.Time).Scale);
    }

    public decimal CobotFactor { get; }

    public decimal ShortenPercent { get; }

    public decimal SpeedUpPercent { get; }

    /// <summary>The task's shortest time for one operator, or else its shortest time of any kind.</summary>
    public static decimal ManualTime(Problem problem, AssemblyTask task) => Alone(problem, task, ResourceKind.Operator) ?? task.Ways.Min(way => way.Time);

    /// <summary>The assumed time of a cobot, rounded up to as many decimal places as the table uses.</summary>
    public decimal CobotTime(AssemblyTask task) =>
        Text.Trim(Math.Min(ProblemLimits.Value, Math.Round(CobotFactor * ManualTime(problem, task), places, MidpointRounding.ToPositiveInfinity)));

    /// <summary>A sentence for each assumption on which one of these changes rests.</summary>
    public IEnumerable<string> Sentences(IReadOnlyCollection<Change> changes)
    {
        if (changes.Any(change => change is EnableCobot or AddFirstCobot))
            yield return $"A task that is new to a cobot takes it {Text.Number(CobotFactor)} times the operator's time ({factorSource})"
                + (changes.Any(change => change is EnableCobot) ? ", rounded up." : ".");
        if (changes.Any(change => change is ShortenTask or ShortenWait))
            yield return $"A shortened {(changes.Any(change => change is ShortenWait) ? "task or wait" : "task")} "
                + $"loses {Text.Number(ShortenPercent)}% of its time, whoever does the task.";
        if (changes.Any(change => change is SpeedUpCobot))
            yield return $"A faster cobot's times are {Text.Number(SpeedUpPercent)}% shorter. Work with an operator takes as long as before.";
        if (changes.Any(change => change is CopyResource))
            yield return "An added operator or cobot has the times of one that is there, and has room to work.";
    }

    private static decimal? Alone(Problem problem, AssemblyTask task, ResourceKind kind) =>
        task.Ways.Where(way => way.Resources.Count == 1 && problem.HasOperator(way.Resources) == (kind == ResourceKind.Operator))
            .Min(way => (decimal?)way.Time);

    private static decimal? TableFactor(Problem problem)
    {
        decimal operators = 0, cobots = 0;
        foreach (AssemblyTask task in problem.Tasks)
        {
            if (Alone(problem, task, ResourceKind.Operator) is { } manual && Alone(problem, task, ResourceKind.Cobot) is { } automatic)
                (operators, cobots) = (operators + manual, cobots + automatic);
        }

        return operators == 0 || cobots == 0 ? null : Text.Trim(Math.Clamp(Math.Round(cobots / operators, 2), 0.01m, LargestFactor));
    }
}
