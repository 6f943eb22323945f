using System.Runtime.InteropServices;
using Calb.Balancing.Kinds;

namespace Calb.Balancing.Local;

/// <summary>What some stations come to together.</summary>
/// <param name="Work">The sum of their makespans.</param>
/// <param name="Overtime">The sum of the times by which they pass the cycle time.</param>
/// <param name="Breach">How far they break any other rule, in tasks that must move. Zero only if they keep all.</param>
internal readonly record struct Score(long Work, long Overtime, double Breach);

/// <summary>
/// A line that is being searched: each station's kind, and its tasks with their ways in order.
/// It always keeps the precedence and the bundles. Any other rule may be broken, and it measures how far.
/// Changes are made through <see cref="Edit"/>, and then kept or undone as one.
/// </summary>
internal sealed class Arrangement
{
    private readonly LineInstance line;
    private readonly Station[] stations;

    /// <summary>The stations as they were before the present change, for those that it has touched.</summary>
    private readonly Station[] saved;
    private readonly List<int> touched = [];
    private readonly bool[] isTouched;
    private long cycle;
    private int faultyCount;

    public Arrangement(LineInstance line, IEnumerable<(StationKind Kind, IEnumerable<Move> Load)> start, long cycle)
    {
        this.line = line;
        stations = [.. start.Select(station => new Station(station.Kind, [.. station.Load]))];
        saved = Array.ConvertAll(stations, station => new Station(station.Kind, []));
        isTouched = new bool[stations.Length];
        StationOf = new int[line.Count];
        for (int station = 0; station < Count; station++)
            Claim(station);
        for (int station = 0; station < Count; station++)
            Measure(station);
        Cycle = cycle;
    }

    public int Count => stations.Length;

    /// <summary>Each task's station.</summary>
    public int[] StationOf { get; }

    /// <summary>The cycle time to meet.</summary>
    public long Cycle
    {
        get => cycle;
        set
        {
            cycle = value;
            faultyCount = stations.Count(IsFaulty);
        }
    }

    /// <summary>Whether it keeps every rule and the cycle time.</summary>
    public bool IsValid => faultyCount == 0;

    public bool HasBreach => Array.Exists(stations, station => station.Breach > 0);

    public StationKind KindOf(int station) => stations[station].Kind;

    public ReadOnlySpan<Move> LoadOf(int station) => CollectionsMarshal.AsSpan(stations[station].Load);

    public bool IsFaulty(int station) => IsFaulty(stations[station]);

    /// <summary>A station's load, to be changed. Whoever moves a task also sets its <see cref="StationOf"/>.</summary>
    public List<Move> Edit(int station)
    {
        if (!isTouched[station])
        {
            isTouched[station] = true;
            touched.Add(station);
            saved[station].CopyFrom(stations[station]);
        }

        return stations[station].Load;
    }

    public void SetKind(int station, StationKind kind)
    {
        Edit(station);
        stations[station].Kind = kind;
    }

    /// <summary>Lets two stations change places, with their kinds and loads.</summary>
    public void Exchange(int first, int second)
    {
        Edit(first);
        Edit(second);
        (stations[first], stations[second]) = (stations[second], stations[first]);
        Claim(first);
        Claim(second);
    }

    /// <summary>What the present change adds to the score of the whole line.</summary>
    public Score Difference()
    {
        long work = 0, overtime = 0;
        double breach = 0;
        foreach (int station in touched)
        {
            Measure(station);
            Station now = stations[station], before = saved[station];
            work += now.Makespan - before.Makespan;
            overtime += Math.Max(0, now.Makespan - cycle) - Math.Max(0, before.Makespan - cycle);
            breach += now.Breach - before.Breach;
        }

        return new Score(work, overtime, breach);
    }

    /// <summary>Keeps the present change, whose <see cref="Difference"/> has been taken.</summary>
    public void Keep()
    {
        foreach (int station in touched)
        {
            faultyCount += (IsFaulty(stations[station]) ? 1 : 0) - (IsFaulty(saved[station]) ? 1 : 0);
            isTouched[station] = false;
        }

        touched.Clear();
    }

    public void Undo()
    {
        foreach (int station in touched)
        {
            (stations[station], saved[station]) = (saved[station], stations[station]);
            Claim(station);
            isTouched[station] = false;
        }

        touched.Clear();
    }

    public LinePlan ToPlan() => new(line, Array.ConvertAll(stations, station => new StationPlan(line, [.. station.Load])));

    private bool IsFaulty(Station station) => station.Makespan > cycle || station.Breach > 0;

    private void Claim(int station)
    {
        foreach (Move move in LoadOf(station))
            StationOf[move.Task] = station;
    }

    private void Measure(int station)
    {
        LoadTiming timing = KindOf(station).Time(LoadOf(station));
        stations[station].Makespan = timing.Makespan;
        stations[station].Breach = timing.Excess + (line.HasPlacementRules ? Misplaced(station) : 0);
    }

    /// <summary>A pair that must be apart counts once, and a task once for each step to a station that it may have.</summary>
    private double Misplaced(int station)
    {
        double count = 0;
        foreach (Move move in LoadOf(station))
        {
            foreach (int rival in line.Apart[move.Task])
                count += StationOf[rival] == station ? 0.5 : 0;
            int steps = line.Allowed[move.Task].Length == 0 ? 0 : int.MaxValue;
            foreach (int allowed in line.Allowed[move.Task])
                steps = Math.Min(steps, Math.Abs(allowed - station));
            count += steps;
        }

        return count;
    }

    private sealed class Station(StationKind kind, List<Move> load)
    {
        public StationKind Kind { get; set; } = kind;

        public List<Move> Load => load;

        public long Makespan { get; set; }

        public double Breach { get; set; }

        public void CopyFrom(Station other)
        {
            Kind = other.Kind;
            Makespan = other.Makespan;
            Breach = other.Breach;
            load.Clear();
            load.AddRange(other.Load);
        }
    }
}
