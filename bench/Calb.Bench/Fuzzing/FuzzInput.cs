using System.IO.Compression;
using System.Text.Json;
using Calb.Documents;

namespace Calb.Bench.Fuzzing;

internal enum Reader
{
    Problem,
    Schedule,
    Arcs,
    Bounds,
}

/// <summary>A file, or one file within a zipped workbook.</summary>
internal sealed record Part(string Name, byte[] Content);

/// <summary>
/// What one reader is given. A zipped workbook is kept in parts, so that changes get past the zip format's checks.
/// </summary>
internal sealed record FuzzInput(Reader Reader, string Extension, IReadOnlyList<Part> Parts)
{
    public bool IsZipped { get; init; }

    public ReadOptions Options { get; init; } = new();

    public static FuzzInput Of(Reader reader, string extension, byte[] bytes)
    {
        if (bytes is not [(byte)'P', (byte)'K', ..])
            return new FuzzInput(reader, extension, [new Part("", bytes)]);
        List<Part> parts = [];
        using var package = new ZipArchive(new MemoryStream(bytes));
        foreach (ZipArchiveEntry entry in package.Entries.Where(entry => entry.Length > 0))
        {
            var content = new byte[entry.Length];
            using Stream stream = entry.Open();
            stream.ReadExactly(content);
            parts.Add(new Part(entry.FullName, content));
        }

        return new FuzzInput(reader, extension, parts) { IsZipped = true };
    }

    public FuzzInput With(int position, Part part) =>
        this with { Parts = [.. Parts.Select((old, at) => at == position ? part : old)] };

    public FuzzInput Without(int position) => this with { Parts = [.. Parts.Where((_, at) => at != position)] };

    public byte[] Bytes()
    {
        if (!IsZipped)
            return Parts[0].Content;
        using var bytes = new MemoryStream();
        using (var package = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (Part part in Parts)
            {
                ZipArchiveEntry entry = package.CreateEntry(part.Name, CompressionLevel.Fastest);
                entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using Stream stream = entry.Open();
                stream.Write(part.Content);
            }
        }

        return bytes.ToArray();
    }

    public string Describe() => $"reader: {Reader}\noptions: {JsonSerializer.Serialize(Options)}";
}
