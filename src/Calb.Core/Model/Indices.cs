namespace Calb;

/// <summary>The four indices of the C-ALB method, each a fraction. An index that is undefined is null.</summary>
public sealed class Indices
{
    private readonly Problem problem;
    private readonly decimal? makespan;
    private readonly decimal? collaborationTime;

    internal Indices(Problem problem, decimal? makespan, decimal? collaborationTime) =>
        (this.problem, this.makespan, this.collaborationTime) = (problem, makespan, collaborationTime);

    /// <summary>p%: the share of task pairs that precedence leaves unordered, directly or not. Null for one task.</summary>
    public double? Parallelism => problem.Graph.Parallelism;

    /// <summary>
    /// t%: the smallest total time of a resource over the largest, on the tasks that every resource can do alone. Null without such time, or with one resource.
    /// </summary>
    public double? TaskTime => Measures.TaskTimeRatio(problem);

    /// <summary>
    /// m%: the makespan over the time for all tasks and waits one after another, each in its fastest allowed way.
    /// Null without a schedule, or when that time is zero.
    /// </summary>
    public double? Makespan => Measures.Ratio(makespan, Measures.SerialTime(problem));

    /// <summary>c%: the share of the makespan during which two or more resources are busy. Null without a schedule, or when the makespan is zero.</summary>
    public double? Collaboration => Measures.Ratio(collaborationTime, makespan);

    /// <summary>The indices that need no schedule: <see cref="Parallelism"/> and <see cref="TaskTime"/>.</summary>
    /// <param name="problem">The problem to describe.</param>
    public static Indices Of(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return new Indices(problem, null, null);
    }
}
