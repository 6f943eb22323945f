namespace Calb;

/// <summary>One rule that a schedule breaks.</summary>
public sealed class Violation
{
    internal Violation(string rule, string message, params IReadOnlyList<string> tasks) =>
        (Rule, Message, Tasks) = (rule, message, tasks);

    /// <summary>The rule's fixed name, such as <c>precedence</c> or <c>overlap</c>. Later releases may add names.</summary>
    public string Rule { get; }

    /// <summary>The ids of the tasks concerned.</summary>
    public IReadOnlyList<string> Tasks { get; }

    /// <summary>What is wrong, in a sentence for people.</summary>
    public string Message { get; }

    /// <summary>The rule and the message on one line.</summary>
    public override string ToString() => $"{Rule}: {Message}";
}
