using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Calb.Balancing.Search;

/// <summary>
/// The basis of a small linear program whose columns arrive one at a time. It only suggests weights: no bound rests on its arithmetic.
/// A solver library would take longer to load than most lines take to prove.
/// </summary>
internal sealed class Simplex
{
    private const double Tolerance = 1e-7;
    private readonly int rows, stride;

    /// <summary>The inverse of the basis, column by column.</summary>
    private readonly double[] inverse;
    private readonly double[] values, direction;

    /// <summary>Starts from unit columns with the given costs.</summary>
    public Simplex(double[] demands, double[] costs)
    {
        rows = demands.Length;
        stride = (rows + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;
        (inverse, values, direction, Duals) = (new double[rows * stride], new double[stride], new double[stride], costs);
        for (int row = 0; row < rows; row++)
        {
            // Slightly uneven demands keep the pivots from stalling.
            values[row] = demands[row] + ((Signature.Mix((ulong)row + 1) & 1023) * 1e-8);
            inverse[(row * stride) + row] = 1;
            Objective += values[row] * costs[row];
        }
    }

    public double[] Duals { get; }

    public double Objective { get; private set; }

    /// <summary>The work so far, in steps of the search.</summary>
    public long Effort { get; private set; }

    /// <summary>Brings a column into the basis if that lowers the objective.</summary>
    /// <param name="entries">Its rows, each as often as it counts.</param>
    /// <param name="sign">The value of each entry.</param>
    /// <param name="cost">Its cost.</param>
    public bool TryEnter(ReadOnlySpan<int> entries, double sign, double cost)
    {
        foreach (int row in entries)
            cost -= sign * Duals[row];
        if (cost > -Tolerance)
            return false;
        Array.Clear(direction);
        foreach (int row in entries)
            AddTo(direction, inverse.AsSpan(row * stride, stride), sign);
        (int leaving, double amount) = (-1, double.MaxValue);
        for (int row = 0; row < rows; row++)
        {
            if (direction[row] > Tolerance && Math.Max(0, values[row]) / direction[row] < amount)
                (leaving, amount) = (row, Math.Max(0, values[row]) / direction[row]);
        }

        if (leaving < 0)
            return false;
        AddTo(values, direction, -amount);
        values[leaving] = amount;
        Objective += cost * amount;
        for (int column = 0; column < rows; column++)
        {
            Span<double> cells = inverse.AsSpan(column * stride, stride);
            double factor = cells[leaving] / direction[leaving];
            if (Math.Abs(factor) < 1e-12)
                continue;
            AddTo(cells, direction, -factor);
            cells[leaving] = factor;
            Duals[column] += cost * factor;
            Effort += 1 + (rows / 100);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddTo(Span<double> target, Span<double> source, double factor)
    {
        Span<Vector<double>> to = MemoryMarshal.Cast<double, Vector<double>>(target), from = MemoryMarshal.Cast<double, Vector<double>>(source);
        for (int at = 0; at < to.Length; at++)
            to[at] += from[at] * factor;
    }
}
