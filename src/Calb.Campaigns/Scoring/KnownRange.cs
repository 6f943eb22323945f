namespace Calb.Campaigns.Scoring;

/// <summary>The range in which an optimum is known to lie. Either end may be open.</summary>
internal sealed record KnownRange(decimal? Lower, decimal? Upper)
{
    /// <summary>Why the score and this range cannot both be right, or null.</summary>
    public string? Contradiction(Score score) =>
        score.Objective < Lower ? $"the result {Text.Number(score.Objective.Value)} is below the known lower bound {Text.Number(Lower.Value)}"
        : score.Bound > Upper ? $"the bound {Text.Number(score.Bound.Value)} is above the known result {Text.Number(Upper.Value)}"
        : score.Status == SolveStatus.Infeasible && Upper is { } upper ? $"it was found impossible, but the result {Text.Number(upper)} is known"
        : null;
}
