using System.Globalization;
using System.Xml.Linq;
using Calb.Analysis.Generating;
using Calb.Documents;
using Calb.Documents.Charts;

namespace Calb.Tests.Reports;

public sealed class ChartTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    [Fact]
    public void A_bar_lies_in_its_resources_row_and_spans_its_time()
    {
        Problem problem = Tables.Parse("task,operator,cobot,operator+cobot,predecessors,wait\nA,2,,,,4\nB,,3,,,\nC,,,4,A B,");
        XElement chart = Parse(new GanttChart(problem, Solver.Solve(problem).Schedule).Rows().Single());
        XElement[] lanes = [.. chart.Descendants().Where(shape => shape.Attribute("data-resource") is not null)];
        double Time(double x) => Math.Round(10 * (x - Number(lanes[0], "x")) / Number(lanes[0], "width"), 1);
        Assert.Equal([("0", 0, 0, 2), ("2", 0, 6, 10), ("1", 1, 0, 3), ("2", 1, 6, 10)],
            from task in chart.Descendants()
            where task.Attribute("data-task") is not null
            let bar = task.Element(Svg + "rect")
            select (task.Attribute("data-task").Value, Array.FindLastIndex(lanes, lane => Number(lane, "y") <= Number(bar, "y")),
                Time(Number(bar, "x")), Time(Number(bar, "x") + Number(bar, "width"))));
        Assert.Contains("Wait of 4 after A", chart.Value, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(5, 0.5)]
    [InlineData(100, 0.2)]
    [InlineData(300, 0.6)]
    [InlineData(300, 0.99)]
    public void Tasks_stay_named_at_a_size_that_can_be_read(int count, decimal parallelism)
    {
        Problem problem = Generator.Generate(new Recipe(count, parallelism, 0.7m, 3));
        IReadOnlyList<ScheduledTask> schedule = Solver.Solve(problem, new SolveOptions { TimeLimit = TimeSpan.Zero }).Schedule;
        int named = new GanttChart(problem, schedule).Rows().SelectMany(row => Parse(row).Descendants())
            .Where(shape => shape.Attribute("data-task") is not null && shape.Element(Svg + "text") is not null)
            .DistinctBy(shape => shape.Attribute("data-task").Value).Count();
        Assert.InRange(named, count * 0.95, count);

        var graph = new GraphParts(problem.Graph, new Box(0, 0, 38, 22), _ => new Box(0, 0, 36, 18), Chart.PageWidth);
        Assert.Equal(Enumerable.Range(0, count), graph.Parts.SelectMany(part => part.Tasks).Concat(graph.Loose).Order());
        Assert.All(graph.Parts, part => Assert.InRange(part.Layout.Width, 1, Chart.PageWidth / 0.85));
        HashSet<int> earlier = [];
        foreach (GraphPart part in graph.Parts)
        {
            Assert.Subset(earlier, part.Connectors.SelectMany(tasks => tasks).ToHashSet());
            earlier.UnionWith(part.Tasks);
        }
    }

    [Theory]
    [InlineData("Fit the shade", 45, "Fit the|shade")]
    [InlineData("Gehäusedeckelschraube fest", 50, "Gehäu…")]
    [InlineData("締め付けトルク確認", 40, "締め付|けト…")]
    [InlineData("e\u0301e\u0301e\u0301e\u0301e\u0301", 26, "e\u0301e\u0301…")]
    [InlineData("Wide", 5, "")]
    public void Text_is_broken_and_cut_between_whole_letters(string text, double width, string expected) =>
        Assert.Equal(expected, string.Join('|', TextFit.Wrap(text, width, 12, 2)));

    [Fact]
    public void The_kinds_of_work_differ_in_lightness_and_their_text_can_be_read()
    {
        static double Light(string colour) => Convert.FromHexString(colour[1..]).Select(part => Math.Pow(((part / 255.0) + 0.055) / 1.055, 2.4))
            .Zip([0.2126, 0.7152, 0.0722], (part, weight) => part * weight).Sum() + 0.05;
        static double Contrast(string one, string other) => Math.Max(Light(one) / Light(other), Light(other) / Light(one));
        Assert.All([Palette.Operator, Palette.Cobot, Palette.Joint], paint => Assert.InRange(Contrast(paint.Fill, paint.Ink), 4.5, 21));
        Assert.InRange(Contrast(Palette.Operator.Fill, Palette.Cobot.Fill), 3, 21);
        Assert.InRange(Contrast(Palette.Joint.Stroke, Palette.Cobot.Fill), 3, 21);
    }

    [Fact]
    public void Any_station_and_any_scale_of_time_can_be_reported()
    {
        string[] tables = ["task,operator\nA,0", "task,operator,cobot\nA,0.000000001,\nB,,0.000000002",
            "task,operator,wait,predecessors\nA,999999999,999999999,\nB,0.001,,A", "task,cobot,wait\nA,0,5"];
        foreach (Problem problem in tables.Select(Tables.Parse))
            Report(problem);
        Seeds.Each(40, new RandomStation(1, 9) { Resources = 3, Rules = true, Waits = true }.Make, Report);
    }

    private static void Report(Problem problem)
    {
        using var file = new MemoryStream();
        Documents.Reports.ReportFile.Write(".svg", file, [Documents.Reports.StationReport.Of(Solver.Solve(problem), "case", new ProblemFile(problem))]);
        string svg = System.Text.Encoding.UTF8.GetString(file.ToArray());
        Assert.Equal(Svg + "svg", XElement.Parse(svg).Name);
        Assert.DoesNotMatch("NaN|Infinity|(width|height)='-", svg);
    }

    private static XElement Parse(Chart chart) => XElement.Parse(chart.Svg().ToString());

    private static double Number(XElement shape, string name) => double.Parse(shape.Attribute(name).Value, CultureInfo.InvariantCulture);
}
