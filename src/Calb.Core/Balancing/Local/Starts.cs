using Calb.Balancing.Kinds;
using Calb.Engines;

namespace Calb.Balancing.Local;

/// <summary>Makes the arrangement from which a search for a target starts.</summary>
internal sealed class Starts(LineInstance line, Bundles bundles, SeededRandom random)
{
    private readonly StationKind manual = new(line, hasCobot: false), withCobot = new(line, hasCobot: true);
    private readonly LoadChanges changes = new(line, random);

    /// <summary>Spreads the work evenly, in a random order that keeps the precedence.</summary>
    public Arrangement Fresh(Target target)
    {
        List<List<Move>> loads = [.. Enumerable.Range(0, target.Stations).Select(_ => new List<Move>())];
        long[] keys = [.. bundles.Tasks.Select(tasks => KeyOf(tasks, target.Stations))];
        foreach (int bundle in bundles.Graph.Order)
            keys[bundle] = bundles.Graph.Predecessors[bundle].Select(before => keys[before]).Append(keys[bundle]).Max();
        double work = line.Shortest.Sum() + line.Count, done = 0;
        foreach (int bundle in bundles.Graph.OrderBy(keys))
        {
            List<Move> load = loads[(int)(target.Stations * done / work)];
            load.AddRange(bundles.Tasks[bundle].Select(task => new Move(task, Ways.Operator)));
            done += bundles.Tasks[bundle].Sum(task => line.Shortest[task] + 1);
        }

        return WithKinds(loads, target);
    }

    /// <summary>A plan, with stations joined or added and cobots taken away or added until it has the target's.</summary>
    public Arrangement From(LinePlan plan, Target target)
    {
        List<List<Move>> loads = [.. plan.Stations.Select(station => station.Moves.ToList())];
        while (loads.Count < target.Stations)
            loads.Add([]);
        while (loads.Count > target.Stations)
        {
            // Stations that rules name must keep their numbers.
            int later = line.HasAllowedStations ? loads.Count - 1 : 1 + random.Below(loads.Count - 1);
            loads[later - 1].AddRange(loads[later]);
            loads.RemoveAt(later);
        }

        return WithKinds(loads, target);
    }

    /// <summary>A bundle that is held to some stations comes at about their place in the order.</summary>
    private long KeyOf(int[] tasks, int stations)
    {
        const int Spread = 1000;
        int[]? allowed = tasks.Select(task => line.Allowed[task]).FirstOrDefault(own => own.Length > 0);
        int station = allowed is null ? random.Below(stations) : allowed[random.Below(allowed.Length)];
        return ((long)station * Spread) + random.Below(Spread);
    }

    /// <summary>The cobots go to the stations that need or use one, and then at random.</summary>
    private Arrangement WithKinds(List<List<Move>> loads, Target target)
    {
        int Claim(List<Move> load) =>
            load.Exists(move => manual.WaysOf(move.Task).Length == 0) ? 2 : load.Exists(move => move.Way != Ways.Operator) ? 1 : 0;
        HashSet<List<Move>> served = [.. loads.OrderByDescending(Claim).ThenBy(_ => random.Share()).Take(target.Cobots)];
        StationKind KindOf(List<Move> load) => served.Contains(load) ? withCobot : manual;
        loads.ForEach(load => changes.ChooseWays(load, KindOf(load)));
        return new Arrangement(line, loads.Select(load => (KindOf(load), load.AsEnumerable())), target.Cycle);
    }
}
