namespace Calb.Documents;

/// <summary>What an operator's time includes already.</summary>
internal enum TimeStage
{
    /// <summary>As it was measured.</summary>
    Observed,

    /// <summary>The rating, but not the allowance.</summary>
    Rated,

    /// <summary>Both.</summary>
    Standard,
}
