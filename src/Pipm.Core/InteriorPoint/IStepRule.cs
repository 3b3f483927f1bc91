using Pipm.Cones;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

internal readonly record struct StepLengths(double Primal, double Dual)
{
    public double Shorter => Math.Min(Primal, Dual);
}

/// <summary>A way to go from one interior point to the next.</summary>
internal interface IStepRule
{
    /// <summary>Sets the KKT system's scaling, regularisation and accuracy for a point.</summary>
    void Scale(Iterate point, Residuals residuals);

    /// <summary>Writes the next point, once the KKT system is factored.</summary>
    StepLengths Move(Iterate point, Residuals residuals, Iterate next);
}
