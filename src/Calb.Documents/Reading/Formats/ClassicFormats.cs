using System.Globalization;

namespace Calb.Documents;

/// <summary>The two text formats of the line-balancing literature: Scholl's .IN2, and Otto's .alb with its tagged sections.</summary>
internal sealed class ClassicFormats(ReadLog log)
{
    /// <summary>The time by which the collaborative benchmarks say "cannot".</summary>
    private const decimal CannotInAlb = 10_000;

    /// <summary>The sections of an .alb file that only describe it.</summary>
    private static readonly string[] Descriptions = ["order strength", "robot flexibility", "collaboration flexibility", "end"];

    /// <summary>Whose times a row of three gives.</summary>
    private static readonly string[][] ThreeWays =
        [[Resource.Operator.Name], [Resource.Cobot.Name], [Resource.Operator.Name, Resource.Cobot.Name]];

    private readonly ProblemDraft draft = new(log) { Resources = { Resource.Operator } };
    private readonly List<int> taskLines = [];
    private readonly List<(string From, string To, int Line)> arcs = [];
    private int? timesInRow;

    public static bool IsAlb(string text) => text.AsSpan().TrimStart() is ['<', ..] && text.Contains("<task times>", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Whether the first two lines each hold one number, which no table with a header does, and it is not a bare list of times.
    /// Such a list has no arcs, and its first number is not the count of the others.
    /// </summary>
    public static bool IsIn2(string text, string name)
    {
        if (text.AsSpan().TrimStart() is not [>= '0' and <= '9', ..])
            return false;

        // A file with more numbers than that counts as .IN2, and is refused for its tasks.
        List<string> numbers = [.. Lines(text).Select(line => line.Line)
            .TakeWhile(line => line.HasOnly("0123456789.-")).Take(ProblemLimits.Tasks + 1)];
        if (numbers is not [var count, _, ..] || !count.HasOnly("0123456789"))
            return false;
        bool hasMore = Lines(text).Skip(numbers.Count).Any();
        return hasMore || count == Text.Number(numbers.Count - 1) || name.EndsWith(".in2", StringComparison.OrdinalIgnoreCase);
    }

    public ProblemDraft ReadIn2(string text)
    {
        log.Account.Format = "in2";
        int? count = null;
        bool ended = false;
        foreach ((string line, int number) in Lines(text))
        {
            string[] parts = Parts(line);
            if (count is null)
                count = Whole(line, number, "number of tasks") ?? 0;
            else if (ended = parts is ["-1", "-1", ..])
                break;
            else if (parts.Length == 1 && arcs.Count == 0)
                AddTask(Text.Number(draft.Tasks.Count + 1), line, number);
            else
                AddArc(line, number);
        }

        if (!ended)
        {
            log.Warn("the closing line -1,-1 is missing, so the file may be cut short and lack arcs."
                + (arcs.Count == 0 ? " If it is a bare list of times, whose first is not a count, give --column operator=A." : ""));
        }

        return Finish(count);
    }

    public ProblemDraft ReadAlb(string text)
    {
        log.Account.Format = "alb";
        int? count = null;
        string section = "";
        bool hasArcs = false;
        foreach ((string line, int number) in Lines(text))
        {
            if (line is ['<', .., '>'])
                hasArcs |= (section = line[1..^1].Trim().ToLowerInvariant()) == "precedence relations";
            else if (section == "number of tasks")
                count = Whole(line, number, section);
            else if (section == "number of stations")
                draft.Stations = Whole(line, number, section);
            else if (section == "cycle time")
                draft.CycleTime = Number(line, number, section);
            else if (section == "number of robots")
                ReadCobotCount(line, number);
            else if (section == "task times")
                AddTimes(line, number);
            else if (section == "precedence relations")
                AddArc(line, number);
            else if (!Descriptions.Contains(section) && log.Account.Notes.Count < 20)
                log.Warn($"the section {Text.Quote(section)} is not read, and any rule in it is not applied.");
        }

        if (!hasArcs)
            log.Fault(null, "the section <precedence relations> is missing. Correct its tag, or add it empty if the tasks may be done in any order.");
        else if (section != "end")
            log.Warn("the closing line <end> is missing, so the file may be cut short and lack arcs.");
        return Finish(count);
    }

    private static IEnumerable<(string Line, int Number)> Lines(string text)
    {
        using var reader = new StringReader(text);
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            if (line.Trim() is { Length: > 0 } content)
                yield return (content, number);
        }
    }

