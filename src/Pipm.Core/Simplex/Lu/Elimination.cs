using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Simplex.Lu;

/// <summary>
/// Gaussian elimination on any number of candidate columns. Slacks and singletons come first and need no arithmetic;
/// <see cref="Markowitz"/> takes the nucleus that they leave, and slacks fill the rows that find no pivot.
/// </summary>
internal sealed class Elimination(SparseMatrix matrix, CancellationToken cancellation)
{
    /// <summary>The passes that a factorization makes over each row and entry, in units of one entry of a solve.</summary>
    private const int Passes = 12;

    public readonly int[] SlotOfRow = new int[matrix.Rows], RowOfSlot = new int[matrix.Rows];

    private readonly int[] _columnOfSlot = new int[matrix.Rows];
    private readonly int[] _rowStart = new int[matrix.Rows + 2], _rowCount = new int[matrix.Rows];
    private readonly Nucleus _nucleus = new();

    /// <summary>The candidates that are no slacks, and how many rows without a pivot each has; negative once it is a pivot.</summary>
    private int[] _columns = [], _columnCount = [];

    private int[] _rowEntries = [], _queue = [];
    private Markowitz? _markowitz;
    private int _candidates, _slots, _singletons;

    public long Work { get; private set; }

    private int FirstSlack => matrix.Columns - matrix.Rows;

    public void Run(ReadOnlySpan<int> candidates, PivotLimits limits)
    {
        TakeSlacks(candidates);
        IndexRows();
        TakeColumnSingletons(limits.Singleton);
        TakeRowSingletons(limits.Singleton);
        _singletons = _slots;
        GatherNucleus();
        if (_nucleus.Columns > 0)
        {
            _markowitz ??= new Markowitz(_nucleus, cancellation);
            Work += _markowitz.Run(limits);
        }

        for (int k = 0; k < _nucleus.Pivots; k++)
            Assign(_nucleus.RowName[_nucleus.PivotRow[k]], _nucleus.ColumnName[_nucleus.PivotColumn[k]]);
        for (int row = 0; _slots < matrix.Rows; row++)
        {
            if (SlotOfRow[row] < 0)
                Assign(row, FirstSlack + row);
        }
    }

