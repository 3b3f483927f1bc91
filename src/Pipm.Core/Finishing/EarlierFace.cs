using Pipm.Cones;

namespace Pipm.Finishing;

/// <summary>The face of the optimum that a warm start comes from. After a small change it is often still the optimal one.</summary>
internal sealed class EarlierFace
{
    /// <summary>The form's data are near 1, so a smaller value stood on its limit.</summary>
    private const double OnLimit = 1e-11;

    private readonly int _firstBounded;

    /// <param name="optimum">As it is before centring.</param>
    public EarlierFace(Layout layout, Iterate optimum)
    {
        _firstBounded = layout.OrthantStart;
        Point = new Iterate(optimum.X.Length, optimum.Y.Length);
        optimum.Y.CopyTo(Point.Y, 0);
        for (int k = 0; k < optimum.X.Length; k++)
            Point.X[k] = k < _firstBounded ? optimum.X[k] : Math.Max(optimum.X[k], OnLimit * OnLimit);
        Array.Fill(Point.Z, OnLimit);
    }

    /// <summary>The earlier values and duals, with a z by which <see cref="OptimalFace"/> finds this face.</summary>
    public Iterate Point { get; }

    /// <summary>Whether a step has taken every variable that stood on a limit back towards it.</summary>
    public bool IsApproached(Iterate point, Iterate previous)
    {
        for (int k = _firstBounded; k < Point.X.Length; k++)
        {
            if (Point.X[k] < OnLimit && !(point.X[k] < previous.X[k]))
                return false;
        }

        return true;
    }
}
