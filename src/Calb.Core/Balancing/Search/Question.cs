namespace Calb.Balancing.Search;

/// <summary>"Can the line meet this target?", with all that is known before the search. It never changes, so passes on any thread share it.</summary>
internal sealed class Question
{
    private readonly StationWindows? windows;

    public Question(LineInstance line, (LineEnd Front, LineEnd Back) ends, Target target, int[]? prices, LineTechniques techniques)
    {
        (Line, Front, Back, Target, Techniques) = (line, ends.Front, ends.Back, target, techniques);
        Weights = new Weights(line, target, prices);
        if (!Weights.HasImpossibleTask && !(Uses(LineTechniques.Weights) && Weights.Refutes))
            windows = new StationWindows(line, Weights, Front, Back, Uses(LineTechniques.Windows));
    }

    public LineInstance Line { get; }

    public LineEnd Front { get; }

    public LineEnd Back { get; }

    public Target Target { get; }

    public LineTechniques Techniques { get; }

    public Weights Weights { get; }

    /// <summary>Whether the bounds already say no.</summary>
    public bool IsRefuted => windows is null || windows.Refutes;

    public StationWindows Windows => windows ?? throw new InvalidOperationException("A refuted question has no windows.");

    public bool Uses(LineTechniques technique) => (Techniques & technique) != 0;
}
