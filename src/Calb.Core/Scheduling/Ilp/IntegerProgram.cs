using Google.OrTools.LinearSolver;
using MipSolver = Google.OrTools.LinearSolver.Solver;

namespace Calb.Scheduling.Ilp;

/// <summary>Where the program departs from the printed equations. Tests switch each off, to show what it is for.</summary>
[Flags]
internal enum Corrections
{
    None = 0,

    /// <summary>Equations 5 and 6 order two tasks only when they take the same resource or zone.</summary>
    OrderOnlyWhenShared = 1,

    /// <summary>Equation 4 counts a task at every instant that it runs, not only when it starts.</summary>
    CountWholeDuration = 2,
    All = OrderOnlyWhenShared | CountWholeDuration,
}

/// <summary>
/// The time-indexed integer program of the C-ALB paper, on SCIP. The sums over x that its equations repeat have variables of their own
/// (way, start and end), which keeps the rows short. Equation 7 needs no row: a way that is not allowed has no x.
/// </summary>
internal sealed class IntegerProgram : IDisposable
{
    private readonly Instance instance;
    private readonly StartWindows windows;
    private readonly Variable makespan;
    private readonly Variable[] starts, ends;
    private readonly Variable[][] chosen;
    private readonly Variable[][][] x;
    private readonly List<(int First, int Second, Variable Before)> orders = [];
    private readonly List<Variable> carries = [];
    private DigitSum? strain;

    public IntegerProgram(Instance instance, StartWindows windows, Corrections corrections = Corrections.All)
    {
        (this.instance, this.windows) = (instance, windows);
        Names = new ProgramNames(instance);
        makespan = Mip.MakeIntVar(0, windows.Horizon, "makespan");
        starts = [.. Names.Tasks.Select(task => Mip.MakeNumVar(0, windows.Horizon, $"start_{task}"))];
        ends = [.. Names.Tasks.Select(task => Mip.MakeNumVar(0, windows.Horizon, $"end_{task}"))];
        chosen = [.. Names.Tasks.Select((task, at) => Names.Ways[at].Select(crew => Mip.MakeBoolVar($"way_{task}_{crew}")).ToArray())];
        x = [.. Names.Tasks.Select((task, at) => Names.Ways[at].Select((crew, way) => Enumerable.Range((int)windows.First(at), (int)windows.Count(at, way))
            .Select(time => Mip.MakeBoolVar($"x_{task}_{crew}_{Text.Number(time)}")).ToArray()).ToArray())];
        Minimise(1);
        for (int task = 0; task < instance.TaskCount; task++)
            AddTask(task);
        for (int holder = 0; holder < Names.Holders.Length; holder++)
            AddHolder(holder, corrections.HasFlag(Corrections.CountWholeDuration));
        AddOrders(corrections.HasFlag(Corrections.OrderOnlyWhenShared));
        AddTies();
    }

    public MipSolver Mip { get; } = new("calb", MipSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);

    public ProgramNames Names { get; }

    /// <summary>The program allows no makespan above this.</summary>
    public long Horizon => windows.Horizon;

    /// <summary>The largest size of any coefficient or right-hand side.</summary>
    public double LargestNumber { get; private set; }

    /// <summary>Sets the objective to the makespan, which is counted in steps, times this.</summary>
    public void Minimise(double step)
    {
        Mip.Objective().SetCoefficient(makespan, step);
        Mip.Objective().SetMinimization();
    }

    /// <summary>
    /// Adds the strain limit: one row, or one for each digit where the strains are too fine for that.
    /// </summary>
    public void Limit(StrainLimit limit)
    {
        DigitSum sum = new(limit.Amounts, limit.Cap);
        strain = sum;
        for (int place = 0; place < sum.Places; place++)
        {
            string name = sum.Places == 1 ? "strain" : $"strain_digit_{Text.Number(place)}";
            List<(Variable, double)> terms = [.. chosen.SelectMany((ways, task) =>
                ways.Select((way, at) => (way, (double)sum.Amount(task, at, place))))];
            if (place > 0)
                terms.Add((carries[^1], 1));
            if (place < sum.Places - 1)
            {
                carries.Add(Mip.MakeIntVar(0, instance.TaskCount, $"strain_carry_{Text.Number(place)}"));
                terms.Add((carries[^1], -DigitSum.Base));
            }

            AtMost(name, sum.Cap(place), terms);
        }
    }

