namespace Calb.Balancing.Search;

/// <summary>Looks for better lines with ever wider beams from one heading. A beam that drops nothing is also a proof.</summary>
internal sealed class BeamStrategy(SharedSearch shared, Heading heading, int seed, long mostBytes) : PassStrategy(shared)
{
    private readonly Random random = new(seed);
    private readonly Descent descent = new(shared.Incumbent, growth: 1.6);

    public override double Share => descent.HoldsRecord ? 2 : 1;

    protected override long NextValue() => descent.NextValue();

    protected override (Heading, PassPlan) Prepare(Question question)
    {
        // What memory denies to the width goes into patience.
        long stateBytes = 130 + (8 * BitMatrix.WordsFor(question.Line.Count));
        int most = (int)Math.Clamp(mostBytes / (stateBytes * (question.Target.Stations + 4) * (question.Target.Cobots > 0 ? 3 : 1)), 1, 1 << 24);
        double width = descent.Width, tasks = (double)question.Line.Count / question.Target.Stations;
        double patience = question.Line.Thresholds.BeamPatience * Math.Pow(width, 0.15)
            * Math.Max(1, width / most) * Math.Max(1, tasks / 5);
        return (heading, new PassPlan((int)Math.Min(width, most), (long)Math.Min(patience, 1e10), new Ranking(question, random)));
    }

    protected override void Conclude(PassResult outcome, Pass? pass) => descent.Learn(outcome);
}