    private static string[] Parts(string line) => line.Split([',', ';', ' ', '\t'], 4, StringSplitOptions.RemoveEmptyEntries);

    private void Fault(int line, string message) => log.Fault($"line {Text.Number(line)}", message);

    private int? Whole(string text, int line, string what)
    {
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value) && value > 0)
            return value;
        Fault(line, $"the {what} {Text.Quote(text)} is not a whole number of 1 or more. Correct it.");
        return null;
    }

    private decimal? Number(string text, int line, string what)
    {
        if (text.Length < 28 && decimal.TryParse(text, NumberStyles.AllowDecimalPoint | NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture,
            out decimal value))
            return value;
        Fault(line, $"the {what} {Text.Quote(text)} is not a number. Write digits, with a decimal point if any.");
        return null;
    }

    private void AddTask(string id, string time, int line)
    {
        draft.Add(new AssemblyTask(id) { Ways = [new Way(Number(time, line, "time") ?? 0, Resource.Operator.Name)] });
        taskLines.Add(line);
    }

    private void ReadCobotCount(string text, int line)
    {
        if (draft.Cobots is not null)
            Fault(line, "there is a second number of robots, and a line has one model of cobot. Keep one.");
        draft.Cobots = text == "0" ? 0 : Whole(text, line, "number of robots");
    }

    /// <summary>A row of an .alb file has the task and either the operator's time, or the operator's, the cobot's and the joint one.</summary>
    private void AddTimes(string text, int line)
    {
        string[] parts = text.Split([' ', '\t', ':'], StringSplitOptions.RemoveEmptyEntries);
        timesInRow ??= parts.Length - 1;
        if (parts.Length - 1 != timesInRow || timesInRow is not (1 or 3))
        {
            Fault(line, $"{Text.Quote(text)} is not a task and its times. Give every task either one time, as in \"7 120\", "
                + "or the operator's, the cobot's and the joint time, as in \"7 120 240 90\".");
            log.StopIfFaulty();
        }

        if (timesInRow == 1)
        {
            AddTask(parts[0], parts[1], line);
            return;
        }

        if (draft.Resources.Count == 1)
        {
            draft.Resources.Add(Resource.Cobot);
            log.Note($"each task's three times were read as the operator's, the cobot's and the joint one, and {Text.Number(CannotInAlb)} as \"cannot\".");
        }

        IEnumerable<Way> ways = ThreeWays.Select((crew, at) => new Way(Number(parts[at + 1], line, "time") ?? 0, crew));
        draft.Add(new AssemblyTask(parts[0]) { Ways = [.. ways.Where(way => way.Time != CannotInAlb)] });
        taskLines.Add(line);
    }

    private void AddArc(string text, int line)
    {
        if (Parts(text) is [var from, var to])
            arcs.Add((from, to, line));
        else
            Fault(line, $"{Text.Quote(text)} is not an arc. Write two tasks, as in \"3,7\".");
        draft.CheckArcCount(arcs.Count);
    }

    private ProblemDraft Finish(int? count)
    {
        if (count > 0 && count != draft.Tasks.Count)
            log.Fault(null, $"the file announces {Text.Count(count.Value, "task")} but has {Text.Count(draft.Tasks.Count, "time")}. Correct the count, "
                + "or add what is missing.");
        foreach ((string from, string to, int line) in arcs)
        {
            if (draft.IndexOf(from) >= 0 && draft.IndexOf(to) is >= 0 and var task)
                draft.AddArc(from, task);
            else
                Fault(line, $"{Text.Quote(draft.IndexOf(from) < 0 ? from : to)} in the arc {from},{to} is not a task. Correct the arc or add that task.");
        }

        draft.Report = fault => Fault(taskLines[fault.Task!.Value], fault.Message);
        return draft;
    }
}
