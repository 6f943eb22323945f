using System.CommandLine;

namespace Calb.Cli.Options;

/// <summary>The figures of a line: <c>--stations</c>, <c>--cobots</c> and <c>--cycle-time</c>.</summary>
internal sealed class LineOptions
{
    private readonly ValueOption<int> stations =
        Values.Whole("--stations", "M", "The line has this many stations, each with one operator.", most: LineProblem.MostStations);
    private readonly ValueOption<int> cobots = Values.Whole("--cobots", "Q", "The line has at most this many cobots, at most one at a station.", least: 0);
    private readonly ValueOption<decimal> cycleTime = Values.Number("--cycle-time", "C", "Every station must be done within this time, in the table's unit.");

    public LineOptions(Command command)
    {
        command.Options.Add(stations);
        command.Options.Add(cobots);
        cycleTime.Aliases.Add("--takt");
        command.Options.Add(cycleTime);
    }

    /// <summary>The figures that were given. <see cref="Documents.LineQuestion"/> joins them with a file's.</summary>
    public LineFigures Read(ParseResult parsed) => new(stations.In(parsed), cobots.In(parsed), cycleTime.In(parsed));
}
