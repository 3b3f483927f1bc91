using System.Runtime.CompilerServices;

namespace Pipm.Simplex.Lu;

/// <summary>Eliminates a nucleus with pivots that are large enough and promise the least fill, until what is left is dense.</summary>
internal sealed class Markowitz(Nucleus nucleus, CancellationToken cancellation)
{
    /// <summary>A longer search for a pivot saves hardly any fill.</summary>
    private const int SearchedLines = 4;

    /// <summary>From this share of nonzeros on, vector arithmetic on all entries beats indexed arithmetic on those.</summary>
    private const double DenseShare = 0.25;

    /// <summary>Below this many rows the change of form costs more than it saves.</summary>
    private const int FewestDenseRows = 24;

    /// <summary>A difference this small beside its terms is rounding.</summary>
    private const double Cancellation = 4e-16;

    private readonly GrowingLines _columns = nucleus.ByColumn, _rows = nucleus.ByRow;
    private readonly CountLists _columnLists = new(), _rowLists = new();
    private readonly DenseElimination _dense = new(nucleus, cancellation);

    /// <summary>Each column's largest magnitude; negative when it must be found again.</summary>
    private double[] _largest = [];

    /// <summary>The pivot column's multipliers by row, and the last column update in which each row was met.</summary>
    private double[] _multiplier = [];

    private int[] _metIn = [], _pivotRow = [];
    private PivotLimits _limits;
    private int _columnsLeft, _update;
    private long _entries, _work;

