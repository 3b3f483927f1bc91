using Pipm.Analysis;
using Pipm.Model;

namespace Pipm.Reporting.Plots;

/// <summary>What the plots need of a result or a stability row.</summary>
internal sealed record PlottedRun(string Problem, Algorithm Algorithm, string Status, MeasuredIteration[] History)
{
    /// <summary>Whether the run stopped without proving anything.</summary>
    public bool Failed => Status is not (nameof(Model.Status.Optimal) or nameof(Model.Status.Infeasible) or nameof(Model.Status.Unbounded));

    /// <summary>Whether its history has a search's better plans and then its end, in place of iterations.</summary>
    public bool IsSearch { get; private init; }

    /// <summary>Whether its history is that of several objectives in turn.</summary>
    public bool HasStages { get; private init; }

    public bool IsMeasured => History.Any(step => !double.IsNaN(step.ScalingCondition));

    public static PlottedRun Of(StabilityRow row) => new(row.Problem, row.Switches, row.Status, row.History);

    public static PlottedRun Of(Result result)
    {
        bool isSearch = Content.Outcome.IsSearch(result);
        IterationRecord[] records = isSearch
            ? [.. result.History, new() { Objective = result.Objective, DualObjective = result.DualObjective }]
            : result.History;
        MeasuredIteration[] history = Array.ConvertAll(records, record => new MeasuredIteration(record, double.NaN, double.NaN));
        return new(result.Problem, result.AlgorithmUsed, result.Status, history)
        {
            IsSearch = isSearch,
            HasStages = result.LinearProgram.Folded.Data.Objectives.Length > 0,
        };
    }
}
