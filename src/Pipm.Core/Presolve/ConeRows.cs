using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>
/// Gives each row that is a cone's member a column to stand for it, and makes the row an equation between the two.
/// The rules then need to spare columns only, and can eliminate the free columns that such rows tie to the cones.
/// New columns come last and a row's dual is unchanged, so the undo is to cut those columns off.
/// </summary>
internal sealed class ConeRows
{
    private readonly ProgramData original;

    /// <summary>The row of each new column.</summary>
    private readonly List<int> rows = [];

    public ConeRows(ProgramData program)
    {
        original = Lifted = program;
        if (program.Cones.Length == 0)
            return;

        int[] standIn = new int[program.Rows];
        double[] rowLower = (double[])program.RowLower.Clone(), rowUpper = (double[])program.RowUpper.Clone();
        var cones = new Cone[program.Cones.Length];
        for (int c = 0; c < cones.Length; c++)
        {
            var members = (ConeMember[])program.Cones[c].Members.Clone();
            foreach (ref ConeMember member in members.AsSpan())
            {
                if (!member.IsRow)
                    continue;
                int row = member.Index;
                if (standIn[row] == 0)
                {
                    // The column includes the member's offset, unless it has limits that the shift would round.
                    rows.Add(row);
                    standIn[row] = rows.Count;
                    rowLower[row] = rowUpper[row] = double.IsFinite(rowLower[row]) || double.IsFinite(rowUpper[row]) ? 0 : -member.Offset;
                }

                member = new ConeMember(false, program.Columns + standIn[row] - 1, member.Offset + rowLower[row]);
            }

            cones[c] = new Cone(program.Cones[c].Kind, members);
        }

        if (rows.Count > 0)
            Lifted = WithColumns(program with { RowLower = rowLower, RowUpper = rowUpper, Cones = cones });
    }

    /// <summary>The program with columns as the only members of cones.</summary>
    public ProgramData Lifted { get; }

    public double[] Cut(double[] byColumn) => rows.Count == 0 ? byColumn : byColumn[..original.Columns];

    /// <summary>Fills in the values of the new columns from those of the others.</summary>
    public void Complete(double[] x)
    {
        if (rows.Count == 0)
            return;
        var activity = new double[original.Rows];
        original.Matrix.AddProduct(1, x, activity);
        for (int k = 0; k < rows.Count; k++)
            x[original.Columns + k] = activity[rows[k]] - Lifted.RowLower[rows[k]];
    }

    private static T[] Extended<T>(T[] values, int length)
    {
        Array.Resize(ref values, length);
        return values;
    }

    private ProgramData WithColumns(ProgramData program)
    {
        SparseMatrix matrix = program.Matrix;
        int columns = matrix.Columns + rows.Count, nonzeros = matrix.Nonzeros + rows.Count;
        int[] start = Extended(matrix.Start[..(matrix.Columns + 1)], columns + 1), index = Extended(matrix.Index[..matrix.Nonzeros], nonzeros);
        double[] value = Extended(matrix.Value[..matrix.Nonzeros], nonzeros);
        double[] lower = Extended(program.ColumnLower, columns), upper = Extended(program.ColumnUpper, columns);
        for (int j = matrix.Columns; j < columns; j++)
        {
            int row = index[start[j]] = rows[j - matrix.Columns];
            value[start[j]] = -1;
            start[j + 1] = start[j] + 1;
            (lower[j], upper[j]) = (original.RowLower[row], original.RowUpper[row]);
        }

        return program with
        {
            Matrix = new SparseMatrix(matrix.Rows, columns, start, index, value),
            Cost = Extended(program.Cost, columns),
            ColumnLower = lower,
            ColumnUpper = upper,
        };
    }
}
