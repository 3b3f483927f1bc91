using Pipm.Presolve;

namespace Pipm.Search.Reductions;

/// <summary>
/// Fixes a binary column at 0 where another serves every row as well at no greater cost, and a row lets at most one of the two be 1
/// (Gamrath and others, 2015).
/// </summary>
internal static class DominatedColumns
{
    /// <summary>The pairs are quadratic in a row's length, so the search ends after this many visits for each entry.</summary>
    private const int VisitsPerEntry = 20;

    public static void Apply(ReducedModel model)
    {
        var signatures = new (ulong Strained, ulong Eased)[model.Columns];
        for (int column = 0; column < model.Columns; column++)
            signatures[column] = Signature(model, column);
        var scattered = new double[model.Rows];
        for (long column = 0, end = model.Work + (VisitsPerEntry * model.Source.Size); column < model.Columns && model.Work < end; column++)
        {
            if (IsCandidate(model, (int)column) && IsDominated(model, (int)column, signatures, scattered))
                model.Tighten(Bound.AtMost((int)column, 0));
        }
    }

    private static bool IsCandidate(ReducedModel model, int column) => model.IsBinary(column) && !model.IsHeld[column];

    /// <summary>A bit for each row that a rise of the column can break, and for each that it can help to keep.</summary>
    private static (ulong Strained, ulong Eased) Signature(ReducedModel model, int column)
    {
        ulong strained = 0, eased = 0;
        foreach (Entry entry in model.Column(column))
        {
            strained |= double.IsFinite(model.Limit(entry.Index, Math.Sign(entry.Value))) ? 1UL << entry.Index : 0;
            eased |= double.IsFinite(model.Limit(entry.Index, -Math.Sign(entry.Value))) ? 1UL << entry.Index : 0;
        }

        return (strained, eased);
    }

    private static bool IsDominated(ReducedModel model, int column, (ulong Strained, ulong Eased)[] signatures, double[] scattered)
    {
        if (ShortestExcludingRow(model, column) is not (int row, double side, double room))
            return false;
        (ulong strained, ulong eased) = signatures[column];
        model.Work += model.Row(row).Length;
        foreach (Entry other in model.Row(row))
        {
            bool mayDominate = (signatures[other.Index].Strained & ~strained) == 0 && (eased & ~signatures[other.Index].Eased) == 0;
            if (mayDominate && other.Index != column && side * other.Value > room && model.Cost[other.Index] <= model.Cost[column]
                && IsCandidate(model, other.Index) && ServesAsWell(model, other.Index, column, scattered))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A row that the column at 1 leaves less room in than it takes, and that room.</summary>
    private static (int Row, double Side, double Room)? ShortestExcludingRow(ReducedModel model, int column)
    {
        (int Row, double Side, double Room)? best = null;
        foreach (Entry entry in model.Column(column))
        {
            double side = Math.Sign(entry.Value), limit = model.Limit(entry.Index, side);
            if (double.IsInfinity(limit) || (best is { } found && model.Row(found.Row).Length <= model.Row(entry.Index).Length))
                continue;
            double room = limit - model.Least(entry.Index, side) - Math.Abs(entry.Value) + model.Tolerance(entry.Index, side);
            if (room >= 0 && room < Math.Abs(entry.Value))
                best = (entry.Index, side, room);
        }

        return best;
    }

    private static bool ServesAsWell(ReducedModel model, int better, int worse, double[] rise)
    {
        foreach (Entry entry in model.Column(better))
            rise[entry.Index] = entry.Value;
        foreach (Entry entry in model.Column(worse))
            rise[entry.Index] -= entry.Value;
        bool serves = true;
        foreach (int column in (ReadOnlySpan<int>)[better, worse])
        {
            foreach (Entry entry in model.Column(column))
            {
                serves &= rise[entry.Index] == 0 || double.IsInfinity(model.Limit(entry.Index, Math.Sign(rise[entry.Index])));
                rise[entry.Index] = 0;
            }

            model.Work += 2 * model.Column(column).Length;
        }

        return serves;
    }
}
