namespace Calb.Documents.Charts;

/// <summary>
/// A colour for each category of a problem's tasks. Value-adding work is green, necessary work yellow and waste red, as on a shop floor,
/// and the three differ in lightness too. Other categories take the other colours in turn.
/// </summary>
internal sealed class CategoryPaints
{
    private static readonly Paint[] ByValue = [Dark("#1d6b3f"), Light("#fbe38e"), Light("#ee8272")];

    private static readonly Paint[] Others =
    [
        Dark("#245fa6"), Light("#a9d3f5"), Dark("#6a45b0"), Light("#d9c2f0"), Dark("#0f6b73"), Light("#9fe0d8"), Dark("#7a4b22"), Light("#f3c0dd"),
    ];

    private readonly OrderedDictionary<string, Paint> paints = new(StringComparer.OrdinalIgnoreCase);

    public CategoryPaints(Problem problem)
    {
        Queue<Paint> free = new(Others);
        foreach (string category in problem.Tasks.Select(task => task.Category).OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase))
        {
            if (WorkValues.Of(category) is { } value && !paints.ContainsValue(ByValue[(int)value]))
                paints[category] = ByValue[(int)value];
            else if (free.TryDequeue(out Paint? next))
                paints[category] = next;
        }

        HasRest = problem.Tasks.Any(task => !paints.ContainsKey(task.Category ?? ""));
    }

    public bool IsEmpty => paints.Count == 0;

    /// <summary>Whether some task has no category, or one for which no colour was left.</summary>
    public bool HasRest { get; }

    public IEnumerable<KeyValuePair<string, Paint>> All => paints;

    public Paint Of(AssemblyTask task) => paints.GetValueOrDefault(task.Category ?? "", Palette.Neutral);

    private static Paint Dark(string fill) => new(fill, "#ffffff", "#ffffff");

    private static Paint Light(string fill) => new(fill, "#ffffff", Palette.Ink);
}
