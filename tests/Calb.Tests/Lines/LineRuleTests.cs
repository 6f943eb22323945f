using Calb.Analysis;
using Calb.Checking;
using Calb.Documents;
using Calb.Solving;

namespace Calb.Tests.Lines;

/// <summary>Each rule on a line that is small enough to work out by hand, on both engines.</summary>
public class LineRuleTests
{
    [Theory]

    // 4+4 | 3+3+2 is a perfect split.
    [InlineData("task,operator\na,4\nb,4\nc,3\nd,3\ne,2", 2, 0, 8)]

    // In a chain only 4+4 | 6+2 or 4 | 4+6+2 or 4+4+6 | 2 are possible.
    [InlineData("task,operator,predecessors\na,4,\nb,4,a\nc,7,b\nd,1,c", 2, 0, 8)]

    // Joint work shortens the long task from 10 to 7, and decimals are exact.
    [InlineData("task,operator,operator+cobot\na,10,7.1\nb,0.1,\nc,7,", 2, 1, 7.1)]

    // The cobot works beside the operator, unless they share a zone.
    [InlineData("task,operator,cobot\na,5,\nb,5,6", 1, 1, 6)]
    [InlineData("task,operator,cobot,zone\na,5,,z\nb,5,6,z", 1, 1, 10)]

    // A zone holds only within a station.
    [InlineData("task,operator,zone\na,5,z\nb,5,z", 2, 0, 5)]

    // The wait ends within the cycle, 2+6, and the operator does b meanwhile.
    [InlineData("task,operator,wait,predecessors\na,2,6,\nb,5,,\nc,7,,a", 2, 0, 8)]

    // Both tasks that only a cobot can do go to the one station that has it.
    [InlineData("task,operator,cobot\na,,4\nb,,4\nc,3,", 3, 1, 8)]

    // same_as and with keep a and b together; not_with keeps them apart, so one joins c.
    [InlineData("task,operator,same_as\na,4,\nb,4,a\nc,1,", 3, 0, 8)]
    [InlineData("task,operator,with\na,4,\nb,4,a\nc,1,", 3, 0, 8)]
    [InlineData("task,operator,not_with\na,2,\nb,2,a\nc,4,", 2, 0, 6)]

    // a may not go before station 3, so b, which follows it, must join it there.
    [InlineData("task,operator,predecessors,stations\na,4,,3\nb,4,a,\nc,1,,", 3, 0, 8)]

    // A pin holds on a line, and the columns may have other names.
    [InlineData("task,human,robot,pin\na,2,9,robot\nb,2,,", 2, 1, 9)]
    public void The_shortest_cycle_time_keeps_the_rule(string table, int stations, int cobots, double cycle)
    {
        foreach (Engine engine in new[] { Engine.Auto, Engine.CpSat })
        {
            LineResult result =
                LineSolver.Solve(Line(table, new LineFigures(stations, cobots)), new SolveOptions { Engine = engine, TimeLimit = TimeSpan.FromMinutes(10) });
            Assert.Equal((SolveStatus.Optimal, (decimal)cycle, stations), (result.Status, result.CycleTime, result.StationCount));
        }
    }

