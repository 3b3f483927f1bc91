namespace Pipm.Analysis;

/// <summary>κ of the matrix under study: estimated along the way, and by SVD at the last iterate where that is cheap.</summary>
internal sealed class ConditionMeter(WeightedRows rows)
{
    // Multiply-adds that take well under a second, because an SVD cannot be cancelled: about 450 rows.
    private const double SvdBudget = 1e9;

    // A few percent do not show on a logarithmic plot. The final figure, and all of a small program's, get more care.
    private const double RoughTolerance = 1e-2, FineTolerance = 1e-6;

    // The steps that Lanczos must stand still, because an eigenvalue that the start barely touches shows only late.
    private const int RoughSteadySteps = 4, FineSteadySteps = 20;

    private EstimatedCondition? _estimated;

    public WeightedRows Rows => rows;

    public bool FinalIsEstimate { get; } = ExactCondition.CostFor(rows.Matrix) > SvdBudget;

    public double MeasureIterate() => Checked(() => Estimate(RoughSteadySteps, FinalIsEstimate ? RoughTolerance : FineTolerance));

    public double MeasureFinal() =>
        Checked(() => FinalIsEstimate ? Estimate(FineSteadySteps, FineTolerance) : ExactCondition.Of(rows));

    private double Estimate(int steadySteps, double tolerance) => (_estimated ??= new(rows)).Measure(steadySteps, tolerance);

    /// <summary>An empty matrix has condition 1, and rounding must not leave a perfect one just under it.</summary>
    private double Checked(Func<double> measure) =>
        rows.Matrix.Rows == 0 ? 1 : Array.TrueForAll(rows.Weights.Weight, double.IsFinite) ? Math.Max(measure(), 1) : double.NaN;
}
