using System.Runtime.Intrinsics;

namespace Calb.Balancing.Search;

/// <summary>For each task, the stations that must lie between it and each end of the line, because of the tasks on that side of it.</summary>
internal sealed class StationWindows
{
    private readonly LineInstance line;
    private readonly Weights weights;
    private readonly int[] fromFront, fromBack;

    public StationWindows(LineInstance line, Weights weights, LineEnd front, LineEnd back, bool enabled)
    {
        (this.line, this.weights) = (line, weights);
        (fromFront, fromBack) = (new int[line.Count], new int[line.Count]);
        Refutes = enabled && (!Fill(front, fromFront) || !Fill(back, fromBack) || IsCrowded(fromFront, fromBack) || IsCrowded(fromBack, fromFront));
    }

    /// <summary>Whether the windows show that the target cannot be met.</summary>
    public bool Refutes { get; }

    /// <summary>The first station that a task can have, counted from 0 at that end.</summary>
    public int First(LineEnd side, int task) => (side.IsFront ? fromFront : fromBack)[task];

    public int Last(LineEnd side, int task) => weights.Target.Stations - 1 - (side.IsFront ? fromBack : fromFront)[task];

    /// <summary>
    /// Lays the cycles of all stations end to end. On that clock the operators are one machine, on which the tasks before a task take
    /// at least as long as in order of their own earliest starts (Johnson's bound); a chain takes its length; and no task straddles two stations.
    /// </summary>
    private bool Fill(LineEnd side, int[] first)
    {
        (long cycle, int stations, int cobots) = weights.Target;
        long[] starts = new long[line.Count], chainEnds = new long[line.Count], needs = new long[line.Count];
        List<int> byStart = [];
        foreach (int task in side.Order)
        {
            long start = 0, chain = 0, length = line.Shortest[task];
            int station = 0;
            needs[task] = weights.OperatorTime(task);
            Vector512<long> weight = weights.Of[task];
            foreach (int before in side.Before[task])
                (station, chain) = (Math.Max(station, first[before]), Math.Max(chain, chainEnds[before]));
            foreach (int before in byStart)
            {
                if (side.Earlier![task, before])
                    (start, weight) = (Math.Max(start, starts[before]) + needs[before], weight + weights.Of[before]);
            }

            length += line.Waits[task];
            if (cycle > 0)
                station = (int)Math.Min(stations, Math.Max(station, Math.Max(start + needs[task] - 1, chain + length - 1) / cycle));
            while (station < stations && (Vector512.GreaterThanAny(weight, weights.Capacity(station + 1, cobots))
                || !line.Allows(task, side.IsFront ? station : stations - 1 - station)))
                station++;
            if (station == stations)
                return false;
            (first[task], starts[task], chainEnds[task]) = (station, Math.Max(start, station * cycle), Math.Max(chain, station * cycle) + length);
            if (side.Earlier is null)
                continue;
            int at = byStart.Count;
            while (at > 0 && starts[byStart[at - 1]] > starts[task])
                at--;
            byStart.Insert(at, task);
        }

        return true;
    }

    /// <summary>Whether a window is empty, or the tasks that must lie within some number of stations from one end weigh more than those hold.</summary>
    private bool IsCrowded(int[] near, int[] far)
    {
        int stations = weights.Target.Stations;
        var due = new Vector512<long>[stations];
        for (int task = 0; task < near.Length; task++)
        {
            if (near[task] + far[task] >= stations)
                return true;
            due[stations - 1 - far[task]] += weights.Of[task];
        }

        Vector512<long> total = default;
        for (int station = 0; station < stations; station++)
        {
            if (Vector512.GreaterThanAny(total += due[station], weights.Capacity(station + 1, weights.Target.Cobots)))
                return true;
        }

        return false;
    }
}
