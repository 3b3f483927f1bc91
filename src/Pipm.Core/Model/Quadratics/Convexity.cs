using System.Globalization;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model.Quadratics;

/// <summary>Decides whether a program's quadratic terms can be solved, and says why not.</summary>
internal static class Convexity
{
    public const string ErrorId = "NotConvex";

    private const int MostNames = 6;

    /// <summary>Returns a warning for the objective, and one for the rows, if they are convex only within the rounding of data.</summary>
    /// <exception cref="PipmException">The objective or a row is not convex.</exception>
    public static IReadOnlyList<string> Check(LinearProgram program, CancellationToken cancellation)
    {
        ProgramData data = program.Data;
        var warnings = new List<string>();
        foreach (RankedObjective objective in data.Objectives)
            CheckObjective($"The objective '{objective.Name}'", objective.Hessian(data.Columns), objective.Maximize);
        CheckObjective("The objective", data.Quadratic, data.Maximize);

        var rounded = new List<QuadraticConstraint>();
        foreach (QuadraticConstraint constraint in QuadraticConstraint.AllOf(data))
        {
            if (constraint.FindRefusal(cancellation) is { } refusal)
                throw Error($"The constraint '{program.ConstraintName(constraint.Row)}'", refusal, program.VariableName);
            if (!constraint.IsFree && constraint.Quadratic.Form.Curvature(cancellation).DeservesWarning)
                rounded.Add(constraint);
        }

        if (rounded.Count > 0)
            warnings.Add(RowWarning(program, rounded, cancellation));
        return warnings;

        void CheckObjective(string subject, SparseMatrix? hessian, bool maximize)
        {
            if (hessian is null)
                return;
            Curvature curvature = QuadraticForm.OfObjective(hessian, maximize).Curvature(cancellation);
            if (curvature.DeservesWarning)
                warnings.Add(Warning(subject, curvature.Shift, Names(curvature.Witness, program.VariableName)));
            if (curvature.IsConvex)
                return;

            string cause = maximize
                ? "is not concave, as it must be for maximising: it curves upward"
                : "is not convex, as it must be for minimising: it curves downward";
            string advice = ConvexShift.IsSlight(hessian, maximize, cancellation)
                ? ", by under 1% of its largest curvature. If that comes from rounded data, -Convexify mends it"
                : "";
            throw Error(subject, new Refusal(cause + advice, curvature.Witness), program.VariableName);
        }
    }

    public static PipmException Error(string subject, Refusal refusal, Func<int, string> variableName) =>
        new(ErrorId, $"{subject} {refusal.Cause}. See the terms in {Names(refusal.Columns, variableName)}.");

    private static string RowWarning(LinearProgram program, List<QuadraticConstraint> rounded, CancellationToken cancellation)
    {
        RowForm first = rounded[0].Quadratic;
        Curvature curvature = first.Form.Curvature(cancellation);
        string variables = Names(curvature.Witness, k => program.VariableName(first.Columns[k]));
        string warning = Warning($"The constraint '{program.ConstraintName(rounded[0].Row)}'", curvature.Shift, variables);
        int[] others = [.. rounded.Skip(1).Select(constraint => constraint.Row)];
        return others.Length == 0 ? warning : $"{warning} The same goes for {Names(others, program.ConstraintName)}.";
    }

    private static string Warning(string subject, double shift, string variables) => string.Create(
        CultureInfo.InvariantCulture,
        $"{subject} curves the wrong way in {variables}, by about {shift:0e0} of its terms. That is taken for rounding in the data.");

    private static string Names(int[] indices, Func<int, string> name)
    {
        string listed = string.Join(", ", indices.Take(MostNames).Order().Select(index => $"'{name(index)}'"));
        int more = indices.Length - MostNames;
        return more > 0 ? string.Create(CultureInfo.InvariantCulture, $"{listed} and {more} more") : listed;
    }
}
