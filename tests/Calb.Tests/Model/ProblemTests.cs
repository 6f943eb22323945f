using CsCheck;

namespace Calb.Tests.Model;

public class ProblemTests
{
    private static AssemblyTask Task(string id, params string[] after) => new(id) { Ways = [new Way(1, "operator")], Predecessors = after };

    private static string[] Faults(params AssemblyTask[] tasks) =>
        [.. Assert.Throws<InputException>(() => new Problem([Resource.Operator, Resource.Cobot], tasks)).Faults.Select(fault => fault.Message)];

    [Fact]
    public void All_faults_are_listed_at_once() =>
        Assert.Collection(
            Faults(Task("7"), Task("7"), Task("a", "77"), new("b"), Task("c") with { Ways = [new Way(-1, "cobot")] },
                Task("d", "f"), Task("e", "d"), Task("f", "e"), Task("g", "g")),
            fault => Assert.Contains("\"7\" is used more than once", fault),
            fault => Assert.Equal("predecessor \"77\" of task \"a\" is not a task. Did you mean \"7\"?", fault),
            fault => Assert.Contains("nobody can do task \"b\"", fault),
            fault => Assert.Contains("cobot time -1 of task \"c\" is negative", fault),
            fault => Assert.Contains("d -> e -> f -> d", fault),
            fault => Assert.Contains("g -> g", fault));

    [Fact]
    public void Ways_and_choices_must_make_sense()
    {
        Assert.Contains("no tasks", Assert.Single(Faults()));
        Assert.Contains("Did you mean \"cobot\"?", Assert.Single(Faults(new AssemblyTask("a") { Ways = [new Way(1, "Cobot")] })));
        Assert.Contains("two times",
            Assert.Single(Faults(new AssemblyTask("a") { Ways = [new Way(1, "operator", "cobot"), new Way(2, "cobot", "operator")] })));
        Assert.Contains("each once", Assert.Single(Faults(new AssemblyTask("a") { Ways = [new Way(1)] })));
        Assert.Contains("pinned to \"cobot\"", Assert.Single(Faults(Task("a") with { Pin = ["cobot"] })));
        Assert.Contains("same_as \"x\"", Assert.Single(Faults(Task("a") with { SameAs = ["x"] })));
    }

    [Fact]
    public void Times_that_cannot_stay_exact_are_refused()
    {
        Assert.Contains("decimal places", Assert.Single(Faults(Task("a") with { Wait = 0.0000000001m })));
        Assert.Contains("above the limit", Assert.Single(Faults(Task("a") with { Wait = decimal.MaxValue })));
        Assert.Contains("14 digits", Assert.Single(Faults(Task("a") with { Wait = 0.000000001m }, Task("b") with { Wait = 1_000_000 })));
    }

    [Fact]
    public void A_very_long_loop_is_shown_by_its_ends()
    {
        string fault = Assert.Single(Faults([.. Enumerable.Range(0, 10_000).Select(task => Task($"t{task}", $"t{(task + 9_999) % 10_000}"))]));
        Assert.Contains("t19 -> (9,961 more tasks) -> t9981", fault);
    }

    [Fact]
    public void Changing_a_list_afterwards_does_not_change_the_task()
    {
        List<string> after = ["a"];
        var task = new AssemblyTask("b") { Predecessors = after };
        after.Clear();
        Assert.Equal(["a"], task.Predecessors);
    }

    [Fact]
    public void A_graph_has_a_full_order_or_true_loops() =>
        Gen.Int[0, 7].Array[0, 2].Array[8].Sample(lists =>
        {
            var graph = new Graph([.. lists.Select(list => list.Distinct().ToArray())]);
            List<int[]> loops = graph.Loops();
            Assert.Equal(graph.Order.Length < 8, loops.Count > 0);
            Assert.All(loops, loop => Assert.All(loop.Index(), step => Assert.Contains(step.Item, lists[loop[(step.Index + 1) % loop.Length]])));
        }, iter: 2000, threads: 1);
}
