using Calb.Analysis.Advising;
using Calb.Analysis.Advising.Changes;
using Calb.Documents;

namespace Calb.Tests.Advice;

/// <summary>What each change does to a table.</summary>
public class ChangeTests
{
    private const string Table = """
        task,operator,cobot,operator+cobot,predecessors,zone,wait,same_as,pin
        a,10,20,6,,jig,5,,operator
        b,4,,,a,jig,,a,
        c,3,7,,a b,,,,
        """;

    private static string Changed(string table, string code)
    {
        Problem problem = Tables.Parse(table);
        return string.Join(" | ", TableEdit.Between(problem, Change.Apply(problem, ChangeCode.Parse(problem, code))));
    }

    private static HashSet<(string, string)> Ordered(Problem problem)
    {
        IEnumerable<string> Before(string id) =>
            problem.Tasks.Single(task => task.Id == id).Predecessors.SelectMany(other => Before(other).Append(other)).Distinct();
        return [.. problem.Tasks.SelectMany(task => Before(task.Id).Select(before => (before, task.Id)))];
    }

    [Theory]
    [InlineData("shorten-task:b:25", "task b, operator: change \"4\" to \"3\"")]
    [InlineData("shorten-wait:a:10", "task a, wait: change \"5\" to \"4.5\"")]
    [InlineData("speed-up-cobot:50", "task a, cobot: change \"20\" to \"10\" | task c, cobot: change \"7\" to \"3.5\"")]
    [InlineData("enable-cobot:b:cobot:9", "task b, cobot: write \"9\"")]
    [InlineData("enable-cobot:b:cobot:9,shorten-task:b:50", "task b, operator: change \"4\" to \"2\" | task b, cobot: write \"9\"")]
    [InlineData("remove-precedence:a:b", "task b, predecessors: delete \"a\"")]
    [InlineData("remove-precedence:b:c", "task c, predecessors: change \"a b\" to \"a\"")]
    [InlineData("lift-pin:a", "task a, pin: delete \"operator\"")]
    [InlineData("lift-same-as:b", "task b, same_as: delete \"a\"")]
    [InlineData("lift-zone:jig", "task a, zone: delete \"jig\" | task b, zone: delete \"jig\"")]
    [InlineData("add-cobot:cobot", "task a, cobot2: write \"20\" | task a, operator+cobot2: write \"6\" | task c, cobot2: write \"7\"")]
    public void A_change_edits_these_cells(string code, string edits) => Assert.Equal(edits, Changed(Table, code));

    [Fact]
    public void Freeing_the_middle_of_a_chain_adds_arcs_round_it() =>
        Assert.Equal("task 3, predecessors: change \"2\" to \"1\" | task 4, predecessors: change \"3\" to \"2 3\"",
            Changed("task,operator,predecessors\n1,2,\n2,2,1\n3,2,2\n4,2,3", "remove-precedence:2:3"));

    [Fact]
    public void A_manual_station_gets_its_first_cobot_at_the_assumed_factor() =>
        Assert.Equal("task 1, cobot: write \"4.5\" | task 2, cobot: write \"6\"", Changed("task,operator\n1,3\n2,4", "add-cobot:1.5"));

    [Fact]
    public void Exactly_the_freed_pairs_become_unordered() => Seeds.Each(300, new RandomStation(2, 8).Make, problem =>
    {
        HashSet<(string From, string To)> ordered = Ordered(problem);
        RemovePrecedence[] all = [.. RemovePrecedence.All(problem)];
        Assert.Equal(ordered.Where(pair => !problem.Tasks.Any(task => ordered.Contains((pair.From, task.Id)) && ordered.Contains((task.Id, pair.To)))).Order(),
            all.Select(arc => (arc.From, arc.To)).Order());
        foreach (RemovePrecedence[] freed in all.Chunk(1).Concat(all.Reverse().Chunk(3)).Append(all))
            Assert.Equal(ordered.Except(freed.Select(arc => (arc.From, arc.To))).Order(), Ordered(Change.Apply(problem, freed)).Order());
    });

    [Fact]
    public void A_cut_in_time_saves_no_more_than_its_bound() => Seeds.Each(150, new RandomStation(1, 5) { Rules = true, Waits = true }.Make, problem =>
    {
        decimal? before = BruteForce.Makespan(problem);
        foreach (Change cut in problem.Tasks.SelectMany(task =>
            new Change[] { new ShortenTask(task.Id, 30), new ShortenTask(task.Id, 100), new ShortenWait(task.Id, 60) }))
            Assert.InRange(before - BruteForce.Makespan(cut.Apply(problem)) ?? 0, 0, cut.MostSaving(problem)!.Value);
    });

