using Calb.Engines;
using Calb.Scheduling.Search.Beam;
using Calb.Scheduling.Search.Bounds;

namespace Calb.Scheduling.Search.Polish;

/// <summary>
/// Looks for a shorter plan without proving anything. It dives through the whole section with narrow beams of other urgencies, and
/// solves windows of the plan again. It takes a window's new schedule even when that is only as short, which moves tasks about.
/// </summary>
internal sealed class Polisher(Direction direction, int seed)
{
    private const double DiveShare = 0.4;
    private const int DiveNarrowing = 16;
    private const int SmallestWindow = 10, LargestWindow = 35, WindowWidth = 64;

    private readonly Section section = direction.Section;
    private readonly SeededRandom random = SeededRandom.Of(seed);
    private long spent;

    /// <summary>Works for about as long as expanding <paramref name="effort"/> states takes, or until the plan meets the bound.</summary>
    public SectionPlan Improve(SectionPlan plan, long bound, PassOrder round, long effort, Budget budget)
    {
        for (spent = 0; spent < effort * DiveShare && plan.Makespan > bound && !budget.IsSpent;)
            plan = Run(direction, round with { Width = Math.Max(1, round.Width / DiveNarrowing), Upper = plan.Makespan }, budget) ?? plan;
        return SolveWindows(plan, bound, round.Techniques, effort - spent, budget);
    }

    public SectionPlan SolveWindows(SectionPlan plan, long bound, Techniques techniques, long effort, Budget budget)
    {
        int[] byStart = [.. Enumerable.Range(0, section.Count)];
        var keys = new long[section.Count];
        for (spent = 0; spent < effort && plan.Makespan > bound && !budget.IsSpent;)
        {
            for (int at = 0; at < keys.Length; at++)
                keys[at] = (plan.Starts[byStart[at]] * ProblemLimits.Tasks) + byStart[at];
            Array.Sort(keys, byStart);
            plan = SolveWindow(plan, byStart, techniques, budget) ?? plan;
        }

        return plan;
    }

    private SectionPlan? SolveWindow(SectionPlan plan, int[] byStart, Techniques techniques, Budget budget)
    {
        int size = Math.Min(section.Count, SmallestWindow + random.Below(LargestWindow - SmallestWindow));
        int inside = random.Below(2) == 0 ? WhereWasteIs(plan, byStart) : random.Below(section.Count);
        int first = Math.Clamp(inside - random.Below(size), 0, section.Count - size);
        long to = byStart[first..(first + size)].Max(task => plan.Starts[task] + section.Time(task, plan.Ways[task]));
        var window = new Window(section, plan, plan.Starts[byStart[first]], to);
        spent += (section.Count / 8) + (16 * size);
        if (window.ToSection() is not { } part)
            return null;
        var load = new LoadBound(part);
        var order = new PassOrder(WindowWidth, window.Makespan + 1, techniques, new BalanceBound(load, window.Makespan + 1, WindowWidth), null, []);
        return Run(new Direction(part, load, random.Below(2) == 0, techniques), order, budget) is { } better && Window.Fits(part, better)
            ? window.Splice(better) : null;
    }

    /// <summary>A position in the plan, drawn in proportion to the waste there: a dear way, or idle time before the task or after the last.</summary>
    private int WhereWasteIs(SectionPlan plan, int[] byStart)
    {
        LoadBound load = direction.Load;
        double left = random.Share() * ((plan.Makespan * LoadBound.One) - load.Work);
        long free0 = 0, free1 = 0;
        for (int at = 0; at < byStart.Length; at++)
        {
            (int task, int way) = (byStart[at], plan.Ways[byStart[at]]);
            long start = plan.Starts[task], end = start + section.Time(task, way);
            left -= load.Weigh(way == 1 ? 0 : start - free0, way == 0 ? 0 : start - free1) + (load.JobOf[task] == task ? load.Waste(task, way) : 0);
            if (left < 0)
                return at;
            (free0, free1) = (way == 1 ? free0 : end, way == 0 ? free1 : end);
        }

        return byStart.Length - 1;
    }

    private SectionPlan? Run(Direction through, PassOrder order, Budget budget)
    {
        double strength = 0.02 * (1 << random.Below(7)), noise = 0.3 * random.Share();
        BeamPass pass = new BeamPass(through, order with { Urgency = through.Urgency(strength, () => 1 + (noise * random.Share())) }, learn: false).Run(budget);
        spent += pass.Effort;
        return pass.Plan;
    }
}
