using Calb.Balancing.Kinds;
using Calb.Scheduling;

namespace Calb.Balancing;

/// <summary>The three ways of a station with one operator and one cobot.</summary>
internal static class Ways
{
    public const int Operator = 0, Cobot = 1, Joint = 2, Count = 3;

    /// <summary>The time of a way that a task lacks. Several can be added without overflow.</summary>
    public const long Never = long.MaxValue / 8;
}

/// <summary>Limits on all three figures of a line, with the cycle time in ticks.</summary>
internal readonly record struct Target(long Cycle, int Stations, int Cobots);

/// <summary>A line as the engines see it: tasks by number, times in ticks, stations counted from 0.</summary>
internal sealed class LineInstance
{
    private readonly long[] times;
    private readonly Target loosest;

    public LineInstance(LineProblem problem)
    {
        (Problem, Goal, Station) = (problem, problem.Goal, new Instance(problem.Problem));
        (Count, Waits, Zones, HasWaits) = (Station.TaskCount, Station.Waits, Station.Zones, Station.HasWaits);
        (times, Shortest, CrewGroup, IsPlain) = (new long[Count * Ways.Count], new long[Count], new int[Count], new bool[Count]);
        Array.Fill(times, Ways.Never);
        Array.Fill(CrewGroup, -1);
        for (int group = 0; group < Station.Groups.Length; group++)
            Array.ForEach(Station.Groups[group], task => CrewGroup[task] = group);
        Allowed = [.. problem.Rules.Select(rules => rules.Allowed.Count == 0 ? [] : rules.Allowed.Select(station => station - 1).Order().ToArray())];
        (Together, Apart) = (FindPartners(), FindRivals());
        int cobots = Goal == LineGoal.Cobots ? int.MaxValue : problem.Figures.Cobots ?? 0, lastNamed = 0;
        long horizon = 0;
        bool usesCobots = false;
        for (int task = 0; task < Count; task++)
        {
            long longest = 0;
            Shortest[task] = Ways.Never;
            foreach (TickWay way in Station.Ways[task])
            {
                if (WayOf(way) != Ways.Operator && cobots == 0)
                    continue;
                times[(task * Ways.Count) + WayOf(way)] = way.Time;
                (Shortest[task], longest, usesCobots) = (Math.Min(Shortest[task], way.Time), Math.Max(longest, way.Time),
                    usesCobots || WayOf(way) != Ways.Operator);
            }

            horizon += longest + Waits[task];
            lastNamed = Math.Max(lastNamed, Allowed[task] is [.., var last] ? last + 1 : 0);
            bool isFree = Allowed[task].Length + Together[task].Length + Apart[task].Length == 0;
            HasPlacementRules |= !isFree;
            IsPlain[task] = isFree && (cobots == 0 || Zones[task].Length == 0);
        }

        Rules = problem.RulesInUse;
        Strain = Rules.HasFlag(RuleSet.MaxStrain) ? new StrainRule(this, problem.MaxStrain!.Value) : null;
        LoadRules = Strain is null ? [] : [Strain];
        (HasAllowedStations, HasCrewOrZoneRules) = (lastNamed > 0, Station.Groups.Length + Station.ZoneCount > 0);
        long cycle = problem.Figures.CycleTime is { } given && given < Station.Scale.ToTime(horizon) ? Station.Scale.ToTicks(given) : horizon;

        // No line needs more stations than one for each task after the last station that a rule names.
        int stations = Math.Min(problem.Figures.Stations ?? int.MaxValue, lastNamed + Count);
        loosest = new Target(cycle, stations, usesCobots ? Math.Min(cobots, stations) : 0);
    }

    public LineProblem Problem { get; }

    public LineGoal Goal { get; }

    /// <inheritdoc cref="LineProblem.RulesInUse"/>
    public RuleSet Rules { get; }

    /// <summary>Null unless the strain is limited.</summary>
    public StrainRule? Strain { get; }

    /// <summary>Every limit on a station's load besides its time.</summary>
    public ILoadRule[] LoadRules { get; }

    public LineThresholds Thresholds { get; init; } = LineThresholds.Usual;

