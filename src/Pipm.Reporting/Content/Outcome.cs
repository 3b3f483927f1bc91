using Pipm.Model;

namespace Pipm.Reporting.Content;

/// <param name="Before">Its value in the earlier plan's own program; NaN where that is not known.</param>
internal sealed record ObjectiveLine(string Name, string Sense, double Value, double Before);

/// <summary>What came of a solve, in the words and figures that open a report.</summary>
internal static class Outcome
{
    /// <summary>Whether the result has a plan to send on. That of an unbounded program is only some point on the way.</summary>
    public static bool HasPlan(Result result) =>
        result.Outcome == Status.Optimal || (result.IsFeasible && result.Outcome is not (Status.Unbounded or Status.Infeasible));

    public static bool IsSearch(Result result) => result.LinearProgram.Data.Discrete is not null;

    public static string Sentence(Result result)
    {
        bool isRanked = result.LinearProgram.Folded.Data.Objectives.Length > 0;
        string objective = Amounts.Objective(result.Objective), last = isRanked ? "last objective" : "objective";
        string best = result.LinearProgram.Folded.Data.Maximize ? "greatest" : "least";
        string bound = double.IsFinite(result.DualObjective) && (IsSearch(result) || result.Outcome == Status.Feasible)
            ? $" No plan can do better than {Amounts.Objective(result.DualObjective)}{WithCharge(result)}."
            : "";
        return $"{result.Problem}: {result.Status}. " + result.Outcome switch
        {
            Status.Optimal when result.Charge is not null => $"The {last} is {objective}. No plan does better{WithCharge(result)}.",
            Status.Optimal when isRanked => $"The objectives are met in their order. The last is {objective}, the {best} that they allow.",
            Status.Optimal => $"The objective is {objective}, the {best} that the limits allow.",
            Status.Feasible => $"The {last} is {objective}.{bound}",
            Status.Infeasible => IsSearch(result) ? "No plan in whole numbers keeps every limit." : "No plan keeps every limit.",
            Status.Unbounded => "The objective improves without end, so a limit is missing.",
            _ when result.IsFeasible =>
                $"The plan keeps every limit, but it is not proved to be the best. Its {last} is {objective}.{bound}",
            _ => $"The {(IsSearch(result) ? "search" : "solve")} ended without a plan that keeps every limit, "
                + $"though there may be one.{bound}",
        };
    }

    /// <summary>In the order in which they were met; none without a plan.</summary>
    public static ObjectiveLine[] Objectives(Result result, Plan? before)
    {
        RankedObjective[] earlier = before?.Source?.AllObjectives() ?? [];
        double Before(string name) => Array.Find(earlier, objective => objective.Name == name)?.ValueAt(before!.Values) ?? double.NaN;
        return HasPlan(result)
            ? [.. ObjectiveRow.Of(result).Select(row => new ObjectiveLine(row.Name, row.Sense, row.Value, Before(row.Name)))]
            : [];
    }

    /// <summary>How far a search for whole numbers came; nothing for a continuous program.</summary>
    public static IEnumerable<(string Label, double Value)> SearchFigures(Result result)
    {
        if (!IsSearch(result))
            yield break;
        yield return ("Whole-number variables", result.LinearProgram.Integers);
        if (result.Outcome is not (Status.Infeasible or Status.Unbounded) && !double.IsNaN(result.DualObjective))
            yield return ($"Bound on the objective{WithCharge(result)}", result.DualObjective);
        if (HasPlan(result) && double.IsFinite(result.Gap))
            yield return ("Gap in per cent", Math.Round(100 * result.Gap, 4));
        yield return ("Nodes searched", result.Nodes);
    }

    // The objective leaves a charge for changes out, while the bound and the claim to be best count it.
    private static string WithCharge(Result result) => result.Charge is null ? "" : " with the charge for changes";
}
