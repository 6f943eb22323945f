using Calb.Engines;

namespace Calb.Balancing.Local;

/// <summary>
/// Simulated annealing towards a line just better than the best so far. It cools in rounds that grow longer, so it has
/// an answer early and a better one later. Its effort is counted in steps, so alone it always takes the same path.
/// </summary>
internal sealed class Annealer
{
    // Temperatures, and the cost of a breach, are in units of the mean task's time.
    private const double Hottest = 0.1, Coldest = 0.005, FirstBreachCost = 1;

    /// <summary>What a station's time costs below the cycle time too, so that the faster ways are preferred.</summary>
    private const double WorkCost = 0.05;

    private const int FirstStepsPerTask = 100;
    private const double RoundGrowth = 1.5;
    private const int StepsBetweenChecks = 128;

    private readonly LineInstance line;
    private readonly LineIncumbent incumbent;
    private readonly SeededRandom random;
    private readonly Starts starts;
    private readonly Neighbours neighbours;
    private readonly double meanTime;
    private Arrangement now;

    /// <summary>The value of the goal that <see cref="now"/> is to reach.</summary>
    private long aim;
    private long roundLength, step;
    private double breachCost = FirstBreachCost;

    public Annealer(LineInstance line, Bundles bundles, LineIncumbent incumbent, int seed)
    {
        this.line = line;
        this.incumbent = incumbent;
        random = SeededRandom.Of(seed);
        starts = new Starts(line, bundles, random);
        neighbours = new Neighbours(line, bundles, random);
        meanTime = Math.Max(1, (line.Shortest.Sum() + line.Waits.Sum()) / (double)line.Count);
        roundLength = (long)FirstStepsPerTask * line.Count;
        aim = incumbent.Best is null ? FirstAim() : Math.Max(incumbent.Bound, incumbent.Upper - 1);
        now = incumbent.Best is { } best ? starts.From(best, line.TargetFor(aim)) : starts.Fresh(line.TargetFor(aim));
    }

    /// <summary>Goes on from where it stopped.</summary>
    public void Advance(long steps, Budget budget)
    {
        for (; steps > 0 && !incumbent.IsSettled && !budget.IsSpent; steps -= StepsBetweenChecks)
        {
            if (step >= roundLength)
                StartRound();
            double temperature = meanTime * Hottest * Math.Pow(Coldest / Hottest, (double)step / roundLength);
            for (int at = 0; at < StepsBetweenChecks && !incumbent.IsSettled; at++)
            {
                if (now.IsValid)
                    incumbent.Offer(now.ToPlan());
                if (aim >= incumbent.Upper)
                    AimLower();
                else
                    Step(temperature);
            }

            step += StepsBetweenChecks;
        }
    }

    /// <summary>Without a plan, the number of stations starts near its bound, since each one too many is a step down.</summary>
    private long FirstAim()
    {
        if (line.Goal != LineGoal.Stations)
            return line.LoosestValue;
        int named = line.Allowed.Max(allowed => allowed.FirstOrDefault()) + 1;
        return Math.Min(line.LoosestValue, Math.Max(named, (3 * incumbent.Bound / 2) + 2));
    }

    private void Step(double temperature)
    {
        if (neighbours.Change(now) && IsAccepted(now.Difference(), temperature))
            now.Keep();
        else
            now.Undo();
    }

    private bool IsAccepted(Score difference, double temperature)
    {
        double cost = difference.Overtime + (WorkCost * difference.Work) + (breachCost * meanTime * difference.Breach);
        return cost <= 0 || (cost < 20 * temperature && random.Share() < Math.Exp(-cost / temperature));
    }

    private void AimLower()
    {
        if (incumbent.IsSettled)
            return;
        aim = incumbent.Upper - 1;
        if (line.Goal == LineGoal.CycleTime)
        {
            now.Cycle = aim;
            return;
        }

        // A station or a cobot less is a new start, which gets the cooler half of a round.
        now = starts.From(incumbent.Best!, line.TargetFor(aim));
        step = Math.Min(step, roundLength / 2);
    }

    /// <summary>A round that ends with a rule broken makes the next one mind the rules more.</summary>
    private void StartRound()
    {
        step = 0;
        roundLength = (long)(roundLength * RoundGrowth);
        breachCost = now.HasBreach ? 1.5 * breachCost : Math.Max(FirstBreachCost, breachCost / 1.2);
        if (incumbent.Best is null)
        {
            aim = line.Goal == LineGoal.Stations ? Math.Min(line.LoosestValue, (3 * aim / 2) + 1) : aim;
            now = starts.Fresh(line.TargetFor(aim));
        }
        else if (now.HasBreach)
        {
            now = starts.From(incumbent.Best, line.TargetFor(aim));
        }
    }
}
