using Calb.Documents.Charts;
using Calb.Documents.Reports;

namespace Calb.Web;

/// <summary>Two scenarios side by side: which is better, both plans on one scale, and what differs between them.</summary>
internal static class SideBySide
{
    private const int MostDifferences = 100;

    public static Markup Of((Scenario Scenario, Outcome Plan) left, (Scenario Scenario, Outcome Plan) right, double width)
    {
        string? leftUnit = left.Plan.File.Problem.Unit, rightUnit = right.Plan.File.Problem.Unit;
        decimal span = leftUnit == rightUnit ? Math.Max(left.Plan.Span, right.Plan.Span) : 0;
        string verdict = leftUnit == rightUnit ? Verdict(left, right) : "The two have different units, so each is drawn to its own scale.";
        Markup html = Markup.Of($"<p class='verdict'>{verdict}</p><div class='pair'>");
        (Scenario Scenario, Outcome Plan)[] sides = [left, right];
        foreach ((Scenario scenario, _) in sides)
            html.Add($"<h3>{scenario.Name}</h3>");
        foreach ((Scenario scenario, Outcome plan) in sides)
            html.Add($"{ReportHtml.Of(plan.Report(scenario.Name).Answer)}");
        foreach ((_, Outcome plan) in sides)
            html.Add($"{ReportHtml.Of(new Drawing(plan.Chart(width, span)))}");

        Block[] Listed(string name, IEnumerable<object?[]> differences, string none) => differences.ToList() is [_, ..] rows
            ? [new Listing(name, ["where", left.Scenario.Name, right.Scenario.Name], [.. rows.Take(MostDifferences)]),
                new Prose(rows.Count > MostDifferences ? $"And {Text.Number(rows.Count - MostDifferences)} more." : "", Faint: true)]
            : [new Prose(none, Faint: true)];
        foreach ((string title, IEnumerable<object?[]> rows, string none) in (ReadOnlySpan<(string, IEnumerable<object?[]>, string)>)[
            ("What was changed", Edits(left.Scenario, right.Scenario), "Nothing: the tables and the settings are the same."),
            ("Tasks that change hands", Moves(left.Plan, right.Plan), "None.")])
        {
            html.Add($"{ReportHtml.Of(new Section("differences", title, _ => Listed(title, rows, none)), width, "")}");
        }

        return html.Add($"</div>");
    }

    private static string Verdict((Scenario Scenario, Outcome Plan) left, (Scenario Scenario, Outcome Plan) right)
    {
        if (left.Plan.Value is null || right.Plan.Value is null)
            return left.Plan.Value == right.Plan.Value ? "Neither has a plan."
                : $"Only {Text.Quote((left.Plan.Value is null ? right : left).Scenario.Name)} has a plan.";
        bool alike = left.Plan.Goal == right.Plan.Goal;
        (decimal from, decimal to) = alike ? (left.Plan.Value.Value, right.Plan.Value.Value) : (left.Plan.Span, right.Plan.Span);
        string goal = alike ? left.Plan.Goal : "time between products";
        string open = left.Plan.IsSettled && right.Plan.IsSettled ? "" : " This compares the best plans found, which are not both proven.";
        if (from == to)
            return $"The {goal} is the same in both.{open}";
        string amount = alike ? left.Plan.Amount(Math.Abs(to - from)) : Text.Time(Math.Abs(to - from), left.Plan.File.Problem.Unit);
        string share = Measures.Ratio(Math.Abs(to - from), from) is { } ratio ? $" ({Text.Percent(ratio)})" : "";
        return $"The {goal} is {amount}{share} {(to < from ? "lower" : "higher")} in {Text.Quote(right.Scenario.Name)} "
            + $"than in {Text.Quote(left.Scenario.Name)}.{open}";
    }

    private static IEnumerable<object?[]> Edits(Scenario left, Scenario right)
    {
        if (left.IsLine != right.IsLine)
            yield return ["what is planned", left.IsLine ? "a line" : "one station", right.IsLine ? "a line" : "one station"];
        Dictionary<string, string?> asked = left.Question.ToDictionary(), askedNow = right.Question.ToDictionary();
        foreach (string name in asked.Keys.Union(askedNow.Keys).Where(name => asked.GetValueOrDefault(name) != askedNow.GetValueOrDefault(name)))
            yield return [Words(name), Words(asked.GetValueOrDefault(name)), Words(askedNow.GetValueOrDefault(name))];

        static Dictionary<string, int> RowsById(Scenario scenario) =>
            scenario.TaskRows.DistinctBy(row => scenario.Cell(row, "task")).ToDictionary(row => scenario.Cell(row, "task"));
        Dictionary<string, int> before = RowsById(left), after = RowsById(right);
        foreach (string task in before.Keys.Union(after.Keys))
        {
            if (!before.TryGetValue(task, out int was) || !after.TryGetValue(task, out int now))
            {
                yield return [$"task {task}", before.ContainsKey(task) ? "present" : "absent", after.ContainsKey(task) ? "present" : "absent"];
                continue;
            }

            foreach (string header in left.Rows[0].Union(right.Rows[0]).Where(header => left.Cell(was, header) != right.Cell(now, header)))
                yield return [$"task {task}, {header}", left.Cell(was, header), right.Cell(now, header)];
        }
    }

    private static string? Words(string? setting) =>
        setting switch { "maxStrain" or "operatorStrain" => "strain limit", "cycleTime" => "cycle time", _ => setting };

    private static IEnumerable<object?[]> Moves(Outcome left, Outcome right)
    {
        static string Hands((ScheduledTask Line, int? Station) placed) =>
            Crew.Label(placed.Line.Resources) + (placed.Station is { } station ? $" at station {Text.Number(station)}" : "");
        return left.Placed.Join(right.Placed, placed => placed.Line.Task, placed => placed.Line.Task, (was, now) => (was, now))
            .Where(pair => Hands(pair.was) != Hands(pair.now))
            .Select(pair => new object?[] { $"task {pair.was.Line.Task} {left.File.Problem.TaskOf(pair.was.Line).Name}", Hands(pair.was), Hands(pair.now) });
    }
}
