using System.Diagnostics;
using Calb.Documents;

namespace Calb.Bench.Fuzzing;

/// <summary>
/// Takes away from an input whatever its finding does not need: options, parts, then ever smaller runs of bytes.
/// </summary>
internal sealed class Shrinker(FuzzInput input, Predicate<FuzzInput> stillFails)
{
    private const double MostSeconds = 10;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private FuzzInput best = input;

    private bool HasTime => clock.Elapsed.TotalSeconds < MostSeconds;

    public static FuzzInput Shrink(FuzzInput input, Predicate<FuzzInput> stillFails) => new Shrinker(input, stillFails).Run();

    private FuzzInput Run()
    {
        ReadOptions none = new();
        foreach (var option in typeof(ReadOptions).GetProperties())
        {
            ReadOptions fewer = best.Options with { };
            option.SetValue(fewer, option.GetValue(none));
            Try(best with { Options = fewer });
        }

        for (int position = best.Parts.Count - 1; position >= 0 && best.Parts.Count > 1; position--)
            Try(best.Without(position));
        for (int position = 0; position < best.Parts.Count; position++)
        {
            DropLines(position);
            for (int length = best.Parts[position].Content.Length / 2; length > 0; length /= 2)
                DropRuns(position, (_, _) => length);
        }

        return best;
    }

    private void DropLines(int position) => DropRuns(position, (content, at) =>
        Array.IndexOf(content, (byte)'\n', at) is >= 0 and var end ? end + 1 - at : content.Length - at);

    private void DropRuns(int position, Func<byte[], int, int> lengthAt)
    {
        for (int at = 0; at < best.Parts[position].Content.Length && HasTime;)
        {
            Part part = best.Parts[position];
            int end = Math.Min(at + lengthAt(part.Content, at), part.Content.Length);
            if (!Try(best.With(position, part with { Content = [.. part.Content[..at], .. part.Content[end..]] })))
                at = end;
        }
    }

    private bool Try(FuzzInput smaller)
    {
        if (!HasTime || !stillFails(smaller))
            return false;
        best = smaller;
        return true;
    }
}
