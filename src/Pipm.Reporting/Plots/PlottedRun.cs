using Pipm.Analysis;

namespace Pipm.Reporting.Plots;

/// <summary>What the plots need of a result or a stability row.</summary>
internal sealed record PlottedRun(string Problem, Algorithm Algorithm, string Status, MeasuredIteration[] History)
{
    /// <summary>Whether the run stopped without proving anything.</summary>
    public bool Failed => Status is not (nameof(Model.Status.Optimal) or nameof(Model.Status.Infeasible) or nameof(Model.Status.Unbounded));

    public bool IsMeasured => History.Any(step => !double.IsNaN(step.ScalingCondition));

    public static PlottedRun Of(StabilityRow row) => new(row.Problem, row.Switches, row.Status, row.History);

    public static PlottedRun Of(Result result) => new(
        result.Problem,
        result.AlgorithmUsed,
        result.Status,
        Array.ConvertAll(result.History, record => new MeasuredIteration(record, double.NaN, double.NaN)));
}
