using System.Globalization;
using System.Text;

namespace Calb.Analysis.Advising.Changes;

/// <summary>The kinds of change, in the order in which several are applied. So an assumed cobot time stands as stated, and a new
/// resource copies the new times.</summary>
internal enum ChangeKind
{
    SpeedUpCobot,
    ShortenTask,
    ShortenWait,
    EnableCobot,
    RemovePrecedence,
    LiftPin,
    LiftSameAs,
    LiftZone,
    AddCobot,
    AddOperator,
}

/// <summary>
/// One change to a task table. Every change is a relaxation: it allows all that was allowed before, and makes nothing longer.
/// So adding a change to any others never lengthens the shortest makespan, which is what the advice's bounds rest on.
/// </summary>
internal abstract record Change
{
    /// <summary>What users call each <see cref="ChangeKind"/>.</summary>
    public static IReadOnlyList<string> Words { get; } =
        ["speed-up-cobot", "shorten-task", "shorten-wait", "enable-cobot", "remove-precedence", "lift-pin",
            "lift-same-as", "lift-zone", "add-cobot", "add-operator"];

    public abstract ChangeKind Kind { get; }

    /// <summary>The change with its assumptions as one word that any shell leaves alone, such as <c>remove-precedence:4:6</c>.
    /// <see cref="ChangeCode"/> reads it.</summary>
    public string Code => string.Join(':', Arguments.Select(Escape).Prepend(Word(Kind)));

    protected abstract string[] Arguments { get; }

    public static string Word(ChangeKind kind) => Words[(int)kind];

    /// <summary>The problem after all the changes, whatever their order.</summary>
    /// <exception cref="InputException">The changed table is beyond a limit.</exception>
    public static Problem Apply(Problem problem, IEnumerable<Change> changes)
    {
        var draft = new Draft(problem);
        foreach (Change change in changes.OrderBy(change => change.Kind))
            change.Edit(draft);
        return draft.ToProblem();
    }

    public Problem Apply(Problem problem) => Apply(problem, [this]);

    /// <summary>What to do, as a phrase in lower case without a full stop.</summary>
    public abstract string Describe(Problem problem);

    /// <summary>How to edit the table, for a change that touches whole columns. Null when its cells can be listed.</summary>
    public virtual string? ColumnEdit(Problem problem) => null;

    /// <summary>The most that it can save, alone or on top of other changes. Null when no such limit is known.</summary>
    public virtual decimal? MostSaving(Problem problem) => null;

    public abstract void Edit(Draft draft);

    protected static string Label(Problem problem, string id) =>
        problem.Tasks[problem.IndexOfTask(id)].Name is { Length: > 0 } name && name != id ? $"task {id} {Text.Quote(name)}" : $"task {id}";

    /// <summary>A time less a percentage of it. It is exact, or else rounded up in the last place that a table may have.</summary>
    protected static decimal Cut(decimal time, decimal percent) =>
        Text.Trim(Math.Round(time * (100 - percent) / 100, ProblemLimits.DecimalPlaces, MidpointRounding.ToPositiveInfinity));

    protected static Way Cut(Way way, decimal percent) => new(Cut(way.Time, percent), way.Resources) { IsEstimate = way.IsEstimate };

    private static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (Rune.IsLetterOrDigit(rune) || rune.Value is '.' or '_' or '-')
            {
                escaped.Append(rune.ToString());
                continue;
            }

            foreach (byte part in Encoding.UTF8.GetBytes(rune.ToString()))
                escaped.Append(CultureInfo.InvariantCulture, $"%{part:X2}");
        }

        return escaped.ToString();
    }
}
