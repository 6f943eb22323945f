using System.IO.Compression;
using System.Text;
using Calb.Documents;

namespace Calb.Tests.Reading;

public class PropertyTests
{
    private static readonly int Scale = int.TryParse(Environment.GetEnvironmentVariable("CALB_TEST_SCALE"), out int scale) ? scale : 1;
    private static readonly string[] Awkward =
    [
        "0", "1", "2", "3", "1 2", "1,2", "1-3", "1.1", "1.10", "01", "A-1", "a", "A", "-", "none", "Total", "task", "from", "=1+1", "'x", "'=y", "\"1\"",
            "say \"hi\"", "[1]", "[a", "b]",
        "x;y", "tab\there", "two\nlines", "#5", "İş", "工序", "operator", "and", "+", "Sum:", "---", "2024-01-01", "{", "1e3",
    ];

    [Fact]
    public void Writing_then_reading_changes_nothing()
    {
        for (int seed = 0; seed < 1000 * Scale; seed++)
        {
            ProblemFile file = AwkwardFile(seed);
            using MemoryStream table = new(), workbook = new();
            ProblemTable.Write(table, file);
            if (seed % 23 == 0)
                ProblemWorkbook.Write(workbook, ProblemTable.Rows(file));
            foreach (byte[] bytes in new[] { table.ToArray(), Encoding.UTF8.GetBytes(ProblemJson.Line(file)), workbook.ToArray() }.Where(bytes =>
                bytes.Length > 0))
            {
                ReadAttempt again = ProblemReader.Attempt(bytes, "again");
                Assert.True(again.File is not null && Inputs.Everything(file) == Inputs.Everything(again.File),
                    $"Seed {seed}, {again.Account.Format}: {string.Join(' ', again.Faults)}\n{Encoding.UTF8.GetString(table.ToArray())}\n"
                    + $"{Inputs.Everything(file)}\n{(again.File is null ? "" : Inputs.Everything(again.File))}");
            }
        }
    }

    [Fact]
    public void A_damaged_file_gives_a_problem_or_a_refusal_with_a_place()
    {
        List<byte[]> samples = [.. Directory.GetFiles(Inputs.Sample("")).Order(StringComparer.Ordinal).Select(File.ReadAllBytes)];
        samples.AddRange(new[]
        {
            ProblemJson.Line(AwkwardFile(7)), Tool.Run("new").Out, "3\n5\n4\n2\n1,2\n-1,-1",
                "<number of tasks>\n2\n<cycle time>\n9\n<task times>\n1 5\n2 4\n<precedence relations>\n1,2\n<end>",
            "Task,Time,,Station,stations,with,,From,To\n,Human,Robot\nA,1:30,2 min,WS1,1-3,B,,A,B\nB,4 s,x,WS2,2",
                "task,resource,time,A,B,C\nA,H,5,0,1,1\nB,R,4,0,0,0\nC,both,3,0,0,0",
        }.Select(Encoding.UTF8.GetBytes));
        for (int seed = 0; seed < 3000 * Scale; seed++)
        {
            var random = new Random(seed);
            byte[] sample = samples[seed % samples.Count], bytes = sample[0] == 'P' && sample[1] == 'K' && seed % 3 > 0 ? DamagedInside(sample, random)
                : Damaged(sample, random);
            ReadAttempt? attempt = null;
            Exception? crash =
                Record.Exception(() => attempt = ProblemReader.Attempt(bytes, "damaged", new ReadOptions { CobotFactor = seed % 7 == 0 ? 2 : null }));
            Assert.True(crash is null, $"Seed {seed}: {crash}");
            Assert.True(attempt!.File is not null || (attempt.Faults.Count > 0 && attempt.Faults.All(fault =>
                fault.Place.StartsWith("damaged", StringComparison.Ordinal) && fault.Message.Length > 20)), $"Seed {seed}");
        }
    }

