using System.Security.Cryptography;
using System.Text;
using Calb.Analysis.Generating;
using Calb.Engines;
using CsCheck;

namespace Calb.Tests.Method;

public class GeneratorTests
{
    private static readonly Gen<Recipe> Recipes =
        from tasks in Gen.OneOf(Gen.Int[1, 8], Gen.Int[9, 70], Any(63, 64, 65, 128, 129))
        from p in Gen.OneOf(Any(0, 1000), Gen.Int[0, 1000], Gen.Int[0, 1000])
        from t in Gen.OneOf(Any(1, 97, 100), Gen.Int[1, 100])
        from least in Any(1, 2, 50)
        from range in Any(0, 1, 8, 99_000)
        from cannot in Any(0, 0.25m, 0.49m)
        from times in Gen.Enum<CobotTimes>()
        from resources in Gen.Int[2, 4]
        from seed in Gen.Long[0, long.MaxValue]
        select new Recipe(tasks, p / 1000m, t / 100m, seed)
        {
            MinTime = least,
            MaxTime = least + range,
            CobotCannot = cannot,
            CobotTimes = times,
            Resources = resources
        };

    private static Gen<T> Any<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(at => values[at]);

    private static void ForAll(Action<Recipe, Problem> property) =>
        Recipes.Sample(recipe => property(recipe, Generator.Generate(recipe)), iter: 1000, threads: 1);

    /// <summary>Everything before each task, worked out from the ids alone.</summary>
    private static Dictionary<string, HashSet<string>> Earlier(Problem problem)
    {
        Dictionary<string, HashSet<string>> earlier = [];
        foreach (AssemblyTask task in problem.Tasks)
            earlier[task.Id] = [.. task.Predecessors, .. task.Predecessors.SelectMany(before => earlier[before])];
        return earlier;
    }

    [Fact]
    public void Parallelism_is_the_nearest_that_J_allows_and_no_arc_is_implied() => ForAll((recipe, problem) =>
    {
        Dictionary<string, HashSet<string>> earlier = Earlier(problem);
        int pairs = recipe.Tasks * (recipe.Tasks - 1) / 2, free = pairs - earlier.Values.Sum(set => set.Count);
        Assert.Equal(recipe.Tasks, problem.Tasks.Count);
        Assert.InRange(free - (recipe.Parallelism * pairs), -0.5m, 0.5m);
        Assert.DoesNotContain(problem.Tasks, task => task.Predecessors.Any(before => earlier[before].Overlaps(task.Predecessors)));
    });

    [Fact]
    public void Times_keep_their_ratio_their_range_and_the_share_that_the_cobot_cannot_do() => ForAll((recipe, problem) =>
    {
        AssemblyTask[] shared = [.. problem.Tasks.Where(task => task.Ways.Count > 1)];
        Assert.InRange(recipe.Tasks - shared.Length - (recipe.CobotCannot * recipe.Tasks), -0.5m, 0.5m);
        Assert.All(problem.Tasks, task => Assert.InRange(task.WayOf(["operator"]).Time, recipe.MinTime, recipe.MaxTime));
        Assert.All(shared.SelectMany(task => task.Ways), way => Assert.InRange(way.Time, recipe.MinTime, Math.Ceiling(recipe.MaxTime / recipe.TimeRatio)));
        foreach (Resource cobot in problem.Resources.Skip(1))
            Assert.InRange((shared.Sum(task => task.Ways[0].Time) / shared.Sum(task => task.WayOf([cobot.Name]).Time)) - recipe.TimeRatio, -0.02m, 0.02m);
    });

    [Fact]
    public void The_ends_of_the_range_are_a_chain_and_no_precedence()
    {
        Assert.Equal(["", "1", "2", "3"], Generator.Generate(new Recipe(4, 0, 1, 1)).Tasks.Select(task => string.Concat(task.Predecessors)));
        Assert.Equal(0, Generator.Generate(new Recipe(40, 1, 1, 1)).Graph.ArcCount);
    }

    [Fact]
    public void Scaled_times_follow_the_operator_and_independent_ones_do_not()
    {
        var recipe = new Recipe(200, 0.5m, 0.7m, 1);
        Assert.All(Generator.Generate(recipe with { CobotTimes = CobotTimes.Scaled }).Tasks,
            task => Assert.InRange(task.Ways[1].Time - (task.Ways[0].Time / 0.7m), -1, 1));
        Assert.Contains(Generator.Generate(recipe).Tasks, task => task.Ways[1].Time < task.Ways[0].Time);
    }

