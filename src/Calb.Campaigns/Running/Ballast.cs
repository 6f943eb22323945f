namespace Calb.Campaigns.Running;

/// <summary>
/// Makes garbage collections rarer, because each stops every thread. The runtime sizes their interval by the processor's cache and by what
/// survived the last one. Where a virtual machine hides its cache, one comes after every dozen small stations, and no setting that a program
/// can ship raises the interval. A fresh megabyte that survives each collection raises it about tenfold.
/// </summary>
internal sealed class Ballast
{
    /// <summary>Pieces stay below the size from which arrays are kept apart, and do not count.</summary>
    private const int PieceBytes = 64 << 10;

    private readonly byte[][] pieces = new byte[16][];
    private int collections = -1;

    /// <summary>Replaces the ballast if there has been a collection since the last call. Any thread may call it.</summary>
    public void Renew()
    {
        int now = GC.CollectionCount(0);
        if (collections == now || Interlocked.Exchange(ref collections, now) == now)
            return;
        for (int at = 0; at < pieces.Length; at++)
            pieces[at] = GC.AllocateUninitializedArray<byte>(PieceBytes);
    }
}
