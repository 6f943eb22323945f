namespace Calb.Scheduling.Search.Beam;

/// <summary>How a state came from its parent in the layer before: a task started in one way, perhaps after waiting for both resources.</summary>
internal readonly struct Step(int parent, int task, int way, bool waits)
{
    private readonly int packed = (task << 3) | (way << 1) | (waits ? 1 : 0);

    public int Parent { get; } = parent;

    public int Task => packed >> 3;

    public int Way => (packed >> 1) & 3;

    public bool Waits => (packed & 1) != 0;
}
