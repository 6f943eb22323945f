using Calb.Engines;

namespace Calb.Balancing.Kinds;

/// <summary>The most strain that the operator of each station may have.</summary>
internal sealed class StrainRule : ILoadRule
{
    /// <summary>What the smallest breach counts for, so that a search notices it.</summary>
    private const double LeastExcess = 0.3;

    private readonly TimeScale scale;
    private readonly long[] strains;
    private readonly double meanStrain;

    /// <param name="line">The line, with its times set.</param>
    /// <param name="limit">The limit in the table's terms.</param>
    public StrainRule(LineInstance line, decimal limit)
    {
        Problem problem = line.Problem.Problem;
        scale = new TimeScale([.. problem.Tasks.Select(task => task.Strain)]);
        strains = [.. problem.Tasks.Select(task => scale.ToTicks(task.Strain))];
        Cap = scale.WholeTicks(limit);
        meanStrain = strains.Where(strain => strain > 0).DefaultIfEmpty(1).Average();
        Unavoidable = [.. strains.Select((strain, task) => line.Time(task, Ways.Cobot) == Ways.Never ? strain : 0)];
    }

    /// <summary>The limit in the steps of <see cref="Of"/>.</summary>
    public long Cap { get; }

    /// <summary>Each task's strain if the cobot cannot take it over, and otherwise zero.</summary>
    public long[] Unavoidable { get; }

    public long LeastStations => Cap == 0 ? 1 : (Unavoidable.Sum() + Cap - 1) / Cap;

    /// <summary>The operator has a task's strain unless the cobot does it alone.</summary>
    public long Of(Move move) => move.Way == Ways.Cobot ? 0 : strains[move.Task];

    public decimal ToStrain(long steps) => scale.ToTime(steps);

    public double Excess(ReadOnlySpan<Move> load)
    {
        long total = 0;
        foreach (Move move in load)
            total += Of(move);
        return total <= Cap ? 0 : LeastExcess + ((total - Cap) / meanStrain);
    }
}
