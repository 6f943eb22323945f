namespace Calb.Campaigns;

/// <summary>The options that bear on a campaign's results. Each row is stamped with them.</summary>
internal sealed class Settings
{
    public const string TimeLimit = "--time-limit";

    private readonly string beforeLimit;
    private readonly double seconds;

    /// <param name="words">The options but for the time limit, always in the same spelling and order.</param>
    /// <param name="timeLimit">The limit in force, which is always written out.</param>
    public Settings(IEnumerable<string> words, TimeSpan timeLimit)
    {
        beforeLimit = Shell.Join([.. words, TimeLimit]) + " ";
        seconds = timeLimit.TotalSeconds;
        Text = beforeLimit + Model.Text.Number((decimal)seconds);
    }

    /// <summary>As they would be typed, with the time limit last.</summary>
    public string Text { get; }

    /// <summary>Whether a proof that took so long under other options would have come under these as well.</summary>
    public bool KeepsProof(string other, double solveSeconds) => solveSeconds <= seconds
        && other.StartsWith(beforeLimit, StringComparison.Ordinal)
        && !other.AsSpan(beforeLimit.Length).Contains(' ');
}
