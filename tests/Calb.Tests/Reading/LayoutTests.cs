using System.Text.RegularExpressions;

namespace Calb.Tests.Reading;

/// <summary>Layouts that only their values explain, and the options that refusals propose for them.</summary>
public partial class LayoutTests
{
    private const string ThreeTasks = "task,name,time\n1,Place,5\n2,Glue lens,4\n3,Pack,3";
    private const string TwoTables = "Pump\ntask,time,predecessors\n1,5,\n2,4,1\n\nValve\ntask,time,predecessors\n1,7,\n2,8,1\n3,9,2";

    [Theory]
    [InlineData("Operation,Poste,Predecessors,Time\nfold,P1,,5\nsew,P2,P1,4", "", "P1=5 P2=4<P1")]
    [InlineData("task,Card,time,predecessors\n1,K-7,5,\n2,K-9,4,K-7", "", "K-7=5 K-9=4<K-7")]
    [InlineData("Activity,Operation,Time\n0.9,fold,5\n0.9,sew,4\n1.1,pack,3", "", "fold=5 sew=4 pack=3")]
    [InlineData("task,time,predecessors\n１,5,\n２,4,1\n3,3,１，２", "", "1=5 2=4<1 3=3<1,2")]
    [InlineData("Place housing,5\nNext step,4\nPack,3", "--column|operator=B", "Place housing=5 Next step=4 Pack=3")]
    [InlineData("3\n1 5\n2 4\n3 3", "--column|task=A|--column|operator=B", "1=5 2=4 3=3")]
    [InlineData("6\n11.5\n4", "", "1=6 2=11.5 3=4")]
    [InlineData("6 \n11 \n4 ", "", "1=6 2=11 3=4")]
    [InlineData("task,time\nA,５．８", "", "A=5.8")]
    [InlineData("6 11 4 9 7", "", "1=6 2=11 3=4 4=9 5=7")]
    [InlineData("Element,Time\nPick,5\nCuring time,9\nScrew,4\nStandard time,20", "", "Pick=5 Curing time=9 Screw=4")]
    [InlineData("time\n6\n11", "", "1=6 2=11")]
    [InlineData("task,time\n1,5\n2,4\n3,\n4,", "", "1=5 2=4")]
    [InlineData("task,time,Precedence relations\n1,5,\"1,2\"\n2,4,\"1,3\"\n3,3,\"2,3\"", "", "1=5 2=4<1 3=3<1,2")]
    [InlineData("task,time,arcs\nA,5,A->B\nB,4,B->C\nC,3,", "", "A=5 B=4<A C=3<B")]
    [InlineData(TwoTables, "--rows|2-4", "1=5 2=4<1")]
    [InlineData(TwoTables, "--rows|7-", "1=7 2=8<1 3=9<2")]
    [InlineData(TwoTables, "--rows|8..9", "1=7 2=8<1")]
    [InlineData("task,time\n1,5\n2,4\n9,99\n3,3", "--rows|1-3,5", "1=5 2=4 3=3")]
    [InlineData("Times in seconds\ntask,time\n1,5\n2,4", "--rows|3-4", "1=5 2=4 s")]
    [InlineData("<task times>\n1 5 10000 3\n2 10000 7 10000\n<precedence relations>\n1,2\n<end>", "", "1=5/-/3 2=-/7/-<1")]
    public void A_layout_is_understood(string table, string options, string expected) => Inputs.AssertSketch(table, options, expected);