    [Fact]
    public void Graphs_with_the_same_parallelism_differ_in_kind()
    {
        Graph[] graphs = [.. Enumerable.Range(0, 60).Select(seed => Generator.Generate(new Recipe(60, 0.6m, 1, seed)).Graph)];
        int[] sources = [.. graphs.Select(graph => graph.Predecessors.Count(before => before.Length == 0))];
        Assert.True(sources.Max() >= 4 * sources.Min());
        Assert.True(graphs.Max(graph => graph.ArcCount) >= 1.5 * graphs.Min(graph => graph.ArcCount));
        Assert.Equal(60, graphs.Select(graph => string.Join(';', graph.Predecessors.Select(before => string.Join(' ', before)))).Distinct().Count());
    }

    [Fact]
    public void The_dice_are_SplitMix64()
    {
        var random = new SeededRandom(0);
        Assert.Equal((0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4UL), (random.Next(), random.Next()));
    }

    // These two hold the promise that a seed gives the same table in every release. Never update them to make a change pass.
    [Fact]
    public void A_seed_gives_this_very_table() => Assert.Equal(
        "task,operator,cobot,predecessors\n1,4,8,\n2,9,3,\n3,9,9,\n4,7,4,1\n5,2,4,\n6,4,4,3 5\n7,9,6,6\n8,2,5,6\n9,6,3,7\n10,4,3,9\n11,6,9,1 10\n12,3,9,4 10\n",
        Tool.Run("generate", "--tasks", "12", "--parallelism", "0.5", "--time-ratio", "0.97", "--seed", "3").Out);

    [Theory]
    [InlineData("--tasks 1000 --parallelism 0.3 --time-ratio 0.6", "01499978c38f26f6")]
    [InlineData("--tasks 30 --parallelism 0.85 --time-ratio 0.45 --cobot-times scaled --cobot-cannot 0.2 --resources 3 --min-time 5 --max-time 90",
        "c6cda42aa253b03b")]
    [InlineData("--tasks 2 --parallelism 1 --time-ratio 0.93 --min-time 1 --max-time 3", "6748aa3f6f469bcb")]
    public void Twenty_seeds_give_these_very_tables(string options, string hash)
    {
        string tables = string.Concat(Enumerable.Range(0, 20).Select(seed => Tool.Run(["generate", .. options.Split(' '), "--seed", Text.Number(seed)]).Out));
        Assert.Equal(hash, Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(tables)), 0, 8));
    }

    [Theory]
    [InlineData("--tasks 40")]
    [InlineData("--tasks 1 --time-ratio 0.97")]
    [InlineData("--tasks 3 --parallelism 0 --min-time 1 --max-time 1 --time-ratio 1")]
    [InlineData("--tasks 25 --parallelism 1 --cobot-cannot 0.9 --resources 4")]
    public void A_written_table_reads_back_with_the_indices_that_the_note_gives(string options)
    {
        using var scratch = new Scratch();
        Tool run = Tool.Run(["generate", .. options.Split(' '), "--out", scratch.PathOf("t.csv")]);
        Assert.Equal((0, ""), (run.Code, run.Out));
        Assert.Contains($"t% {Analysis.Studies.Claim.Figure(Indices.Of(Tables.Parse(File.ReadAllText(scratch.PathOf("t.csv")))).TaskTime.Value, 4)}", run.Error,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--tasks 0", "--tasks")]
    [InlineData("--parallelism 0.5", "--tasks")]
    [InlineData("--tasks 10 --parallelism 27", "from 0 to 1")]
    [InlineData("--tasks 10 --time-ratio 0", "from 0.01 to 1")]
    [InlineData("--tasks 10 --time-ratio 1.2", "from 0.01 to 1")]
    [InlineData("--tasks 10 --min-time 11", "above the greatest time, 10")]
    [InlineData("--tasks 10 --cobot-cannot 0.96", "leaves the cobot none")]
    [InlineData("--tasks 10 --seed 1.5", "whole number")]
    [InlineData("--tasks 10 --cobot-times fast", "independent or scaled")]
    public void An_impossible_request_is_refused(string options, string reason)
    {
        Tool run = Tool.Run(["generate", .. options.Split(' ')]);
        Assert.Equal((2, ""), (run.Code, run.Out));
        Assert.Contains(reason, run.Error, StringComparison.Ordinal);
    }
}
