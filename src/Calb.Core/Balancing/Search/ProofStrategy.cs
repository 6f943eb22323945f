namespace Calb.Balancing.Search;

/// <summary>
/// Tries to prove the best line optimal, by a pass that keeps every state. Of the three headings, the one that has come furthest gets the most
/// effort and memory.
/// </summary>
internal sealed class ProofStrategy(SharedSearch shared, Heading heading, IReadOnlyList<ProofStrategy> rivals, long mostBytes) : PassStrategy(shared)
{
    private bool isOutOfMemory;

    /// <summary>A pass that is stuck in its first few stations is unlikely to finish.</summary>
    public override double Share => (IsLeading ? 8 : 0.8) * Math.Clamp(Math.Pow(3 * Progress / Shared.Line.TargetFor(Incumbent.Upper).Stations, 2), 0.1, 1);

    public override bool IsIdle => isOutOfMemory && Value == Incumbent.Upper - 1;

    private bool IsLeading => Progress > 0 && rivals.All(rival => rival.Progress <= Progress);

    /// <summary>Deeper is better, and then a smaller layer.</summary>
    private double Progress { get; set; }

    public override long Advance(long effort, FitMemory memory)
    {
        long used = base.Advance(effort, memory);
        Progress = Pass is { } pass ? pass.Depth + (1.0 / (1 + pass.Deepest.States.Length)) : 0;
        return used;
    }

    protected override long NextValue() => Incumbent.Upper - 1;

    protected override (Heading, PassPlan) Prepare(Question question) =>
        (heading, new PassPlan((int)Math.Clamp(mostBytes / 200, 1, 1 << 26), 20_000 + Spent, null));

    protected override void Conclude(PassResult outcome, Pass? pass) => isOutOfMemory = outcome == PassResult.Running;

    /// <summary>Prices that arrive late are worth a new start.</summary>
    protected override bool IsOutdated(Pass pass) => !pass.Question.Weights.HasPrices && Shared.IsPriced(Value) && Shared.Ask(Value)?.Weights.HasPrices != false;

    protected override bool IsTooLarge(Pass pass) => pass.Bytes > (IsLeading ? mostBytes : mostBytes / 4);
}
