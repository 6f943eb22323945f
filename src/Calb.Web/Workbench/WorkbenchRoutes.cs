using System.Collections.Concurrent;
using System.Text;
using System.Text.Json.Nodes;
using Calb.Analysis.Advising.Changes;
using Calb.Documents;
using Calb.Documents.Charts;
using Calb.Documents.Reports;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Calb.Web;

/// <summary>The page's own routes. They are private, and change with the page.</summary>
internal sealed class WorkbenchRoutes(SolveGate gate, Workspace workspace)
{
    private readonly Planner planner = new();
    private readonly ConcurrentDictionary<string, CancellationTokenSource> running = [];

    public void Map(IEndpointRouteBuilder routes)
    {
        void Quick(string name, Func<byte[], string> answer) =>
            routes.MapPost($"/workbench/{name}", async context => await context.Response.SendJson(answer(await context.Request.Bytes())));
        void Gated(string name, Func<Fields, Job, string> answer) => routes.MapPost($"/workbench/{name}", async context =>
            await context.Response.SendJson(await gate.Run(context, (body, cancellation) => answer(Fields.Parse(body), new Job(cancellation)))));

        Quick("workspace", _ => workspace.Json());
        Quick("examples", _ => Import.Examples());
        Quick("save", Save);
        Quick("forget", body => JsonOutput.Line(_ => workspace.Remove(Fields.Parse(body).Words("id") ?? "")));
        Quick("stop", body => JsonOutput.Line(_ => running.GetValueOrDefault(Fields.Parse(body).Words("id") ?? "")?.Cancel()));
        Gated("read", (request, _) => Import.Read(request));
        Gated("apply", (request, _) => Apply(request));
        Gated("compare", Compare);
        routes.MapPost("/workbench/solve", context => Stream(context, Solve));
        routes.MapPost("/workbench/view", context => Stream(context, View));
        routes.MapPost("/workbench/download", async context =>
        {
            (string extension, byte[] content) = await gate.Run(context, (body, cancellation) => Download(Fields.Parse(body), new Job(cancellation)));
            context.Response.Headers.ContentDisposition = "attachment";
            await context.Response.Send(PageFiles.TypeOf(extension), content);
        });
    }

    private static double WidthOf(Fields request) => Math.Clamp(Math.Floor((double)(request.Number("width", least: -1000) ?? Chart.PageWidth)), 420, 2400);

    /// <summary>The sections of a report that a tab shows. An analysis opens with its own answer, since the page's is the plan's.</summary>
    private static string Render(Report report, string view, double width)
    {
        Markup html = new();
        foreach (string remark in view is "advice" or "methods" or "strain" ? report.Answer.Remarks : [])
            html.Add($"{ReportHtml.Of(new Prose(remark))}");
        foreach (Section section in report.Sections.Where(section => section.Key == view || (view, section.Key) is ("plan", "indices")))
            html.Add($"{ReportHtml.Of(section, width, report.Subject)}");
        return html.Add($"{(view is "plan" or "strain" ? ReportHtml.Notes(report.Notes) : null)}").ToString();
    }

    private static string Apply(Fields request)
    {
        ProblemFile file = Scenario.Of(request.Object("scenario")).Read();
        Problem changed = Change.Apply(file.Problem, ChangeCode.Parse(file.Problem, request.Words("code") ?? ""));
        return JsonOutput.Line(json => json.WriteRows("rows", Scenario.RowsOf(file.With(changed))));
    }

    private string Save(byte[] body)
    {
        Scenario.Of(Fields.Parse(body));
        int? revision = workspace.Save(JsonNode.Parse(body)!.AsObject());
        return JsonOutput.Line(json => json.WriteExact("revision", revision));
    }

    private async Task Stream(HttpContext context, Action<Fields, Job> work) => await gate.Run(context, (body, cancellation) =>
    {
        Fields request = Fields.Parse(body);
        string id = request.Words("job") ?? "";

        // Not disposed of, since a stop may still reach it. It owns no timer and no handle.
        var stop = running[id] = new CancellationTokenSource();
        using CancellationTokenRegistration link = cancellation.Register(stop.Cancel);
        try
        {
            var job = new Job(stop.Token);
            job.Run(context.Response, () => work(request, job));
            return true;
        }
        finally
        {
            running.TryRemove(id, out _);
        }
    });

