using Calb.Documents;

namespace Calb.Cli.Display;

/// <summary>A line's result for a person: the answer, the balance chart, each station's schedule and the measures.</summary>
internal static class LineView
{
    /// <summary>More would push the answer off the screen.</summary>
    private const int MostStations = 60, MostListedTasks = 120;

    public static void Write(Terminal terminal, LineResult result, string title, bool brief)
    {
        terminal.Line($"{title}: {LineWords.Verdict(result)}", result.Status == SolveStatus.Optimal ? Style.Good : Style.Warning);
        foreach (string remark in brief ? result.Reason is null ? [] : [result.Reason] : LineWords.Remarks(result))
            terminal.Paragraph(remark);
        if (brief || result is not { Measures: { } measures, CycleTime: { } cycle })
            return;
        terminal.Line();
        var figures = new TextTable("ll");
        foreach ((string name, string value) in LineWords.Figures(measures, result.Problem.Unit))
            figures.Add(name, value);
        figures.Write(terminal);
        LineStation[] shown = [.. result.Stations.Take(MostStations)];
        if (cycle > 0)
            WriteChart(terminal, shown, cycle);
        WriteLoads(terminal, result, measures, shown);
        CategoryView.Write(terminal, CategoryTotal.Of(result.Problem, result.Schedule));
        string more = shown.Length < result.Stations.Count ? $"and {Text.Count(result.Stations.Count - shown.Length, "more station")}: " : "";
        if (result.Problem.Tasks.Count <= MostListedTasks && shown.Length == result.Stations.Count)
            WriteTasks(terminal, result);
        else
            terminal.Line($"  {more}--out plan.csv lists every task", Style.Faint);
    }

    /// <summary>The balance chart: a row for each operator and cobot across one cycle, so that idle time shows as dots.</summary>
    private static void WriteChart(Terminal terminal, LineStation[] stations, decimal cycle)
    {
        int digits = Text.Number(stations.Length).Length;
        string Label(int number, Resource resource) =>
            $"{Glyphs.Pad(resource == Resource.Operator ? Text.Number(number) : "", digits, alignRight: true)} {resource.Name}";
        var view = new GanttView(terminal, [Label(1, Resource.Operator)], cycle);
        terminal.Line();
        for (int number = 1; number <= stations.Length; number++)
        {
            view.Row(Label(number, Resource.Operator), Resource.Operator, stations[number - 1].Schedule);
            if (stations[number - 1].HasCobot)
                view.Row(Label(number, Resource.Cobot), Resource.Cobot, stations[number - 1].Schedule);
        }

        view.Axis();
        if (stations.Any(station => station.Schedule.Any(task => task.Resources.Count > 1)))
            terminal.Line($"{new string(' ', digits + 10)}= joint work", Style.Faint);
    }

    private static void WriteLoads(Terminal terminal, LineResult result, LineMeasures measures, LineStation[] stations)
    {
        bool cobots = result.CobotCount > 0;
        IReadOnlyList<decimal>? today = result.Today?.Measures.Makespans;
        string[] Row(string station, string tasks, string byOperator, string byCobot, string done, string idle, string before, string remark) =>
            [station, tasks, byOperator, .. cobots ? [byCobot] : Array.Empty<string>(), done, idle,
                .. today is null ? Array.Empty<string>() : [before], remark];
        string[] headers = Row("station", "tasks", "operator", "cobot", "done at", "spare", "today", "");
        var table = new TextTable(new string('r', headers.Length - 1) + "l", headers);
        for (int at = 0; at < stations.Length; at++)
        {
            LineStation station = stations[at];
            table.Add(Row(Text.Number(at + 1), Text.Number(station.Schedule.Count), Text.Number(station.OperatorLoad),
                station.HasCobot ? Text.Number(station.CobotLoad) : "-",
                Text.Number(measures.Makespans[at]), Text.Number((result.CycleTime ?? 0) - measures.Makespans[at]),
                at < today?.Count ? Text.Number(today[at]) : "-",
                measures.Makespans[at] == measures.BottleneckTime ? "bottleneck" : ""));
        }

        terminal.Line();
        table.Write(terminal);
    }

    private static void WriteTasks(Terminal terminal, LineResult result)
    {
        var table = new TextTable("rrrlll", "station", "start", "end", "who", "task", "");
        for (int number = 1; number <= result.Stations.Count; number++)
        {
            IReadOnlyList<ScheduledTask> schedule = result.Stations[number - 1].Schedule;
            foreach (ScheduledTask item in schedule)
            {
                table.Add(item == schedule[0] ? Text.Number(number) : "", Text.Number(item.Start), Text.Number(item.End),
                    Crew.Label(item.Resources), item.Task, Describe(result, item, number));
            }
        }

        terminal.Line();
        table.Write(terminal);
    }

    private static string Describe(LineResult result, ScheduledTask item, int station)
    {
        AssemblyTask task = result.Problem.TaskOf(item);
        List<string> remarks = TaskRemarks.Of(result.Problem, item);
        if (result.Line.Rules[result.Problem.IndexOfTask(task.Id)].Today is { } today && today != station)
            remarks.Insert(0, $"today at {Text.Number(today)}");
        return TaskRemarks.Beside(task, remarks);
    }
}
