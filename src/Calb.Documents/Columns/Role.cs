namespace Calb.Documents;

/// <summary>What a column holds.</summary>
internal enum Role
{
    Ignored,
    Id,
    Name,
    Time,
    Capability,
    Predecessors,
    Successors,
    Zone,
    Wait,
    SameAs,
    Pin,
    Current,
    Strain,
    Station,
    Stations,
    With,
    NotWith,
    Estimated,
    Settings,
    Unit,
    Rating,
    Allowance,
    Frequency,
    Walk,
    Deviation,
    Category,

    /// <summary>The number of cycles from one that needs the task to the next: a frequency the other way up.</summary>
    Every,

    /// <summary>One of several readings of a time that another column gives. They serve only for its deviation.</summary>
    Reading,

    /// <summary>Text that is kept with its task, and about which nothing needs to be said.</summary>
    Text,

    /// <summary>Whose time the row's one time is.</summary>
    Performer,
}

/// <summary>How sure a column's role is. A surer column puts a less sure one aside.</summary>
internal enum Certainty
{
    /// <summary>The header also has words that are not known.</summary>
    Loose,
    Known,

    /// <summary>The header is one of the clean table's.</summary>
    Clean,

    /// <summary>The options say so.</summary>
    Given,
}

/// <summary>How several columns together give one way's time.</summary>
internal enum Series
{
    None,

    /// <summary>Each is a reading, and the time is their mean.</summary>
    Readings,

    /// <summary>Each is a station, and a task's time stands under its own.</summary>
    Stations,

    /// <summary>Each is a category of work, and the time is their sum.</summary>
    Categories,
}
