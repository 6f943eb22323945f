namespace Calb.Balancing.Kinds;

/// <summary>A limit on all that one station does, apart from its time.</summary>
internal interface ILoadRule
{
    /// <summary>Zero if the load keeps the rule. Otherwise about how many tasks must leave, which guides a search.</summary>
    double Excess(ReadOnlySpan<Move> load);

    /// <summary>No line that keeps the rule has fewer stations.</summary>
    long LeastStations { get; }
}
