using Calb.Balancing;
using Calb.Balancing.Search;
using Calb.Checking;
using Calb.Engines;
using Calb.Solving;
using static Calb.Tests.Lines.LineProofs;

namespace Calb.Tests.Lines;

/// <summary>A wrong pruning rule still gives valid lines, so only comparison with other methods can catch it.</summary>
public class LineAgreementTests
{
    [Theory]
    [InlineData(false, false, false)]
    [InlineData(true, false, false)]
    [InlineData(false, true, false)]
    [InlineData(false, false, true)]
    [InlineData(true, true, true)]
    public void The_search_agrees_with_brute_force(bool rules, bool waits, bool placements) =>
        Seeds.Each(80, RandomLine.Problems(new RandomStation(1, 7) { Rules = rules, Waits = waits }), problem =>
        {
            foreach (LineProblem line in RandomLine.Questions(problem, placements))
            {
                decimal? best = new BruteForceLine(line).Best();
                AssertProves(best, LineSolver.Solve(line, Patient));
                AssertEveryPassAgrees(line, best, LineTechniques.All);
            }
        });

    [Fact]
    public void CpSat_agrees_with_brute_force() =>
        Seeds.Each(25, RandomLine.Problems(new RandomStation(1, 6) { Rules = true, Waits = true }), problem =>
        {
            foreach (LineProblem line in RandomLine.Questions(problem, placements: problem.Tasks.Count % 2 == 0))
                AssertProves(new BruteForceLine(line).Best(), LineSolver.Solve(line, Patient with { Engine = Engine.CpSat }));
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_search_agrees_with_CpSat_on_larger_lines(bool rules) =>
        Seeds.Each(10, RandomLine.Problems(new RandomStation(9, 12) { Rules = rules, Waits = rules }), problem =>
        {
            foreach (LineProblem line in RandomLine.Questions(problem, rules))
            {
                decimal? best = LineSolver.Solve(line, Patient with { Engine = Engine.CpSat }).Objective;
                AssertProves(best, LineSolver.Solve(line, Patient));
                AssertEveryPassAgrees(line, best, LineTechniques.All);
            }
        });

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(2, true)]
    public void No_technique_changes_the_answer(int resources, bool rules) =>
        Seeds.Each(15, RandomLine.Problems(new RandomStation(8, 11) { Resources = resources, Rules = rules, Waits = rules }), problem =>
        {
            foreach (LineProblem line in RandomLine.Questions(problem, rules))
            {
                decimal? best = new LineSolver(Patient) { Techniques = LineTechniques.None }.Run(line).Objective;
                foreach (LineTechniques technique in Enum.GetValues<LineTechniques>())
                {
                    AssertProves(best, new LineSolver(Patient) { Techniques = LineTechniques.All & ~technique }.Run(line));
                    AssertEveryPassAgrees(line, best, technique);
                }
            }
        });

    [Fact]
    public void Threads_and_a_small_memory_limit_do_not_change_the_answer() =>
        Seeds.Each(12, RandomLine.Problems(new RandomStation(16, 19)), problem =>
        {
            LineProblem line = new(problem, new LineFigures(6, 3));
            decimal? best = LineSolver.Solve(line, Patient).Objective;
            AssertProves(best, LineSolver.Solve(line, Patient with { Threads = 4, MemoryLimitMegabytes = 32 }));
            AssertEveryPassAgrees(line, best, LineTechniques.All);
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_test_of_one_station_agrees_with_brute_force(bool rules) =>
        Seeds.Each(100, RandomLine.Problems(new RandomStation(3, 7) { Rules = rules, Waits = rules }), problem =>
        {
            var line = new LineInstance(new LineProblem(problem, new LineFigures(1, 1)));
            if (BruteForce.Makespan(problem) is not { } best)
                return;
            var fit = new StationFit(line, LineEnd.Both(line).Front, new Budget(Patient, default), prunes: true);
            long ticks = line.Station.Scale.ToTicks(best);
            Assert.False(fit.Test(line.Graph.Order, true, ticks - 1, 1L << 40));
            Assert.True(fit.Test(line.Graph.Order, true, ticks, 1L << 40));
            Assert.Equal(ticks, new StationPlan(line, fit.Sequence.ToArray()).Makespan);
        });

    [Fact]
    public void One_station_with_a_cobot_agrees_with_the_station_solver() =>
        Seeds.Each(30, RandomLine.Problems(new RandomStation(10, 13) { Rules = true }), problem =>
            AssertProves(Solver.Solve(problem, Patient with { Engine = Engine.Auto }).Makespan,
                LineSolver.Solve(new LineProblem(problem, new LineFigures(1, 1)), Patient)));

    [Fact]
    public void The_task_beam_makes_valid_lines_from_either_end()
    {
        int found = 0;
        Seeds.Each(100, RandomLine.Problems(new RandomStation(6, 30) { Rules = true, Waits = true }), problem =>
        {
            LineProblem asked = RandomLine.Questions(problem, placements: problem.Tasks.Count < 12).First();
            var line = new LineInstance(asked with { Figures = new LineFigures(4, 4) });
            (LineEnd Front, LineEnd Back) ends = LineEnd.Both(line);
            if (new Obstacles(line).Plain() is not null
                || new Question(line, ends, line.TargetFor(line.LoosestValue / 2), null, LineTechniques.All) is not { IsRefuted: false } question)
                return;
            foreach (TaskBeam beam in new[] { ends.Front, ends.Back }.Select(side =>
                new TaskBeam(question, side, [true, true, true, true], 8, new Random(1))))
            {
                if (beam.Advance(1L << 40) != PassResult.Found)
                    continue;
                found++;
                Assert.Empty(LineCheck.Check(asked with { Figures = new LineFigures(4, 4, line.ToNumber(question.Target.Cycle)) },
                    [.. beam.ToPlan().Stations.Select(station => station.ToStation(line))]));
            }
        });
        Assert.True(found > 50, $"Only {found} lines were found.");
    }
}
