namespace Pipm.Presolve;

/// <summary>
/// Solves a row, held at a limit, for one of its columns and puts the result into the objective and the other rows.
/// The column's bounds are dropped, so the caller has shown that they are implied or has moved them elsewhere.
/// </summary>
internal sealed class Substitution(int row, int column, double pivot, double limit, double cost, SavedLine rowRest, SavedLine columnRest) : Reduction
{
    public static void Apply(WorkingProgram program, int row, int column, double pivot, double limit)
    {
        History history = program.History;
        SavedLine rowRest = history.Save(program.Rows[row], column), columnRest = history.Save(program.Columns[column], row);
        double cost = program.Cost[column];
        history.Add(new Substitution(row, column, pivot, limit, cost, rowRest, columnRest));
        program.RemoveRow(row);
        program.RemoveColumn(column);

        ReadOnlySpan<Entry> terms = history[rowRest];
        if (cost != 0)
        {
            double price = cost / pivot;
            program.Offset += price * limit;
            foreach (ref readonly Entry term in terms)
                program.AddCost(term.Index, -price * term.Value);
        }

        foreach (ref readonly Entry target in history[columnRest])
        {
            double factor = target.Value / pivot;
            program.MoveConstant(target.Index, factor * limit);
            program.RowSize[target.Index] += Math.Abs(factor) * program.RowSize[row];
            foreach (ref readonly Entry term in terms)
                program.Matrix.Add(target.Index, term.Index, -factor * term.Value);
        }
    }

    /// <summary>The row gives the value, and its dual makes the column's reduced cost zero.</summary>
    public override void Undo(Point point)
    {
        point.X[column] = (point.Datum(limit) - point.Activity(rowRest)) / pivot;
        point.Y[row] = point.ReducedCost(cost, columnRest) / pivot;
        point.Z[column] = 0;
    }
}
