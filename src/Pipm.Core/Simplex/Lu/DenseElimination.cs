using System.Runtime.CompilerServices;

namespace Pipm.Simplex.Lu;

/// <summary>Ends the elimination of a nucleus that has filled in: column by column, with partial pivoting.</summary>
internal static class DenseElimination
{
    /// <summary>So many columns share one reading of the earlier multipliers, and still fit the first cache.</summary>
    private const int PanelWidth = 8;

    /// <summary>Vector arithmetic does about this many entries in the time of one indexed entry.</summary>
    private const int Speedup = 4;

    /// <summary>What cancellation leaves of an entry, relative to the pivot of its column.</summary>
    private const double Rounding = 1e-16;

    /// <returns>The work done.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Run(Nucleus nucleus, double smallestPivot, CancellationToken cancellation)
    {
        int[] rows = Remaining(nucleus.ByRow, nucleus.Rows), columns = Remaining(nucleus.ByColumn, nucleus.Columns);
        Array.Sort(Array.ConvertAll(columns, column => ((long)nucleus.ByColumn.Count[column] << 32) + column), columns);
        var place = new int[nucleus.Rows];
        for (int k = 0; k < rows.Length; k++)
            place[rows[k]] = k;

        var factored = new List<double[]>();
        var pivotColumns = new List<int>();
        long work = 0;
        for (int first = 0; first < columns.Length && factored.Count < rows.Length; first += PanelWidth)
        {
            cancellation.ThrowIfCancellationRequested();
            double[][] panel = new double[Math.Min(PanelWidth, columns.Length - first)][];
            for (int c = 0; c < panel.Length; c++)
                panel[c] = Spread(nucleus.ByColumn, columns[first + c], place, rows.Length);
            for (int k = 0; k < factored.Count; k++)
                work += Apply(factored[k], k, panel);
            for (int c = 0; c < panel.Length && factored.Count < rows.Length; c++)
            {
                int k = factored.Count, best = Largest(panel[c], k);
                if (!(Math.Abs(panel[c][best]) > smallestPivot))
                    continue;
                (rows[k], rows[best]) = (rows[best], rows[k]);
                place[rows[k]] = k;
                place[rows[best]] = best;
                factored.Add(panel[c]);
                pivotColumns.Add(columns[first + c]);
                foreach (double[] column in factored)
                    (column[k], column[best]) = (column[best], column[k]);
                foreach (double[] column in panel.AsSpan(c + 1))
                    (column[k], column[best]) = (column[best], column[k]);
                work += Apply(panel[c], k, panel.AsSpan(c + 1));
            }
        }

        int firstPivot = nucleus.Pivots;
        for (int k = 0; k < factored.Count; k++)
            Store(nucleus, factored[k], k, pivotColumns[k], rows, firstPivot);
        return work / Speedup;
    }

    private static int[] Remaining(GrowingLines lines, int count) => [.. Enumerable.Range(0, count).Where(line => lines.Count[line] > 0)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Spread(GrowingLines columns, int column, int[] place, int length)
    {
        var dense = new double[length];
        Span<int> rows = columns.Indices(column);
        Span<double> values = columns.Values(column);
        for (int k = 0; k < rows.Length; k++)
            dense[place[rows[k]]] = values[k];
        return dense;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Largest(double[] column, int from)
    {
        int best = from;
        for (int i = from + 1; i < column.Length; i++)
        {
            if (Math.Abs(column[i]) > Math.Abs(column[best]))
                best = i;
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long Apply(double[] pivotColumn, int k, ReadOnlySpan<double[]> targets)
    {
        long work = 0;
        foreach (double[] target in targets)
        {
            if (target[k] == 0)
                continue;
            LinearAlgebra.Vectors.Add(target.AsSpan(k + 1), -target[k] / pivotColumn[k], pivotColumn.AsSpan(k + 1));
            work += target.Length - k;
        }

        return work;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Store(Nucleus nucleus, double[] values, int k, int column, int[] rows, int firstPivot)
    {
        double negligible = Rounding * Math.Abs(values[k]);
        nucleus.Upper.Reserve(column, k);
        for (int i = 0; i < k; i++)
        {
            if (Math.Abs(values[i]) > negligible)
                nucleus.Upper.Add(column, firstPivot + i, values[i]);
        }

        nucleus.Lower.Reserve(values.Length - k);
        for (int i = k + 1; i < values.Length; i++)
        {
            if (Math.Abs(values[i]) > negligible)
                nucleus.Lower.Add(rows[i], values[i] / values[k]);
        }

        nucleus.EndPivot(rows[k], column, values[k]);
    }
}
