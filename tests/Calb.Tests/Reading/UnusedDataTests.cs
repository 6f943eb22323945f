using System.Text;

namespace Calb.Tests.Reading;

/// <summary>Whatever goes unused and could change the answer is a warning. Nothing else is.</summary>
public class UnusedDataTests
{
    private const string Tasks = "task,name,time,predecessors\n1,Place,5,\n2,Glue,4,1\n3,Pack,3,2\n";

    [Theory]
    [InlineData("Setup", "3", "8", "2")]
    [InlineData("Scrap", "2%", "5 %", "")]
    [InlineData("Machine time", "30", "", "")]
    [InlineData("Handling", "3 s", "0:04", "n/a")]
    [InlineData("Operators", "1", "2", "1")]
    [InlineData("Variance", "0.2", "0.4", "0.1")]
    [InlineData("Model B", "6", "7", "9")]
    [InlineData("", "6.5", "7.5", "9.5")]
    [InlineData("hold_until", "", "Pack", "")]
    public void An_ignored_column_of_numbers_or_rules_is_a_warning_until_it_is_silenced(string header, params string[] cells)
    {
        string table = WithColumn(header, cells);
        Assert.Contains(header == "" ? "column B" : $"\"{header}\"", Inputs.Warnings(Inputs.Convert(table)), StringComparison.Ordinal);
        Assert.Equal("", Inputs.Warnings(Inputs.Convert(table, "--column|ignore=B")));
        Assert.Equal("", Inputs.Warnings(Inputs.Convert(table, "--column|text=B")));
    }

    [Theory]
    [InlineData("Cost", "3", "8", "2")]
    [InlineData("Cumulative time", "5", "9", "12")]
    [InlineData("Takt time", "60", "60", "60")]
    [InlineData("Cycle time", "60", "60", "60")]
    [InlineData("Part number", "4711", "4690", "88")]
    [InlineData("Part", "47-A", "9b", "8 mm nut")]
    [InlineData("Line", "10", "20", "30")]
    [InlineData("Qty", "1", "1", "1")]
    [InlineData("Start", "0", "5", "9")]
    [InlineData("Output (pcs/h)", "720", "900", "1200")]
    [InlineData("Tool", "driver", "gun", "")]
    public void A_harmless_column_is_no_warning(string header, params string[] cells) =>
        Assert.Equal("", Inputs.Warnings(Inputs.Convert(WithColumn(header, cells))));

    [Theory]
    [InlineData(Tasks + ",Label box,,", "row 5 (\"Label box\")")]
    [InlineData(Tasks + ",Total,12,\n,Rework,4,", "row 6 (\"Rework\")")]
    [InlineData("Operation,Time,predecessors\nPlace,5,\nCheck fit,,\nGlue,4,Place", "row 3 (\"Check fit\")")]
    [InlineData("Operation,Time,Tool\nPlace,5,hand\nGlue,4,gun\nPack,3,hand\n\nGlue,4,\n,7,", "row 6 to row 7 looks like scratch work")]
    [InlineData("Element,Time\nPick,5\nScrew,4\nAllowance,0.15", "row 4 (\"Allowance\")")]
    [InlineData("task,time\n1,5\n2,4", "no predecessors")]
    [InlineData("task,time,predecessors\n1,5,\n2,4,", "no predecessors")]
    public void A_dropped_row_with_a_name_and_a_lack_of_precedence_are_warnings(string table, string words) =>
        Assert.Contains(words, Inputs.Warnings(Inputs.Convert(table)), StringComparison.Ordinal);

    [Theory]
    [InlineData(Tasks + ",Total,12,\n\nPrepared by:,J. Smith,,")]
    [InlineData("task,name,time,predecessors\n,Station 1,,\n1,Place,5,\nFinal assembly,,,\n2,Glue,4,1")]
    [InlineData("task,name,time,predecessors\n,FRONT PART,,\n1,Place,5,\n2,Glue,4,1")]
    [InlineData(Tasks + "4,,,\n5,,0,")]
    [InlineData("task,time,predecessors\n1,5,-\n2,4,")]
    [InlineData("task,time\n1,5")]
    public void Totals_headings_and_unused_ids_are_no_warning(string table) => Assert.Equal("", Inputs.Warnings(Inputs.Convert(table)));

    [Fact]
    public void Ordinary_files_read_without_a_warning()
    {
        string[] examples = Directory.GetFiles(Places.Example(""), "*.csv");
        IEnumerable<string> samples = File.ReadLines(Inputs.Sample("expected.csv")).Skip(1).Select(line => line.Split(','))
            .Where(cells => cells[1] != "").Select(cells => Inputs.Sample(cells[0]));
        Assert.All(examples.Concat(samples), path => Assert.Equal("", Inputs.Warnings(Tool.Run("inspect", path))));
    }

    [Theory]
    [InlineData("solve", "not_with", "2", "not_with")]
    [InlineData("advise", "with", "2", "with")]
    [InlineData("compare", "stations", "1", "stations")]
    [InlineData("tradeoff", "stations", "1", "stations")]
    [InlineData("solve", "station", "2", "2 stations")]
    [InlineData("line --stations 2", "strain", "4", "strain")]
    public void A_rule_that_a_command_does_not_apply_is_a_warning(string command, string header, string cell, string words)
    {
        byte[] table = Encoding.UTF8.GetBytes($"task,operator,cobot,predecessors,{header}\n1,5,6,,{cell}\n2,4,3,1,1");
        string[] run = [.. command.Split(' '), "-", "--json", "--quiet"];
        Tool warned = Tool.Run(table, default, run);
        Assert.Contains(words, Inputs.Warnings(warned), StringComparison.Ordinal);
        Assert.Contains(words, warned.Json.GetProperty("warnings")[0].GetString(), StringComparison.Ordinal);
        Assert.Equal("", Inputs.Warnings(Tool.Run(table, default, [.. run, "--column", $"ignore={header}"])));
    }

    [Fact]
    public void An_output_that_rests_on_a_guessed_unit_says_so()
    {
        string[] run = ["line", "-", "--stations", "1"];
        byte[] table = Encoding.UTF8.GetBytes(Tasks);
        Tool guessed = Tool.Run(table, default, [.. run, "--json"]), known = Tool.Run(table, default, [.. run, "--json", "--unit", "min"]);
        Assert.Equal("s", guessed.Json.GetProperty("assumedUnit").GetString());
        Assert.Contains("only if they are seconds", guessed.Json.GetProperty("notes").GetRawText(), StringComparison.Ordinal);
        Assert.Contains("if the times are seconds", Tool.Run(table, default, run).Out, StringComparison.Ordinal);
        Assert.Equal((5, false), (known.Json.GetProperty("outputPerHour").GetDouble(), known.Json.TryGetProperty("assumedUnit", out _)));
    }

    private static string WithColumn(string header, string[] cells) =>
        $"task,{header},name,time,predecessors\n1,{cells[0]},Place,5,\n2,{cells[1]},Glue,4,1\n3,{cells[2]},Pack,3,2";
}
