using Calb.Engines;
using Calb.Scheduling;
using Calb.Solving;

namespace Calb.Analysis.Comparing;

/// <summary>
/// The baseline of Patterson and Albracht. The resources are stations in series, in the best order, with the least cycle time. Of the
/// allocations with that cycle time it takes the one with the shortest makespan. A depth-first search does both steps on small tables,
/// and CP-SAT goes on where that gives up.
/// </summary>
internal sealed class TraditionalBalance
{
    /// <summary>The search's effort for one cycle time over all orders. It is a count, so that a proven answer never depends on the clock.</summary>
    public const long UsualSteps = 500_000;

    /// <summary>The search tries at most this many orders of the stations, with this many pairs of a task and a station in all.</summary>
    private const int MostOrders = 120, MostCells = 500_000;
    private const int MostTies = 200;

    private readonly Instance instance;
    private readonly SolveOptions options;
    private readonly Budget budget;
    private readonly long steps;
    private readonly List<SeriesLine> lines;
    private readonly bool hasEveryOrder;
    private readonly Trust trust = new();
    private readonly LowerBound cycleBound;
    private int[]? allocation;
    private long cycleTime = long.MaxValue;

    private TraditionalBalance(Instance instance, SolveOptions options, long steps, CancellationToken cancellation)
    {
        this.instance = instance;
        this.options = options with { Trust = trust };
        budget = new Budget(options, cancellation);
        cycleBound = new LowerBound(trust);
        int most = Math.Clamp(MostCells / (instance.TaskCount * instance.ResourceCount), 1, MostOrders);
        int[][] orders = [.. Orders([.. Enumerable.Range(0, instance.ResourceCount)]).Take(most + 1)];
        lines = [.. orders.Take(most).Select(order => new SeriesLine(instance, order)).Where(line => line.IsPossible)];
        hasEveryOrder = orders.Length <= most;
        this.steps = steps / Math.Max(1, lines.Count);
    }

    /// <param name="problem">The product.</param>
    /// <param name="options">The limits.</param>
    /// <param name="cancellation">Ends the work early, with the best plan so far.</param>
    /// <param name="steps">With 0, CP-SAT does all the work.</param>
    public static ComparedPlan Plan(Problem problem, SolveOptions options, CancellationToken cancellation, long steps = UsualSteps)
    {
        var instance = new Instance(problem);
        if (instance.ImpossibleGroup is not null)
            return new ComparedPlan(PlanMethod.Traditional, Solver.Solve(problem, options, cancellation));
        AssemblyTask[] joint = [.. problem.Tasks.Where((_, task) => instance.Ways[task].All(way => way.Resources.Length > 1))];
        return joint.Length > 0
            ? Impossible(problem, $"Stations in series cannot work jointly, which {Baselines.Tasks(joint)} need{(joint.Length == 1 ? "s" : "")}.")
            : new TraditionalBalance(instance, options, steps, cancellation).Run();
    }

    private static ComparedPlan Impossible(Problem problem, string reason) => new(PlanMethod.Traditional, Baselines.Impossible(problem, reason));

    private static IEnumerable<int[]> Orders(int[] resources) => resources.Length == 1 ? [resources]
        : resources.SelectMany(first => Orders([.. resources.Where(other => other != first)]).Select(rest => (int[])[first, .. rest]));

    private ComparedPlan Run()
    {
        if (!Balance())
            return Impossible(instance.Problem,
                "In no order of the stations can each task be done by a resource that is allowed to, without the product going back to an earlier station.");
        if (allocation is null)
            return new ComparedPlan(PlanMethod.Traditional,
                Bounded() with { Interrupted = budget.Cancellation.IsCancellationRequested });

        StationIncumbent incumbent = Schedule(allocation);
        Plan plan = incumbent.Best!.ShiftedLeft();
        incumbent.Offer(plan);
        cycleBound.Reach(Loads(plan.Ways).Max());
        var line = new TraditionalLine(Stations(plan.Ways), instance.Scale.ToTime(cycleBound.Value));
        SolveResult result = Bounded();

        // While a shorter cycle time may exist, the method's true plan may be another one, of which only the cycle time's bound is known.
        result = Judge.WithSchedule(line.IsProven ? result with { LowerBound = instance.Scale.ToTime(incumbent.Bound) } : result, plan.ToSchedule());
        result = result with { SolveTime = budget.Elapsed, Interrupted = budget.Cancellation.IsCancellationRequested && result.Status != SolveStatus.Optimal };
        return new ComparedPlan(PlanMethod.Traditional, result) { Line = line };
    }

    private SolveResult Bounded() =>
        new(instance.Problem) { LowerBound = instance.Scale.ToTime(cycleBound.Value), Notes = [.. trust.Notes] };

