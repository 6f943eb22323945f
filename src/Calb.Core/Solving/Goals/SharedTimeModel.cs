using Calb.Scheduling;
using Calb.Scheduling.CpSat;
using Google.OrTools.Sat;

namespace Calb.Solving.Goals;

/// <summary>
/// Shared time in CP-SAT, for any number of resources and with waits. Taken in order of start, a task is in company until the latest end
/// among the tasks before it, or throughout if it is joint work. It adds the part of that stretch which no earlier task has counted.
/// </summary>
internal static class SharedTimeModel
{
    private const int MostForPairs = 10;

    /// <summary>Returns a variable that equals the shared time.</summary>
    /// <param name="station">The model to add to.</param>
    /// <param name="instance">Its station.</param>
    /// <param name="shortest">A bound on the makespan.</param>
    /// <param name="longest">The greatest makespan that the model allows.</param>
    public static IntVar Add(StationModel station, Instance instance, long shortest, long longest)
    {
        CpModel model = station.Model;
        IntVar Time() => model.NewIntVar(0, longest, "");
        LinearExpr ValueIf(ILiteral condition, LinearExpr value)
        {
            IntVar result = Time();
            model.Add(result == value).OnlyEnforceIf(condition);
            model.Add(result == 0).OnlyEnforceIf(condition.Not());
            return result;
        }

        List<(int Task, ILiteral IsEarlier)>[] rivals = Rivals(station, instance);
        IntVar[] accompanied = Array.ConvertAll(rivals, _ => Time()), added = Array.ConvertAll(rivals, _ => Time());
        for (int task = 0; task < instance.TaskCount; task++)
        {
            IntVar latest = Time(), counted = Time();
            IEnumerable<LinearExpr> joint = station.Chosen[task].Where((_, way) => instance.Ways[task][way].Resources.Length > 1)
                .Select(way => ValueIf(way, station.Ends[task]));
            model.AddMaxEquality(latest, [station.Starts[task], .. joint, .. rivals[task].Select(other => ValueIf(other.IsEarlier, station.Ends[other.Task]))]);
            model.AddMinEquality(accompanied[task], [latest, station.Ends[task]]);

            // Two resources cannot have three tasks running, so nothing is counted twice.
            IEnumerable<LinearExpr> earlier = instance.ResourceCount <= 2 ? []
                : rivals[task].Select(other => ValueIf(other.IsEarlier, accompanied[other.Task]));
            model.AddMaxEquality(counted, [station.Starts[task], .. earlier]);
            model.AddMaxEquality(added[task], [accompanied[task] - counted, LinearExpr.Constant(0)]);
        }

        IntVar shared = Time();
        model.Add(shared == LinearExpr.Sum(added));
        AddCuts(station, instance, shared, shortest);
        return shared;
    }

    /// <summary>For each task, those that precedence lets it overlap, each with whether it starts earlier. Ties go by number.</summary>
    private static List<(int Task, ILiteral IsEarlier)>[] Rivals(StationModel station, Instance instance)
    {
        BitMatrix follows = instance.Graph.Descendants();
        List<(int, ILiteral)>[] rivals = Array.ConvertAll(station.Starts, _ => new List<(int, ILiteral)>());
        for (int second = 0; second < rivals.Length; second++)
        {
            for (int first = 0; first < second; first++)
            {
                if (follows[first, second] || follows[second, first])
                    continue;
                BoolVar inOrder = station.Model.NewBoolVar("");
                station.Model.Add(station.Starts[first] <= station.Starts[second]).OnlyEnforceIf(inOrder);
                station.Model.Add(station.Starts[first] > station.Starts[second]).OnlyEnforceIf(inOrder.Not());
                rivals[second].Add((first, inOrder));
                rivals[first].Add((second, inOrder.Not()));
            }
        }

        return rivals;
    }

    private static void AddCuts(StationModel station, Instance instance, IntVar shared, long shortest)
    {
        LinearExpr Work(Func<int[], int> weight) =>
            station.Total(Array.ConvertAll(instance.Ways, ways => Array.ConvertAll(ways, way => way.Time * weight(way.Resources))));
        CpModel model = station.Model;

        // Work counts twice while time is shared, and at least once while anyone is busy. Unless a wait covers it, time when all idle could be cut out.
        model.Add(shared <= station.Makespan);
        model.Add(2 * shared <= Work(crew => Math.Min(2, crew.Length)));
        model.Add(shared + (shortest - instance.Waits.Sum()) <= Work(crew => Math.Min(2, crew.Length)));

        // Outside shared time, at most one resource is busy.
        model.Add(((instance.ResourceCount - 1) * shared) + station.Makespan >= Work(crew => crew.Length));
        for (int resource = 0; resource < instance.ResourceCount; resource++)
        {
            // Sharing takes someone besides this resource, and its joint work is all shared.
            model.Add(shared <= Work(crew => crew.Length == 1 && crew[0] == resource ? 0 : 1));
            model.Add(shared >= Work(crew => crew.Length > 1 && crew.Contains(resource) ? 1 : 0));

            // Two resources overlap by as much as their loads exceed the makespan.
            for (int other = 0; other < resource && resource < MostForPairs; other++)
                model.Add(shared + station.Makespan >= Work(crew => crew.Count(member => member == resource || member == other)));
        }
    }
}
