namespace Pipm.Presolve;

/// <summary>A column whose value is known moves into the limits and the objective's constant.</summary>
internal sealed class FixedColumn(int column, double value, double cost, SavedLine entries) : Reduction
{
    public static bool TryApply(WorkingProgram program, int column)
    {
        double lower = program.Lower[column];
        if (double.IsInfinity(lower) || !Precision.Coincide(lower, program.Upper[column]))
            return false;
        Apply(program, column, lower);
        return true;
    }

    public static void Apply(WorkingProgram program, int column, double value)
    {
        ReadOnlySpan<Entry> entries = program.Columns[column];
        program.History.Add(new FixedColumn(column, value, program.Cost[column], program.History.Save(entries)));
        if (value != 0)
        {
            program.Offset += program.Cost[column] * value;
            foreach (ref readonly Entry entry in entries)
                program.MoveConstant(entry.Index, entry.Value * value);
        }

        program.RemoveColumn(column);
    }

    public override void Undo(Point point)
    {
        point.X[column] = point.Datum(value);
        point.Z[column] = point.ReducedCost(cost, entries);
    }
}
