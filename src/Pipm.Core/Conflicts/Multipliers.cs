using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Conflicts;

/// <summary>The weight of a row or variable in a certificate: positive on its lower limit, negative on its upper one.</summary>
internal readonly record struct Multiplier(RowOrColumn Member, double Value);

/// <summary>Reads what a certificate rests on.</summary>
internal static class Multipliers
{
    public static (double Lower, double Upper) LimitsOf(ProgramData program, RowOrColumn member) => member.IsRow
        ? (program.RowLower[member.Index], program.RowUpper[member.Index])
        : (program.ColumnLower[member.Index], program.ColumnUpper[member.Index]);

    /// <summary>The rows that have weight, heaviest first.</summary>
    public static Multiplier[] OfRows(Solution certificate) => HeaviestFirst(certificate.Y, isRow: true);

    /// <summary>The limits that have weight: the rows' and then the variables', each heaviest first.</summary>
    public static Multiplier[] OfLimits(ProgramData program, Solution certificate)
    {
        (double[] y, double[] z) = WithoutCones(program, certificate);

        // A quadratic row has its weight in its cone, and only one limit.
        foreach ((int k, QuadraticRow row) in program.QuadraticRows.Index())
        {
            double weight = certificate.ConeDuals.ElementAtOrDefault(program.Cones.Length + k)?.Select(Math.Abs).Max() ?? 0;
            if (!(Math.Abs(y[row.Row]) > 0))
                y[row.Row] = double.IsFinite(program.RowLower[row.Row]) ? weight : -weight;
        }

        // Rounding can leave a trace on a side that has no limit.
        return [.. HeaviestFirst(y, isRow: true).Concat(HeaviestFirst(z, isRow: false)).Where(HasLimit)];

        bool HasLimit(Multiplier multiplier)
        {
            (double lower, double upper) = LimitsOf(program, multiplier.Member);
            return double.IsFinite(Limits.PricedBy(multiplier.Value, lower, upper));
        }
    }

    /// <summary>Y and Z less the cones' shares of them, which leaves the multipliers of the limits.</summary>
    public static (double[] Y, double[] Z) WithoutCones(ProgramData program, Solution certificate)
    {
        var multipliers = new LimitMultipliers(program, certificate, sense: 1);
        double[] y = [.. Enumerable.Range(0, program.Rows).Select(multipliers.OfRow)];
        double[] z = [.. Enumerable.Range(0, program.Columns).Select(multipliers.OfColumn)];
        return (y, z);
    }

    /// <summary>The rows that are neither quadratic nor in a cone, and so can leave a proof by themselves.</summary>
    public static bool[] LinearRows(ProgramData program)
    {
        bool[] isLinear = [.. Enumerable.Repeat(true, program.Rows)];
        foreach (int row in program.NonlinearRows())
            isLinear[row] = false;
        return isLinear;
    }

    private static Multiplier[] HeaviestFirst(double[] values, bool isRow) =>
    [
        .. values.Select((value, index) => new Multiplier(new RowOrColumn(isRow, index), value))
            .Where(multiplier => multiplier.Value != 0)
            .OrderByDescending(multiplier => Math.Abs(multiplier.Value)),
    ];
}
