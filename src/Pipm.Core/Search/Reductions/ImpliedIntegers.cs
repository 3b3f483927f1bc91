using Pipm.Presolve;

namespace Pipm.Search.Reductions;

/// <summary>
/// Finds continuous columns that are whole in some optimal plan. One is when an equation gives it from integer columns. A connected
/// block of them is when its data are whole and its matrix is a network's or the transpose of one (van der Hulst and Walter, 2025).
/// </summary>
internal static class ImpliedIntegers
{
    public static void Apply(ReducedModel model)
    {
        for (int row = 0; row < model.Rows; row++)
        {
            if (model.IsEquation(row) && ContinuousIn(model, row) is [var only] && HasWholeData(model, row, only))
                Mark(model, only.Index);
        }

        bool[] isSeen = new bool[model.Columns], isRowSeen = new bool[model.Rows];
        for (int column = 0; column < model.Columns; column++)
        {
            if (isSeen[column] || model.IsInteger[column] || model.IsRemoved[column])
                continue;
            (List<int> columns, List<(int Row, List<Entry> Entries)> rows) = BlockOf(model, column, isSeen, isRowSeen);
            if (columns.TrueForAll(j => HasWholeBounds(model, j)) && rows.TrueForAll(row => IsUnitRow(model, row.Row, row.Entries))
                && IsUnimodular([.. rows.Select(row => row.Entries).Where(entries => entries.Count > 1)]))
            {
                columns.ForEach(j => Mark(model, j));
            }
        }

        model.Work += 8 * model.Source.Size;
    }

    private static List<Entry> ContinuousIn(ReducedModel model, int row)
    {
        List<Entry> found = [];
        foreach (Entry entry in model.Row(row))
        {
            if (!model.IsInteger[entry.Index])
                found.Add(entry);
        }

        return found;
    }

    private static (List<int>, List<(int, List<Entry>)>) BlockOf(ReducedModel model, int first, bool[] isSeen, bool[] isRowSeen)
    {
        List<int> columns = [first];
        List<(int, List<Entry>)> rows = [];
        isSeen[first] = true;
        for (int next = 0; next < columns.Count; next++)
        {
            foreach (Entry entry in model.Column(columns[next]))
            {
                if (isRowSeen[entry.Index])
                    continue;
                isRowSeen[entry.Index] = true;
                List<Entry> continuous = ContinuousIn(model, entry.Index);
                rows.Add((entry.Index, continuous));
                foreach (Entry other in continuous.Where(other => !isSeen[other.Index]))
                {
                    isSeen[other.Index] = true;
                    columns.Add(other.Index);
                }
            }
        }

        return (columns, rows);
    }

    private static bool IsWholeOrInfinite(double value) => double.IsInfinity(value) || WholeNumbers.IsWhole(value);

    private static bool HasWholeBounds(ReducedModel model, int column) =>
        !model.IsHeld[column] && IsWholeOrInfinite(model.Lower[column]) && IsWholeOrInfinite(model.Upper[column]);

    private static bool IsUnitRow(ReducedModel model, int row, List<Entry> continuous) =>
        continuous.TrueForAll(entry => Math.Abs(entry.Value) == Math.Abs(continuous[0].Value)) && HasWholeData(model, row, continuous[0]);

    private static bool HasWholeData(ReducedModel model, int row, Entry unit)
    {
        foreach (Entry entry in model.Row(row))
        {
            if (!WholeNumbers.IsWhole(entry.Value / unit.Value))
                return false;
        }

        return IsWholeOrInfinite(model.RowLower[row] / unit.Value) && IsWholeOrInfinite(model.RowUpper[row] / unit.Value);
    }

    /// <summary>The test of Heller and Tompkins, on the rows or else on the columns.</summary>
    private static bool IsUnimodular(List<Entry>[] rows) =>
        CanBeSigned(rows.Select(row => row.Select(entry => (entry.Index, entry.Value)).ToArray()))
        || CanBeSigned(rows.SelectMany((row, i) => row.Select(entry => (Column: entry.Index, Row: i, entry.Value)))
            .GroupBy(entry => entry.Column, entry => (entry.Row, entry.Value)).Select(column => column.ToArray()));

    /// <summary>
    /// Whether each line has two entries at most, and the lines across can be negated so that any two have opposite signs.
    /// </summary>
    private static bool CanBeSigned(IEnumerable<(int Index, double Value)[]> lines)
    {
        var parents = new Dictionary<int, (int Parent, bool Differs)>();
        (int Root, bool Differs) Find(int index)
        {
            (int root, bool differs) = (index, false);
            while (parents.TryGetValue(root, out (int Parent, bool Differs) link))
                (root, differs) = (link.Parent, differs ^ link.Differs);
            if (root != index)
                parents[index] = (root, differs);
            return (root, differs);
        }

        foreach ((int Index, double Value)[] line in lines.Where(line => line.Length > 1))
        {
            ((int Root, bool Differs) first, (int Root, bool Differs) second) = (Find(line[0].Index), Find(line[1].Index));
            bool mustDiffer = (line[0].Value * line[1].Value > 0) ^ first.Differs ^ second.Differs;
            if (line.Length > 2 || (first.Root == second.Root && mustDiffer))
                return false;
            if (first.Root != second.Root)
                parents[Math.Max(first.Root, second.Root)] = (Math.Min(first.Root, second.Root), mustDiffer);
        }

        return true;
    }

    private static void Mark(ReducedModel model, int column)
    {
        if (model.IsHeld[column])
            return;
        model.IsInteger[column] = model.IsImplied[column] = true;
        model.Lower[column] = Math.Ceiling(model.Lower[column] - Propagation.Domain.Tolerance);
        model.Upper[column] = Math.Floor(model.Upper[column] + Propagation.Domain.Tolerance);
        model.IsInfeasible |= model.Lower[column] > model.Upper[column];
        model.ColumnQueue.Add(column);
        foreach (Entry entry in model.Column(column))
            model.NoteChanged(entry.Index);
    }
}
