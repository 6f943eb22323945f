namespace Calb.Engines;

/// <summary>Quickselect, for cutting a layer to its width without sorting it.</summary>
internal static class Selection
{
    /// <summary>The value that would stand at position <paramref name="n"/> after sorting. Reorders the values.</summary>
    public static long NthSmallest(Span<long> values, int n)
    {
        int low = 0, high = values.Length - 1;
        while (low < high)
        {
            long a = values[low], b = values[(low + high) / 2], c = values[high];
            long pivot = Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c));
            int left = low, right = high;
            while (left <= right)
            {
                while (values[left] < pivot)
                    left++;
                while (values[right] > pivot)
                    right--;
                if (left > right)
                    break;
                (values[left], values[right]) = (values[right], values[left]);
                left++;
                right--;
            }

            if (n <= right)
                high = right;
            else if (n >= left)
                low = left;
            else
                break;
        }

        return values[n];
    }
}