    /// <summary>Gives the solver a whole solution to start from.</summary>
    public void Hint(Plan plan)
    {
        using var variables = new MPVariableVector();
        List<double> values = [];
        void Set(Variable variable, double value)
        {
            variables.Add(variable);
            values.Add(value);
        }

        Set(makespan, plan.Makespan);
        for (int task = 0; task < instance.TaskCount; task++)
        {
            Set(starts[task], plan.Starts[task]);
            Set(ends[task], plan.End(task));
            for (int way = 0; way < chosen[task].Length; way++)
            {
                Set(chosen[task][way], way == plan.Ways[task] ? 1 : 0);
                for (int at = 0; at < x[task][way].Length; at++)
                    Set(x[task][way][at], way == plan.Ways[task] && windows.First(task) + at == plan.Starts[task] ? 1 : 0);
            }
        }

        foreach ((int first, int second, Variable before) in orders)
            Set(before, plan.End(first) <= plan.Starts[second] ? 1 : 0);
        foreach ((Variable carry, long value) in carries.Zip(strain?.Carries(plan.Ways) ?? []))
            Set(carry, value);
        Mip.SetHint(variables, [.. values]);
    }

    /// <summary>The solver's solution, read from x alone.</summary>
    public Plan Read()
    {
        static int Set(Variable[] flags) => Array.FindIndex(flags, flag => flag.SolutionValue() > 0.5);
        int[] ways = [.. x.Select(task => Array.FindIndex(task, way => Set(way) >= 0))];
        return new Plan(instance, ways, [.. ways.Select((way, task) => windows.First(task) + Set(x[task][way]))]);
    }

    public void Dispose() => Mip.Dispose();

    private void AddTask(int task)
    {
        string name = Names.Tasks[task];
        TickWay[] ways = instance.Ways[task];
        Equal($"eq2_once_{name}", 1, chosen[task].Select(way => (way, 1.0)));
        for (int way = 0; way < ways.Length; way++)
            Equal($"is_way_{name}_{Names.Ways[task][way]}", 0, [(chosen[task][way], -1), .. x[task][way].Select(start => (start, 1.0))]);
        Equal($"is_start_{name}", 0, [(starts[task], -1), .. x[task].SelectMany(way => way.Select((start, at) => (start, (double)windows.First(task) + at)))]);
        Equal($"is_end_{name}", 0, [(ends[task], -1), (starts[task], 1), .. chosen[task].Select((way, at) => (way, Factor(ways[at].Time)))]);
        foreach (int next in instance.Graph.Successors[task])
            AtMost($"eq3_precedence_{name}_{Names.Tasks[next]}", -instance.Waits[task], [(ends[task], 1), (starts[next], -1)]);
        if (instance.Graph.Successors[task].Length == 0)
            AtMost($"eq1_makespan_{name}", -instance.Waits[task], [(ends[task], 1), (makespan, -1)]);
    }

    /// <summary>A resource or zone has at most one task at each instant. So its load is within the makespan, which the relaxation must be told.</summary>
    private void AddHolder(int holder, bool wholeDuration)
    {
        (int Task, int Way, long Time)[] users = [.. Enumerable.Range(0, instance.TaskCount)
            .SelectMany(task => WaysOn(task, holder), (task, way) => (task, way, instance.Ways[task][way].Time)).Where(user => user.Time > 0)];
        if (users.Length == 0)
            return;
        AtMost($"load_{Names.Holders[holder]}", 0, [(makespan, -1), .. users.Select(user => (chosen[user.Task][user.Way], Factor(user.Time)))]);
        for (long now = 0; now < windows.Horizon; now++)
        {
            List<(Variable, double)> running = [];
            foreach ((int task, int way, long time) in users)
            {
                long last = now - windows.First(task);
                for (long at = Math.Max(0, wholeDuration ? last - time + 1 : last); at <= last && at < x[task][way].Length; at++)
                    running.Add((x[task][way][at], 1));
            }

            if (running.Count > 1)
                AtMost($"eq4_busy_{Names.Holders[holder]}_{Text.Number(now)}", 1, running);
        }
    }

