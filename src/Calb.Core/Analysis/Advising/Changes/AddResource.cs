namespace Calb.Analysis.Advising.Changes;

/// <summary>Adds an operator or a cobot to the station.</summary>
/// <param name="Added">The new resource.</param>
internal abstract record AddResource(Resource Added) : Change
{
    public override ChangeKind Kind => Added.Kind == ResourceKind.Cobot ? ChangeKind.AddCobot : ChangeKind.AddOperator;

    /// <summary>The next resource of a kind. Its number is one that no other of that kind has, since <c>robot2</c> and
    /// <c>cobot2</c> would be the same column.</summary>
    public static Resource Next(Problem problem, ResourceKind kind)
    {
        string word = (kind == ResourceKind.Cobot ? Resource.Cobot : Resource.Operator).Name;
        Resource[] peers = [.. problem.Resources.Where(resource => resource.Kind == kind)];
        for (int number = peers.Length + 1; ; number++)
        {
            string suffix = number == 1 ? "" : Text.Number(number);
            if (!peers.Any(peer => peer.Name.EndsWith(suffix, StringComparison.Ordinal))
                && !problem.Resources.Any(other => other.Name.Equals(word + suffix, StringComparison.OrdinalIgnoreCase)))
            {
                return new Resource(word + suffix, kind);
            }
        }
    }
}

/// <summary>Adds a resource with the times of one that is there, joint times included. Pins stay with the old one.</summary>
internal sealed record CopyResource(Resource Added, string Like) : AddResource(Added)
{
    protected override string[] Arguments => [Like];

    public override string Describe(Problem problem) =>
        $"add {(Added.Kind == ResourceKind.Cobot ? "a cobot" : "an operator")} with the times of {Text.Quote(Like)}";

    public override string ColumnEdit(Problem problem)
    {
        Way[] columns = [.. problem.Tasks.SelectMany(task => task.Ways).Where(way => way.Resources.Contains(Like))
            .DistinctBy(way => Crew.Label(way.Resources.Order(StringComparer.Ordinal)))];
        return $"copy column {Text.List(columns.Select(way => $"{Text.Quote(way.Label)} as {Text.Quote(Copy(way).Label)}"), most: int.MaxValue)}";
    }

    public override void Edit(Draft draft)
    {
        draft.Resources.Add(Added);
        draft.UpdateAll(task => task with { Ways = [.. task.Ways, .. task.Ways.Where(way => way.Resources.Contains(Like)).Select(Copy)] });
    }

    private Way Copy(Way way) => new(way.Time, way.Resources.Select(name => name == Like ? Added.Name : name)) { IsEstimate = way.IsEstimate };
}

/// <summary>Gives a manual station its first cobot, which is assumed to do any task in a multiple of the operator's time in the original table.</summary>
internal sealed record AddFirstCobot(Resource Added, decimal Factor) : AddResource(Added)
{
    protected override string[] Arguments => [Text.Number(Factor)];

    public override string Describe(Problem problem) => $"add a cobot, assumed to do any task in {Text.Number(Factor)} times the operator's time";

    public override string ColumnEdit(Problem problem) =>
        $"add column {Text.Quote(Added.Name)} with {Text.Number(Factor)} times each task's shortest operator time as it was";

    public override void Edit(Draft draft)
    {
        draft.Resources.Add(Added);
        for (int at = 0; at < draft.Tasks.Length; at++)
        {
            decimal time = Math.Round(Factor * Assumptions.ManualTime(draft.Original, draft.Original.Tasks[at]), ProblemLimits.DecimalPlaces,
                MidpointRounding.ToPositiveInfinity);
            draft.Tasks[at] = draft.Tasks[at] with { Ways = [.. draft.Tasks[at].Ways, new Way(Text.Trim(time), Added.Name) { IsEstimate = true }] };
        }
    }
}
