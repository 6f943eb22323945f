using System.Globalization;

namespace Calb.Analysis.Advising.Changes;

/// <summary>Reads what <see cref="Change.Code"/> and <see cref="AdvicePiece.Code"/> write, so that advice can be applied without searching again.</summary>
internal static class ChangeCode
{
    private static readonly string[] Forms =
        ["PERCENT", "TASK:PERCENT", "TASK:PERCENT", "TASK:COBOT:TIME", "PREDECESSOR:TASK", "TASK", "TASK", "ZONE", "COBOT", "OPERATOR"];

    /// <summary>The changes in one code, or in several with commas between them.</summary>
    /// <exception cref="InputException">A code is malformed or does not fit the table, or two codes change the same thing.</exception>
    public static List<Change> Parse(Problem problem, string codes)
    {
        List<Change> changes = [];
        foreach (string code in codes.Split(',', StringSplitOptions.TrimEntries))
        {
            Change change = ParseOne(problem, code);
            if (changes.Find(other => Subject(other) == Subject(change)) is { } earlier)
                throw Refusal(code, $"{Text.Quote(earlier.Code)} already makes this change. Keep one of them.");
            changes.Add(change);
        }

        return changes;
    }

    /// <exception cref="InputException">The word names no kind of change.</exception>
    public static ChangeKind KindOf(string word, string place) =>
        Change.Words.Contains(word) ? Enum.GetValues<ChangeKind>().First(kind => Change.Word(kind) == word)
        : throw new InputException(place,
            $"{Text.Quote(word)} is not a kind of change. {Spelling.Suggest(word, Change.Words, $"The kinds are {Text.List(Change.Words)}.")}");

    private static string Subject(Change change) =>
        change is SpeedUpCobot or ShortenTask or ShortenWait or EnableCobot or AddResource ? change.Code[..change.Code.LastIndexOf(':')] : change.Code;

    private static InputException Refusal(string code, string message) => new($"change {Text.Quote(code)}", message);

    private static Change ParseOne(Problem problem, string code)
    {
        string[] parts = Array.ConvertAll(code.Split(':'), Uri.UnescapeDataString);
        int at = (int)KindOf(parts[0], $"change {Text.Quote(code)}");
        if (parts.Length != Forms[at].Split(':').Length + 1)
            throw Refusal(code, $"it must have the form {parts[0]}:{Forms[at]}. In an id, write a colon as %3A and a comma as %2C.");

        AssemblyTask Task(int part) => problem.IndexOfTask(parts[part]) is >= 0 and var task ? problem.Tasks[task]
            : throw Refusal(code,
                $"{Text.Quote(parts[part])} is not a task. "
                    + $"{Spelling.Suggest(parts[part], problem.Tasks.Select(known => known.Id), "Use an id from the table.")}");

        string Having(bool has, string what) =>
            has ? parts[1] : throw Refusal(code, $"task {Text.Quote(parts[1])} has no {what}. Check that this is the table that the advice was for.");

        decimal Number(decimal most) =>
            decimal.TryParse(parts[^1], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal value) && value <= most ? value
            : throw Refusal(code, $"{Text.Quote(parts[^1])} must be a number from 0 to {Text.Number(most)}, with a decimal point if any.");

        string Named(int part, ResourceKind kind) => problem.Resources.Contains(new Resource(parts[part], kind)) ? parts[part]
            : throw Refusal(code, $"the table has no {(kind == ResourceKind.Cobot ? "cobot" : "operator")} {Text.Quote(parts[part])}. "
                + $"Its resources are {Text.List(problem.Resources.Select(resource => resource.Name))}.");

        return (ChangeKind)at switch
        {
            ChangeKind.SpeedUpCobot => SpeedUpCobot.AppliesTo(problem) ? new SpeedUpCobot(Number(100))
                : throw Refusal(code, "the table has no time for a cobot alone. Add such times first."),
            ChangeKind.ShortenTask => new ShortenTask(Task(1).Id, Number(100)),
            ChangeKind.ShortenWait => new ShortenWait(Having(Task(1).Wait > 0, "wait"), Number(100)),
            ChangeKind.EnableCobot => Task(1).WayOf([Named(2, ResourceKind.Cobot)]) is null ? new EnableCobot(parts[1], parts[2], Number(ProblemLimits.Value))
                : throw Refusal(code, $"task {Text.Quote(parts[1])} already has a time for {Text.Quote(parts[2])}. Edit that time in the table."),
            ChangeKind.RemovePrecedence => Free(problem, code, Task(1), Task(2)),
            ChangeKind.LiftPin => new LiftPin(Having(Task(1).Pin.Count > 0, "pin")),
            ChangeKind.LiftSameAs => new LiftSameAs(Having(Task(1).SameAs.Count > 0, "same_as")),
            ChangeKind.LiftZone => problem.Tasks.Any(task => task.Zones.Contains(parts[1])) ? new LiftZone(parts[1])
                : throw Refusal(code, $"no task has the zone {Text.Quote(parts[1])}. "
                    + $"{Spelling.Suggest(parts[1], problem.Tasks.SelectMany(task => task.Zones), "Use a zone from the table.")}"),
            ChangeKind.AddCobot when problem.Resources.All(resource => resource.Kind != ResourceKind.Cobot) =>
                new AddFirstCobot(AddResource.Next(problem, ResourceKind.Cobot), Number(Assumptions.LargestFactor)),
            ChangeKind.AddCobot => new CopyResource(AddResource.Next(problem, ResourceKind.Cobot), Named(1, ResourceKind.Cobot)),
            _ => new CopyResource(AddResource.Next(problem, ResourceKind.Operator), Named(1, ResourceKind.Operator)),
        };
    }

    private static RemovePrecedence Free(Problem problem, string code, AssemblyTask from, AssemblyTask to)
    {
        if (!to.Predecessors.Contains(from.Id))
            throw Refusal(code, $"{Text.Quote(from.Id)} is not a direct predecessor of {Text.Quote(to.Id)}. Name the predecessor first, then the task.");
        BitMatrix descendants = problem.Graph.Descendants();
        return to.Predecessors.FirstOrDefault(other => descendants[problem.IndexOfTask(from.Id), problem.IndexOfTask(other)]) is { } between
            ? throw Refusal(code, $"{Text.Quote(to.Id)} also follows {Text.Quote(from.Id)} by way of {Text.Quote(between)}, "
                + $"so this pair alone cannot be freed. Free it from {Text.Quote(between)} first.")
            : new RemovePrecedence(from.Id, to.Id);
    }
}