    [Theory]
    [InlineData("task,operator\na,4\nb,9", null, 0, 8, "Task \"b\" takes at least 9, which is longer than the cycle time of 8.")]
    [InlineData("task,operator,wait\na,4,5", null, 0, 8, "Task \"a\" takes at least 9 with its wait")]
    [InlineData("task,operator,cobot\na,4,\nb,,2", 2, 0, null, "Task \"b\" cannot be done without a cobot")]
    [InlineData("task,operator\na,5\nb,5\nc,5", 2, null, 7, "at least 15 of work, more than 2 stations can do in a cycle time of 7")]
    [InlineData("task,operator\na,5\nb,5\nc,5", 2, null, 8, "With 2 stations, the shortest cycle time is 10.")]
    [InlineData("task,operator,stations\na,4,3", 2, 0, null, "allowed only from station 3 on, and the line has 2 stations")]
    [InlineData("task,operator,predecessors,stations\na,4,,2\nb,4,a,1", 2, 0, null, "Task \"b\" is allowed only up to station 1, but it follows \"a\"")]
    [InlineData("task,operator,with\na,4,\nb,5,a", null, 0, 8, "their 9 of work do not fit the cycle time of 8")]
    [InlineData("task,operator,not_with\na,1,b c\nb,1,c\nc,1,", 2, 0, null, "the search has ruled out every arrangement")]
    public void An_impossible_line_says_why(string table, int? stations, int? cobots, int? cycle, string reason)
    {
        LineResult result = LineSolver.Solve(Line(table, new LineFigures(stations, cobots, cycle)));
        Assert.Equal((SolveStatus.Infeasible, null, null), (result.Status, result.CycleTime, result.LowerBound));
        Assert.Contains(reason, result.Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a operator 0 2, b operator 3 5 | c operator 0 2, d operator 2 4", "")]
    [InlineData("a operator 0 2, b operator 2 4 | c operator 0 2, d operator 2 4", "wait")]
    [InlineData("a operator 0 2, b operator 3 5 | c operator 0 2, d operator 1 3", "overlap")]
    [InlineData("a operator 0 2, b operator 3 5 | c operator 0 2, d operator 5 7", "cycle-time")]
    [InlineData("a operator 0 2, b operator 3 5 | c operator 0 2", "missing-task")]
    [InlineData("a operator 0 2, b operator 3 5 | c operator 0 2, d operator 2 4, a operator 4 6, x operator 0 0", "repeated-task unknown-task")]
    [InlineData("a cobot 0 2, b operator 3 5 | c operator 0 2, d operator 2 4", "cobot")]
    [InlineData("+ a cobot 0 2, b operator 3 5 | c operator 0 2, d operator 2 4", "cobot-count")]
    [InlineData("a operator 0 2 | c operator 0 2, d operator 2 4 | b operator 0 2", "station-count")]
    [InlineData("b operator 0 2 | a operator 0 2, c operator 2 4, d operator 4 6", "precedence not_with")]
    [InlineData("c operator 0 2, d operator 2 4 | a operator 0 2, b operator 3 5", "stations")]
    [InlineData("a operator 0 2, d operator 2 4 | c operator 0 2, b operator 2 4", "with")]
    public void The_checker_names_what_is_broken(string plan, string rules)
    {
        LineProblem line =
            Line("task,operator,cobot,predecessors,wait,stations,with,not_with\na,2,2,,1,,,\nb,2,,a,,,,\nc,2,,,,2,,a\nd,2,,,,,c,", new LineFigures(2, 0, 6));
        LineStation[] stations = [.. plan.Split(" | ").Select(station =>
            new LineStation(station[0] == '+', [.. station.TrimStart('+', ' ').Split(", ").Select(item => item.Split(' '))
            .Select(cells => new ScheduledTask(cells[0], [cells[1]], cells[2][0] - '0', cells[3][0] - '0'))]))];
        Assert.Equal(rules, string.Join(' ', LineCheck.Check(line, stations).Select(violation => violation.Rule)));
    }

    [Fact]
    public void The_checker_wants_same_as_at_one_station()
    {
        LineStation[] stations = [new(false, [new("a", ["operator"], 0, 1)]), new(false, [new("b", ["operator"], 0, 1)])];
        Assert.Equal("same_as", Assert.Single(LineCheck.Check(Line("task,operator,same_as\na,1,\nb,1,a", new LineFigures()), stations)).Rule);
    }

    [Fact]
    public void The_measures_follow_their_definitions()
    {
        // The chain splits as 12 | 9 | 8: efficiency 29/36, smoothness the root of 0+9+16.
        LineMeasures measures = LineSolver.Solve(Line("task,operator (s),predecessors\na,12,\nb,9,a\nc,8,b", new LineFigures(3, 0))).Measures;
        Assert.Equal([1], measures.Bottlenecks);
        Assert.Equal(29.0 / 36, measures.Efficiency.Value, 12);
        Assert.Equal((5, 300), (measures.Smoothness, measures.OutputPerHour));
    }

    [Fact]
    public void An_investment_table_without_time_has_a_valid_plan_and_bound_in_every_row()
    {
        LineProblem line = Line(File.ReadAllText(Places.Example("gearbox-line.csv")), new LineFigures(4));
        IReadOnlyList<InvestmentStep> hurried = Investment.Solve(line, new SolveOptions { TimeLimit = TimeSpan.Zero });

        // The proven cycle times for 0 to 4 cobots.
        Assert.All(hurried.Zip([74m, 66, 64, 64, 64]), row => Assert.InRange(row.Second, row.First.Result.LowerBound.Value, row.First.Result.CycleTime.Value));
        Assert.All(hurried, step => Assert.Empty(LineCheck.Check(step.Result.Line, step.Result.Stations)));
        Assert.Equal([0, 1, 2, 3, 4], hurried.Select(step => step.Result.Line.Figures.Cobots));
    }

    [Fact]
    public void There_is_a_line_and_a_bound_without_any_time()
    {
        var line = new LineProblem(RandomLine.Problems(new RandomStation(150, 150))(1), new LineFigures(12, 3));
        LineResult stopped = LineSolver.Solve(line, cancellation: new CancellationToken(canceled: true));
        Assert.Equal((SolveStatus.Feasible, true), (stopped.Status, stopped.Interrupted));
        Assert.InRange(stopped.LowerBound.Value, 0.1m, stopped.CycleTime.Value);
    }

    [Theory]
    [InlineData("salbp-scholl/WEE-MAG.IN2", null, 54, 31)]
    [InlineData("salbp-scholl/TONGE70.IN2", 17, null, 208)]
    [InlineData("cobot-lines/n20/instance_n=20_141_RF0.4_R2_S5.csv", null, null, 490)]
    [InlineData("cobot-lines/n20/instance_n=20_141_RF0.4_R2_S10.csv", null, null, 279)]
    public void Published_optima_are_proven(string file, int? stations, int? cycle, int best)
    {
        LineProblem line = LineQuestion.Of(ProblemReader.Read(Places.Shared($"data/{file}")), new LineFigures(stations, null, cycle)).Line;
        LineResult result = LineSolver.Solve(line, new SolveOptions { TimeLimit = TimeSpan.FromMinutes(10) });
        Assert.Equal((SolveStatus.Optimal, best), (result.Status, result.Objective));
    }

    private static LineProblem Line(string table, LineFigures figures) => LineQuestion.LineOf(ProblemReader.Attempt(table, "table.csv").OrThrow(), figures);
}
