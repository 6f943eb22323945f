using System.CommandLine;
using Calb.Generating;

namespace Calb.Cli.Options;

/// <summary>The options of the generator that <c>generate</c> and <c>study</c> share.</summary>
internal sealed class RecipeOptions
{
    private readonly Option<long?> seed = Values.Seed("The same seed gives the same tables, on every platform and release. Default: 1.");
    private readonly Option<int?> minTime = Values.Whole("--min-time", "N", "The least of the operator's times. Default: 2.", most: Recipe.MostTime);
    private readonly Option<int?> maxTime = Values.Whole("--max-time", "N", "The greatest of the operator's times. Default: 10.", most: Recipe.MostTime);
    private readonly Option<decimal?> cannot = Values.Number("--cobot-cannot", "SHARE", "The share of the tasks that no cobot can do, from 0 to 1. Default: 0.",
        most: 1);
    private readonly Option<int?> resources = Values.Whole("--resources", "K", "One operator, and cobots for the rest. Default: 2.", least: 2,
        most: Recipe.MostResources);
    private readonly Option<CobotTimes?> cobotTimes = Values.Choice("--cobot-times",
        "Draw the cobot's times on their own, or in proportion to the operator's. Default: independent.",
        ("independent", CobotTimes.Independent), ("scaled", CobotTimes.Scaled));

    public RecipeOptions(Command command)
    {
        foreach (Option option in (Option[])[seed, minTime, maxTime, cannot, cobotTimes, resources])
            command.Options.Add(option);
    }

    public Recipe Read(ParseResult parsed, Recipe usual) => usual with
    {
        Seed = parsed.GetValue(seed) ?? usual.Seed,
        MinTime = parsed.GetValue(minTime) ?? usual.MinTime,
        MaxTime = parsed.GetValue(maxTime) ?? usual.MaxTime,
        CobotCannot = parsed.GetValue(cannot) ?? usual.CobotCannot,
        CobotTimes = parsed.GetValue(cobotTimes) ?? usual.CobotTimes,
        Resources = parsed.GetValue(resources) ?? usual.Resources,
    };
}
