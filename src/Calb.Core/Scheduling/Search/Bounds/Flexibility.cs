namespace Calb.Scheduling.Search.Bounds;

/// <summary>The least waste with which a job can leave its usual way.</summary>
internal readonly record struct Flexibility(int Job, long Waste)
{
    /// <summary>The jobs that have another way, cheapest first.</summary>
    public static List<Flexibility> JobsByWaste(LoadBound load)
    {
        List<Flexibility> jobs = [];
        for (int job = 0; job < load.JobOf.Length; job++)
        {
            long least = long.MaxValue;
            for (int way = 0; way < Section.WayCount; way++)
            {
                if (way != load.UsualWays[job] && load.IsPossible(job, way))
                    least = Math.Min(least, load.Waste(job, way));
            }

            if (least < long.MaxValue)
                jobs.Add(new Flexibility(job, least));
        }

        jobs.Sort(static (a, b) => a.Waste != b.Waste ? a.Waste.CompareTo(b.Waste) : a.Job.CompareTo(b.Job));
        return jobs;
    }
}
