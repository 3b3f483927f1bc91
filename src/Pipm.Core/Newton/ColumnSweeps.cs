using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton;

/// <summary>
/// The passes over the columns that every iteration repeats, a <see cref="ColumnRun"/> at a time. A large matrix is cut
/// into parts for the threads; the cuts do not depend on how many there are, so neither do the sums.
/// </summary>
internal sealed unsafe class ColumnSweeps
{
    /// <summary>The entries of a part: enough to outweigh handing it to a thread.</summary>
    private const int PartEntries = 20_000;

    /// <summary>These passes are bound by memory, which a few threads saturate.</summary>
    private const int MostPairs = 4;

    /// <summary>Fewer sums are added up before a second thread has begun.</summary>
    private const int SharedRows = 1 << 14;

    private readonly SparseMatrix _b;

    /// <summary>Rising columns that the passes neither read nor write.</summary>
    private readonly int[] _leftOut;

    private readonly int _split;
    private readonly WorkerTeam? _team;
    private readonly Action<int, int> _runPart, _addUpRows;

    private readonly ColumnRun[][] _partRuns;

    /// <summary>Each part after the first sums into rows of its own, which are zero between passes. Its columns reach only some.</summary>
    private readonly (double[] Sums, int From, int To)[] _partRows;

    /// <summary>What each part adds to the sum that a pass returns.</summary>
    private readonly double[] _partTotals;
    private Pass _pass;
    private double _length;
    private double[] _x = [], _y = [], _weight = [], _rows = [], _columns = [];

    /// <param name="split">A part takes its share of the columns on each side of this one, as a <see cref="Cones.Slice"/> does.</param>
    public ColumnSweeps(SparseMatrix b, int split, WorkerTeam? team)
        : this(b, split, team, leftOut: [])
    {
    }

    private ColumnSweeps(SparseMatrix b, int split, WorkerTeam? team, int[] leftOut)
    {
        _leftOut = leftOut;
        _split = split;
        (_b, _team, _runPart, _addUpRows) = (b, team, RunPart, AddUpRows);

        // Adding up a part's rows must stay cheap beside the part.
        int entries = b.Nonzeros - _leftOut.Sum(b.CountIn);
        int parts = team is null ? 1 : Math.Max(1, 2 * Math.Min(entries / (2 * Math.Max(PartEntries, 2 * b.Rows)), MostPairs));
        int[][] cuts = parts == 1 ? [[0, b.Columns]] : [Cut(0, split, parts), Cut(split, b.Columns, parts)];
        _partRuns = [.. Enumerable.Range(0, parts).Select(part => RunsOf(cuts, part))];
        _partTotals = new double[parts];
        _partRows = new (double[], int, int)[parts - 1];
        for (int part = 1; part < parts; part++)
        {
            int from = b.Rows, to = 0;
            foreach (ColumnRun run in _partRuns[part])
            {
                foreach (int row in b.Index.AsSpan(b.Start[run.First]..b.Start[run.First + run.Count]))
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

    /// <summary>Passes over all of B but these rising columns. Their parts are cut anew, so that the work stays even.</summary>
    public ColumnSweeps Without(int[] columns) => columns.Length == 0 ? this : new ColumnSweeps(_b, _split, _team, columns);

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

    private ColumnRun[] RunsOf(int[][] cuts, int part)
    {
        List<ColumnRun> runs = [];
        foreach (int[] cut in cuts)
        {
            foreach ((int first, int end) in Stretches(cut[part], cut[part + 1]))
                ColumnRun.Cover(_b, first, end, runs);
        }

        return [.. runs];
    }

    /// <summary>The unbroken ranges of columns between those that are left out.</summary>
    private IEnumerable<(int First, int End)> Stretches(int first, int end)
    {
        int found = Array.BinarySearch(_leftOut, first);
        for (int k = found < 0 ? ~found : found; k < _leftOut.Length && _leftOut[k] < end; first = _leftOut[k++] + 1)
        {
            if (first < _leftOut[k])
                yield return (first, _leftOut[k]);
        }

        if (first < end)
            yield return (first, end);
    }

    private int[] Cut(int first, int end, int parts)
    {
        // With its share of the vectors, a column costs about as much as four more entries.
        long WorkOf((int First, int End) columns) => _b.Start[columns.End] - _b.Start[columns.First] + (4L * (columns.End - columns.First));
        (int First, int End)[] stretches = [.. Stretches(first, end)];
        long total = stretches.Sum(WorkOf), done = 0;
        int[] cut = [first, .. Enumerable.Repeat(end, parts)];
        int part = 1;
        foreach ((int from, int to) in stretches)
        {
            for (int j = from; j < to && part < parts; j++)
            {
                while (part < parts && done * parts >= total * part)
                    cut[part++] = j;
                done += WorkOf((j, j + 1));
            }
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

    [SkipLocalsInit]
    private void RunPart(int part, int worker)
    {
        double* work = stackalloc double[ColumnRun.MostColumns];
        fixed (int* start = _b.Start, index = _b.Index)
        fixed (double* value = _b.Value, y = _y, rows = part == 0 ? _rows : _partRows[part - 1].Sums)
        {
            foreach (ColumnRun run in _partRuns[part])
            {
                if (_pass is Pass.Excess or Pass.AddNormal or Pass.SubtractBoth or Pass.Image)
                    run.Gather(start, index, value, y, work);
                Weigh(part, run.First, new Span<double>(work, run.Count));
                if (_pass is not (Pass.Excess or Pass.Image))
                    run.Scatter(start, index, value, work, rows);
            }
        }
    }

    /// <summary>What a pass does between the two products: it may find Bᵀ y in the work, and leaves what B is to multiply.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Weigh(int part, int first, Span<double> work)
    {
        ReadOnlySpan<double> x = _x.AsSpan(first), weight = _weight.AsSpan(first);
        Span<double> columns = _columns.AsSpan(first, work.Length);
        switch (_pass)
        {
            case Pass.Subtract:
                Vectors.Multiply(work, x, -1);
                break;
            case Pass.AddWeighted:
                Vectors.Multiply(work, weight, x);
                break;
            case Pass.Excess:
                Vectors.Add(work, -1, x);
                Vectors.Multiply(columns, weight, work);
                break;
            case Pass.AddNormal:
                Vectors.Multiply(work, weight, work);
                break;
            case Pass.StartNormal:
                Vectors.Multiply(work, weight, x);
                Vectors.Multiply(columns, work, -1);
                break;
            case Pass.Image:
                Vectors.Multiply(columns, weight, work);
                _partTotals[part] += Vectors.Dot(columns, work);
                break;
            case Pass.AdvanceNormal:
                Vectors.Combine(columns, 1, x, _length, columns);
                Vectors.Multiply(work, columns, -1);
                break;
            case Pass.SubtractBoth:
                Vectors.Add(columns, -1, work);
                Vectors.Multiply(work, x, -1);
                break;
        }
    }
}
