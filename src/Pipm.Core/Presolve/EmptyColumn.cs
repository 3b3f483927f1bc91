namespace Pipm.Presolve;

/// <summary>A column in no row goes to the bound that its cost prefers, or as near zero as it can when it has no cost.</summary>
internal sealed class EmptyColumn(int column, double bound) : Reduction
{
    public static void Apply(MutableProgram program, int column)
    {
        double cost = program.Cost[column];
        if (cost != 0)
        {
            DominatedColumn.Push(program, column, -Math.Sign(cost));
            return;
        }

        double lower = program.Lower[column], upper = program.Upper[column];
        if (lower < 0 && upper > 0 && !program.IsFree(column))
            program.Stack.Add(new EmptyColumn(column, -lower <= upper ? lower : upper));
        FixedColumn.Apply(program, column, Precision.Clamp(0, lower, upper));
    }

    /// <summary>At a vertex the column cannot stay between its bounds.</summary>
    public override void Undo(PostsolvePoint point)
    {
        if (point.Basis is not { } basis)
            return;
        point.X[column] = bound;
        basis.Columns[column] = PostsolveBasis.Towards(bound);
    }
}
