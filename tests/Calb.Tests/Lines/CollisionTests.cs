using Calb.Balancing;
using Calb.Balancing.Search;
using Calb.Engines;

namespace Calb.Tests.Lines;

/// <summary>
/// Keys with the same hash, made on purpose, must not be taken for each other by any table that a proof rests on.
/// </summary>
public class CollisionTests
{
    private const int Tasks = 130, Words = 3, Lone = 128;
    private static readonly Signature Shared = Signature.Of(Lone);

    /// <summary>The tasks whose own bits add up to the random key of the lone task.</summary>
    private static readonly int[] Many = [.. Enumerable.Range(0, 128)
        .Where(task => Bits.Has([Shared.Low, Shared.High], task))];

    [Fact]
    public void A_pool_tells_sets_with_one_signature_apart()
    {
        Assert.Equal(Shared, Many.Aggregate(default(Signature), (set, task) => set ^ Signature.Of(task)));
        var pool = new Pool(Words);
        pool.Reset(0, 10);
        pool.Add(new State(Shared, 0, 0, 0, false, null), Without(Lone));
        Assert.True(pool.Contains(Shared, Without(Lone)));
        Assert.False(pool.Contains(Shared, Without(Many)));
    }

    [Fact]
    public void So_does_the_memory_of_a_pass()
    {
        var visited = new Visited(Words);
        visited.Begin(Without(Lone));
        Assert.True(visited.Add(Shared, 0, cobots: 1));
        Assert.False(visited.Covers(Shared, Without(Many), cobots: 0));
        visited.Begin([.. Without(Many), .. Without(Lone)]);
        Assert.True(visited.Add(Shared, 0, cobots: 0));
        Assert.False(visited.Add(Shared, 1, cobots: 1));
        Assert.True(visited.Covers(Shared, Without(Many), cobots: 0));
        Assert.False(visited.Covers(Shared, Without(Many), cobots: 1));
    }

    [Fact]
    public void So_does_the_memory_of_the_station_test()
    {
        // The lone task takes 200, and the many together fewer than 128.
        var problem = new Problem([Resource.Operator, Resource.Cobot], Enumerable.Range(0, Tasks).Select(task =>
            new AssemblyTask($"t{task}") { Ways = [new Way(task == Lone ? 200 : 1, "operator")] }));
        var line = new LineInstance(new LineProblem(problem, new LineFigures(2, 0)));
        var fit = new StationFit(line, LineEnd.Both(line).Front, new Budget(LineProofs.Patient, default), prunes: true);
        var memory = new FitMemory(fit, 1 << 20);
        Assert.False(memory.Test([Lone], Shared, false, 128, 1 << 20));
        Assert.True(memory.Test(Many, Shared, false, 128, 1 << 20));
        Assert.False(memory.Test([Lone], Shared, false, 128, 1 << 20));

        long effort = fit.Effort;
        Assert.False(memory.Test([Lone], Shared, false, 127, 1 << 20));
        Assert.Equal(effort, fit.Effort);
    }

    [Fact]
    public void Dead_ends_with_one_hash_are_told_apart()
    {
        ulong[] key = [1, 7], other = [2, 7 + Signature.Mix(1) - Signature.Mix(2)];
        Assert.Equal(DeadEnds.Hash(key), DeadEnds.Hash(other));
        var deadEnds = new DeadEnds();
        deadEnds.Begin();
        deadEnds.Add(key, 5, 5);
        Assert.True(deadEnds.Covers(key, 5, 6));
        Assert.False(deadEnds.Covers(other, 5, 6));
        Assert.False(deadEnds.Covers(key, 4, 6));
        Assert.False(deadEnds.Covers(key, 6, 4));
    }

    [Fact]
    public void A_dead_end_lapses_with_its_test_and_when_its_key_is_overwritten()
    {
        ulong[] key = [1, 7];
        var deadEnds = new DeadEnds();
        deadEnds.Begin();
        deadEnds.Add(key, 0, 0);

        // The next test writes the same key to the same place, for later times.
        deadEnds.Begin();
        deadEnds.Add([1, 7, 0], 9, 9);
        Assert.False(deadEnds.Covers(key, 0, 0));

        // So does a long key that fills the whole ring.
        deadEnds.Begin();
        deadEnds.Add(key, 0, 0);
        deadEnds.Add([.. key, .. new ulong[2046]], 9, 9);
        Assert.False(deadEnds.Covers(key, 0, 0));
    }

    private static ulong[] Without(params int[] placed)
    {
        var remaining = new ulong[Words];
        foreach (int task in Enumerable.Range(0, Tasks).Except(placed))
            Bits.Flip(remaining, task);
        return remaining;
    }
}
