using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model.Quadratics;

/// <summary>xᵀMx + aᵀx − b, for a positive semidefinite M, written as Σ <see cref="Squares"/>² + <see cref="Rest"/>.</summary>
internal sealed record SumOfSquares(List<AffineFunction> Squares, AffineFunction Rest)
{
    // What the factor's own rounding leaves of a linear coefficient that the squares take in whole.
    private const double CoefficientRounding = 1e-12;

    // Some units in the last place. Left in the constant, its square root would become a radius of 1e-7.
    private const double ConstantRounding = 4e-15;

    /// <summary>The squares of Fx alone, where FᵀF = M.</summary>
    public static SumOfSquares Plain(RowForm row, AffineFunction linear, CancellationToken cancellation) =>
        new(SquaresOf(row, row.Form.Factor(cancellation)), linear);

    /// <summary>The squares of Fx + g, with g chosen to take in all that it can of the linear terms.</summary>
    public static SumOfSquares Completed(RowForm row, AffineFunction linear, CancellationToken cancellation)
    {
        QuadraticFactor factor = row.Form.Factor(cancellation);
        var half = new double[row.Columns.Length];
        var rest = new List<(int Column, double Coefficient)>();
        foreach ((int column, double coefficient) in linear.Terms)
        {
            int place = Array.BinarySearch(row.Columns, column);
            if (place >= 0)
                half[place] = coefficient / 2;
            else
                rest.Add((column, coefficient));
        }

        SparseMatrix f = factor.Matrix;
        List<double> g = [.. factor.SolveTransposed(half)];
        for (int j = 0; j < half.Length; j++)
        {
            if (factor.Diagonal[j] > 0)
            {
                g.Add(half[j] / Math.Sqrt(factor.Diagonal[j]));
                continue;
            }

            double left = half[j], size = Math.Abs(left);
            for (int p = f.Start[j]; p < f.Start[j + 1]; p++)
            {
                left -= f.Value[p] * g[f.Index[p]];
                size += Math.Abs(f.Value[p] * g[f.Index[p]]);
            }

            if (Math.Abs(left) > CoefficientRounding * size)
                rest.Add((row.Columns[j], 2 * left));
        }

        double taken = g.Sum(entry => entry * entry), constant = linear.Constant - taken;
        return new SumOfSquares(
            [.. SquaresOf(row, factor).Select((square, k) => square with { Constant = g[k] })],
            new AffineFunction(rest, Math.Abs(constant) > ConstantRounding * taken ? constant : 0));
    }

    /// <summary>The rows of F, and then the columns that are alone.</summary>
    private static List<AffineFunction> SquaresOf(RowForm row, QuadraticFactor factor)
    {
        SparseMatrix f = factor.Matrix;
        List<AffineFunction> squares = [.. Enumerable.Range(0, f.Rows).Select(_ => AffineFunction.Of(0))];
        for (int j = 0; j < f.Columns; j++)
        {
            for (int p = f.Start[j]; p < f.Start[j + 1]; p++)
                squares[f.Index[p]].Terms.Add((row.Columns[j], f.Value[p]));
            if (factor.Diagonal[j] > 0)
                squares.Add(new AffineFunction([(row.Columns[j], Math.Sqrt(factor.Diagonal[j]))], 0));
        }

        return squares;
    }
}
