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

    /// <summary>Fewer sums are added up before a second thread has begun.</summary>
    private const int SharedRows = 1 << 14;

    private readonly SparseMatrix _b;
    private readonly WorkerTeam? _team;
    private readonly Action<int, int> _runPart, _addUpRows;

    /// <summary>Where each part starts among the columns before the split, and among the rest.</summary>
    private readonly int[][] _cuts;

    /// <summary>Each part after the first sums into rows of its own, which are zero between passes. Its columns reach only some.</summary>
    private readonly (double[] Sums, int From, int To)[] _partRows;

    /// <summary>What each part adds to the sum that a pass returns.</summary>
    private readonly double[] _partTotals;
    private Pass _pass;
    private double _length;
    private double[] _x = [], _y = [], _weight = [], _rows = [], _columns = [];

    /// <param name="split">A part takes its share of the columns on each side of this one, as a <see cref="Cones.Slice"/> does.</param>
    public ColumnSweeps(SparseMatrix b, int split, WorkerTeam? team)
    {
        (_b, _team, _runPart, _addUpRows) = (b, team, RunPart, AddUpRows);

        // Adding up a part's rows must stay cheap beside the part.
        int parts = team is null ? 1 : Math.Max(1, 2 * Math.Min(b.Nonzeros / (2 * Math.Max(PartEntries, 2 * b.Rows)), MostPairs));
        _cuts = parts == 1 ? [[0, b.Columns]] : [Cut(0, split, parts), Cut(split, b.Columns, parts)];
        _partTotals = new double[parts];
        _partRows = new (double[], int, int)[parts - 1];
        for (int part = 1; part < parts; part++)
        {
            int from = b.Rows, to = 0;
            foreach (int[] cut in _cuts)
            {
                foreach (int row in b.Index.AsSpan(b.Start[cut[part]]..b.Start[cut[part + 1]]))
                    (from, to) = (Math.Min(from, row), Math.Max(to, row + 1));
            }

            _partRows[part - 1] = (new double[b.Rows], from, to);
        }
    }

    private enum Pass
    {
        Subtract,
        AddWeighted,
        Excess,
        AddNormal,
        SubtractBoth,
        StartNormal,
        Image,
        AdvanceNormal,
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

    /// <summary>columns = −weight ∘ x, then rows −= B columns.</summary>
    public void StartNormal(double[] weight, double[] x, double[] columns, double[] rows) =>
        Run(Pass.StartNormal, x, rows, weight, rows, columns);

    /// <summary>columns = weight ∘ Bᵀ y. Returns yᵀ B columns.</summary>
    public double WeightedImage(double[] weight, double[] y, double[] columns)
    {
        Array.Clear(_partTotals);
        Run(Pass.Image, weight, y, weight, y, columns);
        double total = 0;
        foreach (double share in _partTotals)
            total += share;
        return total;
    }

    /// <summary>columns = x + length · columns, then rows −= B columns.</summary>
    public void AdvanceNormal(double[] x, double length, double[] columns, double[] rows)
    {
        _length = length;
        Run(Pass.AdvanceNormal, x, rows, x, rows, columns);
    }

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

    private int[] Cut(int first, int end, int parts)
    {
        // A column costs about as much as two more entries.
        long WorkBefore(int j) => _b.Start[j] - _b.Start[first] + (2L * (j - first));
        var cut = new int[parts + 1];
        for (int part = 0, j = first; part <= parts; cut[part++] = j)
        {
            while (WorkBefore(j) < WorkBefore(end) * part / parts)
                j++;
        }

        return cut;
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

        _team!.Spread(_partRows.Length + 1, _runPart);
        if (pass is not (Pass.Excess or Pass.Image))
            _team.Spread(_partRows.Length + 1, _addUpRows, isWorthSharing: (long)_b.Rows * _partRows.Length >= SharedRows);
    }

    private void AddUpRows(int share, int worker)
    {
        int first = (int)((long)_b.Rows * share / (_partRows.Length + 1)), end = (int)((_b.Rows * (share + 1L)) / (_partRows.Length + 1));
        foreach ((double[] sums, int from, int to) in _partRows)
        {
            int start = Math.Max(first, from), length = Math.Max(0, Math.Min(end, to) - start);
            Vectors.Add(_rows.AsSpan(start, length), 1, sums.AsSpan(start));
            Array.Clear(sums, start, length);
        }
    }

    private void RunPart(int part, int worker)
    {
        fixed (int* start = _b.Start, index = _b.Index)
        fixed (double* value = _b.Value, x = _x, y = _y, weight = _weight, columns = _columns)
        fixed (double* rows = part == 0 ? _rows : _partRows[part - 1].Sums)
        {
            foreach (int[] cut in _cuts)
            {
                var range = new Part(start, index, value, cut[part], cut[part + 1]);
                switch (_pass)
                {
                    case Pass.Subtract: range.Subtract(x, rows); break;
                    case Pass.AddWeighted: range.AddWeighted(weight, x, rows); break;
                    case Pass.Excess: range.Excess(weight, y, x, columns); break;
                    case Pass.AddNormal: range.AddNormal(weight, y, rows); break;
                    case Pass.StartNormal: range.StartNormal(weight, x, columns, rows); break;
                    case Pass.Image: _partTotals[part] += range.Image(weight, y, columns); break;
                    case Pass.AdvanceNormal: range.AdvanceNormal(x, _length, columns, rows); break;
                    default: range.SubtractBoth(x, y, rows, columns); break;
                }
            }
        }
    }

    // Inlined into the switch, these loops would lose their registers to it.
    private readonly struct Part(int* start, int* index, double* value, nint first, nint end)
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public void Subtract(double* x, double* rows)
        {
            for (nint j = first; j < end; j++)
                Scatter(index, value, start[j], start[j + 1], -x[j], rows);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public void AddWeighted(double* weight, double* x, double* rows)
        {
            for (nint j = first; j < end; j++)
                Scatter(index, value, start[j], start[j + 1], weight[j] * x[j], rows);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public void Excess(double* weight, double* y, double* x, double* columns)
        {
            for (nint j = first; j < end; j++)
                columns[j] = weight[j] * (Gather(index, value, start[j], start[j + 1], y) - x[j]);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public void AddNormal(double* weight, double* y, double* rows)
        {
            for (nint j = first; j < end; j++)
                Scatter(index, value, start[j], start[j + 1], weight[j] * Gather(index, value, start[j], start[j + 1], y), rows);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public void StartNormal(double* weight, double* x, double* columns, double* rows)
        {
            for (nint j = first; j < end; j++)
            {
                double product = weight[j] * x[j];
                columns[j] = -product;
                Scatter(index, value, start[j], start[j + 1], product, rows);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public double Image(double* weight, double* y, double* columns)
        {
            double total = 0;
            for (nint j = first; j < end; j++)
            {
                double sum = Gather(index, value, start[j], start[j + 1], y), weighted = weight[j] * sum;
                columns[j] = weighted;
                total += weighted * sum;
            }

            return total;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public void AdvanceNormal(double* x, double length, double* columns, double* rows)
        {
            for (nint j = first; j < end; j++)
            {
                double next = x[j] + (length * columns[j]);
                columns[j] = next;
                Scatter(index, value, start[j], start[j + 1], -next, rows);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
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
