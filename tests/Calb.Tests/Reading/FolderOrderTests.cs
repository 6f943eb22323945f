using System.Text.RegularExpressions;

namespace Calb.Tests.Reading;

/// <summary>These folders of Calb.Documents share a namespace, so only their sources show which uses which.</summary>
public sealed class FolderOrderTests
{
    private const string Declaration =
        @"(?m)^(?:internal|public) (?:[a-z]+ )*(?:class|struct|record|enum|interface) ([A-Z]\w+)";

    /// <summary>Types of the reader whose names are also those of many properties.</summary>
    private static readonly string[] Ambiguous = ["Header", "Table"];

    [Theory]
    [InlineData("Words", "Sheets Files Columns Reading Writing")]
    [InlineData("Sheets", "Files Reading Writing")]
    [InlineData("Files", "Reading Writing")]
    [InlineData("Columns", "Reading Writing")]
    [InlineData("Reading", "Writing Checking")]
    [InlineData("Writing", "Reading Checking")]
    public void A_folder_names_no_type_of_those_beside_or_after_it(string folder, string others)
    {
        string[] barred =
        [
            .. others.Split(' ').SelectMany(Sources)
                .SelectMany(path => Regex.Matches(File.ReadAllText(path), Declaration))
                .Select(declared => declared.Groups[1].Value).Except(Ambiguous),
        ];

        Assert.NotEmpty(barred);
        Assert.All(Sources(folder), path => Assert.Empty(Names(path).Intersect(barred)));
    }

    private static string[] Sources(string folder) => Directory.GetFiles(
        Path.Combine(Places.Root, "src", "Calb.Documents", folder), "*.cs", SearchOption.AllDirectories);

    /// <summary>The capitalised names in a file's code, but for those after a dot or at the start of a text.</summary>
    private static IEnumerable<string> Names(string path) => File.ReadLines(path)
        .Where(line => !line.TrimStart().StartsWith("//", StringComparison.Ordinal))
        .SelectMany(line => Regex.Matches(line, @"(?<![\w.""])[A-Z]\w+"))
        .Select(name => name.Value);
}
