namespace Calb.Campaigns.Scoring;

/// <summary>The sums over one class of instances. A mean is null when nothing counts towards it.</summary>
internal sealed class Tally
{
    private decimal objectives;
    private double gaps, seconds, excesses;
    private int scheduled, compared;

    public int Instances { get; private set; }

    /// <summary>Proven optimal or proven impossible.</summary>
    public int Proven { get; private set; }

    public int Infeasible { get; private set; }

    public int Unknown { get; private set; }

    public int Errors { get; private set; }

    /// <summary>Those with known bounds.</summary>
    public int Known { get; private set; }

    /// <summary>Those below the known upper bound.</summary>
    public int Better { get; private set; }

    public int Equal { get; private set; }

    /// <summary>Those above the known upper bound, or without a schedule where one is known.</summary>
    public int Worse { get; private set; }

    public int Contradictions { get; private set; }

    public double? LargestGap { get; private set; }

    public decimal? MeanObjective => scheduled == 0 ? null : objectives / scheduled;

    public double? MeanGap => scheduled == 0 ? null : gaps / scheduled;

    public double? MeanSeconds => Instances == Errors ? null : seconds / (Instances - Errors);

    /// <summary>The mean share by which a result lies above its known upper bound.</summary>
    public double? MeanExcess => compared == 0 ? null : excesses / compared;

    public void Add(Score score, KnownRange? known)
    {
        Instances++;
        Proven += score.IsProven ? 1 : 0;
        Infeasible += score.Status == SolveStatus.Infeasible ? 1 : 0;
        Unknown += score.Status == SolveStatus.Unknown ? 1 : 0;
        Errors += score.Status is null ? 1 : 0;
        seconds += score.Seconds;
        if (score is { Objective: { } objective, Gap: { } gap })
            (scheduled, objectives, gaps, LargestGap) = (scheduled + 1, objectives + objective, gaps + gap, Math.Max(LargestGap ?? 0, gap));
        if (known is null || score.Status is null)
            return;

        Known++;
        Contradictions += known.Contradiction(score) is null ? 0 : 1;
        if (known.Upper is not { } upper)
            return;
        Better += score.Objective < upper ? 1 : 0;
        Equal += score.Objective == upper ? 1 : 0;
        Worse += score.Objective <= upper ? 0 : 1;
        if (score.Objective is { } value && upper > 0)
            (compared, excesses) = (compared + 1, excesses + ((double)(value - upper) / (double)upper));
    }

    /// <summary>Every figure, under the name that it has in JSON.</summary>
    public (string Name, decimal? Value)[] Figures() =>
    [
        ("instances", Instances), ("proven", Proven), ("infeasible", Infeasible), ("unknown", Unknown), ("errors", Errors),
        ("meanObjective", Rounded(MeanObjective)), ("meanGap", Rounded((decimal?)MeanGap)), ("largestGap", Rounded((decimal?)LargestGap)),
        ("meanSeconds", Rounded((decimal?)MeanSeconds)),
        ("known", Known), ("better", Better), ("equal", Equal), ("worse", Worse), ("meanExcess", Rounded((decimal?)MeanExcess)),
        ("contradictions", Contradictions),
    ];

    private static decimal? Rounded(decimal? value) => value is { } number ? Math.Round(number, 8, MidpointRounding.AwayFromZero) : null;
}