    private static byte[] Damaged(byte[] sample, Random random)
    {
        string[] scraps = [",", ";", "\"", "\n", "\0", "-", ".", ":", " ", "99999999999999999999999999999999", "1e999", "0", "[", "\t", "\\ud800", "null",
            "..", "+", "٣", .. Awkward];
        List<byte> bytes = [.. sample];
        for (int edits = random.Next(1, 6); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(bytes.Count), length = Math.Min(random.Next(1, 30), bytes.Count - at), kind = random.Next(10);
            if (kind < 2)
                bytes[at] = (byte)random.Next(256);
            else if (kind < 4)
                bytes.RemoveRange(at, kind == 2 || random.Next(4) > 0 ? length : bytes.Count - at);
            else
                bytes.InsertRange(random.Next(bytes.Count), kind == 4 ? bytes.GetRange(at, length)
                    : Encoding.UTF8.GetBytes(scraps[random.Next(scraps.Length)]));
        }

        return [.. bytes];
    }

    /// <summary>A sound package with one damaged part, which gets past the checks of the zip format.</summary>
    private static byte[] DamagedInside(byte[] sample, Random random)
    {
        using var stream = new MemoryStream();
        stream.Write(sample);
        using (var package = new ZipArchive(stream, ZipArchiveMode.Update, leaveOpen: true))
        using (Stream part = package.Entries[random.Next(package.Entries.Count)].Open())
        {
            var content = new byte[part.Length];
            part.ReadExactly(content);
            part.SetLength(0);
            part.Write(Damaged(content, random));
        }

        return stream.ToArray();
    }

    private static ProblemFile AwkwardFile(int seed)
    {
        var random = new Random(seed);
        Problem plain = new RandomStation(1, 12) { Resources = 1 + (seed % 4), Rules = true, Waits = true }.Make(seed);
        string[] pool = seed % 3 == 0 ? [.. Awkward.Where(QuotedList.IsPlain)] : [.. Awkward];
        random.Shuffle(pool);
        string Any() => Awkward[random.Next(Awkward.Length)];
        string Id(string id) => seed % 5 == 0 ? id : pool[plain.IndexOfTask(id)];
        string[] names = [.. plain.Resources.Select((resource, at) =>
            (seed % 7) switch { 0 => $"Anna {at}=x", 1 => resource.Name.Replace("cobot", "Robot", StringComparison.Ordinal), _ => resource.Name })];
        string[] Crew(IEnumerable<string> crew) => [.. crew.Select(name => names[plain.IndexOfResource(name)])];
        bool flags = seed % 11 == 0;
        AssemblyTask[] tasks = [.. plain.Tasks.Select(task => task with
        {
            Id = Id(task.Id),
            Name = random.Next(2) == 0 ? Any() : null,
            Ways = [.. task.Ways.Select(way => new Way(flags ? random.Next(2) : way.Time * (seed % 2 == 0 ? 1 : 1.001m),
                Crew(way.Resources)) { IsEstimate = !flags && random.Next(9) == 0 })],
            Predecessors = [.. task.Predecessors.Select(Id)],
            SameAs = [.. task.SameAs.Select(Id)],
            Zones = [.. task.Zones.Select(_ => Any()).Distinct()],
            Pin = Crew(task.Pin),
            Current = random.Next(2) == 0 ? Crew(task.Ways[0].Resources) : [],
        })];
        var problem = new Problem(plain.Resources.Select((resource, at) => resource with { Name = names[at] }),
            tasks)
        { Unit = new[] { null, null, "s", "min", "beats of a drum" }[random.Next(5)] };
        TaskPlacement Place(AssemblyTask task) => new()
        {
            Station = random.Next(1, 4),
            Stations = [.. Enumerable.Range(1, random.Next(4))],
            With = task.Predecessors.Take(1).ToList(),
            NotWith = task.Predecessors.Skip(1).ToList()
        };
        return seed % 4 == 3 ? new ProblemFile(problem) { Stations = 5, Cobots = 0, CycleTime = 2.5m, Placements = [.. tasks.Select(Place)] }
            : new ProblemFile(problem);
    }
}
