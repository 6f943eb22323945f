namespace Calb.Documents;

/// <summary>What a word can mean. Each is a section of Data/vocabulary.txt, which explains those that need it.</summary>
[Flags]
internal enum Meaning : long
{
    Id = 1L << 0,
    Task = 1L << 1,
    Sequence = 1L << 2,
    Name = 1L << 3,
    Operator = 1L << 4,
    Cobot = 1L << 5,
    Joint = 1L << 6,
    Time = 1L << 7,
    Overall = 1L << 8,
    Predecessor = 1L << 9,
    Successor = 1L << 10,
    From = 1L << 11,
    To = 1L << 12,
    Arcs = 1L << 13,
    Zone = 1L << 14,
    Wait = 1L << 15,
    SameAs = 1L << 16,
    Pin = 1L << 17,
    Performer = 1L << 18,
    Strain = 1L << 19,
    Station = 1L << 20,
    Capability = 1L << 21,
    UnitColumn = 1L << 22,
    Start = 1L << 23,
    End = 1L << 24,
    Other = 1L << 25,
    Neutral = 1L << 26,
    Unit = 1L << 27,
    Only = 1L << 28,
    Not = 1L << 29,
    Quantity = 1L << 30,
    Piece = 1L << 31,
    Before = 1L << 32,

    /// <summary>All the meanings that count in a header.</summary>
    InHeader = (1L << 33) - 1,
    None = 1L << 33,
    Last = 1L << 34,
    Cannot = 1L << 35,
    Yes = 1L << 36,
    No = 1L << 37,
    Total = 1L << 38,
    Footer = 1L << 39,
    And = 1L << 40,
    Through = 1L << 41,
    About = 1L << 42,
    Either = 1L << 43,
}

internal static class Meanings
{
    public static bool Has(this Meaning meaning, Meaning any) => (meaning & any) != 0;
}
