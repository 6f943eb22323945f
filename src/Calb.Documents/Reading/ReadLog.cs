namespace Calb.Documents;

/// <summary>One reading in progress: its options, its account and the faults found so far.</summary>
internal sealed class ReadLog(string name, ReadOptions options)
{
    private readonly HashSet<string> topics = [];

    /// <summary>The file's name in messages.</summary>
    public string Name => name;

    public ReadOptions Options { get; set; } = options;

    public ReadAccount Account { get; } = new();

    public List<CellFault> Faults { get; } = [];

    /// <summary>Looking for a near id scans all the tasks, so only the first faults get such a hint.</summary>
    public bool WantsHints => Faults.Count < 100;

    public void Note(string note)
    {
        if (!Account.Notes.Contains(note))
            Account.Notes.Add(note);
    }

    public void Warn(string warning) => Note(Warning.Of(warning));

    public void WarnOnce(string topic, string warning) => NoteOnce(topic, Warning.Of(warning));

    /// <summary>Notes the first case of something that may happen in every row.</summary>
    public void NoteOnce(string topic, string note)
    {
        if (topics.Add(topic))
            Account.Notes.Add(note);
    }

    /// <param name="within">A place in a file without cells, such as a line; null for the whole file.</param>
    /// <param name="message">The value, the rule and the likely fix.</param>
    public void Fault(string? within, string message) => Add(new CellFault(within is null ? name : $"{name}, {within}", message));

    public void Fault(Grid grid, int? row, int? column, string message) => Add(new CellFault(grid.Place(row, column), message, grid, row, column));

    /// <summary>Records a fault after which reading cannot go on, and returns what to throw.</summary>
    public InputException Stop(string message)
    {
        Faults.Add(new CellFault(name, message));
        return Refusal();
    }

    public InputException Stop(Grid grid, int? row, int? column, string message)
    {
        Fault(grid, row, column, message);
        return Refusal();
    }

    public InputException TooManyTasks() =>
        Stop($"there are more tasks than the limit of {Text.Count(ProblemLimits.Tasks, "task")}. Split the product or merge small tasks.");

    public InputException TooManyArcs() =>
        Stop($"the lists hold more than the limit of {Text.Count(ReadLimits.Arcs, "arc")}. List only each task's immediate predecessors.");

    public void StopIfFaulty()
    {
        if (Faults.Count > 0)
            throw Refusal();
    }

    private void Add(CellFault fault)
    {
        Faults.Add(fault);
        if (Faults.Count >= ReadLimits.Faults)
            throw Stop($"reading stopped after {Text.Count(ReadLimits.Faults, "fault")}. Correct these first.");
    }

    private InputException Refusal() => new([.. Faults.Select(fault => new InputFault(fault.Place, fault.Message))]);
}
