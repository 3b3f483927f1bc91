using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model.Quadratics;

/// <summary>A positive semidefinite Q as diag(<see cref="Diagonal"/>) + FᵀF, with F sparse and of full row rank.</summary>
internal sealed class QuadraticFactor
{
    private readonly int[] _pivots = [];

    /// <summary>Factors anew; <see cref="QuadraticForm.Factor"/> keeps the result.</summary>
    public QuadraticFactor(QuadraticForm form, CancellationToken cancellation)
    {
        Curvature curvature = form.Curvature(cancellation);
        if (!curvature.IsConvex)
            throw new PipmException(Convexity.ErrorId, "The quadratic terms are not convex.");

        int columns = form.Diagonal.Length;
        Diagonal = [.. form.Diagonal];
        foreach (int column in form.Coupled)
            Diagonal[column] = 0;
        if (form.Coupled.Length == 0)
        {
            Matrix = new SparseMatrix(0, columns, new int[columns + 1], [], []);
            return;
        }

        double[]? shift = curvature.Shift > 0 ? form.ShareOfRowSums(curvature.Shift) : null;
        var cholesky = new SemidefiniteCholesky(form.Scaled, form.Symbolic(cancellation), shift, cancellation);
        Matrix = Unscaled(cholesky.Factor, form);
        _pivots = Array.ConvertAll(cholesky.Pivots, k => form.Coupled[k]);
        if (shift is null)
            return;
        Shift = new double[columns];
        for (int k = 0; k < shift.Length; k++)
            Shift[form.Coupled[k]] = shift[k] * form.Diagonal[form.Coupled[k]];
    }

    /// <summary>For each column, its entry of Q if it is alone there, else 0.</summary>
    public double[] Diagonal { get; }

    /// <summary>F, with all the columns of Q and entries in those that are not alone.</summary>
    public SparseMatrix Matrix { get; }

    /// <summary>Null, unless Q is indefinite within the rounding of typed data: then this is the factor of Q + diag(Shift).</summary>
    public double[]? Shift { get; }

    /// <summary>The factor of an objective's Q, or of −Q when maximising. It is computed once for a matrix.</summary>
    /// <exception cref="PipmException">That matrix is not positive semidefinite.</exception>
    public static QuadraticFactor Of(SparseMatrix hessian, bool maximize, CancellationToken cancellation) =>
        QuadraticForm.OfObjective(hessian, maximize).Factor(cancellation);

    /// <summary>The g for which Fᵀg equals the vector in F's pivot columns, and so in all of F's if it lies in the range of Fᵀ.</summary>
    public double[] SolveTransposed(ReadOnlySpan<double> vector)
    {
        var g = new double[Matrix.Rows];
        for (int row = 0; row < g.Length; row++)
        {
            int column = _pivots[row], last = Matrix.Start[column + 1] - 1;
            double left = vector[column];
            for (int p = Matrix.Start[column]; p < last; p++)
                left -= Matrix.Value[p] * g[Matrix.Index[p]];
            g[row] = left / Matrix.Value[last];
        }

        return g;
    }

    private static SparseMatrix Unscaled(SparseMatrix factor, QuadraticForm form)
    {
        var start = new int[form.Diagonal.Length + 1];
        for (int k = 0; k < factor.Columns; k++)
        {
            start[form.Coupled[k] + 1] = factor.CountIn(k);
            for (int p = factor.Start[k]; p < factor.Start[k + 1]; p++)
                factor.Value[p] *= form.Scale[k];
        }

        for (int j = 1; j < start.Length; j++)
            start[j] += start[j - 1];
        return new SparseMatrix(factor.Rows, form.Diagonal.Length, start, factor.Index, factor.Value);
    }
}