    /// <returns>The work done.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Run(PivotLimits limits)
    {
        _limits = limits;
        Prepare();
        while (_entries > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            int rowsLeft = nucleus.Rows - nucleus.Pivots;
            bool hasSingleton = _columnLists.First[1] >= 0;
            if (!hasSingleton && rowsLeft >= FewestDenseRows && _entries > DenseShare * rowsLeft * _columnsLeft)
                return _work + _dense.Run(limits.Computed);
            (int row, int column) = FindPivot();
            if (row < 0)
                DropColumn(column);
            else
                Eliminate(row, column);
        }

        return _work;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Prepare()
    {
        int size = Math.Max(nucleus.Rows, nucleus.Columns);
        if (_largest.Length < size)
        {
            _largest = new double[size + (size / 4)];
            _multiplier = new double[_largest.Length];
            _metIn = new int[_largest.Length];
            _pivotRow = new int[_largest.Length];
        }

        Array.Fill(_largest, -1);
        Array.Clear(_metIn);
        _columnLists.Reset(nucleus.Columns, size);
        _rowLists.Reset(nucleus.Rows, size);
        _columnsLeft = nucleus.Columns;
        _update = 0;
        _entries = 0;
        _work = 0;
        for (int column = nucleus.Columns - 1; column >= 0; column--)
        {
            _columnLists.Add(column, _columns.Count[column]);
            _entries += _columns.Count[column];
        }

        for (int row = nucleus.Rows - 1; row >= 0; row--)
            _rowLists.Add(row, _rows.Count[row]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Largest(int column)
    {
        double largest = _largest[column];
        if (largest >= 0)
            return largest;
        foreach (double value in _columns.Values(column))
            largest = double.MaxNative(largest, Math.Abs(value));
        _largest[column] = largest;
        return largest;
    }

    /// <summary>The pivot, or a row of −1 with a column that has nothing left to pivot on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Row, int Column) FindPivot()
    {
        int bestRow = -1, bestColumn = -1, searched = 0;
        long leastFill = long.MaxValue;
        for (int count = 1; count < _columnLists.First.Length; count++)
        {
            for (int column = _columnLists.First[count]; column >= 0; column = _columnLists.Next[column])
            {
                if (!(Largest(column) > _limits.Computed))
                    return (-1, column);
                double least = Math.Max(_limits.Threshold * Largest(column), _limits.Computed);
                Span<int> rows = _columns.Indices(column);
                Span<double> values = _columns.Values(column);
                for (int k = 0; k < rows.Length; k++)
                {
                    long fill = (long)(count - 1) * (_rows.Count[rows[k]] - 1);
                    if (fill < leastFill && Math.Abs(values[k]) >= least)
                        (leastFill, bestRow, bestColumn) = (fill, rows[k], column);
                }

                _work += count;
                if (++searched >= SearchedLines || leastFill <= (long)(count - 1) * (count - 1))
                    return (bestRow, bestColumn);
            }

            for (int row = _rowLists.First[count], next; row >= 0; row = next)
            {
                next = _rowLists.Next[row];
                foreach (int column in _rows.Indices(row))
                {
                    long fill = (long)(count - 1) * (_columns.Count[column] - 1);
                    if (fill >= leastFill)
                        continue;
                    double size = Math.Abs(_columns.Value[_columns.Find(column, row)]);
                    if (size > _limits.Computed && size >= _limits.Threshold * Largest(column))
                        (leastFill, bestRow, bestColumn) = (fill, row, column);
                }

                _work += 4 * count;
                if (bestRow < 0)
                {
                    // It has no pivot, and would be searched again at every step; it returns to its list when it changes.
                    _rowLists.Remove(row);
                    _rowLists.Add(row, 0);
                }
                else if (++searched >= SearchedLines || leastFill <= (long)(count - 1) * count)
                {
                    return (bestRow, bestColumn);
                }
            }
        }

        return (bestRow, bestColumn);
    }

    private void DropColumn(int column)
    {
        foreach (int row in _columns.Indices(column))
        {
            _rows.RemoveAt(row, _rows.Find(row, column));
            _rowLists.Remove(row);
            _rowLists.Add(row, _rows.Count[row]);
        }

        Retire(column);
    }

    private void Retire(int column)
    {
        _entries -= _columns.Count[column];
        _columnLists.Remove(column);
        _columns.Release(column);
        _columnsLeft--;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(int pivotRow, int pivotColumn)
    {
        PackedLines lower = nucleus.Lower;
        Span<int> rows = _columns.Indices(pivotColumn);
        Span<double> values = _columns.Values(pivotColumn);
        double pivot = _columns.Value[_columns.Find(pivotColumn, pivotRow)];
        int first = lower.Entries;
        lower.Reserve(rows.Length);
        for (int k = 0; k < rows.Length; k++)
        {
            int row = rows[k];
            _rows.RemoveAt(row, _rows.Find(row, pivotColumn));
            _rowLists.Remove(row);
            double multiplier = values[k] / pivot;
            if (row == pivotRow)
                continue;
            _multiplier[row] = multiplier == 0 ? double.Epsilon : multiplier;
            lower.Add(row, multiplier);
        }

        Retire(pivotColumn);
        ReadOnlySpan<int> below = lower.Index.AsSpan(first, lower.Entries - first);
        Span<int> others = _pivotRow.AsSpan(0, _rows.Count[pivotRow]);
        _rows.Indices(pivotRow).CopyTo(others);
        _rows.Release(pivotRow);
        foreach (int column in others)
            UpdateColumn(column, pivotRow, below);
        foreach (int row in below)
        {
            _multiplier[row] = 0;
            _rowLists.Add(row, _rows.Count[row]);
        }

        nucleus.EndPivot(pivotRow, pivotColumn, pivot);
        _work += 30 * (1 + others.Length + below.Length);
    }

    /// <summary>Moves a column's entry in the pivot row to U, and subtracts that multiple of the multipliers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateColumn(int column, int pivotRow, ReadOnlySpan<int> below)
    {
        GrowingLines columns = _columns;
        int before = columns.Count[column], at = columns.Find(column, pivotRow);
        double weight = columns.Value[at];
        columns.RemoveAt(column, at);
        nucleus.Upper.Reserve(column, 1);
        nucleus.Upper.Add(column, nucleus.Pivots, weight);

        double[] multiplier = _multiplier, value = columns.Value;
        int[] metIn = _metIn, index = columns.Index;
        int update = ++_update, missing = below.Length;
        for (int start = columns.Start[column], p = start + before - 2; p >= start && missing > 0; p--)
        {
            int row = index[p];
            if (multiplier[row] == 0)
                continue;
            metIn[row] = update;
            missing--;
            double old = value[p], changed = old - (weight * multiplier[row]);
            value[p] = changed;
            if (Math.Abs(changed) <= Cancellation * Math.Abs(old))
            {
                columns.RemoveAt(column, p);
                _rows.RemoveAt(row, _rows.Find(row, column));
            }
        }

        if (missing > 0)
        {
            columns.Reserve(column, missing);
            foreach (int row in below)
            {
                if (metIn[row] == update)
                    continue;
                columns.Add(column, row, -weight * multiplier[row]);
                _rows.Reserve(row, 1);
                _rows.Add(row, column);
            }
        }

        _largest[column] = -1;
        _columnLists.Remove(column);
        _columnLists.Add(column, columns.Count[column]);
        _entries += columns.Count[column] - before;
        _columnsLeft -= columns.Count[column] == 0 ? 1 : 0;
        _work += 2 * (before + below.Length);
    }
}
