namespace Pipm.Presolve;

/// <summary>
/// A column without cost that can move without end in a direction that eases all its rows takes those rows with it.
/// There is one reduction for each row.
/// </summary>
internal sealed class AbsorbingColumn(int column, double coefficient, double direction, double limit, SavedLine others) : Reduction
{
    public static void Apply(WorkingProgram program, int column, double direction)
    {
        while (program.Columns.Length[column] > 0)
        {
            Entry entry = program.Columns[column][0];
            int row = entry.Index;
            double limit = direction * entry.Value > 0 ? program.RowLower[row] : program.RowUpper[row];
            if (double.IsFinite(limit))
                program.History.Add(new AbsorbingColumn(column, entry.Value, direction, limit, program.History.Save(program.Rows[row], column)));
            program.RemoveRow(row);
        }

        EmptyColumn.Apply(program, column);
    }

    /// <summary>Moves the column on until this row holds too.</summary>
    public override void Undo(Point point)
    {
        double needed = (point.Datum(limit) - point.Activity(others)) / coefficient;
        if (direction * (needed - point.X[column]) > 0)
            point.X[column] = needed;
    }
}
