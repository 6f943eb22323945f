using System.Text.Json;
using Calb.Documents;
using Calb.Tests.Web;

namespace Calb.Tests.Reading;

/// <summary>Each descriptor is honoured by every reader and writer, so a column cannot be half added.</summary>
public sealed class ColumnTests : IDisposable
{
    /// <summary>A value in every column that is written.</summary>
    private const string Full = """
        task,name,operator,cobot,predecessors,zone,wait,same_as,pin,current,strain,station,stations,with,not_with,sd,category
        1,Pick,4,6,,jig; press,2,,operator,cobot,3,1,1 2,,3,0.5,waste
        2,Place,5,7,1,,,1,,,,1,,1,,,
        3,Test,6,,1 2,,,,,,,2,,,,,

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("copy.csv")]
    [InlineData("copy.xlsx")]
    [InlineData("copy.json")]
    public void Every_column_with_a_value_is_written_and_read_back(string name)
    {
        string full = scratch.Write("full.csv", Full);

        Tool.Run("convert", full, "--out", scratch.PathOf(name));

        ProblemFile before = ProblemReader.Read(full);
        ProblemFile after = ProblemReader.Read(scratch.PathOf(name));
        Assert.All(TaskColumns.All.Where(column => column.OfTask is not null || column.OfPlace is not null), column =>
        {
            Assert.Contains(Values(column, before), value => value != "null");
            Assert.Equal(Values(column, before), Values(column, after));
        });
    }

    [Fact]
    public void Every_header_is_read_in_its_role() => Assert.All(TaskColumns.All, column =>
    {
        Column read = HeaderMatcher.Match(0, column.Header);
        Assert.Equal((column.Role, Certainty.Clean, column.Header), (read.Role, read.Certainty, read.RoleWord));
    });

    [Fact]
    public void The_starter_table_has_a_cell_for_each_column_of_its_guide() =>
        Assert.All(StarterTable.Rows(), row => Assert.Equal(ColumnGuide.Columns.Count, row.Length));

    [Fact]
    public async Task The_page_is_served_the_columns_that_have_a_meaning()
    {
        await using Hosted host = await Hosted.Start();

        string script = await host.Client.GetStringAsync("/workbench/column-list.js");

        Assert.Contains("""{"header":"wait","meaning":"curing or cooling afterwards","isNumber":true}""", script);
        Assert.DoesNotContain("settings", script);
    }

    private static string[] Values(TaskColumn column, ProblemFile file) =>
        [.. file.Problem.Tasks.Zip(file.Placements, column.ValueOf).Select(value => JsonSerializer.Serialize(value))];
}
