using Pipm.Model;
using Pipm.Planning;

namespace Pipm.Reporting.Content;

/// <summary>What differs between an earlier plan and a result's.</summary>
internal static class Changes
{
    /// <summary>Largest first. A variable that only one side has, and at zero, is no change to whoever carries out the plan.</summary>
    public static List<PlanChange> Of(Plan before, Result result)
    {
        HashSet<string> sums = DefinedSums.NamesIn(result.LinearProgram);
        return PlanComparison.Compare(before, new Plan(result), tolerance: null)
            .FindAll(change => change.Change != 0 && !RobustProgram.IsHelper(change.Name) && !sums.Contains(change.Name));
    }

    public static string Sentence(List<PlanChange> changes) => changes.Count == 0
        ? "The plan is the same as before."
        : $"Changed from the plan before: {PlainText.Count(changes.Count, "variable")}, "
            + $"by {Amounts.Text(changes.Sum(change => Math.Abs(change.Change)))} in all.";
}
