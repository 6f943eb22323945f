using Calb.Engines;
using Calb.Scheduling.Search.Beam;
using Calb.Scheduling.Search.Bounds;
using Calb.Scheduling.Search.Polish;

namespace Calb.Scheduling.Search;

/// <summary>
/// The search of one section, in rounds of a forward and a backward pass, each round wider than the last. What runs, and which
/// result wins, depends on counts of states and never on the clock or the number of threads.
/// </summary>
internal sealed class SectionSearch
{
    private const int Growth = 4;
    private const int LargestBalanceList = 16_384, MostPartitionSteps = 3_000_000;

    /// <summary>The passes take turns with these two strengths of urgency. The weak one proves more, the strong one finds more.</summary>
    private const double WeakUrgency = 0.03, StrongUrgency = 0.3;

    private readonly Techniques techniques;
    private readonly Thresholds thresholds;
    private readonly LoadBound? load;
    private Direction? forward, backward;
    private BalanceBound? balance;
    private Polisher[]? polishers;
    private bool partitioned, phased;
    private int width, round;

    public SectionSearch(Section section, Techniques techniques, Thresholds thresholds)
    {
        (Section, this.techniques, this.thresholds) = (section, techniques, thresholds);
        var ways = new int[section.Count];
        var starts = new long[section.Count];
        if (section.Count == 1)
        {
            ways[0] = Array.IndexOf(section.Times, section.ShortestTime(0));
            Bound = section.ShortestTime(0);
        }
        else
        {
            load = new LoadBound(section);
            for (int task = 0; task < ways.Length; task++)
                ways[task] = load.UsualWays[load.JobOf[task]];
            Bound = techniques.HasFlag(Techniques.LoadBound) ? LoadBound.Ceiling(load.Work) : 0;
        }

        long end = 0;
        for (int task = 0; task < ways.Length; task++)
            (starts[task], end) = (end, end + section.Time(task, ways[task]));
        Best = new SectionPlan(ways, starts, end);
    }

    public Section Section { get; }

    /// <summary>The shortest schedule so far. The first does one task after another.</summary>
    public SectionPlan Best { get; private set; }

    public long Bound { get; private set; }

    public bool IsSettled => Bound >= Best.Makespan;

    /// <summary>The states that a pass of the next round may expand, if memory allows.</summary>
    public long NextSize => IsSettled ? 0 : Math.Min(1L << 40, Size == 0 ? Section.Count : Size * Growth);

    private long Size { get; set; }

    private Direction Forward => forward ??= new Direction(Section, load!, false, techniques);

    private Direction Backward => backward ??= new Direction(Section, load!, true, techniques);

    /// <summary>Takes a schedule from elsewhere if it is shorter.</summary>
    public void Offer(SectionPlan? plan) => Best = plan?.Makespan < Best.Makespan ? plan : Best;

    /// <summary>Runs the passes of the next round, unless memory allows none wider than the last.</summary>
    public void Widen(Budget budget)
    {
        if (IsSettled || budget.IsSpent)
            return;
        (Size, round) = (NextSize, round + 1);

        // Two passes at once, and half as much again for what the collector has not yet reclaimed.
        int wider = (int)Math.Clamp(budget.MemoryBytes / (3 * BeamPass.BytesPerState(Forward)), 1, Math.Min(Size / Section.Count, 1 << 21));
        if (wider <= width)
            return;
        width = wider;
        Tighten(load!, budget);
        if (Size >= thresholds.SideBySide && !IsSettled)
        {
            RunSideBySide(budget);
            return;
        }

        if (!IsSettled)
            Absorb(Pass(Forward, backward).Run(budget));
        if (!IsSettled && !budget.IsSpent)
            Absorb(Pass(Backward, forward).Run(budget));
    }

