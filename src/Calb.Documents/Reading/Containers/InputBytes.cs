namespace Calb.Documents;

/// <summary>Brings a file or a stream into memory, up to the limit.</summary>
internal static class InputBytes
{
    private const int Most = ReadLimits.FileMegabytes << 20;

    public static byte[] Of(string path)
    {
        try
        {
            // A spreadsheet program keeps its file open for writing.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            return Of(stream, path);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException(path, path.Contains('\uFFFD', StringComparison.Ordinal)
                ? "the file's name is not valid UTF-8, so it cannot be opened. Rename it."
                : "there is no such file. Check the name and the folder.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Directory.Exists(path) ? new InputException(path, "this is a folder. Name a file in it.") : Unreadable(path, error);
        }
    }

    public static byte[] Of(Stream stream, string name)
    {
        using var bytes = new MemoryStream();
        Span<byte> block = stackalloc byte[16 << 10];
        try
        {
            for (int count; bytes.Length <= Most && (count = stream.Read(block)) > 0;)
                bytes.Write(block[..count]);
        }
        catch (IOException error)
        {
            throw Unreadable(name, error);
        }

        CheckSize(bytes.Length, name);
        return bytes.ToArray();
    }

    public static void CheckSize(long size, string name)
    {
        if (size > Most)
            throw new InputException(name, $"the file is larger than the limit of {Text.Number(ReadLimits.FileMegabytes)} MB. Save the task table alone, "
                + "without pictures and other sheets.");
    }

    private static InputException Unreadable(string name, Exception error) =>
        new(name, $"cannot be read: {error.Message.TrimEnd('.')}. Check its permissions, or close the program that has it open.");
}
