using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Pipm.Exact;

/// <summary>An entry of a sparse line modulo a prime, as a factor of its <see cref="PrimeField"/>.</summary>
internal readonly record struct ModularEntry(int Index, ulong Factor);

/// <summary>One step of elimination: the pivot row without its pivot, and the multiple of it that each other row lost.</summary>
internal sealed record Elimination(int Row, int Column, ulong InversePivot, ModularEntry[] Upper, ModularEntry[] Lower);

/// <summary>
/// What is left of a matrix during elimination modulo a prime. Nothing is rounded, so any nonzero may be the pivot and
/// sparsity alone decides. A triangular part goes first, with no arithmetic on the rest.
/// </summary>
internal sealed class ActiveMatrix
{
    private readonly PrimeField _field;
    private readonly WorkMeter _meter;
    private readonly List<ModularEntry>[] _rows;

    /// <summary>The rows that have had an entry in each column; some have lost it since.</summary>
    private readonly List<int>[] _columns;

    private readonly int[] _columnCount;

    /// <summary>Lines by their length. A line is queued again when its length changes, and its older places are skipped.</summary>
    private readonly PriorityQueue<int, int> _shortRows = new(), _shortColumns = new();

    /// <summary>The pivot row, spread out; zero elsewhere.</summary>
    private readonly ulong[] _pivotRow;

    private readonly long[] _lastUpdate;
    private long _updates;

    public ActiveMatrix(IntegerMatrix matrix, PrimeField field, WorkMeter meter)
    {
        _field = field;
        _meter = meter;
        _rows = [.. Enumerable.Range(0, matrix.Rows).Select(_ => new List<ModularEntry>())];
        _columns = [.. Enumerable.Range(0, matrix.Columns).Select(_ => new List<int>())];
        _columnCount = new int[matrix.Columns];
        _pivotRow = new ulong[matrix.Columns];
        _lastUpdate = new long[matrix.Columns];
        for (int j = 0; j < matrix.Columns; j++)
        {
            for (int p = matrix.Start[j]; p < matrix.Start[j + 1]; p++)
            {
                if (field.Residue(matrix.Value[p]) is not 0 and var residue)
                    Insert(matrix.Index[p], j, field.ToFactor(residue));
            }

            QueueColumn(j);
            meter.SpendOnProducts(1, 1, 1 + _columnCount[j]);
        }

        for (int i = 0; i < matrix.Rows; i++)
            QueueRow(i);
    }

    /// <summary>Eliminates at the shortest row or column, whichever promises less fill; null when only zeros are left.</summary>
    public Elimination? Eliminate()
    {
        while (_shortRows.TryPeek(out int stale, out int length) && length != _rows[stale].Count)
            _shortRows.Dequeue();
        while (_shortColumns.TryPeek(out int stale, out int length) && length != _columnCount[stale])
            _shortColumns.Dequeue();
        if (!_shortRows.TryPeek(out int row, out _))
            return null;

        int column = _shortColumns.Peek();
        int columnOfRow = _rows[row].MinBy(entry => _columnCount[entry.Index]).Index;
        int rowOfColumn = _columns[column].Where(i => Find(i, column) >= 0).MinBy(i => _rows[i].Count);
        return Fill(row, columnOfRow) < Fill(rowOfColumn, column) ? EliminateAt(row, columnOfRow) : EliminateAt(rowOfColumn, column);
    }

    /// <summary>Markowitz's bound.</summary>
    private long Fill(int row, int column) => (_rows[row].Count - 1L) * (_columnCount[column] - 1);

    private Elimination EliminateAt(int row, int column)
    {
        ulong inverse = _field.Invert(Remove(row, Find(row, column)));
        ModularEntry[] upper = [.. _rows[row]];
        _rows[row].Clear();
        foreach ((int j, ulong factor) in upper)
        {
            _pivotRow[j] = factor;
            _columnCount[j]--;
        }

        List<ModularEntry> lower = [];
        foreach (int i in _columns[column])
        {
            int place = Find(i, column);
            if (place < 0)
                continue;
            ulong multiple = _field.Multiply(inverse, Remove(i, place));
            lower.Add(new ModularEntry(i, multiple));
            if (upper.Length > 0)
                SubtractPivotRow(i, multiple, upper);
            QueueRow(i);
            _meter.Spend(_rows[i].Count + upper.Length);
        }

        foreach ((int j, _) in upper)
        {
            _pivotRow[j] = 0;
            QueueColumn(j);
        }

        return new Elimination(row, column, inverse, upper, [.. lower]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubtractPivotRow(int row, ulong multiple, ModularEntry[] pivotRow)
    {
        _updates++;
        Span<ModularEntry> entries = CollectionsMarshal.AsSpan(_rows[row]);
        for (int place = entries.Length - 1; place >= 0; place--)
        {
            (int j, ulong factor) = entries[place];
            if (_pivotRow[j] == 0)
                continue;
            _lastUpdate[j] = _updates;
            entries[place] = new ModularEntry(j, _field.Subtract(factor, _field.Multiply(multiple, _pivotRow[j])));
            if (entries[place].Factor == 0)
                Remove(row, place);
        }

        foreach ((int j, ulong factor) in pivotRow)
        {
            if (_lastUpdate[j] != _updates)
                Insert(row, j, _field.Subtract(0, _field.Multiply(multiple, factor)));
        }
    }

    private int Find(int row, int column)
    {
        Span<ModularEntry> entries = CollectionsMarshal.AsSpan(_rows[row]);
        int place = entries.Length - 1;
        while (place >= 0 && entries[place].Index != column)
            place--;
        return place;
    }

    private void Insert(int row, int column, ulong factor)
    {
        _rows[row].Add(new ModularEntry(column, factor));
        _columns[column].Add(row);
        _columnCount[column]++;
    }

    private ulong Remove(int row, int place)
    {
        List<ModularEntry> entries = _rows[row];
        (int column, ulong factor) = entries[place];
        entries[place] = entries[^1];
        entries.RemoveAt(entries.Count - 1);
        _columnCount[column]--;
        return factor;
    }

    private void QueueRow(int row)
    {
        if (_rows[row].Count > 0)
            _shortRows.Enqueue(row, _rows[row].Count);
    }

    private void QueueColumn(int column)
    {
        if (_columnCount[column] > 0)
            _shortColumns.Enqueue(column, _columnCount[column]);
    }
}
