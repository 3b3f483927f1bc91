namespace Pipm.Cones;

/// <summary>The cone of a whole program. A program without second-order cones never runs, or compiles, their code.</summary>
internal sealed class ProductCone : ICone
{
    private readonly ICone[] _parts;

    public ProductCone(Layout layout, Slices? slices = null)
    {
        Slices = slices ?? new Slices(layout, 0, null);
        Orthant = new Orthant(layout.OrthantStart, layout.Size - layout.OrthantStart, Slices);
        SecondOrder = layout.Cones > 0 ? new SecondOrderCones(layout.ConeStart) : null;
        _parts = SecondOrder is null ? [Orthant] : [Orthant, SecondOrder];
        Degree = Orthant.Degree + layout.Cones;
    }

    public Slices Slices { get; }

    public Orthant Orthant { get; }

    public SecondOrderCones? SecondOrder { get; }

    public int Degree { get; }

    public void AddIdentity(double[] v, double amount)
    {
        foreach (ICone part in _parts)
            part.AddIdentity(v, amount);
    }

    public double Trace(double[] v) => Orthant.Trace(v) + (SecondOrder?.Trace(v) ?? 0);

    public double Margin(double[] v) => Math.Min(Orthant.Margin(v), SecondOrder?.Margin(v) ?? double.PositiveInfinity);

    public void Recentre(Iterate point, double mu)
    {
        foreach (ICone part in _parts)
            part.Recentre(point, mu);
    }

    public Boundary StepToBoundary(double[] v, double[] direction)
    {
        Boundary nearest = Orthant.StepToBoundary(v, direction);
        return SecondOrder is null ? nearest : Boundary.Nearer(nearest, SecondOrder.StepToBoundary(v, direction));
    }

    public void Scale(Iterate point)
    {
        foreach (ICone part in _parts)
            part.Scale(point);
    }

    public void Aim(Iterate point, double mu, Iterate predictor, double weight, double[] target)
    {
        foreach (ICone part in _parts)
            part.Aim(point, mu, predictor, weight, target);
    }

    public void Correct(Iterate point, Iterate direction, double primalStep, double dualStep, double low, double high, double[] target)
    {
        foreach (ICone part in _parts)
            part.Correct(point, direction, primalStep, dualStep, low, high, target);
    }
}
