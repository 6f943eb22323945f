using System.Collections.Concurrent;
using Calb.Balancing;
using Calb.Balancing.Search;
using Calb.Engines;
using Calb.Solving;
using static Calb.Tests.Lines.LineProofs;

namespace Calb.Tests.Lines;

/// <summary>
/// With lower thresholds, small lines take the paths of large ones. Each test also checks that its paths were taken.
/// </summary>
public class LinePathTests
{
    private readonly ConcurrentDictionary<LinePath, int> taken = [];

    [Fact]
    public void Coarse_weights_and_prices_keep_the_optimum()
    {
        AssertAgreement(120, new LineThresholds { WeightUnits = 8, PriceCells = 6, ProofDelay = 0 }, Patient);
        AssertTaken(LinePath.ScaledWeights, LinePath.ScaledPrices);
    }

    [Fact]
    public void Fine_ticks_are_scaled_at_the_usual_thresholds()
    {
        AssertAgreement(60, LineThresholds.Usual, Patient, FineLineTests.Problems);
        AssertTaken(LinePath.ScaledWeights, LinePath.ScaledPrices);
    }

    [Fact]
    public void A_line_too_large_for_pairs_keeps_its_optimum()
    {
        AssertAgreement(60, new LineThresholds { MostTasksForPairs = 0 }, Patient);
        AssertTaken(LinePath.NoPairs, LinePath.Refutation);
    }

    [Fact]
    public void Large_stations_keep_the_optimum()
    {
        AssertAgreement(100, new LineThresholds { SmallLoad = 1, LargeStation = 1, BeamPatience = 1, ProofDelay = 0 },
            Patient);
        AssertTaken(LinePath.KeptSchedule, LinePath.OpenWays);
    }

    [Fact]
    public void The_task_beam_keeps_the_optimum()
    {
        Seeds.Each(30, RandomLine.Problems(new RandomStation(11, 14)), problem =>
        {
            var line = new LineProblem(problem, new LineFigures(4, 4));
            var solver = new LineSolver(Patient) { Thresholds = new LineThresholds { LargeStation = 1, BeamPatience = 1 }, Took = Count };
            AssertProves(LineSolver.Solve(line, Patient).Objective, solver.Run(line));
        });
        AssertTaken(LinePath.TaskBeam);
    }

    [Fact]
    public void The_help_of_the_default_engine_keeps_the_optimum()
    {
        AssertAgreement(100, new LineThresholds { ShareBeforeHelp = 0, LargeStation = 1 },
            Patient with { Engine = Engine.Auto });
        AssertTaken(LinePath.OneStationBound, LinePath.CpSatHelp);
    }

    [Fact]
    public void Several_threads_from_the_start_keep_the_optimum()
    {
        // The first thread waits in its first pass for a second one, so that one takes part however they are scheduled.
        var thresholds = new LineThresholds { EffortAlone = 0, ProofDelay = 0, SmallLoad = 0, BeamPatience = 5 };
        Seeds.Each(25, RandomLine.Problems(new RandomStation(9, 13) { Rules = true }), problem =>
        {
            foreach (LineProblem line in RandomLine.Questions(problem))
            {
                using var joined = new ManualResetEventSlim();
                void Took(LinePath path)
                {
                    Count(path);
                    if (path == LinePath.SecondThread)
                        joined.Set();
                    if (path is LinePath.KeptSchedule or LinePath.Refutation)
                        joined.Wait();
                }

                var solver = new LineSolver(Patient with { Threads = 3 }) { Thresholds = thresholds, Took = Took };
                AssertProves(LineSolver.Solve(line, Patient).Objective, solver.Run(line));
            }
        });
        AssertTaken(LinePath.SecondThread);
    }

    [Fact]
    public void A_pass_that_left_candidates_out_proves_nothing()
    {
        int open = 0;
        Seeds.Each(100, Small, problem =>
        {
            foreach (LineProblem asked in Questions(problem))
            {
                var line =
                    new LineInstance(asked) { Thresholds = new LineThresholds { MostCandidates = 2 }, Took = Count };
                if (new BruteForceLine(asked).Best() is not { } best)
                    continue;
                long optimum = line.ToValue(best);
                foreach ((long value, _, PassResult outcome) in Passes(line, optimum, LineTechniques.All))
                {
                    Assert.NotEqual(value == optimum ? PassResult.Refuted : PassResult.Found, outcome);
                    open += outcome == PassResult.Open ? 1 : 0;
                }
            }
        });
        AssertTaken(LinePath.CandidateCap);
        Assert.NotEqual(0, open);
    }

