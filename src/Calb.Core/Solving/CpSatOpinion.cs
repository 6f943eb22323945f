using System.Globalization;
using Calb.Engines;
using Calb.Engines.OrTools;
using Calb.Scheduling;
using Calb.Scheduling.CpSat;
using Calb.Scheduling.Search;

namespace Calb.Solving;

/// <summary>
/// Runs CP-SAT beside one round of the search. Given the search's plan and bound, it closes many gaps that are too wide to exhaust.
/// It has one worker and a limit in its own deterministic time, and its plan is looked at only after the round, so the outcome
/// does not depend on which of the two is faster. Either stops the other only once the search's own plan is proven.
/// </summary>
internal sealed class CpSatOpinion : ISecondOpinion
{
    /// <summary>Beyond this CP-SAT adds nothing in any time that a round takes.</summary>
    private const int MostTasks = 200;

    /// <summary>About as long as the round takes on one thread.</summary>
    private const double DeterministicTimePerState = 1e-6;

    public bool Suits(Instance instance) => instance.TaskCount <= MostTasks && OrToolsLibrary.Failure is null;

    public void RunBeside(StationSearch search, StationIncumbent incumbent, Budget budget)
    {
        using var settled = CancellationTokenSource.CreateLinkedTokenSource(budget.Cancellation);
        Budget Share(int threads) => new(budget.Remaining, threads, budget.MemoryBytes, settled.Token);
        (Plan plan, long bound, long size) = (incumbent.Best!, incumbent.Bound, search.NextSize);
        var theirs = new StationIncumbent(trust: incumbent.Trust);
        var asking = new Task(() => Ask(plan, bound, size, theirs, Share(1), settled, incumbent), TaskCreationOptions.LongRunning);
        if (budget.Threads > 1)
            asking.Start(TaskScheduler.Default);
        else
            asking.RunSynchronously(TaskScheduler.Default);
        try
        {
            search.RunRound(Share(Math.Max(1, budget.Threads - 1)));
            if (incumbent.IsSettled || incumbent.Best!.Makespan <= theirs.Bound)
                settled.Cancel();
        }
        finally
        {
            asking.GetAwaiter().GetResult();
        }

        incumbent.Claim(theirs.Bound);
        if (theirs.Best is { } found)
        {
            incumbent.Offer(found);
            search.Adopt(found);
        }
    }

    private static void Ask(Plan plan, long bound, long size, StationIncumbent theirs, Budget budget, CancellationTokenSource settled, StationIncumbent ours)
    {
        var model = new StationModel(plan.Instance, bound, plan.Makespan);
        model.Model.Minimize(model.Makespan);
        model.Hint(plan);
        CpSatRun.Minimise(model.Model, budget, value => theirs.Offer(model.Read(value)), theirs,
            string.Create(CultureInfo.InvariantCulture, $"max_deterministic_time:{size * DeterministicTimePerState:0.000}"));
        if (ours.Best!.Makespan <= theirs.Bound)
            settled.Cancel();
    }
}
