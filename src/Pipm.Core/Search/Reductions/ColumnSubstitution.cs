using Pipm.Presolve;

namespace Pipm.Search.Reductions;

/// <summary>
/// Solves a row for one of its columns. The row stays for that column's bounds, unless they follow from the rows. That pays when the
/// row has two columns, when the bounds do follow, or when the column is a slack at no cost.
/// </summary>
internal static class ColumnSubstitution
{
    /// <summary>The least share of its row's largest entry that a pivot must have, so that errors do not grow.</summary>
    private const double PivotShare = 1e-2, PairPivotShare = 1e-4;

    /// <summary>The most entries by which one substitution may lengthen the matrix, if none of them is there yet.</summary>
    private const int MostFill = 8;

    public static void ApplyToRow(ReducedModel model, int row)
    {
        if (!model.IsEquation(row) || model.Row(row) is not [var first, var second])
            return;

        // A continuous column goes before an integer one, and a short one before a long one.
        int Rank(Entry entry) =>
            model.IsInteger[entry.Index] && !model.IsImplied[entry.Index] ? int.MaxValue : model.Column(entry.Index).Length;
        if (Rank(second) < Rank(first))
            (first, second) = (second, first);
        if (CanSolveFor(model, row, first.Index, first.Value, PairPivotShare))
            Substitute(model, row, first.Index, first.Value);
        else if (CanSolveFor(model, row, second.Index, second.Value, PairPivotShare))
            Substitute(model, row, second.Index, second.Value);
    }

    public static void Apply(ReducedModel model, int column)
    {
        ReadOnlySpan<Entry> entries = model.Column(column);
        if (entries is [var only] && model.Cost[column] == 0 && CanSolveFor(model, only.Index, column, only.Value, PairPivotShare))
        {
            Substitute(model, only.Index, column, only.Value);
            return;
        }

        Entry best = Entry.None;
        foreach (Entry entry in entries)
        {
            if (model.IsEquation(entry.Index) && (best.Index < 0 || model.Row(entry.Index).Length < model.Row(best.Index).Length))
                best = entry;
        }

        if (best.Index < 0 || (long)(model.Row(best.Index).Length - 2) * (entries.Length - 2) > MostFill + 2)
            return;
        if (BoundsFollowFromRows(model, column) && CanSolveFor(model, best.Index, column, best.Value, PivotShare))
        {
            Substitute(model, best.Index, column, best.Value);
            model.RemoveRow(best.Index);
        }
    }

    /// <summary>
    /// Puts x = (limit − Σ terms) / coefficient in place of a column, in the objective and in all rows but the one given.
    /// </summary>
    public static void Replace(ReducedModel model, int column, double coefficient, Entry[] terms, double limit, int exceptRow = -1)
    {
        foreach (Entry entry in model.Column(column).ToArray())
        {
            if (entry.Index == exceptRow)
                continue;
            double factor = entry.Value / coefficient;
            foreach (Entry term in terms)
                model.Matrix.Add(entry.Index, term.Index, -factor * term.Value);
            model.MoveToLimits(entry.Index, factor * limit);
        }

        double price = model.Cost[column] / coefficient;
        model.Offset += price == 0 ? 0 : price * limit;
        foreach (Entry term in terms)
        {
            model.Cost[term.Index] = Precision.Sum(model.Cost[term.Index], -price * term.Value);
            model.IsImplied[term.Index] &= !model.IsInteger[column] || model.IsImplied[column];
            model.ColumnQueue.Add(term.Index);
        }

        model.RemoveColumn(column);
    }

    private static bool CanSolveFor(ReducedModel model, int row, int column, double pivot, double pivotShare)
    {
        if (model.IsHeld[column] || model.Lower[column] == model.Upper[column] || !model.WorkLimit.TrySpend(model.Row(row).Length))
            return false;
        bool IsWhole(double value) => double.IsInfinity(value) || WholeNumbers.IsWhole(value / pivot);
        bool staysWhole = IsWhole(model.RowLower[row]) && IsWhole(model.RowUpper[row]);
        foreach (Entry entry in model.Row(row))
        {
            if (Math.Abs(pivot) < pivotShare * Math.Abs(entry.Value))
                return false;
            staysWhole &= model.IsInteger[entry.Index] && IsWhole(entry.Value);
        }

        return staysWhole || !model.IsInteger[column] || model.IsImplied[column];
    }

    private static bool BoundsFollowFromRows(ReducedModel model, int column)
    {
        foreach (double sign in ReducedModel.Sides)
        {
            double greatest = sign * model.LeastAt(column, -sign);
            bool follows = double.IsInfinity(greatest);
            foreach (Entry entry in model.Column(column))
            {
                double side = sign * Math.Sign(entry.Value), limit = model.Limit(entry.Index, side);
                follows = follows || (double.IsFinite(limit)
                    && limit - model.Least(entry.Index, side, column, entry.Value) <= Math.Abs(entry.Value) * greatest);
            }

            if (!follows)
                return false;
        }

        return true;
    }

    private static void Substitute(ReducedModel model, int row, int column, double coefficient)
    {
        Entry[] terms = Array.FindAll(model.Row(row).ToArray(), entry => entry.Index != column);
        (double lower, double upper) = (model.RowLower[row], model.RowUpper[row]);
        model.Removed.Add(new RemovedColumn(column, model.Lower[column], model.Upper[column])
        {
            Coefficient = coefficient,
            Terms = terms,
            RowLower = lower,
            RowUpper = upper,
        });
        Replace(model, column, coefficient, terms, upper, exceptRow: row);
        model.SetLimit(row, 1, upper - (coefficient * model.LeastAt(column, coefficient)));
        model.SetLimit(row, -1, -(lower - (coefficient * model.LeastAt(column, -coefficient))));
    }
}
