namespace Pipm.Model.Quadratics;

/// <summary>The values of rows that may have quadratic terms.</summary>
internal static class QuadraticActivity
{
    /// <summary>The activity of every row, its quadratic terms included.</summary>
    public static double[] OfRows(ProgramData program, ReadOnlySpan<double> x)
    {
        var activity = new double[program.Rows];
        program.Matrix.AddProduct(1, x, activity);
        foreach (QuadraticRow row in program.QuadraticRows)
            activity[row.Row] += OfTerms(row, x);
        return activity;
    }

    /// <summary>What the quadratic terms add to a row's activity.</summary>
    public static double OfTerms(QuadraticRow row, ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (QuadraticTerm term in row.Terms)
            sum += term.Coefficient * x[term.First] * x[term.Second];
        return sum;
    }
}
