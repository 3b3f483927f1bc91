using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>A column whose value is known moves into the limits and the objective's constant.</summary>
internal sealed class FixedColumn(int column, double value, BasisStatus status, double cost, SavedLine entries) : Reduction
{
    public static bool TryApply(MutableProgram program, int column)
    {
        double lower = program.Lower[column];
        if (double.IsInfinity(lower) || !Precision.Coincide(lower, program.Upper[column]))
            return false;
        Apply(program, column, lower);
        return true;
    }

    public static void Apply(MutableProgram program, int column, double value)
    {
        ReadOnlySpan<Entry> entries = program.Columns[column];
        double lower = program.Lower[column], upper = program.Upper[column];
        bool isFixed = double.IsFinite(lower) && Precision.Coincide(lower, upper);
        BasisStatus status = isFixed ? BasisStatus.Fixed : PostsolveBasis.At(value, lower, upper);
        if (program.IsNonlinear[column])
            program.Stack.Add(new QuadraticColumn(column, program.Quadratic!));
        program.Stack.Add(new FixedColumn(column, value, status, program.Cost[column], program.Stack.Save(entries)));
        if (value != 0)
        {
            program.Offset += program.Cost[column] * value;
            foreach (ref readonly Entry entry in entries)
                program.MoveConstant(entry.Index, entry.Value * value);
            if (program.IsNonlinear[column])
                QuadraticColumn.MoveIntoCosts(program, column, value);
        }

        program.RemoveColumn(column);
    }

    public override void Undo(PostsolvePoint point)
    {
        point.X[column] = point.CostOrLimit(value);
        point.Z[column] = point.ReducedCost(cost, entries);
        point.Basis?.Columns[column] = status;
    }
}
