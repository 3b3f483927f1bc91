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
    /// <summary>The x, y and z that the latest move started from, until the next move.</summary>
    Iterate Previous { get; }

    /// <summary>Sets the Newton system's scaling, regularisation and accuracy for a point.</summary>
    void Scale(Iterate point, Residuals residuals);

    /// <summary>Moves the point, once the Newton system is factored.</summary>
    StepLengths Move(Iterate point, Residuals residuals);
}
