namespace Calb.Scheduling.Search.Bounds;

/// <summary>One number for each of the load bound's four side weights. Plain fields, because vector types would have to be compiled at every start.</summary>
internal readonly struct SideLoads(long a, long b, long c, long d)
{
    private readonly long a = a, b = b, c = c, d = d;

    public long Largest => Math.Max(Math.Max(a, b), Math.Max(c, d));

    public static SideLoads operator +(in SideLoads x, in SideLoads y) => new(x.a + y.a, x.b + y.b, x.c + y.c, x.d + y.d);

    public static SideLoads operator -(in SideLoads x, in SideLoads y) => new(x.a - y.a, x.b - y.b, x.c - y.c, x.d - y.d);

    public static SideLoads Least(in SideLoads x, in SideLoads y) => new(Math.Min(x.a, y.a), Math.Min(x.b, y.b), Math.Min(x.c, y.c), Math.Min(x.d, y.d));

    /// <summary>Taking these as the weights of resource 0, the weighted mean of a time on each resource.</summary>
    public SideLoads Weigh(long time0, long time1)
    {
        long tilt = time0 - time1, level = time1 * LoadBound.One;
        return new(level + (a * tilt), level + (b * tilt), level + (c * tilt), level + (d * tilt));
    }
}
