namespace Calb.Analysis.Explaining;

/// <summary>A result with what was asked about it afterwards.</summary>
/// <param name="Result">The solve.</param>
/// <param name="Takt">The longest makespan that is acceptable, if one was given.</param>
/// <param name="Conflict">Why no schedule exists, or none within the takt.</param>
internal sealed record Findings(SolveResult Result, decimal? Takt = null, Conflict? Conflict = null)
{
    /// <summary>Whether the whole chain and every idle gap are wanted.</summary>
    public bool InFull { get; init; }

    /// <summary>Null without a takt, or while it lies between the bound and the makespan.</summary>
    public bool? IsTaktMet =>
        Takt is null ? null : Result.Makespan <= Takt ? true : Result.Status == SolveStatus.Infeasible || Result.LowerBound > Takt ? false : null;

    /// <summary>The answer about the takt in a sentence, or null without one.</summary>
    public string? TaktVerdict => Takt is not { } takt ? null : $"The takt of {Text.Time(takt, Result.Problem.Unit)} " + IsTaktMet switch
    {
        true when Result.Makespan == takt => "is met exactly.",
        true => $"is met, with {Text.Time(takt - Result.Makespan!.Value, Result.Problem.Unit)} to spare.",
        false => "cannot be met.",
        null => "is not met so far, nor proven out of reach.",
    };

    /// <summary>The line that introduces the conflict's rules, or null without a conflict.</summary>
    public string? ConflictHeading => Conflict switch
    {
        null => null,
        { Rules.Count: 0 } => "The times and the precedence alone forbid it.",
        { Rules.Count: 1 } => "This rule is enough to forbid it:",
        { IsMinimal: true } => "These rules conflict, and each of them is needed for that:",
        _ => "These rules conflict. Time ran out before it was known whether fewer do:",
    };

    public static Findings Of(SolveResult result, decimal? takt, SolveOptions options, CancellationToken cancellation) =>
        new(result, takt, result.Status == SolveStatus.Infeasible || takt is not null ? Conflict.Of(result, takt, options, cancellation) : null);
}
