using System.Text.Json;

namespace Calb.Documents;

/// <summary>Reads a problem as JSON. A field that it does not know is a fault, because a misspelt rule must not be dropped.</summary>
internal sealed class ProblemJsonReader(ReadLog log)
{
    private static readonly string[] TaskFields =
        [.. TaskColumns.All.Select(column => column.Field).OfType<string>(), "details"];

    private readonly ProblemDraft draft = new(log);

    public ProblemDraft Read(string text)
    {
        log.Account.Format = "json";
        using JsonDocument document = JsonInput.Parse(text, log);
        var root = new JsonInput(document.RootElement, "", log);
        string? format = root["format"].Kind == JsonValueKind.String ? root["format"].Text() : null;
        if (format != FormatNames.Problem)
        {
            throw log.Stop($"this JSON has {(format is null ? "no format" : $"the format {Text.Quote(format)}")}, and a problem has \"format\": "
                + $"\"{FormatNames.Problem}\". "
                + (format?.StartsWith("calb.problem/", StringComparison.Ordinal) == true ? "Use a newer calb." : "calb convert writes one from a table."));
        }

        if (root["tasks"].Count > ProblemLimits.Tasks)
            throw log.TooManyTasks();
        root.Allow("format", "unit", "resources", "tasks", "line");
        draft.Unit = root["unit"].Text();
        if (draft.Unit is not null && log.Options.Unit is { } asked && asked != draft.Unit)
            log.Note($"--unit {asked} was not used: the file gives every time in {draft.Unit}.");
        JsonInput line = root["line"];
        line.Allow("stations", "cobots", "cycleTime");
        (draft.Stations, draft.Cobots, draft.CycleTime) = (line["stations"].Whole(1), line["cobots"].Whole(0), line["cycleTime"].Number());
        foreach (JsonInput resource in root["resources"].Required().Items())
        {
            resource.Allow("name", "kind");
            string? kind = resource["kind"].Required().Text();
            if (kind is not (null or "operator" or "cobot"))
                resource["kind"].Fault($"{Text.Quote(kind)} is not a kind of resource. Write \"operator\" or \"cobot\".");
            draft.Resources.Add(new Resource(resource["name"].Required().Text() ?? "", kind == "cobot" ? ResourceKind.Cobot : ResourceKind.Operator));
        }

        foreach (JsonInput task in root["tasks"].Required().Items())
            Add(task);
        CheckPlacements();
        draft.Report = fault => log.Fault($"tasks[{Text.Number(fault.Task!.Value)}].{NameOf(fault.Field)}", fault.Message);
        return draft;
    }

    private void Add(JsonInput task)
    {
        task.Allow(TaskFields);
        var study = new TaskStudy(Share(task["rating"], Shares.Rating), Share(task["allowance"], Shares.Allowance),
            Share(task["frequency"], Shares.Frequency), Rounded(task["walk"]));
        if (study.Walk < 0)
            task["walk"].Fault($"{Text.Number(study.Walk)} is negative. Write zero or more.");
        if (study != TaskStudy.None)
            draft.Study.Tasks[draft.Tasks.Count] = study;
        draft.Add(new AssemblyTask(task["id"].Text() ?? "")
        {
            Name = task["name"].Words(),
            Ways = [.. task["ways"].Items().Select(ReadWay)],
            Predecessors = task["predecessors"].Texts(),
            Zones = task["zones"].Texts(),
            Wait = Rounded(task["wait"]),
            SameAs = task["sameAs"].Texts(),
            Pin = task["pin"].Texts(),
            Current = task["current"].Texts(),
            Strain = Rounded(task["strain"]),
            Deviation = Rounded(task["sd"]),
            Category = task["category"].Words(),
            Details = task["details"].TextsByName(),
        }, new TaskPlacement
        {
            Station = task["station"].Whole(1),
            Stations = [.. task["stations"].Items().Select(station => station.Required().Whole(1) ?? 1).Distinct().Order()],
            With = task["with"].Texts(),
            NotWith = task["notWith"].Texts(),
        });
    }

    private static decimal? Share(JsonInput number, Shares kind)
    {
        decimal? share = number.Number();
        if (share is not { } value || kind.Admits(value))
            return share;
        number.Fault($"{Text.Number(value)} is not a share of one from {Text.Number(kind.Least)} to {Text.Number(kind.Most)}. Write 0.15 for 15%.");
        return null;
    }

    private static string NameOf(TaskField field) =>
        field == TaskField.Deviation ? "sd" : JsonNamingPolicy.CamelCase.ConvertName(field.ToString());

    private Way ReadWay(JsonInput way)
    {
        way.Allow("resources", "time", "estimated");
        return new Way(Rounded(way["time"].Required()), way["resources"].Texts()) { IsEstimate = way["estimated"].Flag() };
    }

    private decimal Rounded(JsonInput number)
    {
        decimal value = number.Number() ?? 0, rounded = log.Options.Round is { } places ? Text.Trim(Math.Round(value, places, MidpointRounding.AwayFromZero))
            : value;
        if (rounded != value)
            log.NoteOnce("rounded", $"numbers were rounded, such as {Text.Number(value)} to {Text.Number(rounded)}.");
        return rounded;
    }

    private void CheckPlacements()
    {
        foreach ((int at, TaskPlacement placement) in draft.Placements.Index())
        {
            string id = draft.Tasks[at].Id, place = $"tasks[{Text.Number(at)}]";
            foreach (string other in placement.With.Concat(placement.NotWith).Where(other => draft.IndexOf(other) < 0))
                log.Fault(place, $"{Text.Quote(other)} in with or notWith of task {Text.Quote(id)} is not a task. Correct the id or add that task.");
            if (placement.NotWith.Contains(id))
                log.Fault(place, $"task {Text.Quote(id)} cannot be kept apart from itself. Remove it from its own list.");
        }
    }
}