    [Theory]
    [InlineData("Task,Frame,Wiring,Packing\nA,7,,\nB,,11,\nC,0,6,0\nD,,,8\nTotal,7,17,8", "1 2 2 3")]
    [InlineData("Task,WS 1,WS 2,Total time\nA,7,,7\nB,,11,11\nC,,6,6", "1 2 2")]
    [InlineData("Task,Type,Op 1,Op 2,Op 3\nGet,VA,7,,\nWeld,NVA,,11,\nPack,VA,,,8\n\n,Total Time,7,11,8\n,Total VA,7,0,8\n,Takt,45,45,45", "1 2 3")]
    [InlineData(",,Station,,\nNo,Element,A,B,C\n1,Get,7,,\n2,Weld,,11,\n3,Pack,,,8\n,Total,7,11,8", "1 2 3")]
    [InlineData("Element,Station 1,Station 2\nFetch,7,0\nWeld,0,11\nTakt time,20,20", "1 2")]
    [InlineData("Task,10,20,30\nA,7,,\nB,,11,\nC,,,6", "1 2 3")]
    [InlineData("task,time,station\nA,7,30\nB,11,10\nC,6,20", "3 1 2")]
    [InlineData("task,time,station\nA,7,101\nB,11,102", "1 2")]
    [InlineData("task,time,station\nA,7,1\nB,11,2\nC,6,4", "1 2 4")]
    public void Stations_are_counted_from_one(string table, string expected) =>
        Assert.Equal(expected, string.Join(' ', Inputs.Read(Inputs.Convert(table)).Placements.Select(place => place.Station)));

    [Fact]
    public void A_series_that_loses_a_column_is_no_fault_of_ours() =>
        Assert.Equal(2, Inputs.Convert("task,text,station\nt-c,1,ee-num,2,,2,7\nrt,2\n2").Code);

    [Fact]
    public void Allowed_stations_are_called_as_todays_are()
    {
        const string Table = "task,time,station,stations\nA,7,10,10-20\nB,11,20,30\nC,6,30,2";
        Assert.Equal("1,2 3 2", string.Join(' ', Inputs.Read(Inputs.Convert(Table)).Placements.Select(place => string.Join(',', place.Stations))));
        Inputs.AssertRefused(Inputs.Convert(Table.Replace("10-20", "40", StringComparison.Ordinal)), "row 2, column D|among today's");
    }

    [Theory]
    [InlineData("1;2\n1;3\n2;3")]
    [InlineData("Precedence\n(1, 2)\n(1, 3)\n(2, 3)\n-1,-1")]
    [InlineData("# Made in 2024\n1,2\n,\n1,3\n2,3")]
    [InlineData("id\tprecedence\n1\t1;2\n2\t1;3\n3\t2;3")]
    [InlineData("1-2\n1-3\n2-3")]
    [InlineData("1 -> 2 -> 3\n1 → 3")]
    [InlineData("task,predecessor\n2,1\n3,1\n3,2")]
    [InlineData("digraph { 1 -> 2 -> 3; 1 -> 3 }")]
    [InlineData("// pump\nstrict digraph \"P 1\" {\n rankdir=LR\n node [shape=box, width=-0.5]\n 1 -> {2 3} [label=\"a -> b\"]\n /* 3 -> 1 */ \"2\":e -> 3\n 3 -> 1 [style=invis] }")]
    [InlineData("digraph { a [label=\"1\\n5 s\"]; subgraph cluster_0 { b [label=\"Glue lens\"]; Pack } a -> b -> Pack; a -> Pack }")]
    public void Arcs_are_read_from_pairs_and_graphs(string arcs) =>
        Assert.Equal("1=5 2=4<1 3=3<1,2", Sorted(Inputs.Read(WithArcs(arcs)).Problem));

    [Theory]
    [InlineData("graph { 1 -- 2 }", "no direction")]
    [InlineData("digraph {\n1 -> 2\n2 -> 7 }", "line 3|\"7\" is not a task")]
    [InlineData("digraph { 1 -> 2", "closing brace")]
    [InlineData("digraph { 1 -> 2 [dir=back] }", "dir=back")]
    [InlineData("1;2\n1;3\n2;9", "row 3|\"2;9\"")]
    public void Arcs_that_cannot_be_read_are_refused(string arcs, string words) => Inputs.AssertRefused(WithArcs(arcs), words);

