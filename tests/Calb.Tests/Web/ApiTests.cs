using System.Text;
using System.Text.Json;
using Calb.Documents;
using Calb.Web;

namespace Calb.Tests.Web;

public sealed class ApiTests
{
    [Fact]
    public async Task A_table_is_taken_as_text_as_json_and_as_a_file()
    {
        await using Hosted host = await Hosted.Start();
        string table = host.Scratch.Write("small.csv", Samples.Small), workbook = host.Scratch.PathOf("small.xlsx"), json = host.Scratch.PathOf("small.json");
        Assert.Equal(0, Tool.Run("convert", table, "--out", workbook, "--out", json).Code);
        JsonElement problem = JsonElement.Parse(File.ReadAllText(json));
        string expected = Tool.Run("solve", table, "--json").Json.GetProperty("schedule").GetRawText();
        foreach (object body in (object[])[new { table = Samples.Small }, new { table = problem }, problem,
            new StringContent(Samples.Small), new ByteArrayContent(File.ReadAllBytes(workbook))])
        {
            (int status, JsonElement result) = await host.Post("/api/solve?timeLimit=60", body);
            Assert.Equal((200, "optimal", 13), (status, result.GetProperty("status").GetString(), result.GetProperty("makespan").GetDecimal()));
            Assert.Equal(expected, result.GetProperty("schedule").GetRawText());
        }
    }

    [Fact]
    public async Task The_options_that_a_refusal_names_settle_the_reading()
    {
        await using Hosted host = await Hosted.Start();
        const string Table = "task,a,b,needs\n1,5,0,\n2,4,3,1";
        string[] column = ["operator=a", "cobot=b", "predecessors=needs"];

        // Only the operator can do the first, in 5, and the cobot then does the second in 3.
        JsonElement byQuery = (await host.Post($"/api/solve?cannot=0&takt=7&column={string.Join("&column=", column)}", new StringContent(Table))).Json;
        JsonElement byBody = (await host.Post("/api/solve", new { table = Table, column, cannot = 0 })).Json;
        Assert.Equal((8, 8, false),
            (byQuery.GetProperty("makespan").GetInt32(), byBody.GetProperty("makespan").GetInt32(), byQuery.GetProperty("taktMet").GetBoolean()));
    }

    [Fact]
    public async Task A_result_passes_the_check_and_a_broken_schedule_does_not()
    {
        await using Hosted host = await Hosted.Start();
        JsonElement result = (await host.Post("/api/solve", new { table = Samples.Small })).Json;
        Assert.True((await host.Post("/api/check", new { table = Samples.Small, schedule = result })).Json.GetProperty("valid").GetBoolean());
        JsonElement verdict = (await host.Post("/api/check",
            new { table = Samples.Small, schedule = "task,resources,start\nA,operator,0\nB,cobot,3\nC,operator,4\nD,operator,10" })).Json;
        Assert.Equal("precedence", Assert.Single(verdict.GetProperty("violations").EnumerateArray()).GetProperty("rule").GetString());
    }

    [Theory]
    [InlineData("stations=2&cobots=1", "cycleTime", 9)]
    [InlineData("cycleTime=13&cobots=0", "stationCount", 2)]
    [InlineData("cycleTime=12&stations=2", "cobotCount", 1)]
    public async Task A_line_answers_all_three_questions(string query, string field, int least)
    {
        await using Hosted host = await Hosted.Start();
        JsonElement line = (await host.Post($"/api/line?{query}", new StringContent(Samples.Small))).Json;
        Assert.Equal(("optimal", least), (line.GetProperty("status").GetString(), line.GetProperty(field).GetInt32()));
        Assert.True((await host.Post($"/api/check?{query}", new { table = Samples.Small, schedule = line })).Json.GetProperty("valid").GetBoolean());
    }

    [Theory]
    [InlineData("solve", """{"table": "task,operator,predecessors\nA,1,Z"}""", "row 2, column C")]
    [InlineData("solve", """{"table": "task,operator\nA,1", "timelimit": 1}""", "\"timeLimit\"")]
    [InlineData("solve", """{"table": "task,operator\nA,1", "timeLimit": 1e9}""", "from 0 to 3600")]
    [InlineData("solve", """{"table": "task,operator\nA,1", "timeLimit": [1]}""", "text or a number")]
    [InlineData("solve", """{"table": "task,operator\nA,1", "prefer": "speed"}""", "least-strain")]
    [InlineData("solve", """{"table": "\ud800"}""", "Unicode")]
    [InlineData("solve", """{"table": "a", "table": "b"}""", "JSON")]
    [InlineData("solve", """{"table": 5}""", "needed")]
    [InlineData("solve", "[1]", "object")]
    [InlineData("solve", "{", "JSON")]
    [InlineData("solve", "", "JSON")]
    [InlineData("line", """{"table": "task,operator\nA,1", "stations": 1.5}""", "whole number")]
    [InlineData("line", """{"table": "task,operator\nA,1"}""", "stations")]
    [InlineData("check", """{"table": "task,operator\nA,1"}""", "schedule")]
    public async Task Bad_input_is_refused_with_its_rule(string route, string body, string expected)
    {
        await using Hosted host = await Hosted.Start();
        (int status, JsonElement refusal) = await host.Post($"/api/{route}", new StringContent(body, Encoding.UTF8, "application/json"));
        Assert.Equal((400, "error"), (status, refusal.GetProperty("status").GetString()));
        Assert.Contains(expected, refusal.GetProperty("message").GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_description_names_every_option_and_its_examples_give_the_fields_that_it_promises()
    {
        await using Hosted host = await Hosted.Start();
        JsonElement description = JsonElement.Parse(await host.Client.GetStringAsync("/openapi.json"));
        Assert.Equal(ApiRoutes.Routes.Select(route => $"/api/{route.Name}"), description.GetProperty("paths").EnumerateObject().Select(path => path.Name));
        foreach ((string name, string[] options, _) in ApiRoutes.Routes)
        {
            JsonElement post = At(description, "paths", $"/api/{name}", "post"), request = At(post, "requestBody", "content", "application/json");
            Assert.Equal(ApiRequest.ReadingOptions.Concat(options).Order(),
                At(request, "schema", "properties").EnumerateObject().Select(option => option.Name).Order());
            (int status, JsonElement answer) = await host.Post($"/api/{name}", request.GetProperty("example"));
            JsonElement schema = At(description, At(post, "responses", "200", "content", "application/json", "schema", "$ref").GetString().Split('/')[1..]);
            Assert.Equal((200, At(schema, "properties", "format", "const").GetString()), (status, answer.GetProperty("format").GetString()));
            Assert.All(schema.GetProperty("required").EnumerateArray(),
                field => Assert.True(answer.TryGetProperty(field.GetString(), out _), field.GetString()));
        }
    }

    [Fact]
    public async Task Every_example_opens_in_the_workbench_as_the_command_reads_it()
    {
        await using Hosted host = await Hosted.Start();
        JsonElement[] examples = [.. (await host.Post("/workbench/examples", new { })).Json.GetProperty("examples").EnumerateArray()];
        Assert.NotEmpty(examples);
        foreach (Scenario scenario in examples.Select(example => Scenario.Of(new Fields(example.GetProperty("scenario")))))
            Assert.Equal(Tables.Print(ProblemReader.Read(Places.Example($"{scenario.Name.ToLowerInvariant().Replace(' ', '-')}.csv")).Problem),
                Tables.Print(scenario.Read().Problem));
    }

    private static JsonElement At(JsonElement json, params string[] path) => path.Aggregate(json, (element, name) => element.GetProperty(name));
}
