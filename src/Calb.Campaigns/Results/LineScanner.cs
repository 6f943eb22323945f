using Microsoft.Win32.SafeHandles;

namespace Calb.Campaigns.Results;

/// <summary>Goes through a file's lines with the memory of one.</summary>
internal static class LineScanner
{
    /// <summary>Far more than the largest problem's row. A longer line comes in pieces, none of which is a row.</summary>
    private const int LongestLine = 64 << 20;

    /// <summary>Each line with its line break, if it has one, up to the file's present length. The bytes are valid until the next is asked for.</summary>
    public static IEnumerable<(long Offset, ReadOnlyMemory<byte> Bytes)> Lines(SafeFileHandle file, long offset = 0)
    {
        var buffer = new byte[64 << 10];
        for (long length = RandomAccess.GetLength(file); offset < length;)
        {
            int wanted = (int)Math.Min(buffer.Length, length - offset), count = RandomAccess.Read(file, buffer.AsSpan(0, wanted), offset), start = 0;
            if (count == 0)
                yield break;
            for (int size; (size = buffer.AsSpan(start, count - start).IndexOf((byte)'\n') + 1) > 0; start += size)
                yield return (offset + start, buffer.AsMemory(start, size));
            if (start == 0 && count == buffer.Length && buffer.Length < LongestLine)
            {
                buffer = new byte[2 * buffer.Length];
            }
            else if (start == 0)
            {
                yield return (offset, buffer.AsMemory(0, count));
                start = count;
            }

            offset += start;
        }
    }
}
