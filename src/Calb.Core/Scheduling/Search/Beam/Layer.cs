namespace Calb.Scheduling.Search.Beam;

/// <summary>The states that have started the same number of tasks, with two sets each: the started tasks and the available ones.</summary>
internal sealed class Layer(int capacity, int words)
{
    private readonly ulong[] sets = GC.AllocateUninitializedArray<ulong>(2 * capacity * words);

    public State[] States { get; } = GC.AllocateUninitializedArray<State>(capacity);

    public int Count { get; set; }

    public Span<ulong> Started(int state) => sets.AsSpan(2 * state * words, words);

    /// <summary>The tasks that have not started, and whose predecessors all have.</summary>
    public Span<ulong> Available(int state) => sets.AsSpan(((2 * state) + 1) * words, words);

    public Span<ulong> BothSets(int state) => sets.AsSpan(2 * state * words, 2 * words);
}
