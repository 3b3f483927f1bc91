using Pipm.Model;

namespace Pipm.Formats;

/// <summary>Turns a file's objectives into a program's: those of one priority are blended, and the last blend is the costs.</summary>
internal static class ObjectiveRanking
{
    // Gurobi's default, which stands for rounding and not for a choice.
    private const double DefaultAbsoluteTolerance = 1e-6;

    /// <returns>The name of the costs.</returns>
    public static string Rank(this ProgramDraft draft, List<FileObjective> objectives, TextSource source)
    {
        if (QuadraticSum.TermsOf(draft.Quadratic.ToHessian(draft.Cost.Count)).Any())
            throw source.ErrorAt(objectives[0].Line, FileObjective.MustBeLinear, ModelFormatException.Unsupported);

        // Gurobi fills the gaps in a user's numbering with empty objectives.
        FileObjective[][] levels =
        [
            .. objectives.Where(objective => objective.Terms.Count > 0 || objective.Constant != 0)
                .GroupBy(objective => objective.Priority).OrderByDescending(level => level.Key).Select(level => level.ToArray()),
        ];
        if (levels.Length == 0)
            return objectives[0].Name;

        HashSet<string> taken = [];
        foreach (FileObjective[] level in levels[..^1])
        {
            CheckTolerances(level, source);

            // A negative weight is a file's one way to give an objective the other sense.
            bool reverses = level is [{ Weight: < 0 }];
            draft.Objectives.Add(Blend(level, reverses ? -1 : 1, draft.Maximize != reverses, taken, source));
        }

        RankedObjective last = Blend(levels[^1], 1, draft.Maximize, taken, source);
        foreach ((int column, double coefficient) in last.Terms)
            draft.Cost[column] = coefficient;
        draft.Offset = last.Offset;
        return last.Name;
    }

    private static void CheckTolerances(FileObjective[] level, TextSource source)
    {
        foreach (FileObjective objective in level)
        {
            if (objective.AbsoluteTolerance < 0 || objective.RelativeTolerance < 0)
                throw source.ErrorAt(objective.Line, $"a tolerance of the objective '{objective.Name}' is negative");
            if (objective.AbsoluteTolerance > DefaultAbsoluteTolerance)
            {
                throw source.ErrorAt(objective.Line, $"the objective '{objective.Name}' has an absolute tolerance (AbsTol), which is "
                    + "not supported; make it 0, and give the loss as a share of the optimum (RelTol)", ModelFormatException.Unsupported);
            }
        }
    }

    private static RankedObjective Blend(FileObjective[] level, int sign, bool maximize, HashSet<string> taken, TextSource source)
    {
        SortedDictionary<int, double> sum = [];
        double offset = 0;
        foreach (FileObjective objective in level)
        {
            offset += sign * objective.Weight * objective.Constant;
            foreach ((int column, double coefficient) in objective.Terms)
                sum[column] = sum.GetValueOrDefault(column) + sign * objective.Weight * coefficient;
        }

        if (!sum.Values.Append(offset).All(double.IsFinite))
            throw source.ErrorAt(level[0].Line, "the weighted objective comes to more than the largest finite number");
        return new RankedObjective(
            DefaultNames.Claim(string.Join('+', level.Select(objective => objective.Name)), taken), maximize,
            [.. sum.Where(term => term.Value != 0).Select(term => (term.Key, term.Value))], [], offset,
            level.Max(objective => objective.RelativeTolerance));
    }
}
