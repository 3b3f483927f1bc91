namespace Pipm.Presolve;

/// <summary>A column without cost that is in one row is that row's slack: its range widens the row's limits.</summary>
/// <remarks>
/// A slack with a cost stays. The solver would add it again, and moving a penalty into the other costs would only
/// make the objective cancel.
/// </remarks>
internal sealed class SlackColumn(
    int row, int column, double coefficient, double lower, double upper, double rowLower, double rowUpper, SavedLine others) : Reduction
{
    /// <summary>Each slack saves its row, and a copy takes memory, so it is charged as several passes.</summary>
    private const int CopyCharge = 16;

    public static bool TryApply(MutableProgram program, int column)
    {
        Entry entry = program.Columns[column][0];
        int row = entry.Index;
        if (program.Cost[column] != 0 || !program.WorkLimit.TrySpend(program.Rows.Length[row], CopyCharge))
            return false;

        double a = entry.Value, rowLower = program.RowLower[row], rowUpper = program.RowUpper[row];
        double least = a * program.BoundTowards(column, -a), greatest = a * program.BoundTowards(column, a);
        SavedLine others = program.Stack.Save(program.Rows[row], column);
        program.Stack.Add(new SlackColumn(row, column, a, program.Lower[column], program.Upper[column], rowLower, rowUpper, others));
        program.RemoveColumn(column);
        program.SetLimits(row, Widen(rowLower, greatest), Widen(rowUpper, least));
        program.RowSize[row] += Math.Abs(Precision.Clamp(0, least, greatest));
        return true;
    }

    /// <summary>Any value that suits the row keeps both objectives, so the one nearest zero is taken.</summary>
    public override void Undo(PostsolvePoint point)
    {
        double activity = point.Activity(others);
        point.Z[column] = -coefficient * point.Y[row];
        if (point.Basis is { } basis)
        {
            var sum = new MergedPair(rowLower, rowUpper, -coefficient, lower, upper);
            (basis.Rows[row], basis.Columns[column], point.X[column]) = sum.Split(basis.Rows[row], activity, point.Y[row]);
            return;
        }

        double term = Precision.Clamp(0, point.CostOrLimit(rowLower) - activity, point.CostOrLimit(rowUpper) - activity);
        point.X[column] = Precision.Clamp(term / coefficient, point.CostOrLimit(lower), point.CostOrLimit(upper));
    }

    private static double Widen(double limit, double term) => double.IsInfinity(term) ? -term : Precision.Sum(limit, -term);
}
