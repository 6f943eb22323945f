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

    /// <summary>Tries options before they are proposed. Null where nothing is proposed.</summary>
    public Trials? Trials { get; init; }

    /// <summary>How many proposed options this reading tries. It is 0 for the user's own reading.</summary>
    public int TrialDepth { get; init; }

    /// <summary>Options, as they would be typed, under which this refused reading was found to be sound.</summary>
    public string? Remedy { get; private set; }

    /// <summary>For a fault: a sentence that proposes the sound options, or that says what else stands in the way.</summary>
    /// <param name="lead">The words before the options, such as "Choose with".</param>
    /// <param name="proposals">The options, the likeliest first.</param>
    /// <param name="otherwise">What to say if none is sound.</param>
    public string Propose(string lead, IEnumerable<Proposal> proposals, string otherwise)
    {
        (List<string> sound, string? obstacle) = Trials?.Try(this, proposals, most: 3) ?? ([], null);
        Remedy ??= sound.FirstOrDefault();
        if (sound.Count > 0)
            return $"{lead} {Text.List(sound, "or")}.";
        return obstacle is null ? otherwise : $"{otherwise} The likeliest reading fails at {obstacle}";
    }

    /// <summary>For a warning or an aside: the option as it would be typed, or null unless it leads to a sound reading.</summary>
    public string? IfSound(Proposal proposal) =>
        TrialDepth > 0 ? null : Trials?.Try(this, [proposal], most: 1).Sound.FirstOrDefault();

    /// <summary>Where a place goes on after the file's name.</summary>
    public int PlaceStart(string place) => place.StartsWith($"{name}, ", StringComparison.Ordinal) ? name.Length + 2 : 0;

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
