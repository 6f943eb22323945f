using System.CommandLine;
using Calb.Analysis.Generating;

namespace Calb.Cli.Options;

/// <summary>The options of the generator that <c>generate</c> and <c>study</c> share.</summary>
internal sealed class RecipeOptions
{
    private readonly ValueOption<long> seed = Values.Seed("The same seed gives the same tables, on every platform and release. Default: 1.");
    private readonly ValueOption<int> minTime = Values.Whole("--min-time", "N", "The least of the operator's times. Default: 2.", most: Recipe.MostTime);
    private readonly ValueOption<int> maxTime = Values.Whole("--max-time", "N", "The greatest of the operator's times. Default: 10.", most: Recipe.MostTime);
    private readonly ValueOption<decimal> cannot = Values.Number("--cobot-cannot", "SHARE",
        "The share of the tasks that no cobot can do, from 0 to 1. Default: 0.",
        most: 1);
    private readonly ValueOption<int> resources = Values.Whole("--resources", "K", "One operator, and cobots for the rest. Default: 2.", least: 2,
        most: Recipe.MostResources);
    private readonly ValueOption<CobotTimes> cobotTimes = Values.Choice("--cobot-times",
        "Draw the cobot's times on their own, or in proportion to the operator's. Default: independent.",
        ("independent", CobotTimes.Independent), ("scaled", CobotTimes.Scaled));

    public RecipeOptions(Command command)
    {
        foreach (Option option in (Option[])[seed, minTime, maxTime, cannot, cobotTimes, resources])
            command.Options.Add(option);
    }

    public Recipe Read(ParseResult parsed, Recipe usual) => usual with
    {
        Seed = seed.In(parsed) ?? usual.Seed,
        MinTime = minTime.In(parsed) ?? usual.MinTime,
        MaxTime = maxTime.In(parsed) ?? usual.MaxTime,
        CobotCannot = cannot.In(parsed) ?? usual.CobotCannot,
        CobotTimes = cobotTimes.In(parsed) ?? usual.CobotTimes,
        Resources = resources.In(parsed) ?? usual.Resources,
    };
}
