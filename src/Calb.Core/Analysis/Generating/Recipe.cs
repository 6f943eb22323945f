namespace Calb.Analysis.Generating;

/// <summary>How a cobot's times are drawn. Either way they are then stretched to the total that t% asks for.</summary>
internal enum CobotTimes
{
    /// <summary>On their own, from the operator's range. The cobot is faster at some tasks.</summary>
    Independent,

    /// <summary>In proportion to the operator's. The cobot is faster at none.</summary>
    Scaled,
}

/// <summary>Everything that decides a generated table.</summary>
/// <param name="Tasks">J.</param>
/// <param name="Parallelism">p%, as a fraction. The table has the nearest value that J allows.</param>
/// <param name="TimeRatio">t%, as a fraction. The table's is within <see cref="Tolerance"/>.</param>
/// <param name="Seed">The graph depends on it, J and p% alone.</param>
internal sealed record Recipe(int Tasks, decimal Parallelism, decimal TimeRatio, long Seed)
{
    public const decimal Tolerance = 0.02m, LeastTimeRatio = 0.01m;
    public const int MostTime = 100_000, MostResources = 20;

    /// <summary>The least of the operator's times.</summary>
    public int MinTime { get; init; } = 2;

    /// <summary>The greatest of the operator's times.</summary>
    public int MaxTime { get; init; } = 10;

    /// <summary>The share of the tasks that no cobot can do.</summary>
    public decimal CobotCannot { get; init; }

    public CobotTimes CobotTimes { get; init; }

    /// <summary>One operator, and cobots for the rest.</summary>
    public int Resources { get; init; } = 2;

    /// <summary>The task pairs that precedence must order, for the nearest p%.</summary>
    public long OrderedPairs => Pairs - (long)Math.Round(Parallelism * Pairs, MidpointRounding.AwayFromZero);

    public long Pairs => (long)Tasks * (Tasks - 1) / 2;

    public int ManualTasks => (int)Math.Round(CobotCannot * Tasks, MidpointRounding.AwayFromZero);

    /// <exception cref="InputException">No table fits. It names the options at fault.</exception>
    public void Validate()
    {
        List<InputFault> faults = [];
        void Within(string option, decimal value, decimal least, decimal most)
        {
            if (value < least || value > most)
                faults.Add(new InputFault($"{option} {Text.Number(value)}", $"it must be from {Text.Number(least)} to {Text.Number(most)}."));
        }

        Within("--tasks", Tasks, 1, ProblemLimits.Tasks);
        Within("--parallelism", Parallelism, 0, 1);
        Within("--time-ratio", TimeRatio, LeastTimeRatio, 1);
        Within("--min-time", MinTime, 1, MostTime);
        Within("--max-time", MaxTime, 1, MostTime);
        Within("--cobot-cannot", CobotCannot, 0, 1);
        Within("--resources", Resources, 2, MostResources);
        if (MinTime > MaxTime)
            faults.Add(new InputFault($"--min-time {Text.Number(MinTime)}",
                $"it is above the greatest time, {Text.Number(MaxTime)}. Lower it, or raise --max-time."));
        if (faults.Count == 0 && ManualTasks == Tasks)
        {
            faults.Add(new InputFault($"--cobot-cannot {Text.Number(CobotCannot)}",
                $"of {Text.Count(Tasks, "task")}, it leaves the cobot none, and t% is measured on the tasks that both can do. Lower the share, or add tasks."));
        }

        if (faults.Count > 0)
            throw new InputException(faults);
    }
}
