namespace Pipm.Presolve;

/// <summary>
/// Judges pivots in a geometrically scaled copy of the matrix, so that the user's units have little say.
/// The scales are found when the first pivot asks for them.
/// </summary>
internal sealed class PivotCriteria(MutableProgram program)
{
    /// <summary>The least ratio of a pivot to the largest entry of its row, and of its column: errors grow by its inverse.</summary>
    private const double Threshold = 1e-2;

    /// <summary>Two passes even out neighbouring lines, and a pivot is compared with nothing farther away.</summary>
    private const int ScalingPasses = 2;

    /// <summary>
    /// The most pairs of rows that a substitution may couple; more tends to cost the factor what the smaller size saves.
    /// </summary>
    private const int MostCouplings = 30;

    /// <summary>A free column is dearer to keep.</summary>
    private const int MostCouplingsWhenFree = 100;

    private double[]? _rowScale, _columnScale;

    /// <summary>
    /// Whether a substitution spares the factor of A Aᵀ. A column in two rows only merges them, which adds no fill;
    /// each further row of the column is coupled with all the pivot row's neighbours.
    /// </summary>
    public bool KeepsSparse(int row, int column)
    {
        int further = program.Columns.Length[column] - 2;
        if (further <= 0)
            return true;
        long neighbours = 0;
        foreach (ref readonly Entry entry in program.Rows[row])
            neighbours += entry.Index == column ? 0 : program.Columns.Length[entry.Index] - 1;
        return neighbours <= 1 || further * neighbours <= (program.IsFree(column) ? MostCouplingsWhenFree : MostCouplings);
    }

    public bool IsStable(int row, int column, double pivot)
    {
        if (_rowScale is null || _columnScale is null)
            (_rowScale, _columnScale) = FindScales();
        program.WorkLimit.Spend(program.Rows.Length[row] + program.Columns.Length[column]);
        double allowed = Math.Abs(pivot) / Threshold;
        return IsWithin(program.Rows[row], _columnScale, allowed * _columnScale[column])
            && IsWithin(program.Columns[column], _rowScale, allowed * _rowScale[row]);
    }

    private static bool IsWithin(ReadOnlySpan<Entry> line, double[] scale, double largest)
    {
        foreach (ref readonly Entry entry in line)
        {
            if (Math.Abs(entry.Value) * scale[entry.Index] > largest)
                return false;
        }

        return true;
    }

    private static void Balance(EntryLists lines, double[] scale, double[] otherScale)
    {
        for (int line = 0; line < scale.Length; line++)
        {
            double smallest = double.MaxValue, largest = 0;
            foreach (ref readonly Entry entry in lines[line])
            {
                double size = Math.Abs(entry.Value) * otherScale[entry.Index];
                smallest = double.MinNative(smallest, size);
                largest = double.MaxNative(largest, size);
            }

            scale[line] = largest > 0 ? 1 / Math.Sqrt(smallest * largest) : 1;
        }
    }

    private (double[] Rows, double[] Columns) FindScales()
    {
        double[] rows = new double[program.RowCount], columns = new double[program.ColumnCount];
        for (int j = 0; j < columns.Length; j++)
            columns[j] = 1;
        for (int pass = 0; pass < ScalingPasses; pass++)
        {
            Balance(program.Rows, rows, columns);
            Balance(program.Columns, columns, rows);
        }

        return (rows, columns);
    }
}
