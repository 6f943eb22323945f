using System.CommandLine;
using System.Globalization;
using Calb.Analysis.Generating;
using Calb.Analysis.Studies;
using Calb.Documents.Studies;

namespace Calb.Cli.Options;

/// <summary>The options that make up a study's design.</summary>
internal sealed class StudyOptions
{
    /// <summary>The options that only choose the points. A point keeps its row when they change.</summary>
    public static readonly string[] OfGrid =
    [
        "--replicates", "--parts", "--tasks", "--parallelism", "--time-ratio", "--fixed-parallelism",
        "--fixed-time-ratio",
    ];

    private readonly ValueOption<int> replicates = Values.Whole("--replicates", "N", "Products at each point of a grid. Default: 30.");
    private readonly Option<string> parts = List("--parts", "Any of comparison, parallelism, time-ratio, surface and case-study. Default: all.");
    private readonly Option<string> tasks = List("--tasks", "The values of J in every part, such as 10,20,30. Default: the paper's.");
    private readonly Option<string> parallelism = List("--parallelism", "The values of p% wherever it varies, such as 0.2,0.5,0.8. Default: the paper's.");
    private readonly Option<string> timeRatio = List("--time-ratio", "The values of t% wherever it varies. Default: the paper's.");
    private readonly Option<string> fixedParallelism = List("--fixed-parallelism", "The values of p% at which t% is swept. Default: the paper's.");
    private readonly ValueOption<decimal> fixedTimeRatio = Values.Number("--fixed-time-ratio", "T", "The t% at which p% is swept. Default: 0.97.",
        Recipe.LeastTimeRatio, 1);
    private readonly RecipeOptions recipe;

    public StudyOptions(Command command)
    {
        foreach (Option option in (Option[])[replicates, parts, tasks, parallelism, timeRatio, fixedParallelism, fixedTimeRatio])
            command.Options.Add(option);
        recipe = new RecipeOptions(command);
    }

    public StudyDesign Read(ParseResult parsed)
    {
        var usual = new StudyDesign();
        StudyPart? Part(string word) =>
            usual.Parts.Cast<StudyPart?>().FirstOrDefault(part => StudyData.Word(part!.Value).Equals(word, StringComparison.OrdinalIgnoreCase));
        decimal[]? Fractions(Option<string> option, decimal least) =>
            Items<decimal>(parsed, option, $"a number from {Text.Number(least)} to 1, with a decimal point if any", text =>
            decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) && value >= least && value <= 1 ? value : null);
        return usual with
        {
            Common = recipe.Read(parsed, usual.Common),
            Replicates = replicates.In(parsed) ?? usual.Replicates,
            Parts = Items(parsed, parts, Text.List(usual.Parts.Select(StudyData.Word), "or"), Part) ?? usual.Parts,
            Tasks = Items<int>(parsed, tasks, $"a whole number from 2 to {Text.Number(ProblemLimits.Tasks)}", text =>
                int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value) && value is >= 2 and <= ProblemLimits.Tasks ? value : null),
            Parallelism = Fractions(parallelism, 0),
            TimeRatio = Fractions(timeRatio, Recipe.LeastTimeRatio),
            FixedParallelism = Fractions(fixedParallelism, 0),
            FixedTimeRatio = fixedTimeRatio.In(parsed),
        };
    }

    private static Option<string> List(string name, string description) => Values.Word(name, "LIST", description);

    private static T[]? Items<T>(ParseResult parsed, Option<string> option, string rule, Func<string, T?> parse)
        where T : struct => parsed.GetValue(option) is not { } list ? null
        : [.. list.Split(',', StringSplitOptions.TrimEntries).Select(item => parse(item)
            ?? throw new InputException($"{option.Name} {Text.Quote(list)}", $"{Text.Quote(item)} must be {rule}. Commas separate the values.")).Distinct()];
}
