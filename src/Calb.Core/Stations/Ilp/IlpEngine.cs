using Calb.Stations.CpSat;
using Google.OrTools.LinearSolver;
using MipSolver = Google.OrTools.LinearSolver.Solver;

namespace Calb.Stations.Ilp;

/// <summary>Solves the paper's integer program with SCIP, on one thread. The quick first plan gives the horizon and the starting solution.</summary>
internal sealed class IlpEngine : IEngine
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(20), Grace = TimeSpan.FromMilliseconds(500);

    public bool HonoursStrainLimit => true;

    /// <summary>The size depends on the first plan, so <see cref="Run"/> refuses a program that is too large.</summary>
    public string? Refusal(Instance instance) => OrToolsLibrary.Failure;

    /// <summary>Seeds the incumbent, and takes its makespan for the horizon.</summary>
    /// <exception cref="InputException">The program would be too large, or cannot be built on this machine.</exception>
    public static StartWindows Prepare(Instance instance, Incumbent incumbent, CancellationToken cancellation = default)
    {
        FirstPlan.Seed(instance, incumbent, new Budget(TimeSpan.MaxValue, 1, 0, cancellation));
        var windows = new StartWindows(instance, incumbent.Best!.Makespan);
        return windows.Refusal() is { } refusal ? throw new InputException(null, refusal) : windows;
    }

    public void Run(Instance instance, Incumbent incumbent, Budget budget)
    {
        // The first plan's bound is left out, so that a proof comes from the program, and can check the other engines.
        var first = new Incumbent { Strain = incumbent.Strain };
        StartWindows windows = Prepare(instance, first, budget.Cancellation);
        incumbent.Offer(first.Best!);
        incumbent.RaiseBound(windows.LongestPath);
        if (!incumbent.IsSettled && !budget.IsSpent)
            Improve(first.Best!, windows, incumbent, budget);
    }

    private static void Improve(Plan hint, StartWindows windows, Incumbent incumbent, Budget budget)
    {
        // SCIP hears a stop only between linear programs, and one of those can take minutes. So it runs on a thread of its own, which is
        // left to finish and clean up alone if it does not answer in time.
        Task<(Plan? Plan, long Bound)> solving = Task.Factory.StartNew(() =>
        {
            using var program = new IntegerProgram(hint.Instance, windows);
            if (incumbent.Strain is { } strain)
                program.Limit(strain);
            program.Hint(hint);
            return Solve(program, budget);
        }, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (!solving.IsCompleted && !budget.IsSpent)
            Task.WaitAny([solving], PollInterval);
        if (Task.WaitAny([solving], Grace) < 0)
            return;

        (Plan? plan, long bound) = solving.GetAwaiter().GetResult();
        if (plan is not null)
            incumbent.Offer(plan);
        incumbent.RaiseBound(bound);
    }

    /// <summary>The best solution and the bound, in ticks. The solver's own status proves nothing: only a bound that meets the makespan does.</summary>
    public static (Plan? Plan, long Bound) Solve(IntegerProgram program, Budget budget)
    {
        if (budget.IsSpent)
            return (null, 0);
        MipSolver mip = program.Mip;
        mip.SuppressOutput();
        mip.SetTimeLimit((long)Math.Clamp(budget.Remaining.TotalMilliseconds, 1, int.MaxValue));

        // Left alone, SCIP takes over Ctrl-C and answers it on standard output.
        mip.SetSolverSpecificParametersAsString("misc/catchctrlc = FALSE");
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);

        // A stop that arrives before the search has started is lost, so it is repeated; the lock keeps it away from a finished solver.
        var gate = new Lock();
        bool running = true;
        void StopIfSpent(object? state)
        {
            lock (gate)
            {
                if (running && budget.IsSpent)
                    mip.InterruptSolve();
            }
        }

        MipSolver.ResultStatus status;
        using (new Timer(StopIfSpent, null, PollInterval, PollInterval))
        {
            status = mip.Solve(parameters);
            lock (gate)
                running = false;
        }

        return status is MipSolver.ResultStatus.OPTIMAL or MipSolver.ResultStatus.FEASIBLE
            ? (program.Read(), (long)Math.Ceiling(Math.Max(0, mip.Objective().BestBound()) - 1e-3))
            : (null, 0);
    }
}
