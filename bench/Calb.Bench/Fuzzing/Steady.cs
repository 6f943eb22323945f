using System.Text;
using System.Text.RegularExpressions;

namespace Calb.Bench.Fuzzing;

/// <summary>
/// Takes out of a file that calb has just written what differs from run to run, so that a seed repeats.
/// </summary>
internal static partial class Steady
{
    public static FuzzInput Of(FuzzInput input) => input with
    {
        Parts = [.. input.Parts.Where(part => !IsAboutFile(part.Name)).Select(WithoutSeconds)],
    };

    /// <summary>These parts hold a date and random ids. The workbook is found without them.</summary>
    private static bool IsAboutFile(string name) =>
        name.StartsWith("package/", StringComparison.Ordinal) || name.StartsWith("docProps/", StringComparison.Ordinal)
        || name is "_rels/.rels" or "[Content_Types].xml";

    private static Part WithoutSeconds(Part part) =>
        part with { Content = Encoding.UTF8.GetBytes(Seconds().Replace(Encoding.UTF8.GetString(part.Content), "0")) };

    [GeneratedRegex("""(?<=Seconds":)[0-9.eE+-]+""")]
    private static partial Regex Seconds();
}
