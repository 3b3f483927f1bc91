namespace Pipm.Presolve;

/// <summary>
/// Values and multipliers, numbered as in the original program, on their way through the <see cref="PostsolveStack"/>.
/// </summary>
/// <remarks>
/// A Farkas certificate is a dual solution for zero costs and a ray is a primal solution for zero limits, so a
/// homogeneous point reads every cost and finite limit as zero and one undo serves all three.
/// </remarks>
internal sealed class PostsolvePoint(PostsolveStack stack, int rows, int columns, bool homogeneous)
{
    public readonly double[] X = new double[columns];
    public readonly double[] Y = new double[rows];
    public readonly double[] Z = new double[columns];

    /// <summary>Null unless the point is a vertex.</summary>
    public PostsolveBasis? Basis { get; init; }

    /// <summary>The size from which a multiplier's own rounding matters beside the costs.</summary>
    public double CoarseMultiplier { get; init; } = double.PositiveInfinity;

    public ReadOnlySpan<Entry> this[SavedLine line] => stack[line];

    /// <summary>A cost or a limit, as this point reads it.</summary>
    public double CostOrLimit(double value) => homogeneous && double.IsFinite(value) ? 0 : value;

    /// <summary>
    /// Along a chain of rows that fix their columns, duals can grow without end, and no double then cancels a reduced cost to
    /// the tolerance. A row overshoots by this much, so that what is left has a sign that the column's own bound can carry.
    /// </summary>
    public double Overshoot(double reducedCost) =>
        Math.Abs(reducedCost) > CoarseMultiplier ? Precision.Cancellation * Math.Abs(reducedCost) : 0;

    public double Activity(SavedLine row) => Dot(stack[row], X);

    public double ReducedCost(double cost, SavedLine column) => CostOrLimit(cost) - Dot(stack[column], Y);

    /// <summary>A proof has no unit beside which rounding error would be small, so there a sum that cancels is zero.</summary>
    private double Dot(ReadOnlySpan<Entry> line, double[] vector)
    {
        double sum = 0, size = 0;
        foreach (ref readonly Entry entry in line)
        {
            double term = entry.Value * vector[entry.Index];
            sum += term;
            size += Math.Abs(term);
        }

        return homogeneous && Math.Abs(sum) <= Precision.Cancellation * size ? 0 : sum;
    }
}
