namespace Calb.Analysis.Advising.Changes;

/// <summary>Leaves the choice of a pinned task's way free.</summary>
internal sealed record LiftPin(string Task) : Change
{
    public override ChangeKind Kind => ChangeKind.LiftPin;

    protected override string[] Arguments => [Task];

    public override string Describe(Problem problem) => $"lift the pin of {Label(problem, Task)} to {Crew.Label(problem.Tasks[problem.IndexOfTask(Task)].Pin)}";

    public override void Edit(Draft draft) => draft.Update(Task, task => task with { Pin = [] });
}

/// <summary>Empties one task's same_as, as a handover or a place to put the part down would allow.</summary>
internal sealed record LiftSameAs(string Task) : Change
{
    public override ChangeKind Kind => ChangeKind.LiftSameAs;

    protected override string[] Arguments => [Task];

    public override string Describe(Problem problem) =>
        $"lift the same_as that ties {Label(problem, Task)} to "
        + Text.List(problem.Tasks[problem.IndexOfTask(Task)].SameAs.Distinct().Select(other => Label(problem, other)));

    public override void Edit(Draft draft) => draft.Update(Task, task => task with { SameAs = [] });
}

/// <summary>Lets the tasks of a zone overlap, as a second fixture or tool would.</summary>
internal sealed record LiftZone(string Zone) : Change
{
    public override ChangeKind Kind => ChangeKind.LiftZone;

    protected override string[] Arguments => [Zone];

    public override string Describe(Problem problem) => $"lift zone {Text.Quote(Zone)}, so that its tasks may overlap";

    public override string ColumnEdit(Problem problem) => $"delete {Text.Quote(Zone)} wherever it stands under \"zone\"";

    public override void Edit(Draft draft) =>
        draft.UpdateAll(task => task.Zones.Contains(Zone) ? task with { Zones = [.. task.Zones.Where(zone => zone != Zone)] } : task);
}
