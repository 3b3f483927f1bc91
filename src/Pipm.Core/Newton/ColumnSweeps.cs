using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton;

/// <summary>
/// The passes over the columns that every iteration repeats, fused and without bounds checks. A large matrix is cut
/// into parts for the threads; the cuts do not depend on how many there are, so neither do the sums.
/// </summary>
internal sealed unsafe class ColumnSweeps
{
    /// <summary>The entries of a part: enough to outweigh handing it to a thread.</summary>
    private const int PartEntries = 40_000;

    /// <summary>These passes are bound by memory, which a few threads saturate.</summary>
    private const int MostPairs = 4;

    private readonly SparseMatrix _b;
    private readonly WorkerTeam? _team;
    private readonly Action<int, int> _runPart;
    private readonly int[] _partStart;

    /// <summary>Each part after the first sums into rows of its own, which are zero between passes.</summary>
    private readonly double[][] _partRows;

    private Pass _pass;
    private double[] _x = [], _y = [], _weight = [], _rows = [], _columns = [];

    public ColumnSweeps(SparseMatrix b, WorkerTeam? team)
    {
        (_b, _team, _runPart) = (b, team, RunPart);

        // Adding up a part's rows must stay cheap beside the part.
        int parts = team is null ? 1 : Math.Max(1, 2 * Math.Min(b.Nonzeros / (2 * Math.Max(PartEntries, 2 * b.Rows)), MostPairs));
        _partStart = new int[parts + 1];
        _partRows = new double[parts - 1][];
        for (int part = 1, j = 0; part < parts; part++)
        {
            // A column costs about as much as two more entries.
            while (b.Start[j] + (2L * j) < (b.Nonzeros + (2L * b.Columns)) * part / parts)
                j++;
            (_partStart[part], _partRows[part - 1]) = (j, new double[b.Rows]);
        }

        _partStart[parts] = b.Columns;
    }

    private enum Pass
    {
        Subtract,
        AddWeighted,
        Excess,
        AddNormal,
        SubtractBoth,
    }

    /// <summary>rows −= B x.</summary>
    public void SubtractProduct(double[] x, double[] rows) => Run(Pass.Subtract, x, rows, x, rows, x);

    /// <summary>rows += B (weight ∘ x).</summary>
    public void AddWeightedProduct(double[] weight, double[] x, double[] rows) => Run(Pass.AddWeighted, x, rows, weight, rows, x);

    /// <summary>columns = weight ∘ (Bᵀ y − x).</summary>
    public void WeightedExcess(double[] weight, double[] y, double[] x, double[] columns) => Run(Pass.Excess, x, y, weight, y, columns);

    /// <summary>rows += B diag(weight) Bᵀ y.</summary>
    public void AddNormalProduct(double[] weight, double[] y, double[] rows) => Run(Pass.AddNormal, weight, y, weight, rows, weight);

    /// <summary>rows −= B x and columns −= Bᵀ y.</summary>
    public void SubtractBoth(double[] x, double[] y, double[] rows, double[] columns) => Run(Pass.SubtractBoth, x, y, x, rows, columns);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Gather(int* index, double* value, nint from, nint to, double* y)
    {
        double sum = 0;
        for (nint p = from; p < to; p++)
            sum += value[p] * y[index[p]];
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Scatter(int* index, double* value, nint from, nint to, double factor, double* rows)
    {
        for (nint p = from; p < to; p++)
            rows[index[p]] += factor * value[p];
    }

    /// <summary>A pass that has no use for an operand is given another of the same length.</summary>
    private void Run(Pass pass, double[] x, double[] y, double[] weight, double[] rows, double[] columns)
    {
        if (Math.Min(Math.Min(x.Length, weight.Length), columns.Length) < _b.Columns || Math.Min(y.Length, rows.Length) < _b.Rows)
            throw new ArgumentException("A vector is shorter than its side of the matrix.");
        (_pass, _x, _y, _weight, _rows, _columns) = (pass, x, y, weight, rows, columns);
        if (_partRows.Length == 0)
        {
            RunPart(0, 0);
            return;
        }

        _team!.Run(_partRows.Length + 1, _runPart);
        for (int part = 0; pass != Pass.Excess && part < _partRows.Length; part++)
        {
            Vectors.Add(rows.AsSpan(0, _b.Rows), 1, _partRows[part]);
            Array.Clear(_partRows[part]);
        }
    }

    private void RunPart(int part, int worker)
    {
        fixed (int* start = _b.Start, index = _b.Index)
        fixed (double* value = _b.Value, x = _x, y = _y, weight = _weight, columns = _columns, rows = part == 0 ? _rows : _partRows[part - 1])
        {
            var range = new Part(start, index, value, _partStart[part], _partStart[part + 1]);
            switch (_pass)
            {
                case Pass.Subtract: range.Subtract(x, rows); break;
                case Pass.AddWeighted: range.AddWeighted(weight, x, rows); break;
                case Pass.Excess: range.Excess(weight, y, x, columns); break;
                case Pass.AddNormal: range.AddNormal(weight, y, rows); break;
                default: range.SubtractBoth(x, y, rows, columns); break;
            }
        }
    }

    private readonly struct Part(int* start, int* index, double* value, nint first, nint end)
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Subtract(double* x, double* rows)
        {
            for (nint j = first; j < end; j++)
                Scatter(index, value, start[j], start[j + 1], -x[j], rows);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void AddWeighted(double* weight, double* x, double* rows)
        {
            for (nint j = first; j < end; j++)
                Scatter(index, value, start[j], start[j + 1], weight[j] * x[j], rows);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Excess(double* weight, double* y, double* x, double* columns)
        {
            for (nint j = first; j < end; j++)
                columns[j] = weight[j] * (Gather(index, value, start[j], start[j + 1], y) - x[j]);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void AddNormal(double* weight, double* y, double* rows)
        {
            for (nint j = first; j < end; j++)
                Scatter(index, value, start[j], start[j + 1], weight[j] * Gather(index, value, start[j], start[j + 1], y), rows);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void SubtractBoth(double* x, double* y, double* rows, double* columns)
        {
            for (nint j = first; j < end; j++)
            {
                columns[j] -= Gather(index, value, start[j], start[j + 1], y);
                Scatter(index, value, start[j], start[j + 1], -x[j], rows);
            }
        }
    }
}
