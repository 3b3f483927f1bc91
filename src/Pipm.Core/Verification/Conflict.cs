using Pipm.Model;

namespace Pipm.Verification;

/// <summary>Names what makes a program infeasible.</summary>
internal static class Conflict
{
    /// <summary>Rows that weigh less than these shares of the heaviest are tried as noise, boldest cut first.</summary>
    private static readonly double[] NoiseLevels = [1e-2, 1e-4, 1e-6, 1e-8, 1e-10];

    /// <summary>A shortened certificate only explains, so it is held to the default tolerance.</summary>
    private const double Tolerance = 1e-8;

    /// <summary>
    /// The rows and variables with crossed limits, if any. Otherwise the rows of the certificate, heaviest first,
    /// without the light ones that the proof does not need.
    /// </summary>
    public static ConeMember[] Find(ProgramData program, Solution certificate)
    {
        if (CrossedLimits(program) is { Length: > 0 } crossed)
            return crossed;
        double[] y = certificate.Y;
        double heaviest = y.Select(Math.Abs).DefaultIfEmpty().Max();
        double cut = heaviest * NoiseLevels.FirstOrDefault(level => ProvesWithout(program, certificate, level * heaviest));
        return [.. Enumerable.Range(0, y.Length).Where(i => Math.Abs(y[i]) > cut).OrderByDescending(i => Math.Abs(y[i])).Select(i => new ConeMember(true, i))];
    }

    public static ConeMember[] CrossedLimits(ProgramData program)
    {
        ConeMember[] rows = Crossed(program.RowLower, program.RowUpper, true), columns = Crossed(program.ColumnLower, program.ColumnUpper, false);
        return columns.Length == 0 ? rows : [.. rows, .. columns];
    }

    private static ConeMember[] Crossed(double[] lower, double[] upper, bool isRow)
    {
        List<ConeMember>? found = null;
        for (int k = 0; k < lower.Length; k++)
        {
            if (lower[k] > upper[k] || double.IsPositiveInfinity(lower[k]) || double.IsNegativeInfinity(upper[k]))
                (found ??= []).Add(new ConeMember(isRow, k));
        }

        return found?.ToArray() ?? [];
    }

    private static bool ProvesWithout(ProgramData program, Solution certificate, double cut)
    {
        double[] y = Array.ConvertAll(certificate.Y, dual => Math.Abs(dual) > cut ? dual : 0);
        var z = new double[program.Columns];
        program.Matrix.AddTransposedProduct(-1, y, z);
        var dual = new DualSide(program, certificate with { Y = y, Z = z }, Tolerance, isCertificate: true);
        return dual.Objective > Allowance.Rounding * dual.ObjectiveSize && dual.Violations.Largest <= Allowance.LocalFactor * Tolerance * dual.Objective;
    }
}