    /// <summary>Spends a share of the round on finding a shorter schedule, in two independent attempts.</summary>
    public void Polish(Budget budget)
    {
        if (IsSettled || budget.IsSpent || Size < thresholds.Polish)
            return;
        Polisher[] both = polishers ??= [new Polisher(Forward, 1), new Polisher(Backward, 2)];
        PassOrder[] orders = [Order(Forward, backward), Order(Backward, forward)];
        var plans = new SectionPlan[2];
        Both(Size >= thresholds.SideBySide ? budget.Threads : 1, at => plans[at] = both[at].Improve(Best, Bound, orders[at], Size * 2 / 5, budget));
        Best = plans[1].Makespan < plans[0].Makespan ? plans[1] : plans[0];
    }

    private static void Both(int threads, Action<int> run)
    {
        Task? second = threads < 2 ? null : Task.Factory.StartNew(() => run(1), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        run(0);
        if (second is null)
            run(1);
        else
            second.GetAwaiter().GetResult();
    }

    /// <summary>Adds the dearer bounds once the passes cost enough to justify them.</summary>
    private void Tighten(LoadBound load, Budget budget)
    {
        if (width < thresholds.PartitionWidth)
            return;

        // A step of the partition takes a fortieth of a state's time, and up to 64 bytes.
        long steps = Math.Min(Math.Min(40 * Size, MostPartitionSteps), budget.MemoryBytes / 64);
        if (!partitioned && techniques.HasFlag(Techniques.PartitionBound) && PartitionBound.Solve(load, Best.Makespan, steps) is { } bound)
            (Bound, partitioned) = (Math.Max(Bound, bound), true);
        if (!IsSettled && !budget.IsSpent && techniques.HasFlag(Techniques.BalanceBound))
            balance = new BalanceBound(load, Best.Makespan, Math.Min(LargestBalanceList, 2 * width));
        if (IsSettled || phased || Size < thresholds.Phases || Section.Count > Phases.MostTasks || !techniques.HasFlag(Techniques.PhaseBound))
            return;

        phased = true;
        var phases = new Phases(Section, load.Weight);
        Bound = Math.Max(Bound, LoadBound.Ceiling(phases.Work));

        // It slows each state down, which pays if it closes a twentieth of the gap at the root.
        if (20.0 * (phases.Work - load.Work) > (Best.Makespan * LoadBound.One) - load.Work)
            (Forward.PhaseBound, Backward.PhaseBound) = (new PhaseBound(phases, Forward), new PhaseBound(phases, Backward));
    }

    private PassOrder Order(Direction direction, Direction? opposite) =>
        new(width, Best.Makespan, techniques, balance, opposite?.Learnt,
            direction.Urgency((round % 2 == 0) == direction.IsBackward ? WeakUrgency : StrongUrgency));

    // A group pays its waste when its first task starts, which is another task in each direction, so it could be counted twice.
    private BeamPass Pass(Direction direction, Direction? opposite) =>
        new(direction, Order(direction, opposite), learn: techniques.HasFlag(Techniques.WasteAhead) && Section.Groups.Length == 0);

    /// <summary>
    /// Neither pass sees the other's result, and of two equal schedules the one that took less effort wins. A pass that settles
    /// the section therefore stops the other at its own effort, and the outcome is the same on one thread as on two.
    /// </summary>
    private void RunSideBySide(Budget budget)
    {
        BeamPass[] passes = [Pass(Forward, Backward), Pass(Backward, Forward)];
        Both(budget.Threads, at =>
        {
            BeamPass pass = passes[at].Run(budget);
            if (Math.Max(Bound, pass.Bound) >= (pass.Plan ?? Best).Makespan)
                passes[1 - at].StopAfter(pass.Plan is null ? 0 : pass.Effort);
        });
        foreach (BeamPass pass in passes.OrderBy(pass => pass.Effort))
            Absorb(pass);

        // The next round's layers are larger, and must not come on top of these.
        if (width * BeamPass.BytesPerState(Forward) > budget.MemoryBytes / 32 && !IsSettled && !budget.IsSpent)
            GC.Collect();
    }

    private void Absorb(BeamPass pass)
    {
        Offer(pass.Plan);
        Bound = Math.Max(Bound, pass.Bound);
        pass.Direction.Learnt = pass.Learnt ?? pass.Direction.Learnt;
    }
}