    [Fact]
    public void A_search_that_meets_the_candidate_cap_keeps_an_honest_bound()
    {
        Seeds.Each(60, Small, problem =>
        {
            foreach (LineProblem line in Questions(problem))
            {
                // Such a search may never end in a proof, so it is stopped once it has met the cap often enough.
                using var stop = new CancellationTokenSource();
                int met = 0;
                void Took(LinePath path)
                {
                    Count(path);
                    met += path == LinePath.CandidateCap ? 1 : 0;
                    if (met == 300)
                        stop.Cancel();
                }

                var solver = new LineSolver(Patient) { Thresholds = new LineThresholds { MostCandidates = 3, ProofDelay = 0 }, Took = Took };
                LineResult result = solver.Run(line, stop.Token);
                if (new BruteForceLine(line).Best() is { } best)
                    Assert.InRange(best, result.LowerBound.Value, result.Objective ?? best);
                else
                    Assert.False(result.HasPlan);
            }
        });
        AssertTaken(LinePath.CandidateCap);
    }

    [Fact]
    public void A_beam_that_is_cut_short_never_refutes_the_optimum()
    {
        HashSet<PassResult> outcomes = [];
        (int Width, long Patience)[] limits = [(1, 1 << 20), (2, 1 << 20), (1 << 10, 0), (1 << 10, 8)];
        Seeds.Each(150, RandomLine.Problems(new RandomStation(8, 12)), problem =>
        {
            foreach (LineProblem asked in RandomLine.Questions(problem))
            {
                if (LineSolver.Solve(asked, Patient).Objective is not { } best)
                    continue;
                var line = new LineInstance(asked);
                (LineEnd Front, LineEnd Back) ends = LineEnd.Both(line);
                var question = new Question(line, ends, line.TargetFor(line.ToValue(best)), null, LineTechniques.All);
                var budget = new Budget(Patient, default);
                var random = new Random(problem.Graph.ArcCount);
                foreach ((int width, long patience) in limits)
                {
                    foreach (Ranking ranking in new[] { new Ranking(question, random), null })
                    {
                        var pass = new Pass(question, new LoadSearch(line, budget), (Heading)random.Next(3),
                            new PassPlan(width, patience, ranking));
                        PassResult outcome = pass.Advance(1L << 50, new FitMemory(new StationFit(line, ends.Front, budget, prunes: true), 1 << 20));
                        Assert.NotEqual(PassResult.Refuted, outcome);
                        outcomes.Add(outcome);
                    }
                }
            }
        });
        Assert.Equal([PassResult.Found, PassResult.Open], outcomes.Order());
    }

    private static Problem Small(int seed) =>
        RandomLine.Problems(new RandomStation(4, 7) { Rules = seed % 4 == 1, Waits = seed % 5 == 1 })(seed);

    private static IEnumerable<LineProblem> Questions(Problem problem) =>
        RandomLine.Questions(problem, placements: problem.Graph.ArcCount % 3 == 1);

    private void Count(LinePath path) => taken.AddOrUpdate(path, 1, (_, count) => count + 1);

    private void AssertTaken(params LinePath[] paths) => Assert.All(paths, path => Assert.Contains(path, taken.Keys));

    private void AssertAgreement(int seeds, LineThresholds thresholds, SolveOptions options,
        Func<int, Problem> problems = null) =>
        Seeds.Each(seeds, problems ?? Small, problem =>
        {
            foreach (LineProblem line in Questions(problem))
            {
                decimal? best = new BruteForceLine(line).Best();
                AssertProves(best, new LineSolver(options) { Thresholds = thresholds, Took = Count }.Run(line));
                AssertEveryPassAgrees(new LineInstance(line) { Thresholds = thresholds, Took = Count }, best,
                    LineTechniques.All);
            }
        });
}