    /// <summary>Told, on any thread, each time that an engine takes one of its rarer paths.</summary>
    public Action<LinePath>? Took { get; init; }

    /// <summary>The same tasks at a single station.</summary>
    public Instance Station { get; }

    public int Count { get; }

    public Graph Graph => Station.Graph;

    /// <summary>Each task's shortest time.</summary>
    public long[] Shortest { get; }

    public long[] Waits { get; }

    public int[][] Zones { get; }

    public int ZoneCount => Station.ZoneCount;

    /// <summary>The number of each task's same_as group, or -1.</summary>
    public int[] CrewGroup { get; }

    /// <summary>Each task's allowed stations in rising order. Empty allows all.</summary>
    public int[][] Allowed { get; }

    /// <summary>For each task, all that must share one station with it, itself among them; or none.</summary>
    public int[][] Together { get; }

    /// <summary>For each task, all that must not share its station.</summary>
    public int[][] Apart { get; }

    /// <summary>Whether only times and precedence say where and when a task may be done.</summary>
    public bool[] IsPlain { get; }

    public bool HasWaits { get; }

    public bool HasCrewOrZoneRules { get; }

    public bool HasAllowedStations { get; }

    public bool HasPlacementRules { get; }

    /// <summary>If any line exists, one exists whose goal has at most this value.</summary>
    public long LoosestValue => Goal switch { LineGoal.CycleTime => loosest.Cycle, LineGoal.Stations => loosest.Stations, _ => loosest.Cobots };

    public static int WayOf(TickWay way) => way.Resources.Length > 1 ? Ways.Joint : way.Resources[0];

    /// <summary>Whether it has no other rules than these.</summary>
    public bool HasOnly(RuleSet rules) => (Rules & ~rules) == 0;

    /// <summary>Whether every station of a plan keeps the limits on its load.</summary>
    public bool Admits(LinePlan plan) => LoadRules.Length == 0 || Array.TrueForAll(plan.Stations, Admits);

    public bool Admits(StationPlan station) => Array.TrueForAll(LoadRules, rule => rule.Excess(station.Moves) == 0);

    public long Time(int task, int way) => times[(task * Ways.Count) + way];

    public bool Allows(int task, int station) => !HasAllowedStations || Allowed[task].Length == 0 || Array.BinarySearch(Allowed[task], station) >= 0;

    /// <summary>The limits that a line must keep for its goal to have this value.</summary>
    public Target TargetFor(long value) => Goal switch
    {
        LineGoal.CycleTime => loosest with { Cycle = value },
        LineGoal.Stations => new Target(loosest.Cycle, (int)value, (int)Math.Min(value, loosest.Cobots)),
        _ => loosest with { Cobots = (int)value },
    };

    /// <summary>A value of the goal in the user's terms.</summary>
    public decimal ToNumber(long value) => Goal == LineGoal.CycleTime ? Station.Scale.ToTime(value) : value;

    /// <summary>A value of the goal in the engines' terms.</summary>
    public long ToValue(decimal number) => Goal == LineGoal.CycleTime ? Station.Scale.ToTicks(number) : (long)number;

    private int[][] FindPartners()
    {
        var partners = new int[Count][];
        Array.Fill(partners, []);
        TaskSets? sets = null;
        for (int task = 0; task < Count; task++)
        {
            foreach (int other in Problem.Rules[task].With)
                (sets ??= new TaskSets(Count)).Join(task, other);
            if (CrewGroup[task] >= 0)
                (sets ??= new TaskSets(Count)).Join(task, Station.Groups[CrewGroup[task]][0]);
        }

        foreach (int[] group in sets?.Groups() ?? [])
            Array.ForEach(group, task => partners[task] = group);
        return partners;
    }

    private int[][] FindRivals()
    {
        var rivals = new int[Count][];
        Array.Fill(rivals, []);
        for (int task = 0; task < Count; task++)
        {
            foreach (int other in Problem.Rules[task].NotWith)
                (rivals[task], rivals[other]) = ([.. rivals[task], other], [.. rivals[other], task]);
        }

        return rivals;
    }
}
