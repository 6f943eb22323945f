using System.Globalization;
using System.Text.Json;

namespace Calb.Tests.Cli;

public sealed class SolveTests : IDisposable
{
    private static readonly string Lamp = Places.Example("lamp.csv");
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Json_has_the_fixed_fields_on_one_line()
    {
        Tool run = Tool.Run("solve", Lamp, "--json", "--quiet");
        JsonElement json = Assert.Single(run.JsonLines);
        Assert.Equal((0, ""), (run.Code, run.Error));
        Assert.Equal(("calb.result/1", Lamp, "optimal"),
            (json.GetProperty("format").GetString(), json.GetProperty("file").GetString(), json.GetProperty("status").GetString()));
        Assert.Equal(("45.5", "45.5"), (json.GetProperty("makespan").GetRawText(), json.GetProperty("lowerBound").GetRawText()));
        Assert.Equal(0.3889, json.GetProperty("indices").GetProperty("parallelism").GetDouble());
        Assert.Equal(9, json.GetProperty("schedule").GetArrayLength());
        Assert.Contains("""{"task":"4","resources":["operator","cobot"],"start":16.5,"end":24.5}""", run.Out);
    }

    [Fact]
    public void Output_is_the_same_in_every_locale()
    {
        string expected = Tool.Run("solve", Lamp, "--time-limit", "10.5").Out;
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            foreach (string locale in (string[])["de-DE", "tr-TR", "ar-SA"])
            {
                CultureInfo.CurrentCulture = new CultureInfo(locale);
                Assert.Equal(expected, Tool.Run("solve", Lamp, "--time-limit", "10.5").Out);
            }
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_bad_file_among_several_keeps_its_place_and_stops_nothing()
    {
        Tool run = Tool.Run("solve", scratch.PathOf("missing.csv"), Lamp, "--json");
        Assert.Equal(2, run.Code);
        Assert.Equal(["error", "optimal"], run.JsonLines.Select(line => line.GetProperty("status").GetString()));
        Assert.Contains("missing.csv", run.Error);
    }

    [Theory]
    [InlineData("task,operator,predecessors\n1,1,3\n2,1,1\n3,1,2", "1 -> 2 -> 3 -> 1")]
    [InlineData("task,operator,predecessors\n7,1,\n8,1,77", "\"77\"")]
    [InlineData("task,operator\n9,1\n9,2", "\"9\"")]
    [InlineData("task,operator,cobot,predecessors\n1,2,3,\n3,,,1", "nobody")]
    [InlineData("task,operator\n1,-4\n2,3", "-4")]
    [InlineData("task,operator\n1,soon\n2,3", "soon")]
    [InlineData("task,operator\n", "task")]
    [InlineData("", "empty")]
    public void Bad_tables_are_refused_without_a_stack_trace(string table, string named)
    {
        Tool run = Tool.Run("solve", scratch.Write("bad.csv", table));
        Assert.Equal((2, ""), (run.Code, run.Out));
        Assert.Contains("bad.csv", run.Error);
        Assert.Contains(named, run.Error);
        Assert.DoesNotContain("   at ", run.Error);
    }

    [Theory]
    [InlineData("--time-limit", "-1", "from 0")]
    [InlineData("--time-limit", "NaN", "NaN")]
    [InlineData("--time-limit", "1,5", "decimal point")]
    [InlineData("--threads", "0", "from 1")]
    [InlineData("--engine", "fast", "auto, search, cpsat or ilp")]
    [InlineData("--jsno", "--quiet", "Did you mean \"--json\"?")]
    [InlineData("--out", "plan.txt", ".json")]
    [InlineData("--out", "no/such/plan.csv", "folder does not exist")]
    public void Bad_options_are_refused_before_solving(string option, string value, string named)
    {
        Tool run = Tool.Run("solve", Lamp, option, value);
        Assert.Equal((2, ""), (run.Code, run.Out));
        Assert.Contains(named, run.Error);
    }

    [Fact]
    public void A_mistyped_command_gets_a_hint()
    {
        Tool run = Tool.Run("slove", Lamp);
        Assert.Equal(2, run.Code);
        Assert.Contains("Did you mean \"solve\"?", run.Error);
    }

    [Fact]
    public void Written_plans_pass_the_check_and_leave_nothing_else_behind()
    {
        string[] plans = [scratch.Write("plan.csv", "old"), scratch.PathOf("plan.JSON")];
        Assert.Equal(0, Tool.Run("solve", "--out", plans[0], Lamp, "--out", plans[1]).Code);
        Assert.All(plans, plan => Assert.True(Tool.Run("check", Lamp, plan, "--json").Json.GetProperty("valid").GetBoolean()));
        Assert.Equal(plans.Order(), Directory.GetFiles(scratch.Folder).Order());
    }

    [Fact]
    public void The_input_is_never_overwritten_under_any_name()
    {
        string table = scratch.Write("table.csv", File.ReadAllText(Lamp));
        List<string> names = [table, Path.Combine(scratch.Folder, ".", "table.csv")];
        if (!OperatingSystem.IsWindows())
        {
            names.Add(File.CreateSymbolicLink(scratch.PathOf("link.csv"), "table.csv").FullName);
            names.Add(Path.Combine(Directory.CreateSymbolicLink(scratch.PathOf("here"), ".").FullName, "table.csv"));
        }

        Assert.All(names, name => Assert.Contains("never overwritten", Tool.Run("solve", table, "--out", name).Error));
        Assert.Equal(File.ReadAllText(Lamp), File.ReadAllText(table));
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_file()
    {
        string path = scratch.Write("plan.csv", "old");
        Assert.Throws<InputException>(() => Documents.AtomicFile.Write(path, stream =>
        {
            stream.WriteByte(1);
            throw new IOException("No space left on device");
        }));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Fact]
    public void Users_text_stays_text()
    {
        string table = scratch.Write("table.csv", "task,name,operator,cobot\n=1+1,\"\e[31mred [bold]\",3,9\n@b,+SUM(A1),9,3");
        Tool run = Tool.Run("solve", table, "--out", scratch.PathOf("plan.csv"));
        Assert.DoesNotContain('\e', run.Out + run.Error);
        Assert.Contains("[31mred [bold]", run.Out);
        Assert.Contains("'=1+1,operator,0,3", File.ReadAllText(scratch.PathOf("plan.csv")));
        Assert.Contains("'@b,cobot,0,3,'+SUM(A1)", File.ReadAllText(scratch.PathOf("plan.csv")));
        Assert.Equal(0, Tool.Run("check", table, scratch.PathOf("plan.csv")).Code);
    }

    [Fact]
    public void Chart_rows_line_up_with_wide_characters()
    {
        Tool run = Tool.Run("solve", scratch.Write("table.csv", "task,operator,cobot\n組立組立組立組立組立,1,\n検査,,9\nné,7,"));
        string[] rows = [.. run.Out.Split('\n')
            .Where(line => line.StartsWith("operator [", StringComparison.Ordinal) || line.StartsWith("cobot    [", StringComparison.Ordinal))];
        Assert.Equal([79, 79], rows.Select(Calb.Cli.Display.Glyphs.Width));
    }

    [Fact]
    public void An_impossible_station_exits_with_1_and_says_why()
    {
        Tool run = Tool.Run("solve", scratch.Write("table.csv", "task,operator,cobot,same_as\na,2,,\nb,,3,a"), "--json");
        Assert.Equal((1, "infeasible", JsonValueKind.Null), (run.Code, run.Json.GetProperty("status").GetString(), run.Json.GetProperty("makespan").ValueKind));
        Assert.Contains("same_as", run.Error + run.Out);
    }
}
