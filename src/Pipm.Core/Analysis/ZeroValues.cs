using Pipm.Model;

namespace Pipm.Analysis;

/// <summary>
/// The variables of a result that are zero. An interior point answer may only approach a bound of zero, as it does with cones
/// and quadratic terms. Such a value is told from a small true one by the price on that bound.
/// </summary>
internal sealed class ZeroValues(Result result)
{
    // At the default tolerance, what is left of a variable with a fair price on its bound lies well below this share of the plan.
    private const double ResidueShare = 1e-6;

    private readonly double _largestValue = Largest(result.X);
    private readonly double _largestPrice = Math.Max(Largest(result.Z), Largest(result.LinearProgram.Data.Cost));

    public bool Contains(int column)
    {
        double value = result.X[column];
        if (value == 0 || result.Outcome != Status.Optimal || result.IsVertex)
            return value == 0;

        ProgramData data = result.LinearProgram.Data;
        double price = data.Maximize ? -result.Z[column] : result.Z[column];
        double pricedBound = price > 0 ? data.ColumnLower[column] : data.ColumnUpper[column];
        double share = Math.Abs(value) / _largestValue;
        return pricedBound == 0 && share < ResidueShare && share * _largestPrice < Math.Abs(price);
    }

    private static double Largest(double[] values) => values.Select(Math.Abs).DefaultIfEmpty().Max();
}
