using Pipm.Model.Quadratics;

namespace Pipm.Model;

/// <summary>The last step of making or editing a program.</summary>
internal static class ModelChecks
{
    /// <summary>
    /// Returns the program, unless repeated terms overflowed, its quadratic terms are not convex, or its objectives or its discrete rules
    /// do not fit it.
    /// </summary>
    /// <param name="isKnownConvex">Whether the quadratic terms, and the limits that they depend on, have been checked before.</param>
    public static LinearProgram Checked(
        LinearProgram program, Action<string>? warn, CancellationToken cancellation, bool isKnownConvex = false)
    {
        ProgramData data = program.Data;
        bool finite = Array.TrueForAll(data.Matrix.Value, double.IsFinite)
            && Array.TrueForAll(data.Cost, double.IsFinite)
            && Array.TrueForAll(data.Quadratic?.Value ?? [], double.IsFinite)
            && data.QuadraticRows.All(row => AreFinite(row.Terms))
            && data.Objectives.All(IsFinite);
        if (!finite)
            throw InputChecks.Invalid("Repeated terms add up to a coefficient that is not finite.");

        CheckObjectives(data.Objectives);
        if (data.Discrete is { Indicators.Length: > 0 })
            CheckIndicators(program, data.Discrete.Indicators);
        foreach (string warning in isKnownConvex ? [] : Convexity.Check(program, cancellation))
            warn?.Invoke(warning);
        return program;
    }

    public static bool IsBinary(ProgramData data, int column) =>
        data.IsInteger(column) && data.ColumnLower[column] > -1 && data.ColumnUpper[column] < 2;

    private static bool AreFinite(QuadraticTerm[] terms) => Array.TrueForAll(terms, term => double.IsFinite(term.Coefficient));

    private static bool IsFinite(RankedObjective objective) => double.IsFinite(objective.Offset) && AreFinite(objective.Products)
        && Array.TrueForAll(objective.Terms, term => double.IsFinite(term.Coefficient));

    private static void CheckObjectives(RankedObjective[] objectives)
    {
        var names = new HashSet<string>();
        foreach (RankedObjective objective in objectives)
        {
            if (!names.Add(objective.Name))
                throw new PipmException("DuplicateName", $"The program already has an objective '{objective.Name}'.");
            if (!(objective.AllowedGap >= 0 && double.IsFinite(objective.AllowedGap)))
                throw InputChecks.Invalid($"The allowed gap of '{objective.Name}' must be a share of the objective, such as 0.01.");
        }
    }

    private static void CheckIndicators(LinearProgram program, Indicator[] indicators)
    {
        ProgramData data = program.Data;
        HashSet<int> nonlinear = data.NonlinearRows(), seen = [];
        foreach ((int row, int column, _) in indicators)
        {
            string? fault =
                !IsBinary(data, column) ? ", which must therefore be binary: a whole number from 0 to 1."
                : nonlinear.Contains(row) ? ", so it must be linear, and no member of a cone."
                : !seen.Add(row) ? " and on another condition. A constraint can have only one."
                : null;
            if (fault is not null)
                throw InputChecks.Invalid($"The constraint '{program.RowNames[row]}' depends on '{program.ColumnNames[column]}'{fault}");
        }
    }
}
