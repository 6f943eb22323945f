using System.Diagnostics;
using System.Globalization;
using System.Runtime.ExceptionServices;
using Google.OrTools.Sat;

namespace Calb.Engines.OrTools;

/// <summary>Runs CP-SAT on a model within a budget. Every use of CP-SAT goes through here.</summary>
internal static class CpSatRun
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(10), Patience = TimeSpan.FromMilliseconds(100);

    /// <summary>
    /// Minimises the model's objective. CP-SAT's status is not passed on, since OPTIMAL proves nothing after a stop.
    /// All that it proves arrives as a claim, "infeasible" too.
    /// </summary>
    /// <param name="model">A model with an integer objective.</param>
    /// <param name="budget">When to stop.</param>
    /// <param name="solution">Receives each better solution as a function from an expression to its value.</param>
    /// <param name="claims">Receives bounds on the objective.</param>
    /// <param name="parameters">More CP-SAT parameters, in its text format.</param>
    /// <param name="enough">Asked now and then whether to stop early.</param>
    /// <param name="cutoff">
    /// The least value that the model leaves out although a plan may have it. No claim is higher.
    /// </param>
    public static void Minimise(CpModel model, Budget budget, Action<Func<LinearExpr, long>> solution,
        IClaimTaker claims, string parameters = "", Func<bool>? enough = null, long cutoff = long.MaxValue)
    {
        if (budget.IsSpent)
            return;
        bool hasLargeNumbers = CpSatGuard.HasLargeNumbers(model);
        if (hasLargeNumbers)
            PairOrders.Add(model);
        CpSolver solver = CpSatGuard.SolverFor(model, string.Create(CultureInfo.InvariantCulture,
            $"max_time_in_seconds:{budget.Remaining.TotalSeconds:0.000} num_workers:{budget.Threads} catch_sigint_signal:false {parameters}"));
        var listener = new Listener(solution, bound => claims.Claim(Math.Min(bound, cutoff)));
        solver.SetBestBoundCallback(listener.OnBound);
        Task<CpSolverStatus> solving = Task.Factory.StartNew(
            () => solver.Solve(model, listener), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            if (!Await(solving, solver, () => budget.IsSpent || listener.Failure is not null || enough?.Invoke() == true))
                return;
            switch (solving.GetAwaiter().GetResult())
            {
                case CpSolverStatus.Optimal or CpSolverStatus.Feasible:
                    solution(solver.Value);
                    listener.OnBound(solver.BestObjectiveBound);
                    break;
                case CpSolverStatus.Infeasible:
                    claims.Claim(cutoff);
                    break;

                // Stopped before it has loaded the model, CP-SAT leaves its bound at 0, which is none for an objective
                // that can be negative.
                case CpSolverStatus.Unknown when solver.BestObjectiveBound != 0:
                    listener.OnBound(solver.BestObjectiveBound);
                    break;

                // It refuses a model in which a sum might pass 64 bits.
                case CpSolverStatus.ModelInvalid when hasLargeNumbers && model.Validate().Contains("overflow"):
                    claims.Trust.NoteLargeNumbers();
                    break;
                case CpSolverStatus.ModelInvalid:
                    throw new InvalidOperationException($"CP-SAT refused the model: {model.Validate()}");
            }
        }
        finally
        {
            listener.Close();
            solving.ContinueWith(_ => Array.ForEach<IDisposable>([listener, solver], used => used.Dispose()), CancellationToken.None,
                TaskContinuationOptions.ExecuteSynchronously, TaskScheduler.Default);
            listener.Failure?.Throw();
        }
    }

    /// <summary>
    /// Waits for the solver, and stops it when asked. A stop that arrives before the search has started is lost, so it is repeated.
    /// Parts of the presolve do not look at it for seconds: the solver is then left to end by itself, and the answer is false.
    /// </summary>
    private static bool Await(Task solving, CpSolver solver, Func<bool> stop)
    {
        long? stopped = null;
        while (Task.WaitAny([solving], PollInterval) < 0)
        {
            if (stopped is null && !stop())
                continue;
            solver.StopSearch();
            if (Stopwatch.GetElapsedTime(stopped ??= Stopwatch.GetTimestamp()) > Patience)
                return false;
        }

        return true;
    }

    /// <summary>
    /// Passes news on, one item at a time and none after it is closed. An exception must not unwind through native code, so it is kept for the
    /// caller.
    /// </summary>
    private sealed class Listener(Action<Func<LinearExpr, long>> solution, Action<long> bound) : CpSolverSolutionCallback
    {
        private readonly Lock gate = new();
        private bool closed;

        public ExceptionDispatchInfo? Failure { get; private set; }

        public override void OnSolutionCallback()
        {
            Tell(() => solution(Value));
            OnBound(BestObjectiveBound());
        }

        public void OnBound(double value)
        {
            if (double.IsFinite(value))
                Tell(() => bound(CpSatGuard.WholeBound(value)));
        }

        public void Close()
        {
            lock (gate)
                closed = true;
        }

        private void Tell(Action news)
        {
            lock (gate)
            {
                try
                {
                    if (!closed && Failure is null)
                        news();
                }
                catch (Exception error)
                {
                    Failure = ExceptionDispatchInfo.Capture(error);
                }
            }
        }
    }
}
