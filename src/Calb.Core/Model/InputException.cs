namespace Calb;

/// <summary>The part of a task that a fault concerns, so that a reader can name the cell.</summary>
internal enum TaskField
{
    Id,
    Ways,
    Predecessors,
    Zones,
    Wait,
    SameAs,
    Pin,
    Current,
    Strain,
    Deviation,
}

/// <summary>One thing that is wrong with the input.</summary>
public sealed class InputFault
{
    internal InputFault(string? place, string message)
    {
        Place = place;
        Message = message;
    }

    /// <summary>Where it is, such as a file and a cell, or null when it concerns no one place.</summary>
    public string? Place { get; }

    /// <summary>The value, the rule that it breaks and the likely fix.</summary>
    public string Message { get; }

    /// <summary>The position of the task at fault in the list that was validated.</summary>
    internal int? Task { get; init; }

    internal TaskField Field { get; init; }

    /// <summary>The way at fault, when <see cref="Field"/> is <see cref="TaskField.Ways"/> and it is one of them.</summary>
    internal Way? Way { get; init; }

    /// <summary>The place and the message on one line.</summary>
    public override string ToString() => Place is null ? Message : $"{Place}: {Message}";
}

/// <summary>Bad input or a request that cannot be honoured. It lists all the faults that were found, not only the first.</summary>
public sealed class InputException : Exception
{
    internal InputException(IReadOnlyList<InputFault> faults)
        : base(string.Join(Environment.NewLine, faults))
    {
        Faults = faults;
    }

    internal InputException(string? place, string message)
        : this([new InputFault(place, message)])
    {
    }

    /// <summary>The faults: at least one.</summary>
    public IReadOnlyList<InputFault> Faults { get; }
}
