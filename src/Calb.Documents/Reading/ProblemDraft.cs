namespace Calb.Documents;

/// <summary>What every format is read into. It takes added arcs and estimates, then becomes a problem or has its faults placed in the file.</summary>
internal sealed class ProblemDraft(ReadLog log)
{
    private readonly Dictionary<string, int> index = [];
    private readonly List<List<string>?> addedArcs = [];
    private int arcCount;

    public List<Resource> Resources { get; } = [];

    public List<AssemblyTask> Tasks { get; } = [];

    public List<TaskPlacement> Placements { get; } = [];

    public string? Unit { get; set; }

    public int? Stations { get; set; }

    public int? Cobots { get; set; }

    public decimal? CycleTime { get; set; }

    /// <summary>The positions of the tasks for which no cobot time is to be estimated.</summary>
    public HashSet<int> NotForCobot { get; } = [];

    /// <summary>The positions of the tasks that only the cobot can do, though their one time stands in the operator's column.</summary>
    public HashSet<int> NotForOperator { get; } = [];

    /// <summary>Whether a lack of arcs would be an oversight. It is in a table, unless that says that there are none.</summary>
    public bool ExpectsArcs { get; set; }

    public TimeStudy Study { get; } = new(log);

    /// <summary>Notes on what the file holds besides, which matter only once the rest has no fault.</summary>
    public List<string> Leftovers { get; } = [];

    /// <summary>Logs a fault of one task at its place in the file.</summary>
    public Action<InputFault>? Report { get; set; }

    public int IndexOf(string id) => index.GetValueOrDefault(id, -1);

    public KnownIds Known() => new(Tasks.ConvertAll(task => task.Id), Tasks.ConvertAll(task => task.Name));

    public void Add(AssemblyTask task, TaskPlacement? placement = null)
    {
        if (Tasks.Count == ProblemLimits.Tasks)
            throw log.TooManyTasks();
        CheckArcCount(arcCount += task.Predecessors.Count + task.SameAs.Count
            + (placement is null ? 0 : placement.With.Count + placement.NotWith.Count + placement.Stations.Count));
        index.TryAdd(task.Id, Tasks.Count);
        Tasks.Add(task);
        Placements.Add(placement ?? TaskPlacement.Free);
        addedArcs.Add(null);
    }

    public void AddArc(string predecessor, int task)
    {
        CheckArcCount(++arcCount);
        (addedArcs[task] ??= []).Add(predecessor);
    }

    public void CheckArcCount(int count)
    {
        if (count > ReadLimits.Arcs)
            throw log.TooManyArcs();
    }

    public ProblemFile Finish()
    {
        for (int at = 0; at < Tasks.Count; at++)
        {
            if (addedArcs[at] is { } added)
                Tasks[at] = Tasks[at] with { Predecessors = [.. Tasks[at].Predecessors.Union(added)] };
        }

        if (CycleTime is { } cycle && (cycle is <= 0 or > ProblemLimits.Value || Text.Trim(cycle).Scale > ProblemLimits.DecimalPlaces))
            log.Fault(null, $"the cycle time {Text.Number(cycle)} must be above 0, "
                + $"at most {Text.Number(ProblemLimits.Value)} and have at most 9 decimal places. Correct it.");
        if (Stations is < 1 or > ReadLimits.Stations || Cobots is < 0 or > ReadLimits.Stations)
            log.Fault(null, $"a line has from 1 to {Text.Count(ReadLimits.Stations, "station")}, and from 0 to as many cobots. Correct those numbers.");
        if (ExpectsArcs && Tasks.Count > 1 && Tasks.TrueForAll(task => task.Predecessors.Count == 0))
        {
            log.Warn("no predecessors were found, so the tasks may be done in any order. If a column has them, give --column predecessors=HEADER; "
                + "if a file has, --arcs FILE. If there are none, say so with a dash in a column predecessors.");
        }

        Study.Apply(Tasks, Resources);
        if (log.Options.CobotFactor is { } factor)
            EstimateCobot(factor);
        log.Account.Unit = Unit ??= log.Options.Unit;
        Problem? problem = Validate();
        log.StopIfFaulty();
        Leftovers.ForEach(log.Note);
        return new ProblemFile(problem!)
        {
            Account = log.Account,
            Stations = Stations,
            Cobots = Cobots,
            CycleTime = CycleTime,
            Placements = Placements.TrueForAll(placement => placement.IsFree) ? [] : Placements,
        };
    }

    private Problem? Validate()
    {
        try
        {
            return new Problem(Resources, Tasks) { Unit = Unit };
        }
        catch (InputException refusal)
        {
            foreach (InputFault fault in refusal.Faults)
            {
                if (fault.Task is null || Report is null)
                    log.Fault(null, fault.Message);
                else
                    Report(fault);
            }

            return null;
        }
    }

    private void EstimateCobot(decimal factor)
    {
        List<string> cobots = [.. Resources.Where(resource => resource.Kind == ResourceKind.Cobot).Select(resource => resource.Name)];
        if (Tasks.Any(task => task.Ways.Any(way => way.Resources is [var alone] && cobots.Contains(alone))))
            throw log.Stop("--cobot-factor estimates the cobot's times, but the file gives them already. Leave it out, "
                + "or set them aside with --column ignore=HEADER.");
        if (Resources.Find(resource => resource.Kind == ResourceKind.Operator) is not { } person)
            throw log.Stop("--cobot-factor multiplies the operator's times, and the file has none. Name their column with --column operator=HEADER.");
        if (cobots.Count == 0)
        {
            Resources.Add(Resource.Cobot);
            cobots.Add(Resource.Cobot.Name);
        }

        int count = 0;
        bool rounded = false;
        for (int at = 0; at < Tasks.Count; at++)
        {
            if (NotForCobot.Contains(at) || Tasks[at].WayOf([person.Name]) is not { Time: >= 0 and <= ProblemLimits.Value } manual)
                continue;
            decimal time = Text.Trim(Math.Round(manual.Time * factor, log.Options.Round ?? ProblemLimits.DecimalPlaces, MidpointRounding.AwayFromZero));
            rounded |= time != manual.Time * factor;
            IEnumerable<Way> kept = Tasks[at].Ways.Where(way => way != manual || !NotForOperator.Contains(at));
            Tasks[at] = Tasks[at] with { Ways = [.. kept, .. cobots.Select(cobot => new Way(time, cobot) { IsEstimate = true })] };
            count++;
        }

        log.Note($"the cobot's times are estimates: {Text.Number(factor)} times the operator's{(rounded ? ", rounded" : "")}, "
            + (count == Tasks.Count ? "for every task. A yes/no column cobot_can limits them to the tasks that it can do."
            : $"for {Text.Number(count)} of the {Text.Count(Tasks.Count, "task")}."));
    }
}
