using Calb.Balancing;
using Calb.Balancing.Search;
using Calb.Engines;
using Calb.Solving;
using static Calb.Tests.Lines.LineProofs;

namespace Calb.Tests.Lines;

/// <summary>
/// A dominance rule compares tasks or states that are nearly alike, which ordinary random lines seldom have. These have
/// few different times, so that each condition of a rule decides some optimum.
/// </summary>
public class LineDominanceTests
{
    private static readonly Budget Unlimited = new(Patient, default);

    [Theory]
    [InlineData(0, 0, 0.1)]
    [InlineData(0, 0.8, 0.1)]
    [InlineData(0.5, 0, 0.1)]
    [InlineData(0, 0, 0.3)]
    public void The_exchange_of_like_tasks_keeps_the_optimum(double zones, double joint, double arcs) =>
        Seeds.Each(250, new LikeTasks { Zones = zones, Joint = joint, Arcs = arcs }.Make, problem =>
        {
            foreach (LineFigures figures in (LineFigures[])[new(2, 1), new(3, 1), new(3, 0)])
            {
                var line = new LineProblem(problem, figures);
                decimal? best = new LineSolver(Patient) { Techniques = LineTechniques.None }.Run(line).Objective;
                AssertEveryPassAgrees(line, best, LineTechniques.Exchange | LineTechniques.MaximalLoads);
            }
        });

    [Theory]
    [InlineData(0.6, 0)]
    [InlineData(0, 0.6)]
    [InlineData(0.3, 0.3)]
    public void Pruning_in_the_test_of_one_station_keeps_the_shortest_schedule(double ties, double waits) =>
        Seeds.Each(1500, new LikeTasks { Ties = ties, Waits = waits, Arcs = 0.3, Zones = 0.1 }.Make, problem =>
        {
            var line = new LineInstance(new LineProblem(problem, new LineFigures(1, 1)));
            StationFit pruned = Fit(line, prunes: true);
            long cycle = 0;
            while (pruned.Test(line.Graph.Order, true, cycle, 1L << 40) == false)
                cycle++;
            Assert.Equal(cycle, new StationPlan(line, pruned.Sequence.ToArray()).Makespan);
            Assert.False(Fit(line, prunes: false).Test(line.Graph.Order, true, cycle - 1, 1L << 40));
        });

    [Fact]
    public void The_memory_of_station_tests_answers_as_a_new_test_would() =>
        Seeds.Each(20, new LikeTasks { Waits = 0.3, Arcs = 0.2 }.Make, problem =>
        {
            var line = new LineInstance(new LineProblem(problem, new LineFigures(1, 1)));
            var memory = new FitMemory(Fit(line, prunes: true), 1 << 20);
            StationFit fresh = Fit(line, prunes: true);
            var random = new Random(0);
            for (int round = 0; round < 500; round++)
            {
                int[] load = Array.FindAll(line.Graph.Order, _ => random.Next(2) == 0);
                Signature set = load.Aggregate(default(Signature), (sum, task) => sum ^ Signature.Of(task));
                bool cobot = random.Next(2) == 0;
                long cycle = random.Next(15);
                Assert.Equal(fresh.Test(load, cobot, cycle, 1L << 40), memory.Test(load, set, cobot, cycle, 1L << 40));
            }
        });

    [Theory]
    [InlineData(1000, true)]
    [InlineData(-1000, false)]
    public void A_station_test_without_an_answer_neither_dominates_a_load_nor_rules_one_out(long effort, bool isDecided)
    {
        // Both tasks fit the one station, but because of the wait only its test can tell.
        Problem problem = Tables.Parse("task,operator,wait\na,2,1\nb,2,\n");
        var line = new LineInstance(new LineProblem(problem, new LineFigures(1, 0)));
        var question = new Question(line, LineEnd.Both(line), line.TargetFor(4), null, LineTechniques.All);
        ulong[] both = [0b11];
        var memory = new FitMemory(Fit(line, prunes: true), 1 << 20);

        var candidates = new Candidates(line);
        candidates.Survey(question, question.Front, both, next: 0, stationsLeft: 1);
        candidates.List(both, withCobot: false);
        var load = new Load(line, candidates);
        load.Push(question.Front, 0, Ways.Operator);
        Assert.Equal(isDecided, load.CanGrow(question, memory, cobot: false, new Room(2, 4), effort));

        var frontier = new Frontier(words: 1, mostCobots: 0, width: 10, remembers: true);
        var layer = new Layer([new State(default, 0, -1, 0, false, null)], both, Words: 1);
        var stage = new Stage(question, layer, frontier, question.Front, Station: 0, StationsLeft: 1);
        var loadLimits = new LoadLimits(Steps: 1000, Children: int.MaxValue, effort, LeavesWaysOpen: false);
        new LoadSearch(line, Unlimited) { Memory = memory }.Expand(stage, 0, loadLimits, null);
        Assert.Equal((isDecided, !isDecided), (frontier.Complete is not null, frontier.HasDropped));
    }

    private static StationFit Fit(LineInstance line, bool prunes) => new(line, LineEnd.Both(line).Front, Unlimited, prunes);

    /// <summary>Five or six tasks with short times, each of which the operator can do. The properties are chances.</summary>
    private sealed record LikeTasks
    {
        public double Arcs { get; init; }

        public double Joint { get; init; }

        public double Zones { get; init; }

        public double Ties { get; init; }

        public double Waits { get; init; }

        public Problem Make(int seed)
        {
            var random = new Random(seed);
            int count = random.Next(5, 7);
            bool Chance(double share) => random.NextDouble() < share;
            AssemblyTask Task(int task)
            {
                List<Way> ways = [new Way(random.Next(2, 5), "operator")];
                if (Chance(0.9 - Joint))
                    ways.Add(new Way(random.Next(1, 6), "cobot"));
                if (Chance(Joint))
                    ways.Add(new Way(random.Next(1, 4), "operator", "cobot"));
                return new AssemblyTask($"t{task}")
                {
                    Ways = ways,
                    Predecessors = [.. Enumerable.Range(0, task).Where(_ => Chance(Arcs)).Select(before => $"t{before}")],
                    Zones = Chance(Zones) ? ["z"] : [],
                    SameAs = Chance(Ties) ? [$"t{random.Next(count)}"] : [],
                    Wait = Chance(Waits) ? random.Next(1, 8) : 0,
                };
            }

            return new Problem([Resource.Operator, Resource.Cobot], [.. Enumerable.Range(0, count).Select(Task)]);
        }
    }
}
