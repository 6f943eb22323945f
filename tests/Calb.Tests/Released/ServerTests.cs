using System.Net.Http.Json;
using System.Text.Json;
using Calb.Tests.Web;

namespace Calb.Tests.Released;

public sealed class ServerTests
{
    public static TheoryData<string> Requests => [.. Release.List("requests.txt").Keys];

    [Theory]
    [MemberData(nameof(Requests))]
    public async Task A_request_keeps_its_status_fields_and_figures(string name)
    {
        await using Hosted host = await Hosted.Start();
        string[] words = Release.List("requests.txt")[name];
        using var body = new ByteArrayContent(File.ReadAllBytes(Release.PathOf(words[1])));
        bool isJson = Path.GetExtension(words[1]) == ".json";
        body.Headers.ContentType = new(isJson ? "application/json" : "application/octet-stream");

        (int status, JsonElement answer) = await host.Post(words[0], body);

        Assert.Equal(Release.Code("answers/statuses.txt", name), status);
        JsonPromise.Hold(Release.Json($"answers/{name}.json").GetRawText(), answer.GetRawText());
    }

    [Fact]
    public async Task The_description_of_the_api_keeps_every_route_option_choice_and_field()
    {
        await using Hosted host = await Hosted.Start();

        JsonElement today = await host.Client.GetFromJsonAsync<JsonElement>("/openapi.json");

        HashSet<string> promised = Statements(Release.Json("answers/openapi.json"));
        Assert.Contains("paths./api/line.post.parameters[].name = cycleTime", promised);
        Assert.Empty(promised.Except(Statements(today)));
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("line")]
    [InlineData("check")]
    public async Task A_route_knows_every_option_that_was_described(string route)
    {
        await using Hosted host = await Hosted.Start();
        ILookup<string, JsonElement> described = JsonPromise.FieldsOf(Release.Json("answers/openapi.json"));
        string request = $"paths./api/{route}.post.requestBody.content.application/json";
        JsonElement options = described[$"{request}.schema.properties"].Single();
        JsonElement example = described[$"{request}.example"].Single();

        // A route refuses an option that it does not know, even one that is null.
        Dictionary<string, object> body = options.EnumerateObject().ToDictionary(option => option.Name,
            option => example.TryGetProperty(option.Name, out JsonElement value) ? (object)value : null);
        (int status, JsonElement answer) = await host.Post($"/api/{route}", body);

        Assert.True(status == 200, answer.ToString());
    }

    [Theory]
    [InlineData("pump")]
    [InlineData("line")]
    [InlineData("lamp")]
    public async Task A_stored_scenario_opens_whole_solves_the_same_and_is_saved_again(string id)
    {
        await using Hosted host = await Hosted.Start();
        File.Copy(Release.PathOf("answers/workspace.json"), host.Scratch.PathOf("workspace.json"));
        JsonElement stored = Scenario(Release.Json("answers/workspace.json"), id);

        (_, JsonElement workspace) = await host.Post("/workbench/workspace", new { });
        JsonElement scenario = Scenario(workspace, id);
        var download = new { scenario, view = "plan", extension = ".json" };
        (_, JsonElement plan) = await host.Post("/workbench/download", download);
        (_, JsonElement saved) = await host.Post("/workbench/save", scenario);

        Assert.All(["name", "rows", "settings"], field =>
            Assert.True(JsonElement.DeepEquals(stored.GetProperty(field), scenario.GetProperty(field)), field));
        JsonPromise.Hold(Release.Json($"answers/scenario-{id}.json").GetRawText(), plan.GetRawText());
        Assert.Equal(stored.GetProperty("revision").GetInt32() + 1, saved.GetProperty("revision").GetInt32());
    }

    private static JsonElement Scenario(JsonElement workspace, string id) => workspace.GetProperty("scenarios")
        .EnumerateArray().Single(scenario => scenario.GetProperty("id").GetString() == id);

    /// <summary>Each value of an OpenAPI document with its path. Prose and examples may change.</summary>
    private static HashSet<string> Statements(JsonElement document) =>
    [
        .. from field in JsonPromise.FieldsOf(document)
           where !field.Key.Split('.').Any(name => name is "description" or "summary" or "example")
           from value in field
           where value.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array)
           select $"{field.Key} = {value}",
    ];
}
