namespace Calb.Documents;

internal static class Disk
{
    /// <summary>ENOSPC; EDQUOT on Linux and on macOS; a full disk on Windows.</summary>
    public static bool IsFull(Exception error) => error is IOException { HResult: 28 or 122 or 69 or unchecked((int)0x80070070) };
}
