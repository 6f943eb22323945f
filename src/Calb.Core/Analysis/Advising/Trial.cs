using Calb.Engines;
using Calb.Scheduling;
using Calb.Solving;

namespace Calb.Analysis.Advising;

/// <summary>What is known about one changed table.</summary>
/// <param name="Bound">No schedule is shorter. <see cref="Never"/> when none exists.</param>
/// <param name="Makespan">That of a schedule that passed the checker, or <see cref="Never"/>.</param>
/// <param name="Schedule">That schedule, in order of start. It is dropped when it saves nothing.</param>
/// <param name="Effort">The longest time that has proved too short for this table.</param>
internal sealed record TrialResult(decimal Bound, decimal Makespan, IReadOnlyList<ScheduledTask> Schedule, TimeSpan Effort)
{
    /// <summary>Longer than any makespan, so that a table without a schedule ranks last. It never leaves the search.</summary>
    public const decimal Never = decimal.MaxValue;

    public static TrialResult Nothing { get; } = new(0, Never, [], TimeSpan.Zero);

    public TrialResult Merge(TrialResult other) =>
        (other.Makespan < Makespan ? other : this) with { Bound = Math.Max(Bound, other.Bound), Effort = Effort > other.Effort ? Effort : other.Effort };
}

/// <summary>One solve of a changed table, from a known schedule and a known bound.</summary>
/// <param name="Seed">A schedule of the table with fewer changes, or none.</param>
/// <param name="Bound">A valid bound.</param>
/// <param name="IsHopeless">Whether a makespan is of no interest. It must then hold for longer ones too, and stay true. Null asks for a proof.</param>
/// <param name="BoundOnly">Whether the only question is if every schedule is hopeless.</param>
internal sealed record Trial(IReadOnlyList<ScheduledTask> Seed, decimal Bound, Func<decimal, bool>? IsHopeless, bool BoundOnly)
{
    /// <summary>The engine's remarks, after the run.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>That of the whole advice.</summary>
    public required Trust Trust { get; init; }

    /// <summary>Whether <see cref="Bound"/> may rest on an outside solver.</summary>
    public required bool IsBoundClaimed { get; init; }

    /// <summary>Called when the outcome's bound rests on an outside solver.</summary>
    public required Action Claimed { get; init; }

    /// <summary>The same ways in the same order, each task as early as it can be. Null when this table lacks one of those ways.</summary>
    public static Plan? Retime(Instance instance, IEnumerable<ScheduledTask> schedule)
    {
        var timeline = new Timeline(instance, instance.Graph);
        int[] waitingFor = Array.ConvertAll(instance.Graph.Predecessors, before => before.Length);
        var ways = new int?[instance.TaskCount];
        Stack<int> ready = [];
        foreach (ScheduledTask line in schedule)
        {
            int listed = instance.Problem.IndexOfTask(line.Task);
            if ((ways[listed] = Array.FindIndex(instance.Ways[listed], way => way.Source.IsDoneBy(line.Resources))) < 0)
                return null;

            // A task that the schedule had freed from a predecessor is held until that one is placed.
            if (waitingFor[listed] == 0)
                ready.Push(listed);
            while (ready.TryPop(out int task))
            {
                timeline.Place(task, ways[task]!.Value, timeline.EarliestStart(task, ways[task]!.Value));
                foreach (int next in instance.Graph.Successors[task])
                {
                    if (--waitingFor[next] == 0 && ways[next] is not null)
                        ready.Push(next);
                }
            }
        }

        return timeline.ToPlan();
    }

    public TrialResult Run(Problem problem, TimeSpan time, int threads, long memoryBytes, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var budget = new Budget(time, threads, memoryBytes, stop.Token);
        var instance = new Instance(problem);
        if (instance.ImpossibleGroup is not null)
            return TrialResult.Nothing with { Bound = TrialResult.Never };

        TimeScale scale = instance.Scale;
        var incumbent = new StationIncumbent(IsHopeless is null ? null : now =>
        {
            if (IsHopeless(scale.ToTime(now.Bound)) || (BoundOnly && now.Best is { } plan && !IsHopeless(scale.ToTime(plan.Makespan))))
                stop.Cancel();
        }, Trust);

        // A shortest makespan is a sum of times, and so a whole number of ticks.
        long given = (long)Math.Ceiling(Bound / scale.Tick);
        if (IsBoundClaimed)
            incumbent.Claim(given);
        else
            incumbent.RaiseBound(given);
        if (Seed.Count > 0 && Retime(instance, Seed) is { } seed)
            incumbent.Offer(seed);
        if (!incumbent.IsSettled && !stop.IsCancellationRequested)
            new AutoEngine().Run(instance, incumbent, budget);
        Notes.AddRange(incumbent.Notes);
        if (incumbent.Best is { } found)
            incumbent.Offer(found.ShiftedLeft());
        if (incumbent.OwnBound < incumbent.Bound)
            Claimed();

        TimeSpan effort = incumbent.IsSettled || stop.IsCancellationRequested ? TimeSpan.Zero : time;
        TrialResult outcome = TrialResult.Nothing with { Bound = scale.ToTime(incumbent.Bound), Effort = effort };
        if (BoundOnly || incumbent.Best is not { } best || IsHopeless?.Invoke(outcome.Bound) == true)
            return outcome;
        SolveResult result = Judge.WithSchedule(new SolveResult(problem) { LowerBound = outcome.Bound }, best.ShiftedLeft().ToSchedule());
        return outcome with { Makespan = result.Makespan!.Value, Schedule = result.Schedule };
    }
}
