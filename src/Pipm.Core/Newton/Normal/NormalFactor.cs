using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Qr;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using Pipm.LinearAlgebra.Sparse.Triangular;
using Pipm.Newton.Ldl;
using Pipm.Newton.Structure;

namespace Pipm.Newton.Normal;

/// <summary>
/// A sparse square root of A D² Aᵀ plus the regularisation: by Cholesky of that matrix, or by QR of D Aᵀ without ever
/// forming it. Dense columns and long cones follow as low-rank updates. C's columns are in pivot order.
/// </summary>
internal sealed class NormalFactor : INormalFactor
{
    /// <summary>Dense kernels do this many operations in the time that a sparse sweep takes for one.</summary>
    private const double DenseAdvantage = 8;

    /// <summary>What QR holds for each entry of D Aᵀ, beyond R: the value, its place in a front, and a share of its row's record.</summary>
    private const double QrBytesPerEntry = 48;

    private readonly Weights _weights;
    private readonly SolveContext _context;
    private readonly SystemStructure _structure;
    private readonly RegularizedLdl? _cholesky;
    private readonly SparseQr? _qr;
    private readonly TriangularFactor _triangle;
    private readonly LowRankUpdates _updates;
    private readonly double[] _scratch;

    /// <summary>For QR: the columns in the product, the same weighted and in pivot order, and where those entries lie in B.</summary>
    private readonly int[] _columns = [], _source = [];

    private readonly SparseMatrix? _weighted;

    public NormalFactor(Weights weights, bool qr, BorderUse use, SolveContext context)
    {
        (_weights, _context) = (weights, context);
        _structure = qr ? SystemStructure.ForQr(weights, use, context) : SystemStructure.ForLdl(weights, use, context);
        SymbolicFactor symbolic = _structure.Symbolic;
        double updates = (double)_structure.Border.Length * symbolic.Order;
        double bytes = qr ? symbolic.QrBytes + (QrBytesPerEntry * weights.Columns.Nonzeros) : symbolic.LdlBytes;
        MemoryGuard.Require(bytes + (3 * sizeof(double) * updates), "The factor of the Newton system");
        _updates = new LowRankUpdates(symbolic.Order, _structure.Border.Length);
        _scratch = new double[symbolic.Order];
        if (qr)
        {
            _columns = Patterns.Without([.. Enumerable.Range(0, weights.Columns.Columns)], _structure.Border);
            SparseMatrix pattern = Patterns.Select(weights.Columns, symbolic.Permutation, _columns, out _source);
            _weighted = new SparseMatrix(symbolic.Order, _columns.Length, pattern.Start, pattern.Index, new double[_source.Length]);
            _triangle = _qr = new SparseQr(symbolic, _weighted, context.Team, cancellation: context.Cancellation);
        }
        else
        {
            _cholesky = new RegularizedLdl(_structure, weights, context);
            _triangle = _cholesky.Factor;
        }

        double sweeps = (4.0 * symbolic.Entries) + (4.0 * weights.Columns.Nonzeros) + (10.0 * symbolic.Order) + (10 * updates);
        UpdateCost = 2 + (((_qr?.Flops ?? symbolic.Flops) / DenseAdvantage) + (_structure.Border.Length * sweeps / 4)) / (1 + sweeps);
    }

    public double UpdateCost { get; }

    /// <summary>The row that is eliminated k-th.</summary>
    public int RowOf(int k) => _structure.Symbolic.Permutation[k];

    /// <summary>The square of C's k-th diagonal entry.</summary>
    public double Pivot(int k) => _triangle.Pivot(k) * _updates.Growth(k);

    public void Update()
    {
        if (_qr is null)
            _cholesky!.Update();
        else
            FactorByQr(_qr);

        // Updates go before downdates, so that the matrix stays positive definite throughout.
        _updates.Clear();
        AddUpdates(negative: false);
        AddUpdates(negative: true);
    }

    public void Multiply(double[] v, double[] product)
    {
        for (int k = 0; k < v.Length; k++)
            _scratch[k] = v[RowOf(k)];
        _triangle.Multiply(_scratch);
        for (int k = 0; k < v.Length; k++)
            product[RowOf(k)] = _scratch[k];

        SparseMatrix b = _weights.Columns;
        foreach (int j in _structure.Border)
        {
            double dot = 0;
            for (int p = b.Start[j]; p < b.Start[j + 1]; p++)
                dot += b.Value[p] * v[b.Index[p]];
            for (int p = b.Start[j]; p < b.Start[j + 1]; p++)
                product[b.Index[p]] += _weights.Weight[j] * dot * b.Value[p];
        }
    }

    public void SolveLower(double[] v)
    {
        int[] permutation = _structure.Symbolic.Permutation;
        v.AsSpan().CopyTo(_scratch);
        for (int k = 0; k < v.Length; k++)
            v[k] = _scratch[permutation[k]];
        _triangle.SolveLower(v);
        _updates.SolveLower(v);
    }

    public void SolveUpper(double[] v)
    {
        int[] permutation = _structure.Symbolic.Permutation;
        v.AsSpan().CopyTo(_scratch);
        _updates.SolveUpper(_scratch);
        _triangle.SolveUpper(_scratch);
        for (int k = 0; k < v.Length; k++)
            v[permutation[k]] = _scratch[k];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FactorByQr(SparseQr qr)
    {
        int[] start = _weighted!.Start, index = _weighted.Index, source = _source;
        double[] value = _weights.Columns.Value, diagonal = _scratch;
        Array.Clear(diagonal);
        for (int j = 0; j < start.Length - 1; j++)
        {
            double root = Math.Sqrt(Math.Abs(_weights.Weight[_columns[j]]));
            for (int p = start[j], end = start[j + 1]; p < end; p++)
            {
                double entry = _weighted.Value[p] = root * value[source[p]];
                diagonal[index[p]] += entry * entry;
            }
        }

        for (int k = 0; k < diagonal.Length; k++)
            diagonal[k] = Math.Sqrt((_weights.Regularization.Relative * diagonal[k]) + _weights.RowShift[RowOf(k)]);
        qr.Factor(diagonal, _context.Cancellation);
        _context.Counts.Factorizations++;
    }

    private void AddUpdates(bool negative)
    {
        SparseMatrix b = _weights.Columns;
        foreach (int j in _structure.Border)
        {
            if (_weights.IsNegative(j) != negative)
                continue;
            _context.Cancellation.ThrowIfCancellationRequested();
            Array.Clear(_scratch);
            for (int p = b.Start[j]; p < b.Start[j + 1]; p++)
                _scratch[_structure.Symbolic.Position[b.Index[p]]] = b.Value[p];
            _triangle.SolveLower(_scratch);
            _updates.Add(_weights.Weight[j], _scratch);
        }
    }
}
