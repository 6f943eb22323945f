namespace Calb.Campaigns.Results;

/// <summary>
/// Writes pieces one after another without making threads wait for the disk: a thread that finds another writing leaves its piece to that one.
/// When no call is under way, everything has been written.
/// </summary>
/// <param name="write">Writes a piece at an offset. After it has thrown, nothing more is written.</param>
internal sealed class WriteQueue(Action<byte[], long> write)
{
    /// <summary>With this many bytes waiting, the disk is slower than the solves, which then wait for it.</summary>
    private const int MostWaiting = 1 << 20;

    private readonly Lock gate = new();
    private readonly Queue<(byte[] Piece, long Offset)> waiting = [];
    private long started;
    private bool isWriting;
    private volatile bool hasFailed;

    /// <summary>Where the next piece will go.</summary>
    public long End { get; private set; }

    /// <summary>Goes on from another offset, while no call is under way.</summary>
    public void MoveTo(long offset) => End = started = offset;

    /// <summary>Returns the piece's offset.</summary>
    public long Add(byte[] piece)
    {
        while (End - Volatile.Read(ref started) > MostWaiting && !hasFailed)
            Thread.Sleep(1);
        long offset;
        lock (gate)
        {
            waiting.Enqueue((piece, offset = End));
            End += piece.Length;
            if (isWriting)
                return offset;
            isWriting = true;
        }

        try
        {
            while (Next() is var (next, at))
                write(next, at);
            return offset;
        }
        catch
        {
            hasFailed = true;
            throw;
        }
    }

    private (byte[], long)? Next()
    {
        lock (gate)
        {
            if (!(isWriting = waiting.TryDequeue(out (byte[] Piece, long Offset) next)))
                return null;
            started += next.Piece.Length;
            return next;
        }
    }
}
