using System.Text;
using System.Text.Json;
using Calb.Documents;

namespace Calb.Tests.Reading;

public sealed class CommandTests : IDisposable
{
    private const string Table = "task,human,robot,human+robot,predecessors,wait\n1,4,6,,,1\n2,5,,3,1,\n";
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Inspect_says_what_was_read()
    {
        JsonElement json = Tool.Run("inspect", Inputs.Sample("german-excel.csv"), "--json").Json;
        Assert.Equal("""["Werker","Roboter"] {"Werker (s)":83.5,"Roboter (s)":69.5} "s" 2""",
            $"{json.GetProperty("resources").GetRawText()} {json.GetProperty("totals").GetRawText()} {json.GetProperty("unit").GetRawText()} "
                + $"{json.GetProperty("notes").GetArrayLength()}");

        // The tasks that both can do take the operator 61 and the cobot 69.5.
        Assert.Equal(0.8777m, json.GetProperty("indices").GetProperty("taskTime").GetDecimal());
        Assert.Matches(@"F +\(ignored\) +skill_level", Tool.Run("inspect", Inputs.Sample("codes-and-extras.csv")).Out);
    }

    [Theory]
    [InlineData("task,resources,start\n1,human,0\n2,robot+human,5", "")]
    [InlineData("Task;Resource;Start;End\n1;Operator;0;4\n2;operator & cobot;5,5;8,5\nTotal;;;8,5", "")]
    [InlineData("""{"schedule":[{"task":1,"resources":["robot"],"start":0},{"task":"2","resources":"human","start":7}]}""", "")]
    [InlineData("task,resources,start\n1,human,0\n2,human,4", "wait")]
    [InlineData("task,resources,start\n1,human,0\n2,robot,5", "way")]
    [InlineData("task,resources,start\n1,human,0\n2,crane,5", "way")]
    [InlineData("task,resources,start\n1,human,-1\n9,human,5", "unknown-task start missing-task")]
    [InlineData("task,resources,start,end\n1,human,0,3\n2,human,5,", "duration")]
    public void Check_reads_a_plan_and_lists_the_rules_that_it_breaks(string plan, string rules)
    {
        Tool run = Tool.Run("check", scratch.Write("table.csv", Table), scratch.Write("plan", plan), "--json");
        Assert.Equal((rules == "" ? 0 : 1, rules == ""), (run.Code, run.Json.GetProperty("valid").GetBoolean()));
        Assert.Equal(rules,
            string.Join(' ', run.Json.GetProperty("violations").EnumerateArray().Select(violation => violation.GetProperty("rule").GetString())));
    }

    [Theory]
    [InlineData("task,resources,start\n1,human,soon", "row 2, column C|\"soon\"")]
    [InlineData("task,start\n1,0", "task, resources and start")]
    [InlineData("{\"status\":\"optimal\"}", "no \"schedule\"")]
    public void Check_refuses_what_is_not_a_plan(string plan, string words) =>
        Inputs.AssertRefused(Tool.Run("check", scratch.Write("table.csv", Table), scratch.Write("plan", plan)), words);

    [Fact]
    public void Check_accepts_what_solve_writes_and_prefers_the_sheet_called_Schedule()
    {
        string table = Inputs.Sample("turkish.csv");
        Tool.Run("solve", table, "--out", scratch.PathOf("plan.json"), "--out", scratch.PathOf("plan.csv"));
        File.WriteAllBytes(scratch.PathOf("plan.xlsx"), Inputs.Workbook(workbook =>
        {
            workbook.Sheet("Draft", "task|resources|start", "1|cobot|0");
            workbook.Sheet("Schedule", [.. File.ReadLines(scratch.PathOf("plan.csv")).Select(line => line.Replace(',', '|'))]);
        }));
        Assert.All(["plan.json", "plan.csv", "plan.xlsx"], plan =>
            Assert.Contains("valid, with makespan 52.5", Tool.Run("check", table, scratch.PathOf(plan)).Out, StringComparison.Ordinal));
    }