    /// <summary>Writes L and U by columns, in slots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(PackedLines lower, PackedLines upper, double[] inverseDiagonal, int[] basic)
    {
        int[] start = matrix.Start, index = matrix.Index, slotOfRow = SlotOfRow;
        double[] value = matrix.Value;
        lower.Clear();
        upper.Clear();
        upper.Reserve(_rowStart[matrix.Rows] + matrix.Rows);
        for (int slot = 0; slot < matrix.Rows; slot++)
        {
            int column = _columnOfSlot[slot], from = start[column], to = start[column + 1], firstBelow = lower.Entries;
            bool isInNucleus = slot >= _singletons && slot < _singletons + _nucleus.Pivots;
            lower.Reserve(to - from);
            upper.Reserve(to - from);
            double pivot = 0;
            for (int p = from; p < to; p++)
            {
                int target = slotOfRow[index[p]];
                if (isInNucleus && target >= _singletons)
                    continue;
                if (target < slot)
                    upper.Add(target, value[p]);
                else if (target > slot)
                    lower.Add(target, value[p]);
                else
                    pivot = value[p];
            }

            for (int p = firstBelow; p < lower.Entries; p++)
                lower.Value[p] /= pivot;
            if (isInNucleus)
                pivot = _nucleus.Write(slot - _singletons, _singletons, slotOfRow, lower, upper);
            lower.EndLine();
            upper.EndLine();
            inverseDiagonal[slot] = 1 / pivot;
            basic[slot] = column;
        }

        Work += Passes * (2L * matrix.Rows + lower.Entries + upper.Entries);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Assign(int row, int column)
    {
        SlotOfRow[row] = _slots;
        RowOfSlot[_slots] = row;
        _columnOfSlot[_slots++] = column;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeSlacks(ReadOnlySpan<int> candidates)
    {
        int size = Math.Max(candidates.Length, matrix.Rows);
        if (_columns.Length < size)
        {
            _columns = new int[size];
            _columnCount = new int[size];
            _queue = new int[size];
        }

        Array.Fill(SlotOfRow, -1);
        _slots = 0;
        _candidates = 0;
        Work = 0;
        foreach (int column in candidates)
        {
            if (column >= FirstSlack)
                Assign(column - FirstSlack, column);
            else
                _columns[_candidates++] = column;
        }
    }

    /// <summary>Lists the candidates in each row that has no slack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void IndexRows()
    {
        int[] start = matrix.Start, index = matrix.Index, rowStart = _rowStart, rowCount = _rowCount, slotOfRow = SlotOfRow;
        Array.Clear(rowCount);
        foreach (int column in _columns.AsSpan(0, _candidates))
        {
            for (int p = start[column], end = start[column + 1]; p < end; p++)
                rowCount[index[p]]++;
        }

        int total = 0;
        for (int row = 0; row < rowCount.Length; row++)
        {
            rowStart[row + 1] = total;
            total += slotOfRow[row] < 0 ? rowCount[row] : 0;
        }

        if (_rowEntries.Length < total)
            _rowEntries = GC.AllocateUninitializedArray<int>(total + (total / 4));
        int[] entries = _rowEntries;
        for (int c = 0; c < _candidates; c++)
        {
            int count = 0;
            for (int p = start[_columns[c]], end = start[_columns[c] + 1]; p < end; p++)
            {
                if (slotOfRow[index[p]] < 0)
                {
                    entries[rowStart[index[p] + 1]++] = c;
                    count++;
                }
            }

            _columnCount[c] = count;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeColumnSingletons(double smallest)
    {
        int[] index = matrix.Index, count = _columnCount, queue = _queue, entries = _rowEntries;
        int queued = 0;
        for (int c = 0; c < _candidates; c++)
        {
            if (count[c] == 1)
                queue[queued++] = c;
        }

        for (int next = 0; next < queued; next++)
        {
            int c = queue[next];
            if (count[c] != 1)
                continue;
            int p = matrix.Start[_columns[c]];
            while (SlotOfRow[index[p]] >= 0)
                p++;
            if (Math.Abs(matrix.Value[p]) <= smallest)
                continue;
            int row = index[p];
            Assign(row, _columns[c]);
            count[c] = -1;
            for (int q = _rowStart[row], end = _rowStart[row + 1]; q < end; q++)
            {
                if (--count[entries[q]] == 1)
                    queue[queued++] = entries[q];
            }
        }
    }

    /// <summary>A column singleton has no entry in the rows that are left, so their counts still stand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeRowSingletons(double smallest)
    {
        int[] index = matrix.Index, count = _rowCount, queue = _queue, slotOfRow = SlotOfRow;
        int queued = 0;
        for (int row = 0; row < count.Length; row++)
        {
            if (count[row] == 1 && slotOfRow[row] < 0)
                queue[queued++] = row;
        }

        for (int next = 0; next < queued; next++)
        {
            int row = queue[next];
            if (count[row] != 1)
                continue;
            int q = _rowStart[row];
            while (_columnCount[_rowEntries[q]] < 0)
                q++;
            int c = _rowEntries[q], from = matrix.Start[_columns[c]], to = matrix.Start[_columns[c] + 1], at = from;
            while (index[at] != row)
                at++;
            if (Math.Abs(matrix.Value[at]) <= smallest)
                continue;
            Assign(row, _columns[c]);
            _columnCount[c] = -1;
            for (int p = from; p < to; p++)
            {
                if (slotOfRow[index[p]] < 0 && --count[index[p]] == 1)
                    queue[queued++] = index[p];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void GatherNucleus()
    {
        int columns = 0, rows = 0, entries = 0;
        for (int c = 0; c < _candidates; c++)
        {
            if (_columnCount[c] > 0)
            {
                entries += _columnCount[c];
                _columns[columns++] = _columns[c];
            }
        }

        _nucleus.Reset(matrix.Rows - _slots, columns, entries);
        if (columns == 0)
            return;
        int[] localRow = _queue;
        for (int row = 0; row < matrix.Rows; row++)
        {
            if (SlotOfRow[row] >= 0 || _rowCount[row] == 0)
                continue;
            localRow[row] = rows;
            _nucleus.AddRow(row, _rowCount[row]);
            rows++;
        }

        foreach (int column in _columns.AsSpan(0, columns))
        {
            _nucleus.AddColumn(column, matrix.CountIn(column));
            for (int p = matrix.Start[column], end = matrix.Start[column + 1]; p < end; p++)
            {
                if (SlotOfRow[matrix.Index[p]] < 0)
                    _nucleus.AddEntry(localRow[matrix.Index[p]], matrix.Value[p]);
            }
        }
    }
}
