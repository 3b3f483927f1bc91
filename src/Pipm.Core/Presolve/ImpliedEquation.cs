namespace Pipm.Presolve;

/// <summary>
/// When a column's cost drives it in a direction where it has no bound and one row alone holds it back, that row is
/// tight at every optimum and needs no slack. The column's reduced cost gives the dual its sign, so nothing is undone.
/// </summary>
internal static class ImpliedEquation
{
    public static void Sweep(MutableProgram program)
    {
        for (int column = 0; column < program.ColumnCount; column++)
        {
            double direction = -program.Cost[column];
            if (direction == 0 || program.IsNonlinear[column] || double.IsFinite(program.BoundTowards(column, direction)))
                continue;
            Entry blocker = SoleBlocker(program, column, direction);
            int row = blocker.Index;
            if (row < 0 || program.IsEquation(row))
                continue;
            double limit = direction * blocker.Value > 0 ? program.RowUpper[row] : program.RowLower[row];
            if (Math.Abs(limit) < Precision.Huge)
                program.SetLimits(row, limit, limit);
        }
    }

    /// <summary>The column's entry in the only row that stands in the way of a move; its index is -1 without just one.</summary>
    public static Entry SoleBlocker(MutableProgram program, int column, double direction)
    {
        Entry blocker = Entry.None;
        foreach (ref readonly Entry entry in program.Columns[column])
        {
            if (!program.Blocks(entry.Index, direction * entry.Value))
                continue;
            if (blocker.Index >= 0)
                return Entry.None;
            blocker = entry;
        }

        return blocker;
    }
}
