using System.Globalization;
using Calb.Solving;

namespace Calb.Tests.Checking;

public class CheckerTests
{
    private const string Valid = "a operator 0 2; b cobot 3 6; c operator+cobot 6 8; d operator 8 9; e operator 2 3; z operator 3 3";

    private static readonly Problem Station = Tables.Parse("""
        task,operator,cobot,operator+cobot,predecessors,zone,wait,same_as,pin
        a,2,4,,,,1,,
        b,5,3,,a,jig,,,
        c,,,2,b,,,,
        d,1,1,,,,,a,
        e,1,1,,,jig,,,operator
        z,0,,,,,,,
        """);

    /// <summary>The valid plan with one line replaced, removed (a bare id) or added (after a plus).</summary>
    private static ScheduledTask[] Plan(string change = "+") =>
        [.. Valid.Split("; ").Where(line => line[0] != change[0]).Append(change.TrimStart('+')).Select(line => line.Split(' '))
            .Where(cells => cells.Length == 4).Select(cells =>
            new ScheduledTask(cells[0], cells[1].Split('+'), decimal.Parse(cells[2], CultureInfo.InvariantCulture),
                decimal.Parse(cells[3], CultureInfo.InvariantCulture)))];

    [Theory]
    [InlineData("+")]
    [InlineData("c cobot+operator 6 8")]
    [InlineData("z operator 0 0")]
    [InlineData("z operator 8 8")]
    [InlineData("d operator 100 101")]
    public void A_valid_plan_passes_in_any_order(string change)
    {
        Assert.Empty(Checker.Check(Station, Plan(change)));
        Assert.Empty(Checker.Check(Station, Plan(change).Reverse()));
    }

    [Theory]
    [InlineData("d", "missing-task", "d")]
    [InlineData("+d operator 9 10", "repeated-task", "d")]
    [InlineData("+x operator 9 10", "unknown-task", "x")]
    [InlineData("z cobot 0 0", "way", "z")]
    [InlineData("z nobody 0 0", "way", "z")]
    [InlineData("c operator 6 8", "way", "c")]
    [InlineData("c operator+operator 6 8", "way", "c")]
    [InlineData("d operator 8 8.999", "duration", "d")]
    [InlineData("d operator 10 9", "duration", "d")]
    [InlineData("d operator -1 0", "start", "d")]
    [InlineData("b cobot 10 13", "precedence", "b c")]
    [InlineData("a operator 0.001 2.001", "wait overlap", "a b")]
    [InlineData("d operator 1 2", "overlap", "a d")]
    [InlineData("d operator 7 8", "overlap", "c d")]
    [InlineData("z operator 1 1", "overlap", "a z")]
    [InlineData("e operator 4 5", "zone", "b e")]
    [InlineData("d cobot 8 9", "same_as", "d a")]
    [InlineData("e cobot 2 3", "pin", "e")]
    public void Each_kind_of_broken_plan_is_rejected(string change, string rules, string tasks)
    {
        IReadOnlyList<Violation> violations = Checker.Check(Station, Plan(change));
        Assert.Equal(rules.Split(' '), violations.Select(violation => violation.Rule));
        Assert.Equal(tasks.Split(' '), violations[0].Tasks);
    }

    [Fact]
    public void A_long_task_is_reported_against_each_task_inside_it()
    {
        Problem problem = Tables.Parse("task,operator\na,10\nb,1\nc,1");
        IReadOnlyList<Violation> violations = Checker.Check(problem,
            [new("a", ["operator"], 0, 10), new("b", ["operator"], 2, 3), new("c", ["operator"], 5, 6)]);
        Assert.Equal(["a b", "a c"], violations.Select(violation => string.Join(' ', violation.Tasks)));
    }

    [Fact]
    public void An_engine_cannot_get_a_broken_schedule_or_a_false_bound_out()
    {
        Assert.Throws<InvalidOperationException>(() => Judge.WithSchedule(new SolveResult(Station) { LowerBound = 0 }, Plan("d")));
        Assert.Throws<InvalidOperationException>(() => Judge.WithSchedule(new SolveResult(Station) { LowerBound = 10 }, Plan()));
    }
}
