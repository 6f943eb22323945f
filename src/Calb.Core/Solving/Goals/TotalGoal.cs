using Calb.Scheduling;
using Calb.Scheduling.CpSat;
using Google.OrTools.Sat;

namespace Calb.Solving.Goals;

/// <summary>A goal that depends only on who does what: the total of an amount given by task and way.</summary>
internal sealed class TotalGoal(long[][] amounts) : Goal
{
    protected override long[][] Guide => amounts;

    public static TotalGoal OperatorWork(Instance instance) => new(Array.ConvertAll(instance.Ways, ways =>
        Array.ConvertAll(ways, way => way.Time * way.Resources.Count(resource => instance.Problem.Resources[resource].Kind == ResourceKind.Operator))));

    public override long ValueOf(Plan plan) => Plan.Total(amounts, plan.Ways);

    public override long Bound(long makespan) => amounts.Sum(ways => ways.Min());

    public override LinearExpr Express(StationModel station, Plan hint) => station.Total(amounts);

    public override bool MayBeat(int[] ways, long value) => Plan.Total(amounts, ways) < value;
}
