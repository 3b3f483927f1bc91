using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model;

/// <summary>An objective that is met before the program's costs, and before those that follow it in the program's list.</summary>
/// <param name="Terms">Each column at most once.</param>
/// <param name="Products">Its quadratic terms, as written and with no ½.</param>
/// <param name="AllowedGap">The share of its optimum that later objectives may give up.</param>
internal sealed record RankedObjective(
    string Name, bool Maximize, (int Column, double Coefficient)[] Terms, QuadraticTerm[] Products, double Offset, double AllowedGap)
{
    /// <summary>A program's costs in this form.</summary>
    public static RankedObjective OfCosts(ProgramData data, string name) => new(
        name,
        data.Maximize,
        [.. data.Cost.Index().Where(term => term.Item != 0)],
        [.. QuadraticSum.TermsOf(data.Quadratic)],
        data.Offset,
        AllowedGap: 0);

    /// <summary>The same objective with other linear terms, of which those of one column are summed.</summary>
    public RankedObjective WithTerms(IEnumerable<(int Column, double Coefficient)> terms) => this with
    {
        Terms = [.. terms.GroupBy(term => term.Column, term => term.Coefficient, (column, parts) => (column, parts.Sum()))],
    };

    public double[] Costs(int columns)
    {
        var costs = new double[columns];
        foreach ((int column, double coefficient) in Terms)
            costs[column] += coefficient;
        return costs;
    }

    /// <summary>Null when the objective is linear.</summary>
    public SparseMatrix? Hessian(int columns)
    {
        var sum = new QuadraticSum();
        sum.AddAll(Products);
        return sum.ToHessian(columns);
    }

    public double ValueAt(double[] x) => Offset + TermsAt(x).Sum();

    /// <summary>The sum of the terms' magnitudes, against which rounding is measured.</summary>
    public double SizeAt(double[] x) => TermsAt(x).Sum(Math.Abs);

    private IEnumerable<double> TermsAt(double[] x) => Terms.Select(term => term.Coefficient * x[term.Column])
        .Concat(Products.Select(term => term.Coefficient * x[term.First] * x[term.Second]));
}
