using Calb.Scheduling;
using Calb.Scheduling.Cells;
using static Calb.Model.Text;

namespace Calb.Analysis.Explaining;

/// <summary>Puts into words the simplest bound that forbids a takt.</summary>
internal static class TaktBound
{
    /// <param name="problem">A station that has schedules, and is proven to have none within the takt.</param>
    /// <param name="maxStrain">Its strain limit.</param>
    /// <param name="takt">The takt.</param>
    public static string Explain(Problem problem, decimal? maxStrain, decimal takt)
    {
        var instance = new Instance(problem);
        long allowed = instance.Scale.WholeTicks(takt);
        string Span(long ticks) => Time(instance.Scale.ToTime(ticks), problem.Unit);
        string Tasks(IReadOnlyList<int> tasks) => $"{(tasks.Count == 1 ? "task" : "tasks")} {List(tasks.Select(task => Quote(problem.Tasks[task].Id)))}";

        var paths = new Windows(instance);
        if (paths.Bound > allowed)
        {
            List<int> chain = LongestChain(instance, paths);
            string waits = chain.Exists(task => instance.Waits[task] > 0) ? ", waits included" : "";
            return chain.Count == 1 ? $"Even in its fastest way, {Tasks(chain)} takes {Span(paths.Bound)}{waits}."
                : $"Precedence puts {Tasks(chain)} one after another. Even in their fastest ways they take {Span(paths.Bound)}{waits}.";
        }

        IGrouping<string, int>? busiest = Enumerable.Range(0, instance.TaskCount).SelectMany(task => Needs(instance, task), (task, name) => (task, name))
            .GroupBy(need => need.name, need => need.task).MaxBy(tasks => tasks.Sum(instance.ShortestTime));
        if (busiest?.Sum(instance.ShortestTime) is { } load && load > allowed)
            return $"The load is too high: {Tasks([.. busiest])} all need {busiest.Key}, for at least {Span(load)}.";

        long shared = new LoadWeights(instance, maxStrain is null ? null : new StrainLimit(instance, maxStrain), paths).Bound;
        return shared > allowed ? $"There is too much work: however it is shared out, it takes at least {Span(shared)}."
            : "No single chain or load forbids it, but the solver has proven that no allocation and order of the tasks fits.";
    }

    /// <summary>The resources and zones that a task takes in every way.</summary>
    private static IEnumerable<string> Needs(Instance instance, int task) => instance.Ways[task][0].Resources
        .Where(resource => instance.Ways[task].All(way => way.Resources.Contains(resource))).Select(resource => instance.Problem.Resources[resource].Name)
        .Concat(instance.Problem.Tasks[task].Zones.Distinct().Select(zone => $"zone \"{zone}\""));

    private static List<int> LongestChain(Instance instance, Windows paths)
    {
        long Length(int task) => instance.ShortestTime(task) + paths.Tails[task];
        List<int> chain = [Enumerable.Range(0, instance.TaskCount).MaxBy(Length)];
        while (instance.Graph.Successors[chain[^1]] is { Length: > 0 } successors)
            chain.Add(successors.MaxBy(Length));
        return chain;
    }
}
