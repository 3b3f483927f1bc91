namespace Pipm.Model.Quadratics;

/// <summary>A linear function of the variables plus a constant.</summary>
internal sealed record AffineFunction(List<(int Column, double Coefficient)> Terms, double Constant)
{
    public static AffineFunction Of(double constant) => new([], constant);

    public double At(ReadOnlySpan<double> x)
    {
        double value = Constant;
        foreach ((int column, double coefficient) in Terms)
            value += coefficient * x[column];
        return value;
    }
}
