using System.Globalization;

namespace Pipm.Model;

/// <summary>Reads the Q of ½ xᵀQx from its dense rows.</summary>
internal static class HessianRows
{
    // A computed covariance may differ from its transpose by the rounding of a long sum.
    private const double AllowedAsymmetry = 1e-12;

    /// <param name="rows">One row alone may hold them all, one after another.</param>
    /// <param name="source">What errors call the matrix.</param>
    public static List<QuadraticTerm> ToTerms(IReadOnlyList<double[]> rows, IReadOnlyList<string> variables, string source)
    {
        int size = variables.Count;
        if (rows is [double[] flat] && size > 1 && flat.Length == (long)size * size)
            rows = [.. flat.Chunk(size)];
        if (rows.Count != size || rows.Any(row => row.Length != size))
            throw InputChecks.Invalid($"{source} must have {size} rows of {size} numbers: a row and a column for each variable.");

        List<QuadraticTerm> terms = [];
        string role = $"entry of {source} for";
        for (int i = 0; i < size; i++)
        {
            for (int j = i; j < size; j++)
            {
                double above = InputChecks.Finite(rows[i][j], role, variables[i]);
                double below = InputChecks.Finite(rows[j][i], role, variables[j]);
                double scale = Math.Max(Math.Abs(above), Math.Sqrt(Math.Abs(rows[i][i])) * Math.Sqrt(Math.Abs(rows[j][j])));
                if (Math.Abs(above - below) > AllowedAsymmetry * scale)
                {
                    throw InputChecks.Invalid(string.Create(
                        CultureInfo.InvariantCulture,
                        $"{source} is not symmetric: row {i + 1} has {above} in column {j + 1}, "
                        + $"but row {j + 1} has {below} in column {i + 1}."));
                }

                double mean = above + (below - above) / 2;
                if (mean != 0)
                    terms.Add(new QuadraticTerm(i, j, i == j ? mean / 2 : mean));
            }
        }

        return terms;
    }
}