    /// <summary>Finds the least cycle time by bisection. False when no allocation exists.</summary>
    private bool Balance()
    {
        lines.ForEach(line => Offer(line.AnyAllocation()));
        if (allocation is null && hasEveryOrder)
            return false;
        long[] shortest = [.. Enumerable.Range(0, instance.TaskCount).Select(instance.ShortestTime)];
        long evenLoad = (shortest.Sum() + instance.ResourceCount - 1) / instance.ResourceCount;
        cycleBound.Raise(Math.Max(shortest.Max(), evenLoad));
        for (long least = cycleBound.Own;
            allocation is not null && least < cycleTime && !budget.Cancellation.IsCancellationRequested;)
        {
            long limit = (least + cycleTime - 1) / 2;
            bool exhausted = hasEveryOrder;
            foreach (SeriesLine line in lines)
                exhausted &= cycleTime > limit && line.Visit(limit, steps, ways => !Offer(ways));
            if (cycleTime > limit)
                least = limit + 1;
            if (exhausted)
                cycleBound.Raise(least);
        }

        if (cycleBound.Own == cycleTime || budget.IsSpent || !SeriesModel.CanRun(instance, budget))
            return true;

        // The relaxation is far tighter in a fixed order, so two orders are worth a run each.
        List<int[]?> orders = hasEveryOrder && lines.Count <= 2 ? [.. lines.Select(line => line.Resources)] : [null];
        Budget share = budget.Part(0.6);
        long bound = cycleTime;
        for (int at = 0; at < orders.Count && cycleBound.Own < cycleTime; at++)
        {
            var inOrder = new LowerBound(trust, cycleBound.Own);
            void Found(int[] ways)
            {
                inOrder.Reach(Loads(ways).Max());
                Offer(ways);
            }

            (long, long) range = (cycleBound.Own, Math.Min(cycleTime - 1, instance.Horizon));
            SeriesModel.Balance(instance, orders[at], range, share.Part(1.0 / (orders.Count - at)), Found, inOrder);
            bound = Math.Min(bound, inOrder.Value);
        }

        cycleBound.Claim(Math.Min(bound, cycleTime));
        return cycleBound.Value <= instance.Horizon;
    }

    private bool Offer(int[] ways)
    {
        long longest = Loads(ways).Max();
        if (longest >= cycleTime)
            return false;
        (allocation, cycleTime) = (ways, longest);
        return true;
    }

    /// <summary>Finds the shortest schedule among the allocations that have the cycle time.</summary>
    private StationIncumbent Schedule(int[] first)
    {
        List<int[]> ties = [];
        bool Keep(int[] ways)
        {
            ties.Add(ways);
            return ties.Count <= MostTies;
        }

        bool listed = hasEveryOrder && lines.TrueForAll(line => line.Visit(cycleTime, steps, Keep));
        var incumbent = new StationIncumbent(trust: trust);
        incumbent.RaiseBound(cycleBound.Own);
        incumbent.Claim(cycleBound.Value);
        List<SolveResult> results = [];
        foreach (int[] ways in listed ? ties : [first])
        {
            if (incumbent.IsSettled || (incumbent.Best is not null && budget.IsSpent))
                return incumbent;
            results.Add(Tighten(ways, incumbent, listed && ties.Count == 1 ? 0.8 : 0.3));
        }

        if (listed)
        {
            decimal own = results.Min(result => result.OwnBound ?? result.LowerBound ?? 0);
            incumbent.RaiseBound(instance.Scale.ToTicks(own));
            incumbent.Claim(instance.Scale.ToTicks(results.Min(result => result.LowerBound ?? 0)));
        }

        if (!incumbent.IsSettled && !budget.IsSpent && SeriesModel.CanRun(instance, budget))
            SeriesModel.Schedule(instance, cycleTime, incumbent, budget);
        return incumbent;
    }

    /// <summary>Offers the best schedule of one allocation, and returns that solve for its bounds.</summary>
    private SolveResult Tighten(int[] ways, StationIncumbent incumbent, double share)
    {
        Problem problem = instance.Problem;
        Problem pinned = problem.With(problem.Tasks.Select((task, at) => task with { Pin = instance.Ways[at][ways[at]].Source.Resources }));
        SolveResult result = Solver.Solve(pinned, options with { TimeLimit = budget.Remaining * share }, budget.Cancellation);
        var starts = new long[ways.Length];
        foreach (ScheduledTask line in result.Schedule)
            starts[problem.IndexOfTask(line.Task)] = instance.Scale.ToTicks(line.Start);
        incumbent.Offer(new Plan(instance, ways, starts));
        return result;
    }

    private long[] Loads(int[] ways)
    {
        var loads = new long[instance.ResourceCount];
        for (int task = 0; task < ways.Length; task++)
            loads[instance.Ways[task][ways[task]].Resources[0]] += instance.Ways[task][ways[task]].Time;
        return loads;
    }

    /// <summary>The stations in an order that the allocation allows.</summary>
    private StationLoad[] Stations(int[] ways)
    {
        int ResourceOf(int task) => instance.Ways[task][ways[task]].Resources[0];
        ILookup<int, int> before = Enumerable.Range(0, ways.Length).SelectMany(task => instance.Graph.Predecessors[task], (task, earlier) => (task, earlier))
            .ToLookup(arc => ResourceOf(arc.task), arc => ResourceOf(arc.earlier));
        var order = new Graph([.. Enumerable.Range(0, instance.ResourceCount).Select(resource => before[resource].Except([resource]).ToArray())]);
        if (order.Order.Length < instance.ResourceCount)
            throw new InvalidOperationException("A traditional allocation sends the product back to an earlier station.");
        long[] loads = Loads(ways);
        return [.. order.Order.Select(resource => new StationLoad(instance.Problem.Resources[resource].Name, instance.Scale.ToTime(loads[resource])))];
    }
}
