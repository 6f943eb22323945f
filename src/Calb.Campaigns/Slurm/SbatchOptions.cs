namespace Calb.Campaigns.Slurm;

/// <summary>
/// The user's own options for sbatch. None may keep calb from submitting its job and learning the job's id.
/// </summary>
internal static class SbatchOptions
{
    private const string OurOwn = "calb makes the array, the script and the wait itself";
    private const string HidesId = "calb follows the job by the id that sbatch prints";
    private const string SubmitsNothing = "sbatch would submit no job";

    /// <summary>The short options without a value, after which more may follow in the same word, as in -vQ.</summary>
    private const string HarmlessFlags = "HOsv";

    private static readonly Barred[] BarredOptions =
    [
        new("--array", 'a', OurOwn),
        new("--wrap", null, OurOwn),
        new("--wait", 'W', OurOwn),
        new("--quiet", 'Q', HidesId),
        new("--test-only", null, SubmitsNothing),
        new("--help", 'h', SubmitsNothing),
        new("--usage", null, SubmitsNothing),
        new("--version", 'V', SubmitsNothing),
    ];

    /// <summary>Why the words cannot be passed on, or null when they can.</summary>
    public static string? Broken(string[] words)
    {
        if (words is not [['-', ..], ..])
            return "it must start with an option of sbatch, such as --time=2:00:00.";
        bool mayBeValue = false;
        foreach (string word in words)
        {
            if (Array.Find(BarredOptions, option => Names(word, option)) is { } barred)
                return $"{barred.Reason}, so {word} cannot be passed on. Leave it out.";
            if (word is "--" or ":" || !(word.StartsWith('-') || mayBeValue))
                return $"sbatch would take {Text.Quote(word)} for the end of the options. Put a value with spaces in double quotes.";
            mayBeValue = word.StartsWith('-') && !word.Contains('=', StringComparison.Ordinal);
        }

        return null;
    }

    /// <summary>sbatch also takes the start of a long option for the whole.</summary>
    private static bool Names(string word, Barred option) => word switch
    {
        ['-', '-', not '=', ..] => option.Name.StartsWith(word.Split('=')[0], StringComparison.Ordinal),
        ['-', ..] => word.AsSpan(1).TrimStart(HarmlessFlags) is [var letter, ..] && letter == option.Letter,
        _ => false,
    };

    private sealed record Barred(string Name, char? Letter, string Reason);
}
