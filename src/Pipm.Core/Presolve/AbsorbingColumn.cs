using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>
/// A column without cost that can move without end in a direction that eases all its rows takes those rows with it.
/// There is one reduction for each row.
/// </summary>
internal sealed class AbsorbingColumn(int row, int column, double coefficient, double direction, double limit, SavedLine others)
    : Reduction
{
    public static void Apply(MutableProgram program, int column, double direction)
    {
        while (program.Columns.Length[column] > 0)
        {
            Entry entry = program.Columns[column][0];
            int row = entry.Index;
            double limit = direction * entry.Value > 0 ? program.RowLower[row] : program.RowUpper[row];
            if (double.IsFinite(limit))
                program.Stack.Add(
                    new AbsorbingColumn(row, column, entry.Value, direction, limit, program.Stack.Save(program.Rows[row], column)));
            program.RemoveRow(row);
        }

        EmptyColumn.Apply(program, column);
    }

    /// <summary>Moves the column on until this row holds too.</summary>
    public override void Undo(PostsolvePoint point)
    {
        double needed = (point.CostOrLimit(limit) - point.Activity(others)) / coefficient;
        if (!(direction * (needed - point.X[column]) > 0))
            return;
        point.X[column] = needed;
        if (point.Basis is not { } basis)
            return;

        // The row that stopped the column before is slack again.
        if (basis.Columns[column] == BasisStatus.Basic)
            basis.Rows[basis.AbsorbingRow] = BasisStatus.Basic;
        basis.Columns[column] = BasisStatus.Basic;
        basis.Rows[row] = PostsolveBasis.Towards(-direction * coefficient);
        basis.AbsorbingRow = row;
    }
}
