namespace Calb.Model;

/// <summary>How well a line is balanced.</summary>
internal sealed class LineMeasures
{
    /// <summary>What times without a unit are taken for. Whatever shows an output that rests on this says so.</summary>
    public const string AssumedUnit = "s";

    public LineMeasures(Problem problem, IReadOnlyList<LineStation> stations, decimal cycleTime)
    {
        Makespans = [.. stations.Select(station => station.Makespan(problem))];
        decimal longest = BottleneckTime = Makespans.Max();
        Bottlenecks = [.. Enumerable.Range(1, stations.Count).Where(station => Makespans[station - 1] == longest)];
        Efficiency = Measures.Ratio(stations.Sum(station => station.OperatorLoad), stations.Count * cycleTime);
        CobotUse = Measures.Ratio(stations.Sum(station => station.CobotLoad), stations.Count(station => station.HasCobot) * cycleTime);
        Smoothness = Math.Sqrt(Makespans.Sum(makespan => Math.Pow((double)(longest - makespan), 2)));
        OutputPerHour = PerHour(cycleTime, problem.Unit);
    }

    /// <summary>When each station's last task and wait end.</summary>
    public IReadOnlyList<decimal> Makespans { get; }

    /// <summary>The longest of them: the shortest cycle time at which this plan runs.</summary>
    public decimal BottleneckTime { get; }

    /// <summary>The stations that take that long, counted from 1.</summary>
    public IReadOnlyList<int> Bottlenecks { get; }

    /// <summary>The share of the operators' time that is work. Null for a cycle time of zero.</summary>
    public double? Efficiency { get; }

    /// <summary>The share of the cobots' time that is work. Null without cobots.</summary>
    public double? CobotUse { get; }

    /// <summary>The root of the sum of the squared differences between the bottleneck and each station. It is a time, and 0 is a perfect balance.</summary>
    public double Smoothness { get; }

    /// <summary>
    /// Products an hour. Times without a unit are taken for seconds. Null for a cycle time of zero, or a unit that is not known as one of time.
    /// </summary>
    public double? OutputPerHour { get; }

    private static double? PerHour(decimal cycleTime, string? unit) => Measures.Ratio((unit ?? AssumedUnit) switch
    {
        "s" => 3600,
        "ms" => 3_600_000,
        "min" => 60,
        "cmin" => 6000,
        "h" => 1,
        "d" => 1m / 24,
        "TMU" => 100_000,
        _ => null,
    }, cycleTime);
}
