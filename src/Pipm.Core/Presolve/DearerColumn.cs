namespace Pipm.Presolve;

/// <summary>
/// Between parallel columns with unequal costs, trading one for the other pays until one meets a bound. When only
/// one of them has a bound in the way, it is fixed there; when neither has, the trade is a ray.
/// </summary>
internal static class DearerColumn
{
    /// <summary>
    /// The second column is <paramref name="ratio"/> times the first, and costs <paramref name="premium"/> more than that.
    /// </summary>
    public static void TryApply(MutableProgram program, int first, int second, double ratio, double premium)
    {
        double secondMove = -Math.Sign(premium), firstMove = -ratio * secondMove;
        double firstBound = program.BoundTowards(first, firstMove), secondBound = program.BoundTowards(second, secondMove);
        if (double.IsInfinity(firstBound) && double.IsInfinity(secondBound))
        {
            PostsolvePoint ray = program.NewDirection();
            ray.X[first] = firstMove;
            ray.X[second] = secondMove;
            program.ProveImprovable(ray);
        }
        else if (double.IsInfinity(firstBound) && Math.Abs(secondBound) < Precision.Huge)
        {
            FixedColumn.Apply(program, second, secondBound);
        }
        else if (double.IsInfinity(secondBound) && Math.Abs(firstBound) < Precision.Huge)
        {
            FixedColumn.Apply(program, first, firstBound);
        }
    }
}
