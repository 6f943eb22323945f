using System.Globalization;
using System.Text.Json;

namespace Calb.Tests.Released;

/// <summary>
/// The files that release 0.1.0 wrote when the script <c>record</c> ran it. They stand for what users have, so a test
/// that fails on them is mended in the code, never in the files.
/// </summary>
internal static class Release
{
    public const string Commit = "4c13b5c742837d95d2882ffbb295f7427a4faabe";

    public static string Tests { get; } = Path.Combine(Places.Root, "tests", "Calb.Tests", "Released");

    public static string PathOf(string name) => Path.Combine(Tests, "0.1.0", name);

    public static JsonElement Json(string name) => JsonElement.Parse(File.ReadAllText(PathOf(name)));

    /// <summary>A list in which each line has a name and then words.</summary>
    public static Dictionary<string, string[]> List(string name) => File.ReadLines(PathOf(name))
        .Where(line => !line.StartsWith('#'))
        .Select(line => line.Split(' '))
        .ToDictionary(words => words[0], words => words[1..]);

    /// <summary>The exit code or HTTP status that such a list gives for a name.</summary>
    public static int Code(string list, string name) => int.Parse(List(list)[name][0], CultureInfo.InvariantCulture);

    /// <summary>Copies folders that a run would change, or finds by their relative paths.</summary>
    public static void Copy(string target, params string[] folders)
    {
        foreach (string file in folders.SelectMany(Files))
        {
            string copy = Path.Combine(target, Path.GetRelativePath(PathOf(""), file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }
    }

    private static string[] Files(string folder) =>
        Directory.GetFiles(PathOf(folder), "*", SearchOption.AllDirectories);
}