    [Theory]
    [InlineData("a:b,c")]
    [InlineData("50% $(x) 'é' 部品")]
    [InlineData("%41")]
    public void Every_code_reads_back_and_is_safe_in_a_shell(string id)
    {
        var problem = new Problem([Resource.Operator, Resource.Cobot],
        [
            new AssemblyTask(id) { Ways = [new Way(2, "operator")], Zones = [id], Wait = 1, Pin = ["operator"], SameAs = ["z"] },
            new AssemblyTask("z") { Ways = [new Way(1.5m, "operator"), new Way(2, "cobot")], Zones = [id], Predecessors = [id] },
        ]);
        var options = new AdviceOptions();
        Change[] all = Candidates.Of(problem, new Assumptions(problem, options), options.Kinds);
        Assert.Equal(Enum.GetValues<ChangeKind>(), all.Select(change => change.Kind).Distinct());
        Assert.Equal(all, ChangeCode.Parse(problem, string.Join(',', all.Select(change => change.Code))));
        Assert.All(all, change => Assert.Matches(@"^[\p{L}\d._:%-]+$", change.Code));
    }

    [Theory]
    [InlineData("Place base", "Fit lid")]
    [InlineData("a; b", "say \"c\", d")]
    public void An_edited_list_reads_back_whatever_the_ids(string first, string second)
    {
        AssemblyTask Task(string id, params string[] predecessors) => new(id) { Ways = [new Way(2, "operator")], Predecessors = predecessors };
        var problem = new Problem([Resource.Operator], [Task(first), Task(second), Task("x", first, second), Task("y", "x")]);
        TableEdit edit = Assert.Single(TableEdit.Between(problem, new RemovePrecedence("x", "y").Apply(problem)));
        using var table = new StringWriter();
        CsvOutput.Write(table, [["task", "operator", "predecessors"], [first, 2, null], [second, 3, null], ["y", 4, edit.New]]);
        Assert.Equal([first, second], Tables.Parse(table.ToString()).Tasks[^1].Predecessors);
    }

    [Theory]
    [InlineData("shorten-tusk:a:20", "Did you mean \"shorten-task\"?")]
    [InlineData("", "is not a kind of change")]
    [InlineData("shorten-task:a", "must have the form shorten-task:TASK:PERCENT")]
    [InlineData("shorten-task:A:20", "\"A\" is not a task. Did you mean \"a\"?")]
    [InlineData("shorten-task:a:120", "from 0 to 100")]
    [InlineData("shorten-task:a:-1", "from 0 to 100")]
    [InlineData("shorten-task:a:10,shorten-task:a:20", "already makes this change")]
    [InlineData("shorten-wait:b:10", "has no wait")]
    [InlineData("enable-cobot:a:cobot:3", "already has a time")]
    [InlineData("enable-cobot:b:operator:3", "has no cobot \"operator\"")]
    [InlineData("remove-precedence:b:a", "is not a direct predecessor")]
    [InlineData("remove-precedence:a:c", "by way of \"b\"")]
    [InlineData("lift-pin:b", "has no pin")]
    [InlineData("lift-zone:jigs", "Did you mean \"jig\"?")]
    [InlineData("add-operator:cobot", "has no operator \"cobot\"")]
    public void A_code_that_does_not_fit_is_refused(string code, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Changed(Table, code)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_new_resource_takes_a_number_that_no_synonym_has()
    {
        var problem = new Problem([new Resource("robot2", ResourceKind.Cobot)], [new AssemblyTask("1") { Ways = [new Way(1, "robot2")] }]);
        Assert.Equal("cobot3", AddResource.Next(problem, ResourceKind.Cobot).Name);
    }

    [Fact]
    public void The_edits_turn_the_written_table_into_the_changed_one() =>
        Seeds.Each(60, new RandomStation(2, 6) { Rules = true, Waits = true }.Make, problem =>
    {
        static Dictionary<(string, string), string> Cells(Problem table) => ProblemTable.Rows(new ProblemFile(table)) is [var header, .. var rows]
            ? rows.SelectMany(row => header.Zip(row,
                (column, cell) => (Key: ((string)row[0]!, Column((string)column!)), Cell: cell is decimal number ? Text.Number(number) : (string?)cell)))
                .Where(item => item.Cell is not null && item.Key.Item2 is not ("settings" or "estimated")).ToDictionary(item => item.Key, item => item.Cell!)
            : [];
        static string Column(string header) => string.Join('+', header.Split('+').Order());

        var options = new AdviceOptions();
        foreach (Change change in Candidates.Of(problem, new Assumptions(problem, options), options.Kinds))
        {
            Dictionary<(string, string), string> cells = Cells(problem);
            foreach (TableEdit edit in TableEdit.Between(problem, change.Apply(problem)))
            {
                Assert.Equal(edit.Old, cells.GetValueOrDefault((edit.Task, Column(edit.Column)), ""));
                cells[(edit.Task, Column(edit.Column))] = edit.New;
            }

            Assert.Equal(Cells(change.Apply(problem)), cells.Where(cell => cell.Value.Length > 0).ToDictionary());
        }
    });
}
