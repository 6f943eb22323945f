using System.Runtime.InteropServices;
using Calb.Balancing.Kinds;
using Calb.Engines;

namespace Calb.Balancing.Local;

/// <summary>Random changes within one station: to the order of its tasks, and to their ways.</summary>
internal sealed class LoadChanges(LineInstance line, SeededRandom random)
{
    /// <summary>Moves a task to a random place between its last predecessor and its first successor.</summary>
    public void Reorder(List<Move> load, int position)
    {
        Move move = load[position];
        int first = position, last = position;
        while (first > 0 && !line.Graph.Predecessors[move.Task].Contains(load[first - 1].Task))
            first--;
        while (last < load.Count - 1 && !line.Graph.Successors[move.Task].Contains(load[last + 1].Task))
            last++;
        load.RemoveAt(position);
        load.Insert(first + random.Below(last - first + 1), move);
    }

    /// <summary>Gives a task a random way of those that the kind offers.</summary>
    public void DrawWay(List<Move> load, int position, StationKind kind)
    {
        int[] ways = kind.WaysOf(load[position].Task);
        SetWay(load, position, ways.Length == 0 ? Ways.Operator : ways[ways.Length == 1 ? 0 : random.Below(ways.Length)]);
    }

    /// <summary>Gives each task in turn the way under which the station does best.</summary>
    public void ChooseWays(List<Move> load, StationKind kind)
    {
        for (int position = 0; position < load.Count; position++)
        {
            if (!kind.WaysOf(load[position].Task).Contains(load[position].Way))
                DrawWay(load, position, kind);
        }

        for (int position = 0; position < load.Count && kind.HasCobot; position++)
        {
            int best = load[position].Way;
            (double, long) least = Rank(load, kind);
            foreach (int way in kind.WaysOf(load[position].Task))
            {
                SetWay(load, position, way);
                (double, long) rank = Rank(load, kind);
                if (rank.CompareTo(least) < 0)
                    (best, least) = (way, rank);
            }

            SetWay(load, position, best);
        }
    }

    private static (double Excess, long Makespan) Rank(List<Move> load, StationKind kind)
    {
        LoadTiming timing = kind.Time(CollectionsMarshal.AsSpan(load));
        return (timing.Excess, timing.Makespan);
    }

    /// <summary>The tasks that same_as ties to this one are in its bundle, and take the same way.</summary>
    private void SetWay(List<Move> load, int position, int way)
    {
        int group = line.CrewGroup[load[position].Task];
        load[position] = load[position] with { Way = way };
        for (int other = 0; group >= 0 && other < load.Count; other++)
        {
            if (line.CrewGroup[load[other].Task] == group)
                load[other] = load[other] with { Way = way };
        }
    }
}
