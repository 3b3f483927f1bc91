namespace Pipm.Cones;

/// <summary>A primal-dual point, or a direction from one, in the order of a <see cref="Layout"/>.</summary>
internal sealed class Iterate(int size, int rows)
{
    public readonly double[] X = new double[size];
    public readonly double[] Y = new double[rows];

    /// <summary>Zero on free columns.</summary>
    public readonly double[] Z = new double[size];

    /// <summary>The embedding's pair. A point is kept at τ = 1, so only a direction uses <see cref="Tau"/>.</summary>
    public double Tau, Kappa;

    /// <summary>Takes another's x, y and z.</summary>
    public void CopyFrom(Iterate other, Slices slices) => slices.Run((To: this, From: other), static (slice, o) =>
    {
        slice.Variables.Copy(o.To.X, o.From.X);
        slice.Rows.Copy(o.To.Y, o.From.Y);
        slice.Variables.Copy(o.To.Z, o.From.Z);
    });
}
