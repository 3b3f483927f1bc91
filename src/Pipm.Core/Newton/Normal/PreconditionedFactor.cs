using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Ldl;
using Pipm.LinearAlgebra.Sparse.Qr;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using Pipm.LinearAlgebra.Sparse.Triangular;
using Pipm.Newton.Ldl;

namespace Pipm.Newton.Normal;

/// <summary>A dense square root of L⁻¹ A D² Aᵀ L⁻ᵀ: by Cholesky of that matrix, or by QR of D Aᵀ L⁻ᵀ.</summary>
internal sealed class PreconditionedFactor : INormalFactor
{
    /// <summary>The matrix is dense, so an iteration at this size already takes seconds.</summary>
    public const int MostRows = 2000;

    private readonly Weights _weights;
    private readonly RowPreconditioner _rows;
    private readonly SolveContext _context;
    private readonly int[] _permutation;

    /// <summary>The lower triangle or, for QR, the transpose of D Aᵀ L⁻ᵀ.</summary>
    private readonly SparseMatrix _dense;

    private readonly ITriangularFactor _triangle;
    private readonly double[] _overRows, _overColumns, _diagonal, _replacement;

    public PreconditionedFactor(Weights weights, RowPreconditioner rows, bool qr, SolveContext context)
    {
        (_weights, _rows, _context) = (weights, rows, context);
        int m = weights.Matrix.Rows, n = weights.Matrix.Columns;
        var everyRow = Enumerable.Range(0, m).ToArray();
        int[] start = [.. Enumerable.Range(0, m + 1).Select(k => k * (m - 1))];
        var complete = new SymmetricPattern(m, start, [.. everyRow.SelectMany(k => everyRow.Where(i => i != k))]);
        SymbolicFactor symbolic = SymbolicFactor.Analyze(complete, everyRow, context.Cancellation);
        _permutation = symbolic.Permutation;
        (_overRows, _overColumns, _diagonal, _replacement) = (new double[m], new double[n], new double[m], new double[m]);
        if (qr)
        {
            // The entries, their indices, and the factorization's own copies of both.
            MemoryGuard.Require(24.0 * m * n, "The dense matrix of -Precondition -Qr");
            if ((long)m * n > Array.MaxLength)
                throw new PipmException(
                    "TooLarge", $"-Precondition -Qr needs a dense matrix of {n} by {m}, which is over two billion entries.");
        }

        _dense = qr ? Pattern(m, n, _ => 0) : Pattern(m, m, column => column);
        _triangle = qr
            ? new SparseQr(symbolic, _dense, context.Team, cancellation: context.Cancellation)
            : new SupernodalLdl(symbolic, _dense, [.. everyRow.Select(_ => (sbyte)1)], context.Team);
        UpdateCost = 1 + (m / 2.0);
    }

    public double UpdateCost { get; }

    public static void RequireSize(int rows)
    {
        if (rows > MostRows)
        {
            throw new PipmException(
                "TooLarge",
                $"-Precondition with a factorization works on a dense matrix and is limited to {MostRows} rows; "
                + $"the form to be solved has {rows}. -Cg -Precondition has no such limit.");
        }
    }

    public void Update()
    {
        for (int k = 0; k < _permutation.Length; k++)
        {
            _context.Cancellation.ThrowIfCancellationRequested();
            Array.Clear(_overRows);
            Array.Clear(_overColumns);
            _overRows[_permutation[k]] = 1;
            _rows.SolveUpper(_overRows);
            _weights.Matrix.AddTransposedProduct(1, _overRows, _overColumns);
            if (_triangle is SparseQr)
                StoreScaledColumn(k);
            else
                StoreProductColumn(k);
        }

        if (_triangle is SparseQr qr)
            qr.Factor(_diagonal, _context.Cancellation);
        else
            ((SupernodalLdl)_triangle).Factor(_diagonal, _replacement, _context.Cancellation);
        _context.Counts.Factorizations++;
    }

    public void Multiply(double[] v, double[] product)
    {
        for (int k = 0; k < v.Length; k++)
            _overRows[k] = v[_permutation[k]];
        _triangle.Multiply(_overRows);
        for (int k = 0; k < v.Length; k++)
            product[_permutation[k]] = _overRows[k];
    }

    public void SolveLower(double[] v)
    {
        v.CopyTo(_overRows, 0);
        for (int k = 0; k < v.Length; k++)
            v[k] = _overRows[_permutation[k]];
        _triangle.SolveLower(v);
    }

    public void SolveUpper(double[] v)
    {
        v.CopyTo(_overRows, 0);
        _triangle.SolveUpper(_overRows);
        for (int k = 0; k < v.Length; k++)
            v[_permutation[k]] = _overRows[k];
    }

    private static SparseMatrix Pattern(int rows, int columns, Func<int, int> firstRow)
    {
        var start = new int[columns + 1];
        for (int j = 0; j < columns; j++)
            start[j + 1] = start[j] + rows - firstRow(j);
        var index = new int[start[columns]];
        for (int j = 0; j < columns; j++)
        {
            for (int p = start[j], i = firstRow(j); i < rows; i++)
                index[p++] = i;
        }

        return new SparseMatrix(rows, columns, start, index, new double[index.Length]);
    }

    private void StoreScaledColumn(int k)
    {
        _weights.ApplyRoot(_overColumns);
        for (int j = 0; j < _overColumns.Length; j++)
            _dense.Value[_dense.Start[j] + k] = _overColumns[j];
        double square = Vectors.Dot(_overColumns, _overColumns);
        _diagonal[k] = square == 0 ? 1 : Math.Sqrt(_weights.Regularization.Row);
    }

    private void StoreProductColumn(int k)
    {
        _weights.ApplySquare(_overColumns);
        Array.Clear(_overRows);
        _weights.Matrix.AddProduct(1, _overColumns, _overRows);
        _rows.SolveLower(_overRows);
        for (int i = k; i < _permutation.Length; i++)
            _dense.Value[_dense.Start[k] + i - k] = _overRows[_permutation[i]];
        ref double diagonal = ref _dense.Value[_dense.Start[k]];
        diagonal = diagonal <= 0 ? 1 : (diagonal * (1 + _weights.Regularization.Relative)) + _weights.Regularization.Row;
        _diagonal[k] = RegularizedLdl.NoisePivot * diagonal;
        _replacement[k] = RegularizedLdl.ReplacedPivot * diagonal;
    }
}
