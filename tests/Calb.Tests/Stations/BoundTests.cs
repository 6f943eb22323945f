using Calb.Engines;
using Calb.Scheduling;
using Calb.Scheduling.Search;
using Calb.Scheduling.Search.Beam;
using Calb.Scheduling.Search.Bounds;

namespace Calb.Tests.Stations;

/// <summary>
/// A whole solve often finds the optimum before a wrong rule could cut it off. Here the passes are told only that the optimum plus one
/// tick is too long, the tightest that they can be told, and must still find it with every rule in force.
/// </summary>
public class BoundTests
{
    private static readonly SolveOptions Unlimited = new() { Threads = 1, TimeLimit = TimeSpan.MaxValue };

    [Fact]
    public void No_rule_cuts_off_the_optimum_of_brute_force() =>
        Seeds.Each(2000, seed => new RandomStation(3, 7) { Rules = seed % 3 == 0 }.Make(seed), problem => KeepsOptimum(problem, BruteForce.Makespan(problem)));

    [Fact]
    public void No_rule_cuts_off_the_optimum_of_dominance_alone() =>
        Seeds.Each(2000, seed => new RandomStation(8, 11) { Rules = seed % 3 == 0 }.Make(seed), problem => KeepsOptimum(problem,
            Solver.Solve(problem, new SearchEngine(Techniques.Dominance) { Thresholds = new Thresholds { Polish = long.MaxValue } },
                Unlimited, default).Makespan));

    private static void KeepsOptimum(Problem problem, decimal? makespan)
    {
        var instance = new Instance(problem);
        Assert.Equal(makespan is null, instance.ImpossibleGroup is not null);
        if (makespan is null)
            return;
        Assert.Equal(makespan, Solver.Solve(problem, Unlimited with { Engine = Engine.Search }).Makespan);
        long optimum = instance.Scale.ToTicks(makespan.Value);
        Section section = SeriesSplit.Sections(instance, split: false)[0].Section;
        var load = new LoadBound(section);
        var phases = new Phases(section, load.Weight);
        Assert.InRange(LoadBound.Ceiling(phases.Work), 0, optimum);
        Assert.InRange(PartitionBound.Solve(load, optimum + 1, long.MaxValue).Value, 0, optimum);

        Direction[] directions = [new(section, load, false, Techniques.All), new(section, load, true, Techniques.All)];
        foreach (Direction direction in directions)
            direction.PhaseBound = new PhaseBound(phases, direction);
        int proofs = 0;
        for (int round = 0; proofs < 4; round++)
        {
            (Direction direction, Direction opposite, int width) = (directions[round % 2], directions[1 - (round % 2)], 1 << (round / 2));
            var order = new PassOrder(width, optimum + 1, Techniques.All, new BalanceBound(load, optimum + 1, 2 * width),
                opposite.Learnt, direction.Urgency(0.1));
            BeamPass pass = new BeamPass(direction, order, learn: section.Groups.Length == 0).Run(new Budget(Unlimited, default));
            direction.Learnt = pass.Learnt;

            // A pass that misses the optimum must have dropped a state whose bound allows it.
            Assert.InRange(pass.Bound, 0, optimum);
            Assert.Equal(optimum, pass.Plan?.Makespan ?? optimum);
            proofs += pass.Plan is not null && pass.Bound == optimum ? 1 : 0;
        }
    }
}
