using System.CommandLine;
using Calb.Documents;

namespace Calb.Cli.Options;

/// <summary>The rules that can be given on the command line: <c>--pin</c> and <c>--max-strain</c>.</summary>
internal sealed class RuleOptions
{
    private readonly Option<string[]> pins = Values.Many("--pin", "TASK=WAY", "Fix who does a task, such as 4=cobot or 4=operator+cobot.");

    private readonly ValueOption<decimal> maxStrain = Values.Number("--max-strain", "X",
        "Keep the strain at or below this: a station's total, or on a line each operator's.", most: ProblemLimits.TotalTicks);

    /// <param name="command">The command that takes the options.</param>
    /// <param name="withStrain">Whether it can honour a strain limit.</param>
    public RuleOptions(Command command, bool withStrain = true)
    {
        command.Options.Add(pins);
        if (withStrain)
            command.Options.Add(maxStrain);
    }

    public decimal? MaxStrain(ParseResult parsed) => maxStrain.In(parsed);

    /// <summary>Whether a run is about strain even without a limit on it.</summary>
    public Func<ParseResult, bool> AsksStrain { get; init; } = _ => false;

    /// <summary>The file with the pins. It gains notes on pins of the table that they replace, and on strain that is asked for but absent.</summary>
    public ProblemFile Apply(ParseResult parsed, ProblemFile file)
    {
        if ((MaxStrain(parsed) is not null || AsksStrain(parsed)) && file.Problem.Tasks.All(task => task.Strain == 0))
            file.Account.Notes.Add("No task has any strain, so it makes no difference here. Add a strain column to the table.");
        return parsed.GetValue(pins) is { Length: > 0 } given ? file.With(Pin(file.Problem, given, file.Account.Notes)) : file;
    }

    private static Problem Pin(Problem problem, string[] given, List<string> notes)
    {
        AssemblyTask[] tasks = [.. problem.Tasks];
        HashSet<int> pinned = [];
        List<InputFault> faults = [];
        foreach (string pin in given)
        {
            if (Pin(problem, pin, tasks, pinned, notes) is { } broken)
                faults.Add(new InputFault(null, $"--pin {Text.Quote(pin)}: {broken}"));
        }

        return faults.Count > 0 ? throw new InputException(faults) : problem.With(tasks);
    }

    /// <summary>Sets one pin, or returns what is wrong with it.</summary>
    private static string? Pin(Problem problem, string pin, AssemblyTask[] tasks, HashSet<int> pinned, List<string> notes)
    {
        // An id may hold an equals sign, so the last one divides.
        int sign = pin.LastIndexOf('=');
        if (sign <= 0)
            return "it must be a task, an equals sign and a way, such as 4=cobot.";
        string id = problem.IndexOfTask(pin[..sign]) >= 0 ? pin[..sign] : pin[..sign].Trim();
        if (problem.IndexOfTask(id) is not (>= 0 and var at))
            return $"{Text.Quote(id)} is not a task. {Spelling.Suggest(id, problem.Tasks.Select(task => task.Id), "Use an id from the task column.")}";
        AssemblyTask task = tasks[at];
        List<string> crew = Performers.Names(pin[(sign + 1)..].Trim(), problem.Resources);
        if (task.WayOf(crew) is not { } way)
            return $"task {Text.Quote(id)} has no time for {Text.Quote(Crew.Label(crew))}. Choose {Text.List(task.Ways.Select(known => known.Label), "or")}.";
        bool differs = task.Pin.Count > 0 && !way.IsDoneBy(task.Pin);
        if (!pinned.Add(at) && differs)
            return $"task {Text.Quote(id)} is also pinned to {Crew.Label(task.Pin)}. Keep one of the two.";
        if (differs)
            notes.Add($"Task {Text.Quote(id)} is pinned to {way.Label}, in place of the table's {Crew.Label(task.Pin)}.");
        tasks[at] = task with { Pin = way.Resources };
        return null;
    }
}
