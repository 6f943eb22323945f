using Calb.Analysis.Explaining;
using Calb.Documents;
using Calb.Solving;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Calb.Web;

/// <summary>The promised API. Each route answers with what its command prints under <c>--json</c>. openapi.json describes them.</summary>
internal sealed class ApiRoutes(SolveGate gate)
{
    public static IReadOnlyList<(string Name, string[] Options, Func<ApiRequest, CancellationToken, string> Answer)> Routes { get; } =
    [
        ("solve", ["timeLimit", "maxStrain", "prefer", "takt"], Solve),
        ("line", ["timeLimit", "stations", "cobots", "cycleTime", "maxStrain"], Line),
        ("check", ["schedule", "maxStrain", "stations", "cobots", "cycleTime"], Check),
    ];

    public void Map(IEndpointRouteBuilder routes)
    {
        foreach ((string name, string[] options, Func<ApiRequest, CancellationToken, string> answer) in Routes)
        {
            routes.MapPost($"/api/{name}", async context =>
                await context.Response.SendJson(await gate.Run(context, (body, cancellation) =>
                    answer(new ApiRequest(context.Request, body, options), cancellation))));
        }
    }

    private static string Solve(ApiRequest request, CancellationToken cancellation)
    {
        Dictionary<string, Preference> goals = Enum.GetValues<Preference>().ToDictionary(ResultText.Word);
        string prefer = request.Options.Words("prefer") ?? ResultText.Word(Preference.None);
        if (!goals.TryGetValue(prefer, out Preference preference))
            throw new InputException("prefer", $"{Text.Quote(prefer)} must be {Text.List(goals.Keys, "or")}.");
        SolveOptions options = request.Limits() with { Prefer = preference, MaxStrain = request.Options.Number("maxStrain") };
        (ProblemFile file, decimal? takt) = (request.Table().AsStation(), request.Options.Number("takt"));
        return ResultJson.Line(Findings.Of(Solver.Solve(file.Problem, options, cancellation), takt, options, cancellation), ApiRequest.TableName, file.Notes);
    }

    private static string Check(ApiRequest request, CancellationToken cancellation)
    {
        byte[] plan = request.Content("schedule");
        ProblemFile file = request.Table();
        var check = PlanCheck.Of(file, ScheduleReader.Read(file.Problem, plan, "schedule"), request.Figures(), request.Options.Number("maxStrain"));
        return CheckJson.Line(check, ApiRequest.TableName, file.Notes);
    }

    private static string Line(ApiRequest request, CancellationToken cancellation)
    {
        decimal? maxStrain = request.Options.Number("maxStrain");
        ProblemFile file = request.Table().AsLine(maxStrain);
        (LineProblem line, IReadOnlyList<string> notes) = LineQuestion.Of(file, request.Figures(), maxStrain: maxStrain);
        return LineJson.Line(LineSolver.Solve(line, request.Limits(), cancellation), ApiRequest.TableName, [.. file.Notes, .. notes]);
    }
}
