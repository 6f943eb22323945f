namespace Calb.Documents;

/// <summary>Knows the words with which a sheet labels the figures under its tasks.</summary>
internal static class RowLabels
{
    private const int LongestLabel = 100;

    private const Meaning OfFigure = Meaning.Time | Meaning.Mean | Meaning.Allowance | Meaning.Rating;
    private const Meaning InFigure = OfFigure | Meaning.Unit | Meaning.Neutral | Meaning.Standard | Meaning.Rated | Meaning.Share | Meaning.Overall;

    /// <summary>Whether it names a figure of the whole table, such as "Takt time" or "Allowance". "Curing time" may be a task.</summary>
    public static bool IsFigure(string label)
    {
        if (label.Length > LongestLabel || Marks.HasDigit(label))
            return false;
        List<Word> words = Vocabulary.Read(label);
        static bool IsTakt(Word word) => word.Meaning.Has(Meaning.Harmless) && Folding.Key(word.Text) is "takt" or "tact" or "节拍";
        return words.Exists(word => word.Meaning.Has(OfFigure) || IsTakt(word))
            && words.TrueForAll(word => IsTakt(word) || (word.Meaning.Has(InFigure) && !word.Meaning.Has(Meaning.Machine)));
    }

    /// <summary>Whether it names a factor that the times above it may lack.</summary>
    public static bool IsFactor(string label) =>
        label.Length <= LongestLabel && Vocabulary.MeaningOf(Vocabulary.Read(label)).Has(Meaning.Allowance | Meaning.Rating);

    public static bool IsTotal(string label) =>
        label.Length <= LongestLabel && Vocabulary.Read(label, Meaning.Total).Exists(word => word.Meaning != 0);
}
