namespace Pipm.Model.Quadratics;

/// <summary>
/// The cone of one quadratic row. With v its members, the row less its limit, turned to be at most 0, is ‖tail‖² − v₀², or
/// ‖tail‖² − 2 v₀ v₁ for a rotated cone.
/// </summary>
internal sealed class RowCone
{
    // A completed square whose constant outgrows the row's own by more than this would hide the row's digits in it.
    private const double LargestGrowth = 1e4;

    // Heads that are zero to the accuracy of a solve. The row has no gradient there, and so no multiplier.
    private const double ApexValue = 1e-7;

    private readonly double _sign;

    private RowCone(QuadraticConstraint constraint, ConeKind kind, AffineFunction[] members)
    {
        _sign = constraint.Sign;
        Row = constraint.Row;
        Kind = kind;
        Members = members;
    }

    public int Row { get; }

    public ConeKind Kind { get; }

    /// <summary>Heads first.</summary>
    public AffineFunction[] Members { get; }

    private int HeadCount => Kind.Heads();

    /// <param name="constraint">One without a refusal.</param>
    public static RowCone Of(QuadraticConstraint constraint, CancellationToken cancellation)
    {
        if (constraint.IsFree)
            return new RowCone(constraint, ConeKind.SecondOrder, [AffineFunction.Of(1), AffineFunction.Of(0)]);
        RowForm form = constraint.Quadratic;
        SumOfSquares sum = SumOfSquares.Completed(form, constraint.Linear, cancellation);
        if (form.Heads is { } heads)
            return WithHeads(constraint, heads, sum);
        if (-sum.Rest.Constant > LargestGrowth * Math.Max(1, Math.Abs(constraint.Linear.Constant)))
            sum = SumOfSquares.Plain(form, constraint.Linear, cancellation);
        return sum.Rest.Terms.Count == 0 ? Ball(constraint, sum) : Paraboloid(constraint, sum);
    }

    /// <summary>The change of the objective per unit of the row's limit.</summary>
    /// <remarks>With λ its size, the cone's duals are 2λ (v₀, −tail), or 2λ (v₁, v₀, −tail) for a rotated cone.</remarks>
    public double Multiplier(double[] duals, double[] x)
    {
        AffineFunction last = Members[HeadCount - 1];
        if (last.Terms.Count == 0)
            return last.Constant > 0 ? (-_sign * duals[0] / (2 * last.Constant)) + 0.0 : double.NaN;

        double dual = 0, head = 0;
        bool isApex = true;
        for (int k = 0; k < HeadCount; k++)
        {
            dual += duals[k];
            head += Members[k].At(x);
            isApex &= x[Members[k].Terms[0].Column] <= ApexValue;
        }

        return isApex ? double.NaN : (-_sign * dual / (2 * head)) + 0.0;
    }

    /// <summary>The row's part in a certificate, which has no point to take a gradient at: its heads' largest dual.</summary>
    public double Weight(double[] duals) => (-_sign * Math.Max(duals[0], duals[HeadCount - 1])) + 0.0;

    /// <summary>A negative head stands for a negative squared radius: no point fits either.</summary>
    private static RowCone Ball(QuadraticConstraint constraint, SumOfSquares sum)
    {
        double radius = Math.Sqrt(Math.Abs(sum.Rest.Constant));
        return new RowCone(constraint, ConeKind.SecondOrder, [AffineFunction.Of(sum.Rest.Constant > 0 ? -radius : radius), .. sum.Squares]);
    }

    /// <summary>‖tail‖² ≤ 2 · (−rest / 2κ) · κ, with κ a power of two that gives both heads the same size when x is about 1.</summary>
    private static RowCone Paraboloid(QuadraticConstraint constraint, SumOfSquares sum)
    {
        AffineFunction rest = sum.Rest;
        double size = Math.Max(Math.Abs(rest.Constant), rest.Terms.Max(term => Math.Abs(term.Coefficient)));
        double kappa = Math.ScaleB(1, Math.ILogB(Math.Sqrt(size))), scale = -0.5 / kappa;
        var head = new AffineFunction(rest.Terms.ConvertAll(term => (term.Column, scale * term.Coefficient)), scale * rest.Constant);
        return new RowCone(constraint, ConeKind.Rotated, [head, AffineFunction.Of(kappa), .. sum.Squares]);
    }

    private static RowCone WithHeads(QuadraticConstraint constraint, QuadraticTerm heads, SumOfSquares sum)
    {
        List<AffineFunction> tail = [.. sum.Squares];
        if (sum.Rest.Constant > 0 || tail.Count == 0)
            tail.Add(AffineFunction.Of(Math.Sqrt(Math.Max(sum.Rest.Constant, 0))));
        if (heads.First == heads.Second)
            return new RowCone(constraint, ConeKind.SecondOrder, [new([(heads.First, Math.Sqrt(heads.Coefficient))], 0), .. tail]);
        double root = Math.Sqrt(heads.Coefficient / 2);
        return new RowCone(constraint, ConeKind.Rotated, [new([(heads.First, root)], 0), new([(heads.Second, root)], 0), .. tail]);
    }
}
