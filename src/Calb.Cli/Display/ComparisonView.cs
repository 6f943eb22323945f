using Calb.Analysis.Comparing;

namespace Calb.Cli.Display;

/// <summary>A comparison for a person: the answer, the table, then every schedule on one time scale.</summary>
internal static class ComparisonView
{
    public static void Write(Terminal terminal, Comparison comparison, string title)
    {
        terminal.Paragraph($"{title}: {ComparisonText.Headline(comparison)}", comparison.Calb.Status == SolveStatus.Optimal ? Style.Good : Style.Warning);
        terminal.Line();
        WriteTable(terminal, comparison);
        terminal.Line();
        terminal.Paragraph("The saving and the gain are C-ALB's against that row. \"Proven\" means that the method has no shorter schedule.", Style.Faint);
        string[] bounds = [.. comparison.Plans.Where(plan => plan.Result.Status == SolveStatus.Feasible)
            .Select(plan => $"{plan.Method.Title()} {Text.Number(plan.Result.LowerBound ?? 0)}")];
        if (bounds.Length > 0)
            terminal.Paragraph($"Bounds: {string.Join(", ", bounds)}. A longer --time-limit may shorten those plans or prove them.");
        if (ComparisonText.Throughput(comparison) is { } throughput)
            terminal.Paragraph(throughput);
        foreach (ComparedPlan plan in comparison.Plans.Where(plan => plan.Result.Notes.Count > 0))
            terminal.Paragraph($"{plan.Method.Title()}: {string.Join(' ', plan.Result.Notes)}");
        WriteCharts(terminal, comparison);
        terminal.Line();
        IndicesView.Write(terminal, Indices.Of(comparison.Problem), withSchedule: false);
    }

    private static void WriteTable(Terminal terminal, Comparison comparison)
    {
        var table = new TextTable("lrrrrrrl", "", "makespan", "saving", "shared", "gain", "m%", "c%", "");
        foreach (ComparedPlan plan in comparison.Plans)
        {
            Indices indices = comparison.IndicesOf(plan);
            string Change(double? change) => plan.Method == PlanMethod.Calb ? "" : ComparisonText.Change(change);
            string[] figures = plan.Result is { Makespan: { } makespan, CollaborationTime: { } shared }
                ? [Text.Number(makespan), Change(0 - comparison.MakespanChange(plan)), Text.Number(shared), Change(comparison.SharedTimeChange(plan)),
                    IndicesView.Value(indices.Makespan), IndicesView.Value(indices.Collaboration)]
                : ["", "", "", "", "", ""];
            table.Add([plan.Method.Title(), .. figures, plan.Result.Status == SolveStatus.Feasible ? "not proven" : ComparisonText.Proof(plan)]);
        }

        table.Write(terminal, indent: "");
    }

    private static void WriteCharts(Terminal terminal, Comparison comparison)
    {
        if (comparison.Plans.Max(plan => plan.Result.Makespan) is not (> 0 and var longest))
            return;
        IReadOnlyList<Resource> resources = comparison.Problem.Resources;
        var chart = new GanttView(terminal, resources.Select(resource => resource.Name), longest);
        foreach (ComparedPlan plan in comparison.Plans.Where(plan => plan.Result.Makespan is not null))
        {
            terminal.Line();
            terminal.Line($"{plan.Method.Title()}: {plan.Method.Description()}", Style.Strong);
            foreach (Resource resource in resources.Where(resource => plan.Method != PlanMethod.Manual || resource.Kind == ResourceKind.Operator))
                chart.Row(resource.Name, resource, plan.Result.Schedule);
        }

        chart.Axis();
    }
}
