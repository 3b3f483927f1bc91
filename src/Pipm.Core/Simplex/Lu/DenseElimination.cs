using System.Runtime.CompilerServices;

namespace Pipm.Simplex.Lu;

/// <summary>Ends the elimination of a nucleus that has filled in: column by column, with partial pivoting.</summary>
internal sealed class DenseElimination(Nucleus nucleus, CancellationToken cancellation)
{
    /// <summary>So many columns share one reading of the earlier multipliers, and still fit the first cache.</summary>
    private const int PanelWidth = 8;

    /// <summary>Vector arithmetic does about this many entries in the time of one indexed entry.</summary>
    private const int Speedup = 4;

    /// <summary>What cancellation leaves of an entry, relative to the pivot of its column.</summary>
    private const double Rounding = 1e-16;

    /// <summary>The nucleus's row at each place of a dense column, and the column of each pivot.</summary>
    private readonly List<int> _rows = [], _pivotColumns = [];

    /// <summary>The columns that are left, each below its count of entries, so that sorting puts the shortest first.</summary>
    private readonly List<long> _columns = [];

    /// <summary>The pivots' columns, then those of the present panel. They are kept for the next factorization.</summary>
    private readonly List<double[]> _dense = [];

    private int[] _place = [];

    /// <returns>The work done.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Run(double smallestPivot)
    {
        ListWhatIsLeft();
        long work = 0;
        for (int first = 0; first < _columns.Count && _pivotColumns.Count < _rows.Count; first += PanelWidth)
        {
            cancellation.ThrowIfCancellationRequested();
            int from = _pivotColumns.Count, to = from + Math.Min(PanelWidth, _columns.Count - first);
            for (int c = from; c < to; c++)
                Spread((int)_columns[first + c - from], c);
            for (int k = 0; k < from; k++)
                work += Apply(k, from, to);
            for (int c = from; c < to && _pivotColumns.Count < _rows.Count; c++)
            {
                int k = _pivotColumns.Count, best = Largest(_dense[c], k);
                if (!(Math.Abs(_dense[c][best]) > smallestPivot))
                    continue;
                (_dense[k], _dense[c]) = (_dense[c], _dense[k]);
                _pivotColumns.Add((int)_columns[first + c - from]);
                SwapRows(k, best, to);
                work += Apply(k, c + 1, to);
            }
        }

        int firstPivot = nucleus.Pivots;
        for (int k = 0; k < _pivotColumns.Count; k++)
            Store(k, firstPivot);
        return work / Speedup;
    }

    private void ListWhatIsLeft()
    {
        _rows.Clear();
        _columns.Clear();
        _pivotColumns.Clear();
        if (_place.Length < nucleus.Rows)
            _place = new int[nucleus.RowName.Length];
        for (int row = 0; row < nucleus.Rows; row++)
        {
            _place[row] = _rows.Count;
            if (nucleus.ByRow.Count[row] > 0)
                _rows.Add(row);
        }

        for (int column = 0; column < nucleus.Columns; column++)
        {
            if (nucleus.ByColumn.Count[column] > 0)
                _columns.Add(((long)nucleus.ByColumn.Count[column] << 32) + column);
        }

        _columns.Sort();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(int column, int target)
    {
        if (target == _dense.Count)
            _dense.Add([]);
        if (_dense[target].Length < _rows.Count)
            _dense[target] = new double[_rows.Count + (_rows.Count / 4)];
        double[] dense = _dense[target];
        Array.Clear(dense, 0, _rows.Count);
        Span<int> rows = nucleus.ByColumn.Indices(column);
        Span<double> values = nucleus.ByColumn.Values(column);
        for (int k = 0; k < rows.Length; k++)
            dense[_place[rows[k]]] = values[k];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Largest(double[] column, int from)
    {
        int best = from;
        for (int i = from + 1; i < _rows.Count; i++)
        {
            if (Math.Abs(column[i]) > Math.Abs(column[best]))
                best = i;
        }

        return best;
    }

    private void SwapRows(int first, int second, int columns)
    {
        (_rows[first], _rows[second]) = (_rows[second], _rows[first]);
        (_place[_rows[first]], _place[_rows[second]]) = (first, second);
        for (int c = 0; c < columns && first != second; c++)
            (_dense[c][first], _dense[c][second]) = (_dense[c][second], _dense[c][first]);
    }

    /// <summary>Eliminates with pivot <paramref name="k"/> in a range of the dense columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Apply(int k, int from, int to)
    {
        double[] pivotColumn = _dense[k];
        int below = _rows.Count - k - 1;
        long work = 0;
        for (int c = from; c < to; c++)
        {
            double[] target = _dense[c];
            if (target[k] == 0)
                continue;
            LinearAlgebra.Vectors.Add(target.AsSpan(k + 1, below), -target[k] / pivotColumn[k], pivotColumn.AsSpan(k + 1, below));
            work += below + 1;
        }

        return work;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Store(int k, int firstPivot)
    {
        double[] values = _dense[k];
        int column = _pivotColumns[k];
        double negligible = Rounding * Math.Abs(values[k]);
        nucleus.Upper.Reserve(column, k);
        for (int i = 0; i < k; i++)
        {
            if (Math.Abs(values[i]) > negligible)
                nucleus.Upper.Add(column, firstPivot + i, values[i]);
        }

        nucleus.Lower.Reserve(_rows.Count - k);
        for (int i = k + 1; i < _rows.Count; i++)
        {
            if (Math.Abs(values[i]) > negligible)
                nucleus.Lower.Add(_rows[i], values[i] / values[k]);
        }

        nucleus.EndPivot(_rows[k], column, values[k]);
    }
}
