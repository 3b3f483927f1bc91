namespace Pipm.Presolve;

/// <summary>A column that neither its cost nor any row holds back in some direction goes all the way.</summary>
internal static class DominatedColumn
{
    public static bool TryApply(MutableProgram program, int column)
    {
        double cost = program.Cost[column];
        return (cost >= 0 && TryMove(program, column, -1)) || (cost <= 0 && TryMove(program, column, 1));
    }

    /// <summary>Fixes a column at its bound in a direction that improves the objective; without one, that is a ray.</summary>
    public static void Push(MutableProgram program, int column, double direction)
    {
        double bound = program.BoundTowards(column, direction);
        if (double.IsFinite(bound))
        {
            FixedColumn.Apply(program, column, bound);
            return;
        }

        PostsolvePoint ray = program.NewDirection();
        ray.X[column] = direction;
        program.ProveImprovable(ray);
    }

    private static bool TryMove(MutableProgram program, int column, double direction)
    {
        foreach (ref readonly Entry entry in program.Columns[column])
        {
            if (program.Blocks(entry.Index, direction * entry.Value))
                return false;
        }

        double distance = Math.Abs(program.BoundTowards(column, direction));
        if (program.Cost[column] != 0 || distance < Precision.Huge)
            Push(program, column, direction);
        else if (double.IsInfinity(distance))
            AbsorbingColumn.Apply(program, column, direction);
        else
            return false;
        return true;
    }
}
