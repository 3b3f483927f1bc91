namespace Pipm.Presolve;

/// <summary>A column in no row goes to the bound that its cost prefers, or as near zero as it can when it has no cost.</summary>
internal static class EmptyColumn
{
    public static void Apply(WorkingProgram program, int column)
    {
        double cost = program.Cost[column];
        if (cost == 0)
            FixedColumn.Apply(program, column, Point.Clamp(0, program.Lower[column], program.Upper[column]));
        else
            DominatedColumn.Push(program, column, -Math.Sign(cost));
    }
}