    private void Solve(Fields request, Job job)
    {
        Scenario scenario = Scenario.Of(request.Object("scenario"));
        bool hasPins = scenario.Pins().Count > 0;
        void Show(Outcome outcome, bool isFinal)
        {
            Report report = outcome.Report(scenario.Name);
            job.Send("plan", json =>
            {
                json.WriteBoolean("isFinal", isFinal);
                json.WriteBoolean("hasPins", hasPins);
                json.WriteString("answer", ReportHtml.Of(report.Answer).ToString());
                json.WriteString("markup", request.Words("view") is ("plan" or "sheets") and var view ? Render(report, view, WidthOf(request)) : null);
                outcome.WriteTasks(json, scenario.TaskRows);
            });
            if (hasPins)
                PinCosts.Send(planner, scenario, outcome, job, isFinal);
        }

        List<TableFault> faults;
        try
        {
            if (scenario.Read(out faults) is { } file)
            {
                Show(planner.Plan(scenario, file, scenario.TimeLimit, job, first => Show(first, isFinal: false)), isFinal: true);
                return;
            }
        }
        catch (InputException refusal)
        {
            faults = [.. refusal.Faults.Select(fault => new TableFault(null, null, Text.Capital(fault.ToString())))];
        }

        job.Send("faults", json => json.WriteObjects("faults", faults, fault =>
        {
            json.WriteExact("row", fault.Row);
            json.WriteExact("column", fault.Column);
            json.WriteString("message", fault.Message);
        }));
    }

    private void View(Fields request, Job job)
    {
        string view = request.Words("view") ?? "plan", markup;
        try
        {
            markup = Render(planner.Report(Scenario.Of(request.Object("scenario")), view, job, asShown: request["resized"] is not null),
                view, WidthOf(request));
        }
        catch (InputException refusal)
        {
            markup = ReportHtml.Of(new Prose(Text.Capital(refusal.Message))).ToString();
        }

        job.Send("view", json => json.WriteString("markup", markup));
    }

    private string Compare(Fields request, Job job)
    {
        (Scenario, Outcome) Side(string name)
        {
            Scenario scenario = Scenario.Of(request.Object(name));
            return (scenario, planner.Shown(scenario, job));
        }

        return JsonOutput.Line(json => json.WriteString("markup", SideBySide.Of(Side("left"), Side("right"), WidthOf(request)).ToString()));
    }

    private (string Extension, byte[] Content) Download(Fields request, Job job)
    {
        Scenario scenario = Scenario.Of(request.Object("scenario"));
        string view = request.Words("view") ?? "plan", extension = request.Words("extension") ?? "";
        using var content = new MemoryStream();
        if (view == "table" && extension is ".csv" or ".xlsx")
        {
            // A table with faults goes out as it was typed, so that no work is ever locked in.
            List<object?[]> rows = scenario.Read(out _) is { } file ? ProblemTable.Rows(file) : [.. scenario.Rows];
            if (extension == ".csv")
                CsvOutput.Write(content, rows);
            else
                ProblemWorkbook.Write(content, rows);
        }
        else if ((view, extension) is ("plan", ".csv"))
        {
            CsvOutput.Write(content, planner.Shown(scenario, job).ScheduleRows());
        }
        else if ((view, extension) is ("plan", ".json"))
        {
            content.Write(Encoding.UTF8.GetBytes(planner.Shown(scenario, job).Json(scenario.Name) + "\n"));
        }
        else if (ReportFile.Extensions.Contains(extension))
        {
            ReportFile.Write(extension, content, [planner.Report(scenario, view, job, asShown: true)]);
        }
        else
        {
            throw new Refusal(400, $"There is no such download as {Text.Quote(view + extension)}.");
        }

        return (extension, content.ToArray());
    }
}