    /// <summary>Of two tasks on one holder, one ends before the other starts. This also keeps a task of zero time from interrupting another.</summary>
    private void AddOrders(bool onlyWhenShared)
    {
        BitMatrix follows = instance.Graph.Descendants();
        double big = windows.Horizon;
        for (int first = 0; first < instance.TaskCount; first++)
        {
            int[] holders = [.. Enumerable.Range(0, Names.Holders.Length).Where(holder => WaysOn(first, holder).Any())];
            for (int second = first + 1; second < instance.TaskCount; second++)
            {
                if (follows[first, second] || follows[second, first])
                    continue;
                string pair = $"{Names.Tasks[first]}_{Names.Tasks[second]}";
                Variable? before = null;
                foreach (int holder in onlyWhenShared ? holders.Where(holder => WaysOn(second, holder).Any()) : [holders[0]])
                {
                    if (before is null)
                        orders.Add((first, second, before = Mip.MakeBoolVar($"y_{pair}")));

                    // Unless both tasks take the holder, these terms fall short of 2 M, and the rows bind nothing.
                    (Variable, double)[] both = onlyWhenShared ? [.. Taking(first, holder, big), .. Taking(second, holder, big)] : [];
                    double slack = onlyWhenShared ? 2 * big : 0;
                    AtMost($"eq5_order_{pair}_{Names.Holders[holder]}", slack, [(ends[second], 1), (starts[first], -1), (before, -big), .. both]);
                    AtMost($"eq6_order_{pair}_{Names.Holders[holder]}", slack + big, [(ends[first], 1), (starts[second], -1), (before, big), .. both]);
                }
            }
        }
    }

    private void AddTies()
    {
        foreach (int[] group in instance.Groups)
        {
            foreach (int task in group[1..])
            {
                for (int way = 0; way < chosen[task].Length; way++)
                    Equal($"same_as_{Names.Tasks[task]}_{Names.Tasks[group[0]]}_{Names.Ways[task][way]}", 0,
                        [(chosen[task][way], 1), (chosen[group[0]][way], -1)]);
            }
        }
    }

    /// <summary>A time as a coefficient. A way beyond the horizon has no start, and needs no larger number.</summary>
    private double Factor(long time) => Math.Min(time, windows.Horizon + 1);

    private IEnumerable<int> WaysOn(int task, int holder) => Enumerable.Range(0, instance.Ways[task].Length)
        .Where(way => instance.Ways[task][way].Resources.Contains(holder) || instance.Zones[task].Contains(holder - instance.ResourceCount));

    private IEnumerable<(Variable, double)> Taking(int task, int holder, double factor) => WaysOn(task, holder).Select(way => (chosen[task][way], factor));

    private void Equal(string name, double value, IEnumerable<(Variable, double)> terms) => Fill(Mip.MakeConstraint(value, value, name), terms);

    private void AtMost(string name, double value, IEnumerable<(Variable, double)> terms) =>
        Fill(Mip.MakeConstraint(double.NegativeInfinity, value, name), terms);

    private void Fill(Constraint row, IEnumerable<(Variable, double)> terms)
    {
        LargestNumber = Math.Max(LargestNumber, Math.Abs(row.Ub()));
        foreach ((Variable variable, double factor) in terms)
        {
            row.SetCoefficient(variable, factor);
            LargestNumber = Math.Max(LargestNumber, Math.Abs(factor));
        }
    }
}
