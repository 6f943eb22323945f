namespace Calb.Balancing.Search;

/// <summary>Looks for better lines with <see cref="TaskBeam"/>, trying the cobots where the best line has them, or with one moved.</summary>
internal sealed class TaskStrategy(SharedSearch shared, int seed, long mostBytes) : Strategy(shared)
{
    private readonly Random random = new(seed);
    private readonly Descent descent = new(shared.Incumbent, growth: 1.25);
    private TaskBeam? beam;
    private long value;

    public override double Share => descent.HoldsRecord ? 4 : 1.5;

    public override bool IsIdle => !HasLargeStations(Shared.Line, Incumbent);

    /// <summary>Whether the stations hold many tasks, and scheduling them is more than adding up times.</summary>
    public static bool HasLargeStations(LineInstance line, LineIncumbent incumbent) =>
        line.TargetFor(Math.Min(incumbent.Upper, line.LoosestValue)) is var target
            && (target.Cobots > 0 || line.HasWaits) && line.Count >= line.Thresholds.LargeStation * target.Stations;

    public override long Advance(long effort, FitMemory memory)
    {
        if (beam is null || !Shared.IsOpen(value))
        {
            value = descent.NextValue();
            beam = Shared.IsOpen(value) && Shared.Ask(value) is { } question ? Start(question) : null;
            return 200 + (10L * Shared.Line.Count);
        }

        long before = beam.Effort;
        PassResult outcome = beam.Advance(effort);
        long used = beam.Effort - before;
        if (outcome == PassResult.Running)
            return used;
        if (outcome == PassResult.Found)
        {
            Shared.Line.Took?.Invoke(LinePath.TaskBeam);
            Incumbent.Offer(beam.ToPlan());
        }

        descent.Learn(outcome);
        beam = null;
        return used;
    }

    private TaskBeam Start(Question question)
    {
        (_, int stations, int cobots) = question.Target;
        var hasCobot = new bool[stations];
        StationPlan[] best = Incumbent.Best?.Stations ?? [];
        double[] keys = [.. hasCobot.Select((_, station) =>
            random.NextDouble() - (best.Length > 0 && best[station * best.Length / stations].HasCobot ? 1 : 0))];
        for (int moves = random.Next(3); moves > 0; moves--)
            keys[random.Next(stations)] = random.Next(2) == 0 ? -2 : 2;
        foreach (int station in Enumerable.Range(0, stations).OrderBy(station => keys[station]).Take(cobots))
            hasCobot[station] = true;
        LineEnd side = random.Next(2) == 0 ? question.Front : question.Back;
        if (!side.IsFront)
            Array.Reverse(hasCobot);

        // A layer is one step of work that cannot pause, so it is kept short.
        long most = Math.Min(mostBytes / (80L * (question.Line.Count + 8)), 20_000_000 / (question.Line.Count + 200));
        return new TaskBeam(question, side, hasCobot, (int)Math.Clamp(descent.Width, 1, Math.Max(1, most)), random);
    }
}
