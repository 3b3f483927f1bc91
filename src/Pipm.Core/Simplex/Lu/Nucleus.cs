using System.Runtime.CompilerServices;

namespace Pipm.Simplex.Lu;

/// <summary>The part of a basis that no permutation makes triangular, in its own numbering, and its factors as they are found.</summary>
internal sealed class Nucleus
{
    /// <summary>The active submatrix: values by column, and the pattern by row.</summary>
    public readonly GrowingLines ByColumn = new(hasValues: true), ByRow = new(hasValues: false);

    /// <summary>Each column's entries of U, indexed by pivot.</summary>
    public readonly GrowingLines Upper = new(hasValues: true);

    public int[] RowName = [], ColumnName = [], PivotRow = [], PivotColumn = [];

    private double[] _pivot = [];

    /// <summary>Each pivot's column of L, indexed by row.</summary>
    public PackedLines Lower { get; private set; } = new(0, 0);

    public int Rows { get; private set; }

    public int Columns { get; private set; }

    public int Pivots => Lower.Lines;

    public void Reset(int rows, int columns, int entries)
    {
        Rows = 0;
        Columns = 0;
        Lower.Clear();
        if (columns == 0)
            return;
        if (RowName.Length < rows)
        {
            RowName = new int[rows + (rows / 4)];
            PivotRow = new int[RowName.Length];
            PivotColumn = new int[RowName.Length];
            _pivot = new double[RowName.Length];
            Lower = new PackedLines(RowName.Length, entries);
        }

        if (ColumnName.Length < columns)
            ColumnName = new int[columns + (columns / 4)];
        ByColumn.Reset(columns, entries);
        ByRow.Reset(rows, entries);
        Upper.Reset(columns, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddRow(int name, int entries)
    {
        RowName[Rows++] = name;
        ByRow.AddLine(entries);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddColumn(int name, int entries)
    {
        ColumnName[Columns++] = name;
        ByColumn.AddLine(entries);
        Upper.AddLine(0);
    }

    /// <summary>Adds to the last column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddEntry(int row, double value)
    {
        ByColumn.Add(Columns - 1, row, value);
        ByRow.Add(row, Columns - 1);
    }

    /// <summary>Ends a pivot, whose multipliers have been added to <see cref="Lower"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndPivot(int row, int column, double value)
    {
        PivotRow[Pivots] = row;
        PivotColumn[Pivots] = column;
        _pivot[Pivots] = value;
        Lower.EndLine();
    }

    /// <summary>Adds a pivot's column to the factors of the whole basis, and returns its diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Write(int pivot, int firstSlot, int[] slotOfRow, PackedLines lower, PackedLines upper)
    {
        PackedLines own = Lower;
        lower.Reserve(own.Start[pivot + 1] - own.Start[pivot]);
        for (int p = own.Start[pivot], end = own.Start[pivot + 1]; p < end; p++)
            lower.Add(slotOfRow[RowName[own.Index[p]]], own.Value[p]);
        Span<int> earlier = Upper.Indices(PivotColumn[pivot]);
        Span<double> values = Upper.Values(PivotColumn[pivot]);
        upper.Reserve(earlier.Length);
        for (int k = 0; k < earlier.Length; k++)
            upper.Add(firstSlot + earlier[k], values[k]);
        return _pivot[pivot];
    }
}
