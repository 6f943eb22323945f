using Calb.Engines;

namespace Calb.Balancing.Search;

/// <summary>What the workers of one search share: the line, the best plan and bound, and the questions and prices for each value of the goal.</summary>
internal sealed class SharedSearch(LineInstance line, LineIncumbent incumbent, Budget budget, LineTechniques techniques)
{
    private const int QuestionsKept = 6;
    private readonly Lock gate = new();
    private readonly List<Question> questions = [];
    private readonly List<Priced> prices = [];

    public LineInstance Line => line;

    public LineIncumbent Incumbent => incumbent;

    public Budget Budget => budget;

    public LineTechniques Techniques => techniques;

    public (LineEnd Front, LineEnd Back) Ends { get; } = LineEnd.Both(line);

    /// <summary>Whether it is still unknown if a line with this value exists.</summary>
    public bool IsOpen(long value) => value >= incumbent.Bound && value < incumbent.Upper;

    /// <summary>The question for a value, or null when the bounds refute it, which is then recorded.</summary>
    public Question? Ask(long value)
    {
        Target target = line.TargetFor(value);
        int[]? nearest = null;
        lock (gate)
        {
            if (questions.Find(known => known.Target == target) is { } asked)
                return asked;
            if (prices.Count > 0)
                nearest = prices.MinBy(known => Math.Abs(known.Value - value))?.Prices;
        }

        var question = new Question(line, Ends, target, nearest, techniques);
        if (question.IsRefuted)
        {
            incumbent.RaiseBound(value + 1);
            return null;
        }

        lock (gate)
        {
            if (questions.Count == QuestionsKept)
                questions.RemoveAt(0);
            questions.Add(question);
            return question;
        }
    }

    public bool IsPriced(long value)
    {
        lock (gate)
            return prices.Exists(known => known.Value == value);
    }

    /// <summary>Records the prices for a value; null when they add nothing. Questions for values near it will use them.</summary>
    public void SetPrices(long value, int[]? found)
    {
        lock (gate)
        {
            prices.Add(new Priced(value, found));
            if (found is not null)
                questions.Clear();
        }
    }

    /// <summary>
    /// Raises the bound as far as the bounds reach without a search. A line that meets a target meets all looser ones, so one refuted value refutes
    /// all below it.
    /// </summary>
    public void RaiseBound()
    {
        long open = incumbent.Upper;
        for (long step = 1; incumbent.Bound < open && !budget.IsSpent; step *= 4)
        {
            long value = incumbent.Bound + Math.Min(step - 1, (open - incumbent.Bound) / 2);
            if (Ask(value) is not null)
                open = value;
            step = Math.Min(step, long.MaxValue / 8);
        }
    }

    private sealed record Priced(long Value, int[]? Prices);
}
