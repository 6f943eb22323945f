namespace Calb.Documents;

/// <summary>The names by which a reader knows the task tables that calb itself has written.</summary>
internal static class FormatNames
{
    /// <summary>In the settings of a clean table.</summary>
    public const string Table = "calb.table/1";

    /// <summary>In a problem as JSON.</summary>
    public const string Problem = "calb.problem/1";

    public const string TaskSheet = "Tasks";
    public const string GuideSheet = "Guide";
}
