using System.Text;
using System.Text.Json;
using Calb.Campaigns.Results;
using Calb.Documents;
using Microsoft.Win32.SafeHandles;

namespace Calb.Campaigns.Slurm;

/// <summary>A job that was submitted.</summary>
/// <param name="Id">Slurm's number for it.</param>
/// <param name="Cluster">Its cluster, where sbatch named one.</param>
/// <param name="Options">The options of its results.</param>
/// <param name="Instances">How many instances it was given.</param>
internal sealed record Job(string Id, string? Cluster, string Options, int Instances);

/// <summary>The folder beside a results file that holds its Slurm job: the script, the job's number, and each task's list, shard and log.</summary>
internal sealed class JobFolder(string results)
{
    public const string Format = "calb.job/1", Extension = ".slurm";

    private readonly Dictionary<string, (long Read, int Rows)> counted = [];

    public string Path { get; } = RealPath.Of(results) + Extension;

    public string Script => In("job.sh");

    /// <summary>The logs as sbatch wants them named. It expands % anywhere in the path, and nowhere if the path has a backslash.</summary>
    public string LogPattern => Path.Contains('\\', StringComparison.Ordinal)
        ? In("job.log").Replace(@"\", @"\\", StringComparison.Ordinal) : $"{Path.Replace("%", "%%", StringComparison.Ordinal)}/job-%A-task-%a.log";

    private string JobFile => In("job.json");

    public string ShardOf(int task) => In($"task-{Text.Number(task)}.jsonl");

    /// <summary>The job whose shards have not been collected yet, if any.</summary>
    public Job? Job() => !File.Exists(JobFile) ? null : Read(JobFile, json => new Job(
        json.GetProperty("id").GetString()!, json.GetProperty("cluster").GetString(), json.GetProperty("options").GetString()!,
            json.GetProperty("instances").GetInt32()));

    public void Record(Job job) => Write(JobFile, json =>
    {
        json.WriteString("id", job.Id);
        json.WriteString("cluster", job.Cluster);
        json.WriteString("options", job.Options);
        json.WriteNumber("instances", job.Instances);
    });

    /// <summary>Writes the script, and deals the instances out to the tasks' lists.</summary>
    public void Prepare(string script, InstanceKey[] instances, int tasks)
    {
        try
        {
            Directory.CreateDirectory(Path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(Path, $"the job's folder cannot be made: {error.Message.TrimEnd('.')}. Choose another place for the results.");
        }

        Write(Script, script);
        foreach (IGrouping<int, InstanceKey> list in instances.Index().GroupBy(pair => Shard.Of(pair.Index, tasks), pair => pair.Item))
        {
            Write(ListFile(list.Key), json => json.WriteObjects("instances", list, key =>
            {
                json.WriteString("instance", key.Instance);
                json.WriteString("figures", key.Figures);
            }));
        }
    }

    public HashSet<InstanceKey> ListOf(int task) => Read(ListFile(task), json => json.GetProperty("instances").EnumerateArray()
        .Select(key => new InstanceKey(key.GetProperty("instance").GetString()!, key.GetProperty("figures").GetString())).ToHashSet());

    /// <summary>The rows that the tasks have written so far. Each is read once, however often this is asked.</summary>
    public int CountRows()
    {
        foreach (string shard in Files("task-*.jsonl"))
        {
            (long read, int rows) = counted.GetValueOrDefault(shard);
            try
            {
                using SafeFileHandle file = File.OpenHandle(shard, share: FileShare.ReadWrite | FileShare.Delete);
                foreach ((long offset, ReadOnlyMemory<byte> line) in LineScanner.Lines(file, read).TakeWhile(line => line.Bytes.Span[^1] == '\n'))
                    counted[shard] = (offset + line.Length, ++rows);
            }
            catch (IOException)
            {
                // The count only shows progress, and the next look may succeed.
            }
        }

        return counted.Values.Sum(shard => shard.Rows);
    }

    /// <summary>Hands over the shards of a job that has ended, and forgets it. The script stays, and each log that says something.</summary>
    public void Collect(Action<string> take)
    {
        Array.ForEach(Files("task-*.jsonl"), take);
        foreach (string spent in (string[])[.. Files("task-*.json"), .. Files("job*.log").Where(log => new FileInfo(log).Length == 0), .. Files("job.json")])
            File.Delete(spent);
        counted.Clear();
    }

    private static T Read<T>(string path, Func<JsonElement, T> read)
    {
        try
        {
            JsonElement json = JsonElement.Parse(InputBytes.Of(path));
            return json.GetProperty("format").GetString() == Format ? read(json) : throw new FormatException();
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException(path, $"this is not in the format {Format}. Once the job has ended, delete this file and run the command again.");
        }
    }

    private static void Write(string path, Action<Utf8JsonWriter> fields) => Write(path, JsonOutput.Line(json =>
    {
        json.WriteString("format", Format);
        fields(json);
    }) + "\n");

    private static void Write(string path, string text) => AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    private string[] Files(string pattern) => Directory.Exists(Path) ? [.. Directory.GetFiles(Path, pattern).Order(StringComparer.Ordinal)] : [];

    private string ListFile(int task) => In($"task-{Text.Number(task)}.json");

    private string In(string name) => System.IO.Path.Combine(Path, name);
}
