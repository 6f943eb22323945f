namespace Calb.Scheduling.Search.Beam;

/// <summary>The tasks of a zone run one after another, so those that remain need at least the sum of their shortest times.</summary>
internal sealed class ZoneBound
{
    private const int MostZones = 4;
    private readonly Direction direction;

    /// <summary>The tasks of the most loaded zones.</summary>
    private readonly int[][] zones;

    /// <summary>For each task, a bit for each of those zones that it is in.</summary>
    private readonly int[] membership;
    private readonly long[] remaining;

    public ZoneBound(Direction direction)
    {
        this.direction = direction;
        zones = [.. direction.TasksByZone().OrderByDescending(zone => zone.Sum(task => direction.Shortest[task])).Take(MostZones)];
        remaining = new long[zones.Length];
        membership = new int[direction.Count];
        for (int zone = 0; zone < zones.Length; zone++)
        {
            foreach (int task in zones[zone])
                membership[task] |= 1 << zone;
        }
    }

    /// <summary>Prepares for the moves from one state.</summary>
    public void Enter(ReadOnlySpan<ulong> started)
    {
        for (int zone = 0; zone < zones.Length; zone++)
        {
            remaining[zone] = 0;
            foreach (int task in zones[zone])
                remaining[zone] += Bits.Has(started, task) ? 0 : direction.Shortest[task];
        }
    }

    /// <summary>The bound after starting a task that ends at <paramref name="end"/>, when nothing else can start before <paramref name="now"/>.</summary>
    public long After(int task, long end, long now)
    {
        long bound = 0;
        for (int zone = 0; zone < zones.Length; zone++)
            bound = Math.Max(bound, remaining[zone] + ((membership[task] >> zone & 1) != 0 ? end - direction.Shortest[task] : now));
        return bound;
    }
}
