using Calb.Analysis.Advising.Changes;
using Calb.Engines;

namespace Calb.Analysis.Advising;

/// <summary>Solves each change alone and each bundle, and returns to the station itself if that is unproven.</summary>
/// <param name="trials">Where the results go.</param>
/// <param name="sets">The sets to solve, the most promising first.</param>
internal sealed class SingleSearch(TrialCache trials, IReadOnlyList<int[]> sets)
{
    private const int LargestGroup = 32;

    /// <summary>An added resource is the hardest to solve and often saves the most, so it gets at least one part in this many of the stage.</summary>
    private const int ResourceShare = 16;

    public bool HasUnexamined => sets.Any(set => !trials.WasExamined(set) && !trials.IsSettled(set));

    public bool IsComplete => sets.All(trials.IsSettled);

    /// <summary>Shares the stage's time among the open sets: first those not yet examined, then the best so far.</summary>
    public void Run(Budget stage, Action<string>? progress)
    {
        // Against an unproven station no bound can show that a change saves nothing.
        if (trials.IsSettled([]))
            Screen(stage.Part(0.25));

        int[][] open = [.. sets.Where(set => !trials.IsSettled(set)).OrderBy(trials.WasExamined).ThenBy(set => trials.Best(set).Makespan)];
        TimeSpan even = Workers.Slice(stage, open.Length), forResource = Workers.Slice(stage, ResourceShare);
        int threads = Math.Max(1, stage.Threads / Math.Max(1, open.Length));
        int done = 0;
        Workers.Each(stage, open, set =>
        {
            // A second try gets far more time than the first, even if only the best few then get one.
            TimeSpan[] slices = [even, trials[set].Effort * 4, set is [var only] && trials.Changes[only] is AddResource ? forResource : even];
            trials.Solve(set, new TrialLimits(stage, slices.Max(), threads));
            progress?.Invoke($"single changes: {Text.Number(Interlocked.Increment(ref done))} of {Text.Number(open.Length)}");
        });
    }

    private void Screen(Budget stage)
    {
        var groups = new GroupBound(trials, new TrialLimits(stage, Workers.Slice(stage, sets.Count / 4)));
        decimal makespan = trials[[]].Makespan;

        // The least promising come first here, since they are the likeliest to go in one solve.
        int[] members = [.. sets.Where(set => set.Length == 1 && groups.CanGroup(set[0]) && !trials.WasExamined(set)).Select(set => set[0]).Reverse()
            .OrderBy(at => trials.Changes[at].Kind)];
        Workers.Each(stage, members.Chunk(LargestGroup), group => _ = groups.Survivors([], group, (bound, _) => bound >= makespan).Count());
    }
}
