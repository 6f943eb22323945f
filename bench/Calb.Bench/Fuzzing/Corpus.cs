using System.Text;
using Calb.Cli;

namespace Calb.Bench.Fuzzing;

/// <summary>
/// The samples that are damaged: the tests' files, the examples, and one of each form that those lack.
/// </summary>
internal sealed class Corpus
{
    /// <summary>The table to which plans and arcs belong. Its tasks are 1 to 9.</summary>
    public const string Table = "examples/lamp.csv";

    private const string Samples = "tests/Calb.Tests/Reading";
    private const int LargestSample = 100_000;

    private readonly List<FuzzInput> inputs = [];

    /// <exception cref="InputException">The current folder is not the project's root.</exception>
    public Corpus()
    {
        if (!Directory.Exists(Samples))
            throw new InputException(Samples, "there is no such folder. Run the fuzzer from the project's root.");
        AddFolder(Samples, Reader.Problem);
        AddFolder("examples", Reader.Problem);
        AddFolder("examples/plans", Reader.Schedule);
        AddWritten(Reader.Problem, ["convert", "examples/gearbox-line.csv"], ".json", ".xlsx", ".csv");
        AddWritten(Reader.Problem, ["convert", "examples/cabinet-cell.csv", "--unit", "s"], ".json", ".csv");
        AddWritten(Reader.Problem, ["new"], ".csv", ".xlsx");
        AddWritten(Reader.Schedule, ["solve", Table, "--threads", "1"], ".json", ".csv", ".xlsx");
        AddWritten(Reader.Schedule, ["line", Table, "--stations", "2", "--cobots", "1", "--threads", "1"], ".json", ".csv");
        Add(Reader.Problem, ".IN2", "4\n5\n4\n2\n7\n1,2\n1,3\n3,4\n-1,-1\n");
        Add(Reader.Problem, ".alb", "<number of tasks>\n3\n\n<cycle time>\n9\n\n<order strength>\n0,5\n\n"
            + "<task times>\n1 5\n2 4\n3 2\n\n<precedence relations>\n1,2\n1,3\n\n<end>\n");
        Add(Reader.Problem, ".csv", "Task;A;B;C\nOperator (s);1:30;2 min;4,5\nRobot (s);x;~7;9\nPredecessors;-;A;A-B\n");
        Add(Reader.Problem, ".csv", "task,resource,time,A,B\nA,operator,5,0,1\nA,cobot,6,0,1\nB,both,4,0,0\n");
        Add(Reader.Arcs, ".csv", "from,to\n1,3\n2,8\n5,9\n");
        Add(Reader.Arcs, ".csv", "task;predecessors\n8;1-3\n9;\"5, 6 and 7\"\n");
        Add(Reader.Arcs, ".csv", ",1,2,3\n1,0,1,1\n2,0,0,x\n3,0,0,0\n");
        Add(Reader.Arcs, ".txt", "1 3\n2 8\n");
        Add(Reader.Arcs, ".dot", "digraph G {\n  1 -> 3 -> 8;\n  \"2\" -> {5 9} [label=\"x\"]; // late\n}\n");
        Add(Reader.Bounds, ".csv", "instance,lower,upper\na.csv,10,12.5\nb,7,\n");
        Add(Reader.Bounds, ".csv", "file;stations;cobots;cycle_time;optimum\na.alb;3;1;;40\na.alb;;;1000;4\n");
    }

    public int Count => inputs.Count;

    /// <summary>A sample, which now and then goes to a reader that it was not made for.</summary>
    public FuzzInput Pick(Random random)
    {
        FuzzInput input = random.Among(inputs);
        return random.OneIn(10) ? input with { Reader = random.Among(Enum.GetValues<Reader>()) } : input;
    }

    private void Add(Reader reader, string extension, string text) =>
        inputs.Add(FuzzInput.Of(reader, extension, Encoding.UTF8.GetBytes(text)));

    private void AddFolder(string folder, Reader reader)
    {
        foreach (string path in Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
        {
            if (Path.GetExtension(path) is not (".cs" or ".md") && new FileInfo(path).Length <= LargestSample)
                inputs.Add(FuzzInput.Of(reader, Path.GetExtension(path), File.ReadAllBytes(path)));
        }
    }

    private void AddWritten(Reader reader, string[] command, params string[] extensions)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory();
        foreach (string extension in extensions)
        {
            string path = Path.Combine(scratch.FullName, "sample" + extension);
            App.Run([.. command, "--out", path], new Terminal { Out = TextWriter.Null, Error = TextWriter.Null });
            inputs.Add(Steady.Of(FuzzInput.Of(reader, extension, File.ReadAllBytes(path))));
        }

        scratch.Delete(recursive: true);
    }
}
