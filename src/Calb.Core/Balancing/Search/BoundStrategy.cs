namespace Calb.Balancing.Search;

/// <summary>Raises the bound from below, where targets are so tight that a full search is short. It keeps to the heading that last succeeded.</summary>
internal sealed class BoundStrategy(SharedSearch shared, long mostBytes) : PassStrategy(shared)
{
    private Heading heading = Heading.Both;
    private long step = 1;
    private double limit = 30_000;

    public override double Share => 0.6;

    /// <summary>The last value is the proofs' business.</summary>
    public override bool IsIdle => Incumbent.Upper - Incumbent.Bound < 2;

    protected override long NextValue() => Incumbent.Bound + (step = Math.Clamp(step, 1, Math.Max(1, (Incumbent.Upper - Incumbent.Bound) / 2))) - 1;

    protected override (Heading, PassPlan) Prepare(Question question) =>
        (heading, new PassPlan((int)Math.Clamp(mostBytes / 200, 1, 1 << 26), (long)limit, null));

    protected override void Conclude(PassResult outcome, Pass? pass)
    {
        if (outcome == PassResult.Refuted)
            step *= 2;
        else if (outcome != PassResult.Found && step > 1)
            step /= 4;
        else if (outcome != PassResult.Found)
            (heading, limit) = ((Heading)(((int)heading + 1) % 3), Math.Min(1.7 * limit, 1e15));
    }

    protected override bool IsTooLarge(Pass pass) => pass.Effort > limit || pass.Bytes > mostBytes;
}
