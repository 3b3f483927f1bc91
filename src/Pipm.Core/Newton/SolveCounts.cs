namespace Pipm.Newton;

/// <summary>What the back ends have done, for the log and the result. Nothing steers by it.</summary>
internal sealed class SolveCounts
{
    private double? _cgTolerance;

    public int Factorizations { get; set; }

    public int CgIterations { get; set; }

    public void NoteCgTolerance(double tolerance) => _cgTolerance = double.MinNumber(_cgTolerance ?? tolerance, tolerance);

    /// <summary>
    /// The tightest relative tolerance that conjugate gradients were given since the last call; null if they did not run.
    /// </summary>
    public double? TakeCgTolerance()
    {
        double? tightest = _cgTolerance;
        _cgTolerance = null;
        return tightest;
    }
}
