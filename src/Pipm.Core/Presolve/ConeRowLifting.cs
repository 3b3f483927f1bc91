using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>
/// Gives each row that is a cone's member a column to stand for it, and makes the row an equation between the two.
/// The rules then need to spare columns only, and can eliminate the free columns that such rows tie to the cones.
/// New columns come last and a row's dual is unchanged, so the undo is to cut those columns off.
/// </summary>
internal sealed class ConeRowLifting
{
    private readonly ProgramData _original;

    /// <summary>The row of each new column.</summary>
    private readonly List<int> _rows = [];

    public ConeRowLifting(ProgramData program)
    {
        _original = Lifted = program;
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
                    _rows.Add(row);
                    standIn[row] = _rows.Count;
                    rowLower[row] = rowUpper[row] = double.IsFinite(rowLower[row]) || double.IsFinite(rowUpper[row]) ? 0 : -member.Offset;
                }

                member = new ConeMember(false, program.Columns + standIn[row] - 1, member.Offset + rowLower[row]);
            }

            cones[c] = new Cone(program.Cones[c].Kind, members);
        }

        if (_rows.Count > 0)
            Lifted = WithColumns(program.WithRowLimits(rowLower, rowUpper).WithCones(cones));
    }

    /// <summary>The program with columns as the only members of cones.</summary>
    public ProgramData Lifted { get; }

    public double[] Cut(double[] byColumn) => _rows.Count == 0 ? byColumn : byColumn[.._original.Columns];

    /// <summary>Fills in the values of the new columns from those of the others.</summary>
    public void Complete(double[] x)
    {
        if (_rows.Count == 0)
            return;
        var activity = new double[_original.Rows];
        _original.Matrix.AddProduct(1, x, activity);
        for (int k = 0; k < _rows.Count; k++)
            x[_original.Columns + k] = activity[_rows[k]] - Lifted.RowLower[_rows[k]];
    }

    private static T[] Extended<T>(T[] values, int length)
    {
        Array.Resize(ref values, length);
        return values;
    }

    private static SparseMatrix WithEmptyLines(SparseMatrix square, int size)
    {
        int[] start = Extended(square.Start[..(square.Columns + 1)], size + 1);
        start.AsSpan(square.Columns).Fill(square.Nonzeros);
        return new SparseMatrix(size, size, start, square.Index, square.Value);
    }

    private ProgramData WithColumns(ProgramData program)
    {
        SparseMatrix matrix = program.Matrix;
        int columns = matrix.Columns + _rows.Count, nonzeros = matrix.Nonzeros + _rows.Count;
        int[] start = Extended(matrix.Start[..(matrix.Columns + 1)], columns + 1);
        int[] index = Extended(matrix.Index[..matrix.Nonzeros], nonzeros);
        double[] value = Extended(matrix.Value[..matrix.Nonzeros], nonzeros);
        double[] lower = Extended(program.ColumnLower, columns), upper = Extended(program.ColumnUpper, columns);
        for (int j = matrix.Columns; j < columns; j++)
        {
            int row = index[start[j]] = _rows[j - matrix.Columns];
            value[start[j]] = -1;
            start[j + 1] = start[j] + 1;
            (lower[j], upper[j]) = (_original.RowLower[row], _original.RowUpper[row]);
        }

        return new ProgramData
        {
            Matrix = new SparseMatrix(matrix.Rows, columns, start, index, value),
            Cost = Extended(program.Cost, columns),
            ColumnLower = lower,
            ColumnUpper = upper,
            RowLower = program.RowLower,
            RowUpper = program.RowUpper,
            Offset = program.Offset,
            Maximize = program.Maximize,
            Cones = program.Cones,
            Quadratic = program.Quadratic is { } q ? WithEmptyLines(q, columns) : null,
            QuadraticRows = [],
            Discrete = null,
        };
    }
}
