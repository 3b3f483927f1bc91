using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>
/// Solves a row, held at a limit, for one of its columns and puts the result into the objective and the other rows.
/// The column's bounds are dropped, so the caller has shown that they are implied or has moved them elsewhere.
/// </summary>
internal sealed class Substitution(
    int row, int column, double pivot, double limit, BasisStatus rowStatus, double cost, SavedLine rowRest, SavedLine columnRest)
    : Reduction
{
    public static void Apply(MutableProgram program, int row, int column, double pivot, double limit)
    {
        PostsolveStack stack = program.Stack;
        SavedLine rowRest = stack.Save(program.Rows[row], column), columnRest = stack.Save(program.Columns[column], row);
        double cost = program.Cost[column];
        BasisStatus rowStatus = PostsolveBasis.At(limit, program.RowLower[row], program.RowUpper[row]);
        stack.Add(new Substitution(row, column, pivot, limit, rowStatus, cost, rowRest, columnRest));
        program.RemoveRow(row);
        program.RemoveColumn(column);

        ReadOnlySpan<Entry> terms = stack[rowRest];
        if (cost != 0)
        {
            double price = cost / pivot;
            program.Offset += price * limit;
            foreach (ref readonly Entry term in terms)
                program.AddCost(term.Index, -price * term.Value);
        }

        foreach (ref readonly Entry target in stack[columnRest])
        {
            double factor = target.Value / pivot;
            program.MoveConstant(target.Index, factor * limit);
            program.RowSize[target.Index] += Math.Abs(factor) * program.RowSize[row];
            foreach (ref readonly Entry term in terms)
                program.Matrix.Add(target.Index, term.Index, -factor * term.Value);
        }
    }

    /// <summary>The row gives the value, and its dual makes the column's reduced cost zero.</summary>
    public override void Undo(PostsolvePoint point)
    {
        point.X[column] = (point.CostOrLimit(limit) - point.Activity(rowRest)) / pivot;
        point.Y[row] = point.ReducedCost(cost, columnRest) / pivot;
        point.Z[column] = 0;
        point.Basis?.Columns[column] = BasisStatus.Basic;
        point.Basis?.Rows[row] = rowStatus;
    }
}
