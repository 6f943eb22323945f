namespace Calb.Documents;

/// <summary>How plants number their stations.</summary>
internal static class StationNumbers
{
    /// <summary>Whether such numbers are labels, as 10, 20, 30 and 101, 102 are. In 1, 2, 4 the third station is merely empty.</summary>
    public static bool LookLikeLabels(IReadOnlyCollection<int> numbers) => numbers.Count > 0
        && ((numbers.Min() >= 10 && numbers.Max() > 2 * numbers.Count) || (numbers.Count > 1 && numbers.All(number => number % 5 == 0)));
}
