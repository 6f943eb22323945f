namespace Calb.Analysis.Studies;

/// <summary>
/// The paper's product of ten tasks, on two graphs and with two cobots. The times are those of its Table 6. The graphs are
/// reconstructions that have the published p%.
/// </summary>
internal static class CaseStudy
{
    public const int Count = 4;

    private static readonly int[] Operator = [1, 3, 3, 3, 3, 7, 7, 7, 7, 10], Slow = [3, 6, 6, 6, 6, 14, 14, 14, 14, 22],
        Fast = [3, 5, 5, 5, 5, 10, 10, 10, 10, 20];
    private static readonly int[][] Serial = [[], [1], [2], [3], [4], [5], [5], [5], [5], [6, 7, 8, 9]],
        Parallel = [[], [1], [2], [3], [4], [1], [1], [1], [1], [5, 6, 7, 8, 9]];

    /// <summary>The graph and the cobot of a case, which is numbered from 1.</summary>
    public static string Name(int number) => $"{(number <= 2 ? "serial" : "parallel")}-{(number % 2 == 1 ? "slow" : "fast")}";

    public static Problem Make(int number) => new([Resource.Operator, Resource.Cobot], Operator.Select((time, task) => new AssemblyTask(Text.Number(task + 1))
    {
        Ways = [new Way(time, Resource.Operator.Name), new Way((number % 2 == 1 ? Slow : Fast)[task], Resource.Cobot.Name)],
        Predecessors = [.. (number <= 2 ? Serial : Parallel)[task].Select(before => Text.Number(before))],
    }));
}
