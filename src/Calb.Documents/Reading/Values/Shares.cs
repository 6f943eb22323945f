namespace Calb.Documents;

/// <summary>A kind of share in a time study, and the values that make sense for it. All are shares of one: 0.15 is 15%.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Least">The least that makes sense.</param>
/// <param name="Most">The most.</param>
/// <param name="Example">How to write one.</param>
internal sealed record Shares(string Name, decimal Least, decimal Most, string Example)
{
    public static Shares Rating { get; } = new("rating", 0.3m, 2.5m, "110% or 1.1");

    public static Shares Allowance { get; } = new("allowance", 0, 1, "15% or 0.15");

    /// <summary>Above 1, a task comes several times in each cycle.</summary>
    public static Shares Frequency { get; } = new("frequency", 0, 1000, "25%, 0.25 or 1/4");

    public string Range => $"from {Text.Number(100 * Least)}% to {Text.Number(100 * Most)}%, written as in {Example}";

    public bool Admits(decimal share) => share >= Least && share <= Most;

    /// <summary>The fault of a value that it does not admit.</summary>
    public string Refusal(string written) => $"the {Name} {Text.Quote(written)} must be {Range}. Correct it.";
}
