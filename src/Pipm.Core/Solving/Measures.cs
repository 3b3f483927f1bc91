namespace Pipm.Solving;

/// <summary>An iterate's figures in the user's units: a cheap forecast of what the verifier would say.</summary>
/// <param name="Mu">The mean product of x and z.</param>
/// <param name="Objective">In the program's own sense.</param>
/// <param name="DualObjective">Likewise.</param>
/// <param name="Primal">The relative primal residual.</param>
/// <param name="Dual">The relative dual residual.</param>
/// <param name="Gap">The relative gap, or the largest of its parts.</param>
/// <param name="CertificateError">How far y and z are from a Farkas certificate, over their gain; infinite without a gain.</param>
/// <param name="RayError">The same of x as a ray.</param>
internal readonly record struct Measures(
    double Mu, double Objective, double DualObjective, double Primal, double Dual, double Gap, double CertificateError, double RayError)
{
    /// <summary>
    /// The largest of the residuals and the relative gap in the scaled form, where no unit or constant of the model hides them.
    /// </summary>
    public double ScaledError { get; init; }

    /// <summary>The distance of the two objectives, over the smaller.</summary>
    public double RelativeDistance => Math.Abs(Objective - DualObjective) / Math.Min(Math.Abs(Objective), Math.Abs(DualObjective));

    public double Error => Math.Max(Math.Max(Primal, Dual), Gap);
}
