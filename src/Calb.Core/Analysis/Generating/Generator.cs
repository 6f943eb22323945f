using Calb.Engines;

namespace Calb.Analysis.Generating;

/// <summary>Makes a random product with a chosen p% and t%. What a recipe gives is a promise: a change here changes published experiments.</summary>
internal static class Generator
{
    /// <exception cref="InputException">The recipe is impossible.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static Problem Generate(Recipe recipe, CancellationToken cancellation = default)
    {
        recipe.Validate();
        int[][] predecessors = RandomGraph.Draw(recipe.Tasks, recipe.OrderedPairs, SeededRandom.Of(recipe.Seed, 1), cancellation);
        decimal?[][] times = RandomTimes.Draw(recipe, SeededRandom.Of(recipe.Seed, 2));
        Resource[] resources = [Resource.Operator, Resource.Cobot,
            .. Enumerable.Range(2, recipe.Resources - 2).Select(at => Resource.Cobot with { Name = $"cobot{Text.Number(at)}" })];
        string[] ids = [.. predecessors.Select((_, task) => Text.Number(task + 1))];
        return new Problem(resources, ids.Select((id, task) => new AssemblyTask(id)
        {
            Ways = [.. resources.Zip(times).Where(column => column.Second[task] is not null)
                .Select(column => new Way(column.Second[task]!.Value, column.First.Name))],
            Predecessors = [.. predecessors[task].Select(before => ids[before])],
        }));
    }
}
