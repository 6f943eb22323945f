using System.Text;
using Calb.Documents;
using Microsoft.Win32.SafeHandles;

namespace Calb.Campaigns.Results;

/// <summary>A results file that this process alone may write. Each row goes to the system in one call, so a kill can tear only the last.</summary>
internal sealed class ResultsFile : IDisposable
{
    public const string AsideExtension = ".replaced";

    private const int SyncMilliseconds = 5000;

    private readonly WriteQueue queue;
    private readonly string real;

    // The lock is a file of its own because a repair replaces the results file. The system frees it when the process ends, however it ends.
    private readonly SafeFileHandle guard;
    private SafeFileHandle file;
    private long nextSync = Environment.TickCount64 + SyncMilliseconds;

    /// <exception cref="InputException">It cannot be written, or another run has it.</exception>
    public ResultsFile(string path)
    {
        (Name, real, queue) = (path, RealPath.Of(path), new WriteQueue(Write));
        if (Directory.Exists(real))
            throw new InputException(path, "this is a folder. Name a file for the results, such as results.jsonl.");
        file = Try(Open);
        try
        {
            guard = TakeLock();
        }
        catch (InputException)
        {
            file.Dispose();
            throw;
        }

        // The run that had the lock may have replaced the file since it was opened.
        Reopen();
    }

    /// <summary>The path as the user gave it.</summary>
    public string Name { get; }

    /// <summary>Where rows go that leave the file, so that none is lost.</summary>
    public string Aside => real + AsideExtension;

    public IEnumerable<(long Offset, ReadOnlyMemory<byte> Bytes)> Lines() => LineScanner.Lines(file);

    /// <summary>Adds a row with its line break. Safe to call from several threads at once.</summary>
    /// <exception cref="InputException">The disk is full, or fails. The file then ends with its last whole row.</exception>
    public Extent Append(byte[] row) => new(queue.Add(row), row.Length);

    /// <summary>Makes the rows safe from a power cut as well.</summary>
    public void Sync() => Try(() => RandomAccess.FlushToDisk(file));

    public byte[] Bytes(Extent extent)
    {
        var bytes = new byte[extent.Length];
        for (int done = 0, count = 1; done < bytes.Length && count > 0; done += count)
            count = RandomAccess.Read(file, bytes.AsSpan(done), extent.Offset + done);
        return bytes;
    }

    public string Text(Extent extent) => Encoding.UTF8.GetString(Bytes(extent)).Trim().TrimStart('\uFEFF');

    /// <summary>
    /// Adds the whole lines of another results file. The caller deletes that afterwards; until then a second call only makes twins, which resuming
    /// removes.
    /// </summary>
    public void Absorb(string other)
    {
        using SafeFileHandle source = Try(() => File.OpenHandle(other, share: FileShare.ReadWrite));
        EndLine();
        foreach ((_, ReadOnlyMemory<byte> line) in LineScanner.Lines(source).Where(line => line.Bytes.Span[^1] == '\n'))
            Append(line.ToArray());
        Sync();
    }

    /// <summary>Ends a last line that lacks its line break.</summary>
    public void EndLine()
    {
        if (queue.End > 0 && Bytes(new Extent(queue.End - 1, 1))[0] != '\n')
            Append([(byte)'\n']);
    }

    public void Truncate(long at)
    {
        Try(() => RandomAccess.SetLength(file, at));
        queue.MoveTo(at);
    }

    /// <summary>Copies lines to the end of <see cref="Aside"/>.</summary>
    public void SetAside(IEnumerable<Extent> lines) => Try(() =>
    {
        using var aside = new FileStream(Aside, FileMode.Append, FileAccess.Write);
        foreach (Extent line in lines)
        {
            aside.Write(Bytes(line).AsSpan().TrimEnd((byte)'\n'));
            aside.WriteByte((byte)'\n');
        }

        aside.Flush(flushToDisk: true);
    });

    /// <summary>Replaces the content, whole or not at all. <paramref name="write"/> may read the old content.</summary>
    public void Rewrite(Action<Stream> write)
    {
        Try(() => AtomicFile.Write(real, stream =>
        {
            write(stream);

            // Windows replaces no file that is open.
            file.Dispose();
        }));
        Reopen();
    }

    public void Dispose()
    {
        file.Dispose();
        guard.Dispose();
    }

    /// <summary>A limit on a file's size comes as an argument out of range.</summary>
    private static bool IsFailure(Exception error) => error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    private SafeFileHandle Open()
    {
        SafeFileHandle opened = File.OpenHandle(real, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete);
        try
        {
            queue.MoveTo(RandomAccess.GetLength(opened));
            return opened;
        }
        catch (NotSupportedException)
        {
            opened.Dispose();
            throw new InputException(Name, "the results must go to a file, because a later run reads them. Name one, and add --json to print them too.");
        }
    }

    private void Reopen()
    {
        file.Dispose();
        file = Try(Open);
    }

    private SafeFileHandle TakeLock()
    {
        string path = Path.Combine(Path.GetDirectoryName(real)!, $".{Path.GetFileName(real)}.lock");
        try
        {
            return File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, FileOptions.DeleteOnClose);
        }
        catch (Exception error) when (IsFailure(error))
        {
            // EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows.
            throw error.HResult is 11 or 35 or unchecked((int)0x80070020)
                ? new InputException(Name, "another run of calb is using this results file. Wait for it to end, or give this run a results file of its own.")
                    : Unwritable(error);
        }
    }

    private void Write(byte[] row, long offset)
    {
        try
        {
            RandomAccess.Write(file, row, offset);
        }
        catch (Exception error) when (IsFailure(error))
        {
            CutBack(offset);
            throw Unwritable(error);
        }

        if (Environment.TickCount64 < nextSync)
            return;
        nextSync = Environment.TickCount64 + SyncMilliseconds;
        Sync();
    }

    private void CutBack(long length)
    {
        try
        {
            RandomAccess.SetLength(file, length);
        }
        catch (Exception error) when (IsFailure(error) || error is NotSupportedException)
        {
            // The next run removes the torn row.
        }
    }

    private void Try(Action action) => Try(() =>
    {
        action();
        return true;
    });

    private T Try<T>(Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception error) when (IsFailure(error))
        {
            throw Unwritable(error);
        }
    }

    private InputException Unwritable(Exception error) => new(Name, error switch
    {
        DirectoryNotFoundException => "its folder does not exist. Create the folder or choose another.",

        _ when error is ArgumentOutOfRangeException || Disk.IsFull(error) =>
            "no space is left for it: the disk is full, or a quota is reached. The results so far are safe. Make room, and run the same command again.",
        _ => $"cannot be written: {error.Message.TrimEnd('.')}. Check its permissions, or choose another place.",
    });
}