    [Theory]
    [InlineData("Stap,Aantal,Kesto\n1,2,4.5\n2,2,7.25\n3,1,3.1", "1=4.5 2=7.25 3=3.1")]
    [InlineData("Code,Quantity,Load\nA,2,4.5\nB,1,7.25", "A=4.5 B=7.25")]
    [InlineData("Tehtävä,Edeltäjät,Kesto\n1,,5\n2,1,4\n3,2,3\n4,\"2,3\",8", "1=5 2=4<1 3=3<2 4=8<2,3")]
    [InlineData("1 0 16\n2 1 11\n3 1 14\n4 2,3 19", "1=16 2=11<1 3=14<1 4=19<2,3")]
    [InlineData("task,Old time,New time,predecessors\n1,5,6,\n2,,4,1", "1=6 2=4<1")]
    public void Every_proposal_leads_to_a_reading_and_the_first_to_the_right_one(string table, string expected)
    {
        Tool refused = Inputs.Convert(table);
        Assert.Equal(2, refused.Code);
        List<Tool> tried = [.. Proposals().Matches(refused.Error).Select(proposal => Inputs.Convert(table, Words(proposal)))];
        Assert.NotEmpty(tried);
        Assert.All(tried, run => Assert.Equal(0, run.Code));
        Assert.Equal(expected, Inputs.Sketch(Inputs.Read(tried[0]).Problem));
    }

    [Theory]
    [InlineData("Part,Quantity\nhinge,2\nlatch,1", "", "not understood|row 1: \"Part\"|row 2: \"hinge\"")]
    [InlineData("task,foo,predecessors\n1,5,\n2,4,77", "", "not understood|\"77\" of task \"2\" is not a task")]
    [InlineData("Task,Product X,Product Y\n1,5,\n2,,6\n3,,7\n4,2,", "", "not understood|nobody can")]
    [InlineData("Step,Anna,UR10,Both\n1,4,6,\n2,14,,8", "", "row 2|\"Anna\" and \"UR10\" were not taken for times")]
    [InlineData("4\n5 4 3 2\n0 1 1 0\n0 0 0 1\n0 0 0 1\n0 0 0 0", "", "not understood")]
    [InlineData("n = 3;\ntimes = [5, 4, 3];", "", "format is not one that calb knows")]
    [InlineData("// exported\n{\"tasks\":[]}", "", "JSON after other text|// exported")]
    [InlineData("```json\n{\n\"tasks\":[]\n}\n```", "", "JSON after other text|before the first {")]
    [InlineData("digraph { 1 -> 2 }", "", "Graphviz|--arcs")]
    [InlineData("<task times>\n1 5 0.3\n<precedence relations>\n<end>", "", "line 2|one time")]
    [InlineData("Task,Frame,Wiring\nA,7,\nB,,11\nC,,6\nD,3,4", "", "row 5, column C|two stations")]
    [InlineData(ThreeTasks, "--rows|9-3", "--rows \"9-3\"|5-40")]
    [InlineData(ThreeTasks, "--rows|20-30", "those rows are empty")]
    public void What_is_not_understood_is_refused_without_a_proposal(string table, string options, string words)
    {
        Tool run = Inputs.Convert(table, options);
        Inputs.AssertRefused(run, words);
        Assert.DoesNotMatch(Proposals(), run.Error);
    }

    private static string Words(Match proposal) =>
        string.Join('|', proposal.Groups["choice"].Captures.Select(choice => $"--column|{choice.Value.Replace("\"", "", StringComparison.Ordinal)}"));

    private static string Sorted(Problem problem) =>
        Inputs.Sketch(problem.With(problem.Tasks.Select(task => task with { Predecessors = [.. task.Predecessors.Order(StringComparer.Ordinal)] })));

    private static Tool WithArcs(string arcs)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch.PathOf("arcs.txt"), arcs);
        return Inputs.Convert(ThreeTasks, $"--arcs|{scratch.PathOf("arcs.txt")}");
    }

    [GeneratedRegex("""(?: ?--column (?<choice>\w+=(?:"[^"]+"|(?!HEADER)\w+)))+""")]
    private static partial Regex Proposals();
}
