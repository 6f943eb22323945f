namespace Calb.Documents;

/// <summary>Knows the headers of a time study's columns. They change the times, so every word must fit.</summary>
internal static class StudyHeaders
{
    private const Meaning OfShare = Meaning.Neutral | Meaning.Share | Meaning.Operator | Meaning.Task;
    private const Meaning OfTime = Meaning.Neutral | Meaning.Time | Meaning.Unit | Meaning.Operator | Meaning.Task;

    /// <summary>Null for any other header, such as "Skill rating" or "Walking distance".</summary>
    public static Role? RoleOf(List<Word> words)
    {
        Meaning meaning = Vocabulary.MeaningOf(words);
        bool Says(Meaning key, Meaning besides) => meaning.Has(key) && words.TrueForAll(word => word.Meaning.Has(key | besides));

        if (Says(Meaning.Rating, OfShare))
            return Role.Rating;

        // Allowances are often given by their kind, such as personal needs or fatigue. With a unit of time, one is no share.
        if (meaning.Has(Meaning.Allowance) && !meaning.Has(Meaning.Time | Meaning.Unit | Meaning.Cobot | Meaning.Standard))
            return Role.Allowance;
        if (Says(Meaning.Every, Meaning.Frequency | Meaning.Piece | Meaning.Reading | Meaning.Neutral))
            return Role.Every;
        if (Says(Meaning.Frequency, OfShare | Meaning.Piece | Meaning.Reading))
            return Role.Frequency;
        if (Says(Meaning.Walk, OfTime))
            return meaning.Has(Meaning.Task) && !meaning.Has(Meaning.Time | Meaning.Unit) ? null : Role.Walk;
        if (Says(Meaning.Deviation, OfTime))
            return Role.Deviation;
        return Says(Meaning.Category, Meaning.Neutral | Meaning.Task) ? Role.Category : null;
    }
}
