using System.CommandLine;
using Calb.Analysis.Generating;
using Calb.Analysis.Studies;
using Calb.Cli.Options;
using Calb.Documents;

namespace Calb.Cli.Commands;

internal sealed class GenerateCommand : CalbCommand
{
    private readonly ValueOption<int> tasks = Values.Whole("--tasks", "J", "The number of tasks.", most: ProblemLimits.Tasks);
    private readonly ValueOption<decimal> parallelism = Values.Number("--parallelism", "P",
        "p%, from 0 (a chain) to 1 (no precedence). Default: 0.5.", most: 1);
    private readonly ValueOption<decimal> timeRatio = Values.Number("--time-ratio", "T", "t%: the operator's total over the cobot's, up to 1. Default: 0.8.",
        Recipe.LeastTimeRatio, 1);
    private readonly OutputOptions outputs;
    private readonly RecipeOptions common;

    public GenerateCommand()
        : base("generate", "Make a random task table with a chosen p% and t%.", "calb generate --tasks 15 --parallelism 0.27 --time-ratio 0.4 --seed 1")
    {
        tasks.Required = true;
        Options.Add(tasks);
        Options.Add(parallelism);
        Options.Add(timeRatio);
        common = new RecipeOptions(this);
        outputs = OutputOptions.ForTable(this);
        LimitOptions.Tolerate(this);
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        Output output = outputs.Read(parsed, terminal, []);
        Recipe recipe = common.Read(parsed,
            new Recipe(tasks.In(parsed) ?? 0, parallelism.In(parsed) ?? 0.5m, timeRatio.In(parsed) ?? 0.8m, Seed: 1));
        Problem problem;
        using (output.Progress())
            problem = Generator.Generate(recipe, terminal.Cancellation);
        output.Table(new ProblemFile(problem));
        Indices indices = Indices.Of(problem);
        string p = indices.Parallelism is { } share ? Claim.Figure(share, 4) : "undefined";
        output.Notes([$"{Text.Count(recipe.Tasks, "task")}, p% {p}, t% {Claim.Figure(indices.TaskTime ?? 0, 4)}, seed {Text.Number(recipe.Seed)}."]);
        return ExitCode.Done;
    }
}
