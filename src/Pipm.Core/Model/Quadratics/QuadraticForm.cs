using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.Model.Quadratics;

/// <summary>
/// A symmetric Q that should be positive semidefinite, split into the columns that are alone in it and the coupled rest.
/// The rest is scaled to a unit diagonal, so nothing here depends on the variables' units. What is costly is computed once.
/// </summary>
internal sealed class QuadraticForm
{
    private static readonly ConditionalWeakTable<SparseMatrix, QuadraticForm> Minimized = [], Maximized = [];

    private SymbolicFactor? _symbolic;
    private Curvature? _curvature;
    private QuadraticFactor? _factor;

    /// <param name="matrix">Both triangles.</param>
    /// <param name="sign">Q is the matrix times this.</param>
    public QuadraticForm(SparseMatrix matrix, double sign)
    {
        Diagonal = DiagonalOf(matrix, sign);
        Coupled = [.. Enumerable.Range(0, matrix.Columns).Where(j => matrix.CountIn(j) > (Diagonal[j] != 0 ? 1 : 0))];
        Scale = Array.ConvertAll(Coupled, j => Diagonal[j] > 0 ? Math.Sqrt(Diagonal[j]) : 1);
        Scaled = ScaleCoupled(matrix, sign);
    }

    public double[] Diagonal { get; }

    /// <summary>The rising columns that have an entry off the diagonal.</summary>
    public int[] Coupled { get; }

    /// <summary>The square root of each coupled column's diagonal entry, or 1 where that is not positive.</summary>
    public double[] Scale { get; }

    /// <summary>The coupled rows and columns, each divided by its <see cref="Scale"/>.</summary>
    public SparseMatrix Scaled { get; }

    /// <summary>The form of an objective's Q, or of −Q when maximising. Programs that share the matrix share the form.</summary>
    public static QuadraticForm OfObjective(SparseMatrix hessian, bool maximize) =>
        (maximize ? Maximized : Minimized).GetValue(hessian, matrix => new QuadraticForm(matrix, maximize ? -1 : 1));

    public static double[] DiagonalOf(SparseMatrix matrix, double sign)
    {
        var diagonal = new double[matrix.Columns];
        for (int j = 0; j < diagonal.Length; j++)
        {
            int place = matrix.PlaceOf(j, j);
            diagonal[j] = place >= 0 ? sign * matrix.Value[place] : 0;
        }

        return diagonal;
    }

    // Threads that race here compute equal values, so no lock is needed, and none waits for a thread that is cancelled.
    public SymbolicFactor Symbolic(CancellationToken cancellation) => _symbolic ??= ShiftedLdl.Analyze(Scaled, cancellation);

    public Curvature Curvature(CancellationToken cancellation) => _curvature ??= Quadratics.Curvature.Of(this, cancellation);

    public QuadraticFactor Factor(CancellationToken cancellation) => _factor ??= new QuadraticFactor(this, cancellation);

    /// <summary>A share of the sum of magnitudes in each row of <see cref="Scaled"/>.</summary>
    /// <remarks>On the diagonal, it outweighs a change of every entry by that share of itself.</remarks>
    public double[] ShareOfRowSums(double share)
    {
        var sums = new double[Coupled.Length];
        for (int p = 0; p < Scaled.Nonzeros; p++)
            sums[Scaled.Index[p]] += share * Math.Abs(Scaled.Value[p]);
        return sums;
    }

    private SparseMatrix ScaleCoupled(SparseMatrix matrix, double sign)
    {
        var start = new int[Coupled.Length + 1];
        var place = new int[Coupled.Length > 0 ? matrix.Columns : 0];
        for (int k = 0; k < Coupled.Length; k++)
        {
            place[Coupled[k]] = k;
            start[k + 1] = start[k] + matrix.CountIn(Coupled[k]);
        }

        var index = new int[start[^1]];
        var value = new double[start[^1]];
        for (int k = 0; k < Coupled.Length; k++)
        {
            for (int q = start[k], p = matrix.Start[Coupled[k]]; q < start[k + 1]; q++, p++)
            {
                index[q] = place[matrix.Index[p]];
                value[q] = sign * matrix.Value[p] / (Scale[k] * Scale[index[q]]);
            }
        }

        return new SparseMatrix(Coupled.Length, Coupled.Length, start, index, value);
    }
}
