using Calb.Engines;
using Google.OrTools.LinearSolver;
using MipSolver = Google.OrTools.LinearSolver.Solver;

namespace Calb.Scheduling.Ilp;

/// <summary>Runs SCIP on a program within a budget. Every use of SCIP goes through here.</summary>
internal static class ScipRun
{
    /// <summary>
    /// SCIP computes in floating point, and lets a row or a whole variable be off by a millionth of its size. With no
    /// number above this, that stays well below one step. Beyond it, SCIP's bound is not taken.
    /// </summary>
    public const long LargestSafeNumber = 200_000;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(500);

    /// <summary>
    /// Offers SCIP's best plan, and claims its bound. Its status proves nothing, and is not passed on.
    /// </summary>
    /// <param name="build">Makes the program, which is disposed of here.</param>
    /// <param name="incumbent">Receives the plan and the claim.</param>
    /// <param name="budget">When to stop.</param>
    public static void Minimise(Func<IntegerProgram> build, StationIncumbent incumbent, Budget budget)
    {
        // SCIP hears a stop only between linear programs, and one of those can take minutes. So it runs on a thread of
        // its own, which is left to finish and clean up alone if it does not answer in time.
        Task<Answer> solving = Task.Factory.StartNew(() =>
        {
            using IntegerProgram program = build();
            return Solve(program, budget);
        }, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (!solving.IsCompleted && !budget.IsSpent)
            Task.WaitAny([solving], PollInterval);
        if (Task.WaitAny([solving], Grace) < 0)
            return;

        Answer answer = solving.GetAwaiter().GetResult();
        if (answer.Plan is not null)
            incumbent.Offer(answer.Plan);
        if (answer.IsSafe)
            incumbent.Claim(answer.Bound);
        else
            incumbent.Trust.NoteLargeNumbers();
    }

    private static Answer Solve(IntegerProgram program, Budget budget)
    {
        var nothing = new Answer(null, 0, program.LargestNumber <= LargestSafeNumber);
        if (budget.IsSpent)
            return nothing;
        MipSolver mip = program.Mip;
        mip.SuppressOutput();
        mip.SetTimeLimit((long)Math.Clamp(budget.Remaining.TotalMilliseconds, 1, int.MaxValue));

        // Left alone, SCIP takes over Ctrl-C and answers it on standard output.
        mip.SetSolverSpecificParametersAsString("misc/catchctrlc = FALSE");
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);

        // A stop that arrives before the search has started is lost, so it is repeated; the lock keeps it away from a
        // finished solver.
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

        if (status == MipSolver.ResultStatus.INFEASIBLE)
            return nothing with { Bound = program.Horizon + 1 };
        if (status is not (MipSolver.ResultStatus.OPTIMAL or MipSolver.ResultStatus.FEASIBLE))
            return nothing;
        long bound = (long)Math.Ceiling(Math.Max(0, mip.Objective().BestBound()) - 1e-3);
        return nothing with { Plan = program.Read(), Bound = bound };
    }

    private sealed record Answer(Plan? Plan, long Bound, bool IsSafe);
}
