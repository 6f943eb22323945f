using System.Text.RegularExpressions;

namespace Calb.Tests.Design;

/// <summary>Holds the core's folders to the order in docs/architecture.md. Namespaces follow folders, so the source shows who uses whom.</summary>
public partial class LayerTests
{
    private static readonly string[] Layers = ["Model", "Checking", "Engines", "Scheduling", "Balancing", "Solving", "Analysis"];

    private static readonly string Core = Path.Combine(Places.Root, "src", "Calb.Core");

    private static readonly Source[] Sources =
    [
        .. Layers.SelectMany(layer => Directory.EnumerateFiles(Path.Combine(Core, layer), "*.cs", SearchOption.AllDirectories))
            .Select(path => new Source(Path.GetRelativePath(Core, path).Replace('\\', '/'), Comment().Replace(File.ReadAllText(path), ""))),
    ];

    [Fact]
    public void Every_source_folder_is_a_layer() =>
        Assert.Equal(Layers.Order(), Directory.GetDirectories(Core).Select(Path.GetFileName).Except(["bin", "obj"]).Order());

    [Fact]
    public void Namespaces_follow_folders_except_for_released_types() =>
        Assert.All(Sources, source => Assert.Contains(
            $"namespace {(source.PublicTypes.Any() ? "Calb" : $"Calb.{source.Folder.Replace('/', '.')}")};", source.Code, StringComparison.Ordinal));

    [Fact]
    public void A_layer_uses_only_those_above_it() =>
        Assert.Empty(Sources.SelectMany(source => Layers.SkipWhile(layer => layer != source.Layer).Skip(1).Where(source.Uses)
            .Select(layer => $"{source.Path} uses {layer}")));

    [Fact]
    public void The_engines_share_no_code_with_the_checker() =>
        Assert.DoesNotContain(Sources, source => source.Layer is "Engines" or "Scheduling" or "Balancing" && source.Uses("Checking"));

    [Theory]
    [InlineData("Scheduling/Search", "Scheduling/CpSat", "Scheduling/Ilp")]
    [InlineData("Balancing/Search", "Balancing/CpSat", "Balancing/Local")]
    public void No_engine_uses_another(params string[] engines)
    {
        Assert.All(engines, engine => Assert.Contains(Sources, source => source.IsIn(engine)));
        Assert.Empty(Sources.Where(source => source.Layer == engines[0].Split('/')[0])
            .SelectMany(source => engines.Where(engine => !source.IsIn(engine) && source.Uses(engine)).Select(engine => $"{source.Path} uses {engine}")));
    }

    [Fact]
    public void Only_the_judge_sets_a_status() =>
        Assert.Equal(["Solving/Judge.cs"], Sources.Where(source => SetsStatus().IsMatch(source.Code)).Select(source => source.Path));

    [GeneratedRegex("//.*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^public (?:\w+ )*?(?:class|record struct|record|struct|enum) (\w+)", RegexOptions.Multiline)]
    private static partial Regex PublicType();

    [GeneratedRegex(@"\bStatus = ")]
    private static partial Regex SetsStatus();

    private sealed record Source(string Path, string Code)
    {
        public string Layer => Path.Split('/')[0];

        public string Folder => Path[..Path.LastIndexOf('/')];

        public IEnumerable<string> PublicTypes => PublicType().Matches(Code).Select(match => match.Groups[1].Value);

        public bool IsIn(string folder) => Path.StartsWith($"{folder}/", StringComparison.Ordinal);

        /// <summary>Whether it names the folder's namespace, or one of its released types, which need no namespace.</summary>
        public bool Uses(string folder) =>
            Regex.IsMatch(Code, $@"(?<![\w.])(Calb\.)?{folder.Replace("/", @"\.", StringComparison.Ordinal)}[.;]")
            || Sources.Where(other => other.IsIn(folder)).SelectMany(other => other.PublicTypes)
                .Any(type => Regex.IsMatch(Code, $@"(?<![\w.]){type}\b"));
    }
}
