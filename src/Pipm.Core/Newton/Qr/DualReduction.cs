using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton.Structure;

namespace Pipm.Newton.Qr;

/// <summary>
/// The dual's normal equations, which suit a program with dense columns or many more rows than columns. Columns with one
/// entry, such as slacks, are eliminated into their rows' weights. C is the transpose of the others, u is Δy and v is −Δx.
/// </summary>
internal sealed class DualReduction : ReducedSystem
{
    /// <summary>
    /// Equations have the huge weight 1 / shift here, and a share of that would hide the columns' own terms. Nor is much needed:
    /// those terms keep N from being singular.
    /// </summary>
    private const double RelativeShare = 1e-8;

    private readonly int[] _columns, _singletons;

    /// <summary>Where each entry of C lies in B.</summary>
    private readonly int[] _source;
    private readonly KktVectors _reduced;

    private DualReduction(Weights weights, DualPattern pattern, SparseMatrix c, WorkerTeam team)
        : base(weights, c, new ColumnSweeps(c, c.Columns, team), new double[c.Columns], new double[c.Rows])
    {
        _columns = pattern.Columns;
        _source = pattern.Source;
        _reduced = new KktVectors(new double[c.Columns], new double[c.Rows], [], new double[c.Rows]);
        _singletons = Patterns.ColumnsWith(weights.Columns, 0, 1);
        GatherValues();
    }

    public override int[] Border => _columns;

    public override double RelativeShift => RelativeShare * base.RelativeShift;

    public static DualReduction Of(Weights weights, DualPattern pattern, WorkerTeam team)
    {
        SparseMatrix c = pattern.Transposed;
        return new DualReduction(weights, pattern, new SparseMatrix(c.Rows, c.Columns, c.Start, c.Index, new double[c.Nonzeros]), team);
    }

    public override bool IsOnlyRegularization(int row) => _columns[row] < Weights.Free;

    public override double AllowedError(Accuracy accuracy) => accuracy.Dual;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Update()
    {
        if (Weights.Basis is not null)
            GatherValues();

        SparseMatrix b = Weights.Columns;
        double[] weight = Weights.Weight, rowWeight = Weight;
        Weights.RowShift.CopyTo(rowWeight, 0);
        foreach (int j in _singletons)
        {
            for (int p = b.Start[j]; p < b.Start[j + 1]; p++)
                rowWeight[b.Index[p]] += weight[j] * b.Value[p] * b.Value[p];
        }

        Vectors.Invert(rowWeight, rowWeight, 0);
        for (int k = 0; k < _columns.Length; k++)
            Shift[k] = Weights.BorderCurvature(_columns[k]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override KktVectors Reduce(KktVectors vectors)
    {
        SparseMatrix b = Weights.Columns;
        double[] weight = Weights.Weight, f = vectors.F, overRows = _reduced.F, overColumns = _reduced.G;
        Vectors.Scale(overRows, -1, vectors.G);
        foreach (int j in _singletons)
        {
            for (int p = b.Start[j]; p < b.Start[j + 1]; p++)
                overRows[b.Index[p]] -= b.Value[p] * weight[j] * f[j];
        }

        for (int k = 0; k < _columns.Length; k++)
            overColumns[k] = f[_columns[k]];
        return _reduced with { Dx = vectors.Dy };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Expand(KktVectors reduced, KktVectors vectors)
    {
        SparseMatrix b = Weights.Columns;
        double[] weight = Weights.Weight, f = vectors.F, dx = vectors.Dx, dy = vectors.Dy, v = reduced.Dy;
        for (int k = 0; k < _columns.Length; k++)
            dx[_columns[k]] = -v[k];
        foreach (int j in _singletons)
        {
            int p = b.Start[j];
            double product = p < b.Start[j + 1] ? b.Value[p] * dy[b.Index[p]] : 0;
            dx[j] = weight[j] * (product - f[j]);
        }
    }

    private void GatherValues() => Permuting.Gather(Matrix.Value, _source, Weights.Columns.Value);
}
