using Calb.Balancing.Kinds;
using Calb.Engines;

namespace Calb.Balancing.Local;

/// <summary>Makes one random change to an arrangement. Each keeps the precedence, the bundles and the supply of cobots.</summary>
internal sealed class Neighbours
{
    // How often each change is tried, of a hundred. The rest are changes within a station.
    private const int Shifts = 30, Swaps = 48, CobotMoves = 2, Exchanges = 2;

    /// <summary>One shift in so many goes beyond what the precedence allows, and takes along what stands in the way.</summary>
    private const int ShiftsForOnePush = 6;

    /// <summary>A push that takes more bundles along is hardly ever kept.</summary>
    private const int MostPushed = 12;

    private readonly LineInstance line;
    private readonly Bundles bundles;
    private readonly SeededRandom random;
    private readonly LoadChanges loads;

    /// <summary>Each task's position in an order that keeps the precedence.</summary>
    private readonly int[] ranks;
    private readonly List<int> moving = [], movingRanks = [];

    public Neighbours(LineInstance line, Bundles bundles, SeededRandom random)
    {
        this.line = line;
        this.bundles = bundles;
        this.random = random;
        loads = new LoadChanges(line, random);
        ranks = new int[line.Count];
        foreach ((int rank, int task) in line.Graph.Order.Index())
            ranks[task] = rank;
    }

    /// <summary>False if the change that was drawn is not possible. Whatever was done of it must then be undone.</summary>
    public bool Change(Arrangement now)
    {
        // A second draw favours the stations that are at fault.
        int task = random.Below(line.Count);
        if (!now.IsFaulty(now.StationOf[task]))
            task = random.Below(line.Count);
        int bundle = bundles.Of[task], station = now.StationOf[task];
        return random.Below(100) switch
        {
            < Shifts => Shift(now, bundle, Destination(now, bundle)),
            < Shifts + Swaps => Swap(now, bundle, Destination(now, bundle)),
            < Shifts + Swaps + CobotMoves => MoveCobot(now, station, random.Below(now.Count)),
            < Shifts + Swaps + CobotMoves + Exchanges => Exchange(now, station),
            _ => Rearrange(now, station, task),
        };
    }

    private int StationOf(Arrangement now, int bundle) => now.StationOf[bundles.Tasks[bundle][0]];

    /// <summary>The stations that a bundle can go to alone.</summary>
    private (int First, int Last) Window(Arrangement now, int bundle)
    {
        int first = 0, last = now.Count - 1;
        foreach (int before in bundles.Graph.Predecessors[bundle])
            first = Math.Max(first, StationOf(now, before));
        foreach (int after in bundles.Graph.Successors[bundle])
            last = Math.Min(last, StationOf(now, after));
        return (first, last);
    }

    private int Destination(Arrangement now, int bundle)
    {
        int own = StationOf(now, bundle);
        (int first, int last) = Window(now, bundle);
        if (first == last || random.Below(ShiftsForOnePush) == 0)
            return random.Below(2) == 0 ? first - 1 : last + 1;
        int other = first + random.Below(last - first);
        return other < own ? other : other + 1;
    }

    /// <summary>Moves a bundle, and with it every bundle that would otherwise stand on the wrong side of it.</summary>
    private bool Shift(Arrangement now, int bundle, int destination)
    {
        if (destination < 0 || destination >= now.Count)
            return false;
        bool isLater = destination > StationOf(now, bundle);
        moving.Clear();
        moving.Add(bundle);
        for (int at = 0; at < moving.Count; at++)
        {
            foreach (int next in isLater ? bundles.Graph.Successors[moving[at]] : bundles.Graph.Predecessors[moving[at]])
            {
                int station = StationOf(now, next);
                if ((isLater ? station < destination : station > destination) && !moving.Contains(next))
                    moving.Add(next);
            }

            if (moving.Count > MostPushed)
                return false;
        }

        Transfer(now, destination, isLater);
        return true;
    }

    /// <summary>
    /// What moves to a later station follows nothing that is there already, so it can go in front.
    /// What moves to an earlier one can go behind. From there each task takes a random place.
    /// </summary>
    private void Transfer(Arrangement now, int destination, bool isLater)
    {
        movingRanks.Clear();
        foreach (int bundle in moving)
        {
            foreach (int task in bundles.Tasks[bundle])
            {
                List<Move> source = now.Edit(now.StationOf[task]);
                source.RemoveAt(PositionOf(source, task));
                now.StationOf[task] = destination;
                movingRanks.Add(ranks[task]);
            }
        }

        movingRanks.Sort();
        List<Move> load = now.Edit(destination);
        StationKind kind = now.KindOf(destination);
        int start = isLater ? 0 : load.Count;
        for (int at = 0; at < movingRanks.Count; at++)
            load.Insert(start + at, new Move(line.Graph.Order[movingRanks[at]], Ways.Operator));
        for (int at = 0; at < movingRanks.Count && kind.HasCobot; at++)
            loads.DrawWay(load, start + at, kind);
        for (int at = 0; at < movingRanks.Count && !kind.IsOrderFree; at++)
        {
            int rank = movingRanks[isLater ? movingRanks.Count - 1 - at : at];
            loads.Reorder(load, PositionOf(load, line.Graph.Order[rank]));
        }
    }

    /// <summary>Moves a bundle, and one from its destination back in its place: one that can go alone, if any can.</summary>
    private bool Swap(Arrangement now, int bundle, int destination)
    {
        int source = StationOf(now, bundle);
        if (!Shift(now, bundle, destination))
            return false;
        ReadOnlySpan<Move> load = now.LoadOf(destination);
        int offset = random.Below(load.Length);
        for (int at = 0; at < load.Length; at++)
        {
            int other = bundles.Of[load[(at + offset) % load.Length].Task];
            (int first, int last) = Window(now, other);
            if (first <= source && source <= last && !moving.Contains(other))
                return Shift(now, other, source);
        }

        return true;
    }

    private bool MoveCobot(Arrangement now, int station, int other)
    {
        StationKind own = now.KindOf(station), others = now.KindOf(other);
        if (own == others)
            return false;
        now.SetKind(station, others);
        now.SetKind(other, own);
        loads.ChooseWays(now.Edit(station), others);
        loads.ChooseWays(now.Edit(other), own);
        return true;
    }

    /// <summary>A station and the next can change places if no arc runs between them.</summary>
    private bool Exchange(Arrangement now, int station)
    {
        int first = station - random.Below(2);
        if (first < 0 || first + 1 >= now.Count)
            return false;
        foreach (Move move in now.LoadOf(first))
        {
            foreach (int after in line.Graph.Successors[move.Task])
            {
                if (now.StationOf[after] == first + 1)
                    return false;
            }
        }

        now.Exchange(first, first + 1);
        return true;
    }

    private bool Rearrange(Arrangement now, int station, int task)
    {
        StationKind kind = now.KindOf(station);
        if (kind.IsOrderFree)
            return false;
        List<Move> load = now.Edit(station);
        loads.DrawWay(load, PositionOf(load, task), kind);
        loads.Reorder(load, PositionOf(load, task));

        // Two tasks often have to trade resources at once.
        if (random.Below(2) == 0)
            loads.DrawWay(load, random.Below(load.Count), kind);
        return true;
    }

    private static int PositionOf(List<Move> load, int task)
    {
        int position = 0;
        while (load[position].Task != task)
            position++;
        return position;
    }
}