    [Fact]
    public void In_calbs_own_workbook_an_end_follows_an_edited_start()
    {
        File.WriteAllBytes(scratch.PathOf("plan.xlsx"), Inputs.Workbook(workbook =>
        {
            workbook.Sheet("Summary", "makespan|8");
            workbook.Sheet("Schedule", "task|resources|start|end", "1|human|0|4", "2|human|6|8");
        }));
        Tool run = Tool.Run("check", scratch.Write("table.csv", Table), scratch.PathOf("plan.xlsx"), "--json");
        Assert.Equal(11, run.Json.GetProperty("makespan").GetInt32());
        Assert.Contains("the end of task \"2\"", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("plan.json")]
    [InlineData("plan.csv")]
    public void Check_verifies_a_line_against_the_figures_given(string name)
    {
        (string table, string plan) = (scratch.Write("table.csv", Table), scratch.PathOf(name));
        Tool.Run("line", table, "--stations", "2", "--cobots", "0", "--out", plan);
        Assert.Equal(5, Tool.Run("check", table, plan, "--json").Json.GetProperty("cycleTime").GetInt32());
        Assert.Equal((1, 1), (Tool.Run("check", table, plan, "--stations", "1").Code, Tool.Run("check", table, plan, "--cycle-time", "4").Code));
    }

    [Fact]
    public void Check_holds_a_plan_to_a_limit_on_strain()
    {
        (string table, string plan) = (scratch.Write("table.csv", "task,operator,strain\n1,4,3"),
            scratch.Write("plan.csv", "task,resources,start\n1,operator,0"));
        Assert.Equal((0, 1), (Tool.Run("check", table, plan, "--max-strain", "3").Code, Tool.Run("check", table, plan, "--max-strain", "2").Code));
    }

    [Theory]
    [InlineData("start.csv")]
    [InlineData("start.xlsx")]
    public void The_starter_table_solves_and_replaces_nothing(string name)
    {
        Assert.Equal(0, Tool.Run("new", scratch.PathOf(name)).Code);
        ProblemFile file = ProblemReader.Read(scratch.PathOf(name));
        Assert.Equal((6, 0), (file.Problem.Tasks.Count, file.Notes.Count));

        // 1 and 2 take 11.5, the adhesive waits 10, then 8 for 5 and 6 for 6.
        Assert.Equal(35.5m, Solver.Solve(file.Problem).Makespan);
        Inputs.AssertRefused(Tool.Run("new", scratch.PathOf(name)), "exists");
    }

    [Fact]
    public void Convert_writes_the_clean_table_and_keeps_names_unit_and_estimates()
    {
        Assert.Equal(File.ReadAllText(Inputs.Sample("clean.csv")).ReplaceLineEndings("\n"), Tool.Run("convert", Inputs.Sample("ranges.csv")).Out);
        Assert.Equal("task,operator,cobot,predecessors,estimated,settings\nA,5,10,,cobot,format=calb.table/1 unit=s operator=Werker\n",
            Tool.Run("convert", scratch.Write("table.csv", "Nr;Werker (s)\nA;5"), "--cobot-factor", "2").Out);
    }

    [Fact]
    public void A_file_of_arcs_is_read_and_never_overwritten()
    {
        (string table, string arcs) = (scratch.Write("table.csv", "task,operator,cobot\n1,4,4\n2,5,5"), scratch.Write("arcs.csv", "1,2"));
        Assert.Equal(9, Tool.Run("solve", table, "--arcs", arcs, "--json").Json.GetProperty("makespan").GetInt32());
        Inputs.AssertRefused(Tool.Run("solve", table, "--arcs", arcs, "--out", arcs), "never overwritten");
        Inputs.AssertRefused(Tool.Run("solve", table, "--arcs", scratch.Write("bad.csv", "from,to\n1,7")), "bad.csv, row 2, column B|\"7\"");
    }

    [Fact]
    public void A_refusal_still_accounts_for_the_columns_and_places_its_faults()
    {
        ReadAttempt attempt = ProblemReader.Attempt("Pump\nNo\tColour\tTime\n1\tred\tsoon", "pasted");
        Assert.Equal(["task", null, "operator"], attempt.Account.Columns.Select(column => column.Role));
        Assert.Equal((2, 2), attempt.Faults.Select(fault => (fault.Row, fault.Column)).Single());
    }

    [Fact]
    public void A_chain_at_the_limit_is_read_and_a_file_past_each_limit_is_refused()
    {
        static string Rows(int count, Func<int, string> predecessors) =>
            Enumerable.Range(1, count).Aggregate(new StringBuilder("task,operator,predecessors\n"), (text, task) =>
                text.Append($"{task},2,{predecessors(task)}\n" as string)).ToString();
        Assert.Equal(ProblemLimits.Tasks - 1,
            ProblemReader.Attempt(Rows(ProblemLimits.Tasks, task => $"{task - 1}"), "chain").OrThrow().Problem.Graph.ArcCount);
        Inputs.AssertRefused(Inputs.Convert(Rows(10_000, task => $"{(task == 1 ? 10_000 : task - 1)}")), "loop");
        Inputs.AssertRefused(Inputs.Convert(Rows(ProblemLimits.Tasks + 1, _ => "")), "20,000 tasks");
        Inputs.AssertRefused(Inputs.Convert(Rows(2_000, task => task > 2 ? $"1-{task - 1}" : "")), "1,000,000 arcs");
        Inputs.AssertRefused(Inputs.Convert(new byte[(ReadLimits.FileMegabytes << 20) + 1]), "16 MB");
        Inputs.AssertRefused(Inputs.Convert($"task,operator{new string(',', ReadLimits.Columns)}x"), "4,000 columns");
        Inputs.AssertRefused(Inputs.Convert(new string('[', 100_000)), "16 levels");
        Inputs.AssertRefused(Inputs.Convert("task,operator\n1,1000000001\n2,1e400\n3,0.0000000001\n4,1e-40"),
            "row 2|row 3|row 4|row 5|above the limit|9 decimal places");
    }
}
