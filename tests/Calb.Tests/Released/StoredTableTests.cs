using System.Text.Json;

namespace Calb.Tests.Released;

public sealed class StoredTableTests
{
    public static MatrixTheoryData<string, string> Tables =>
        new(["table", "line-table", "estimated-table", "cell-table", "classic-table"], [".json", ".csv", ".xlsx"]);

    public static TheoryData<string> Advice => ["advise", "advise-kinds", "advise-rules", "advise-manual"];

    [Theory]
    [MemberData(nameof(Tables))]
    public void A_stored_table_opens_whole_and_without_a_warning(string table, string extension)
    {
        Tool run = Tool.Run("convert", Release.PathOf($"written/{table}{extension}"), "--json", "--quiet");

        Assert.Equal("", run.Error);
        JsonPromise.Hold(File.ReadAllText(Release.PathOf($"written/{table}.json")), run.Out);
    }

    [Fact]
    public void The_notes_of_a_stored_starter_table_are_still_passed_over()
    {
        Tool run = Tool.Run("convert", Release.PathOf("written/new.csv"), "--json", "--quiet");

        Assert.Equal("", run.Error);
        Assert.DoesNotContain("details", run.Out);
    }

    [Theory]
    [MemberData(nameof(Advice))]
    public void Each_code_of_stored_advice_still_gives_its_makespan(string name)
    {
        JsonElement stored = Release.Json($"written/{name}.json");
        string table = Release.PathOf(stored.GetProperty("file").GetString());
        using var scratch = new Scratch();

        Assert.NotEmpty(stored.GetProperty("advice").EnumerateArray());
        Assert.All(stored.GetProperty("advice").EnumerateArray(), advice =>
        {
            Tool applied = Tool.Run("advise", table, "--json", "--apply", advice.GetProperty("code").GetString());
            Tool solved = Tool.Run("solve", scratch.Write("changed.json", applied.Out), "--json");
            Assert.Equal(advice.GetProperty("makespan").GetDecimal(), solved.Json.GetProperty("makespan").GetDecimal());
        });
    }
}
