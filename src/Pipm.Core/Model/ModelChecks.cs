using Pipm.Model.Quadratics;

namespace Pipm.Model;

/// <summary>The last step of making or editing a program.</summary>
internal static class ModelChecks
{
    /// <summary>Returns the program, unless repeated terms overflowed or its quadratic terms are not convex.</summary>
    /// <param name="isKnownConvex">Whether the quadratic terms, and the limits that they depend on, have been checked before.</param>
    public static LinearProgram Checked(
        LinearProgram program, Action<string>? warn, CancellationToken cancellation, bool isKnownConvex = false)
    {
        ProgramData data = program.Data;
        bool finite = Array.TrueForAll(data.Matrix.Value, double.IsFinite)
            && Array.TrueForAll(data.Cost, double.IsFinite)
            && Array.TrueForAll(data.Quadratic?.Value ?? [], double.IsFinite)
            && data.QuadraticRows.All(row => row.Terms.All(term => double.IsFinite(term.Coefficient)));
        if (!finite)
            throw InputChecks.Invalid("Repeated terms add up to a coefficient that is not finite.");

        foreach (string warning in isKnownConvex ? [] : Convexity.Check(program, cancellation))
            warn?.Invoke(warning);
        return program;
    }
}
