using Calb.Scheduling;
using static Calb.Tests.Cells.Exhaustive;

namespace Calb.Tests.Stations;

/// <summary>Beyond brute force, a station must at least have the same optimum however it is written down.</summary>
public class StationTwinTests
{
    [Theory]
    [InlineData(2, false)]
    [InlineData(2, true)]
    [InlineData(3, true)]
    public void Twins_have_the_same_makespan(int resources, bool waits)
    {
        var kind = new RandomStation(8, waits ? 10 : 16) { Resources = resources, Rules = true, Waits = waits };
        Seeds.Each(30, kind.Make, AssertTwins);
    }

    [Theory]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(128)]
    [InlineData(129)]
    [InlineData(200)]
    public void So_do_twins_with_more_tasks_than_a_word_has_bits(int count) =>
        Seeds.Each(3, seed => Twins.Band(count, seed), AssertTwins);

    [Fact]
    public void A_rescaled_twin_has_sums_beyond_32_bits() =>
        Assert.InRange(new Instance(Twins.Band(64, 0).Rescaled()).Horizon, 1L << 32, ProblemLimits.TotalTicks);

    private static decimal? Proven(Problem problem)
    {
        SolveResult result = Solver.Solve(problem, Unlimited);
        Assert.Equal(result.Makespan is null ? SolveStatus.Infeasible : SolveStatus.Optimal, result.Status);
        return result.Makespan;
    }

    private static void AssertTwins(Problem problem)
    {
        decimal? shortest = Proven(problem);
        Assert.Equal(shortest, Proven(problem.Shuffled()));
        Problem turned = problem.Tasks.Any(task => task.Wait > 0) ? problem : problem.Reversed();
        Assert.Equal(shortest, Proven(turned));
        Assert.Equal(shortest * Twins.Factor, Proven(turned.Shuffled().Rescaled()));
    }
}
