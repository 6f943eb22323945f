namespace Calb.Model;

/// <summary>
/// Whether the outside solvers, CP-SAT and SCIP, are still believed within one piece of work. Their bounds build on
/// each other, so once a plan contradicts one of them, none counts any more. Any thread may use it.
/// </summary>
internal sealed class Trust
{
    public const string LostNote = "A valid plan contradicted a bound from an outside solver (CP-SAT or SCIP). "
        + "Its bounds were dropped, so the bound that is given is calb's own.";

    public const string TooLargeNote = "An outside solver (CP-SAT or SCIP) gave no bound, because the numbers are "
        + "too large for it. Round the times and strains to fewer decimal places.";

    private volatile bool isLost, metLargeNumbers;

    public bool IsLost => isLost;

    /// <summary>What the user must be told.</summary>
    public IEnumerable<string> Notes
    {
        get
        {
            if (isLost)
                yield return LostNote;
            if (metLargeNumbers)
                yield return TooLargeNote;
        }
    }

    public void Lose() => isLost = true;

    public void NoteLargeNumbers() => metLargeNumbers = true;
}
