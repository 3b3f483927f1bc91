using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Presolve;

/// <summary>A sparse matrix held by rows and by columns, whose entries come and go in constant time.</summary>
internal sealed class DynamicMatrix
{
    public readonly EntryLists Rows;
    public readonly EntryLists Columns;

    private readonly WorkLimit _workLimit;

    public DynamicMatrix(SparseMatrix matrix, WorkLimit workLimit)
    {
        _workLimit = workLimit;
        int[] starts = matrix.Start, indices = matrix.Index;
        double[] values = matrix.Value;
        int count = matrix.Nonzeros;
        Rows = new EntryLists(matrix.Rows, count);
        Columns = new EntryLists(matrix.Columns, count);
        int[] rowStart = Rows.Start, rowLength = Rows.Length;
        for (int p = 0; p < count; p++)
            rowLength[indices[p]]++;
        for (int j = 0; j < matrix.Columns; j++)
            Columns.Length[j] = starts[j + 1] - starts[j];
        Rows.Reserve();
        Columns.Reserve();

        Entry[] byRow = Rows.Pool, byColumn = Columns.Pool;
        for (int j = 0; j < matrix.Columns; j++)
        {
            int next = starts[j];
            for (int p = next, end = starts[j + 1]; p < end; p++)
            {
                double value = values[p];
                if (value == 0)
                {
                    IsChanged = true;
                    continue;
                }

                int i = indices[p], twin = rowStart[i] + rowLength[i]++;
                byRow[twin] = new Entry(j, next, value);
                byColumn[next++] = new Entry(i, twin, value);
            }

            Columns.Length[j] = next - starts[j];
        }
    }

    /// <summary>Whether the entries may differ from those of the matrix that this was made from.</summary>
    public bool IsChanged { get; private set; }

    public void ClearRow(int row) => Clear(Rows, row, Columns);

    public void ClearColumn(int column) => Clear(Columns, column, Rows);

    /// <summary>The place of a coefficient in the pool of <see cref="Rows"/>, or -1.</summary>
    public int Find(int row, int column)
    {
        ReadOnlySpan<Entry> inRow = Rows[row], inColumn = Columns[column];
        _workLimit.Spend(Math.Min(inRow.Length, inColumn.Length));
        if (inRow.Length < inColumn.Length)
        {
            for (int k = 0; k < inRow.Length; k++)
            {
                if (inRow[k].Index == column)
                    return Rows.Start[row] + k;
            }
        }
        else
        {
            foreach (ref readonly Entry entry in inColumn)
            {
                if (entry.Index == row)
                    return entry.Twin;
            }
        }

        return -1;
    }

    /// <summary>Adds to a coefficient, and drops it when only rounding error is left.</summary>
    public void Add(int row, int column, double amount)
    {
        IsChanged = true;
        int inRow = Find(row, column);
        if (inRow < 0)
        {
            inRow = Rows.Extend(row, Columns);
            int inColumn = Columns.Extend(column, Rows);
            Rows.Pool[inRow] = new Entry(column, inColumn, amount);
            Columns.Pool[inColumn] = new Entry(row, inRow, amount);
            return;
        }

        ref Entry entry = ref Rows.Pool[inRow];
        double sum = entry.Value + amount;
        if (Math.Abs(sum) > Precision.Cancellation * Math.Abs(amount))
        {
            entry.Value = Columns.Pool[entry.Twin].Value = sum;
            return;
        }

        Columns.RemoveAt(column, entry.Twin, Rows);
        Rows.RemoveAt(row, inRow, Columns);
    }

    private void Clear(EntryLists lines, int line, EntryLists other)
    {
        IsChanged = true;
        foreach (ref readonly Entry entry in lines[line])
            other.RemoveAt(entry.Index, entry.Twin, lines);
        lines.Length[line] = 0;
    }
}
