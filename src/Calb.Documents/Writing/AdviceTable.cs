using Calb.Analysis.Advising;

namespace Calb.Documents;

/// <summary>Advice as rows of cells.</summary>
internal static class AdviceTable
{
    /// <summary>The header and a row for each piece, best first. A cell is a string, a number or null.</summary>
    public static IEnumerable<IEnumerable<object?>> Rows(AdviceResult result)
    {
        yield return ["rank", "kind", "makespan", "saving", "proven", "lower_bound", "parallelism", "only_together", "description", "edits", "code"];
        foreach ((int at, AdvicePiece piece) in result.Pieces.Index())
        {
            decimal? parallelism = piece.Parallelism is { } share ? Math.Round((decimal)share, 4, MidpointRounding.AwayFromZero) : null;
            yield return
            [
                at + 1, piece.Kind, piece.Makespan, piece.Saving, piece.Proven ? "yes" : "no", piece.LowerBound, parallelism, piece.OnlyTogether ? "yes" : "no",
                piece.Description, string.Join("; ", piece.Steps()), piece.Code,
            ];
        }
    }
}
