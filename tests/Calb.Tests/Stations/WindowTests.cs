using Calb.Engines;
using Calb.Scheduling;
using Calb.Scheduling.Search;
using Calb.Scheduling.Search.Beam;
using Calb.Scheduling.Search.Bounds;
using Calb.Scheduling.Search.Polish;

namespace Calb.Tests.Stations;

public class WindowTests
{
    [Fact]
    public void Polishing_a_serial_plan_keeps_it_valid_and_shortens_it()
    {
        int shortened = 0, tried = 0;
        Seeds.Each(150, new RandomStation(20, 60) { Rules = true }.Make, problem =>
        {
            var instance = new Instance(problem);
            if (instance.ImpossibleGroup is not null)
                return;
            (int[] tasks, Section section) = SeriesSplit.Sections(instance, split: false)[0];
            SectionPlan serial = new SectionSearch(section, Techniques.All, Thresholds.Usual).Best;
            var direction = new Direction(section, new LoadBound(section), false, Techniques.All);

            SectionPlan plan = new Polisher(direction, 1).SolveWindows(serial, 0, Techniques.All, 10_000,
                new Budget(new SolveOptions { TimeLimit = TimeSpan.MaxValue }, default));

            ScheduledTask[] schedule = [.. tasks.Select((task, at) => new ScheduledTask(
                problem.Tasks[task], instance.Ways[task].First(way => Section.WayOf(way) == plan.Ways[at]).Source,
                instance.Scale.ToTime(plan.Starts[at]), instance.Scale.ToTime(plan.Starts[at] + section.Time(at, plan.Ways[at]))))];
            Assert.Empty(Checker.Check(problem, schedule));
            Assert.Equal(instance.Scale.ToTime(plan.Makespan), Measures.Makespan(problem, schedule));
            tried++;
            shortened += plan.Makespan < serial.Makespan ? 1 : 0;
        });
        Assert.True(shortened > tried / 2);
    }
}
