using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Qr;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using Pipm.Newton.Normal;

namespace Pipm.Newton.Qr;

/// <summary>
/// A square root of the N of some <see cref="WeightedColumns"/>, by QR of all or some of them stacked on a diagonal.
/// Columns with one entry go into that diagonal, and those of the border follow as low-rank updates.
/// </summary>
internal sealed class QrFactor
{
    /// <summary>
    /// Outweighs the square of single precision's rounding, which would otherwise decide the small pivots. Along dependent rows the
    /// rounding of many reflections adds up.
    /// </summary>
    private const double SingleShift = 1e-9;

    /// <summary>A pivot within this many times that shift is mostly the shift's.</summary>
    private const double ShiftedPivot = 10;

    /// <summary>
    /// What QR holds for each entry beyond R: the value, its source, its place in a front, and a share of its row's record.
    /// </summary>
    private const double BytesPerEntry = 40;

    /// <summary>What a step takes for an entry of C, a column of C, an entry of R, a row, and a row of a low-rank update.</summary>
    private const double EntryWork = 40, ColumnWork = 72, FactorEntryWork = 24, RowWork = 300, UpdateWork = 80;

    private readonly WeightedColumns _system;
    private readonly SolveContext _context;
    private readonly int[] _source, _singletons;
    private readonly SparseMatrix _rows;
    private readonly SparseQr _qr;
    private readonly LowRankUpdates _updates;

    /// <summary>By pivot: whether its diagonal is only regularisation. Null with a border, whose updates need all of that.</summary>
    private readonly bool[]? _isOnlyRegularized;

    /// <summary>By pivot: what its row of C is multiplied by, what is stacked under the columns, and room for a right-hand side.</summary>
    private readonly double[] _scale, _diagonal, _work;

    /// <summary>False while the scale is 1.</summary>
    private bool _isEquilibrated;

    /// <param name="columns">Those that enter the QR. Each has two entries or more.</param>
    /// <param name="symbolic">The factor of their product.</param>
    /// <param name="storage">That of a factor which this one replaces at its first update, if any.</param>
    public QrFactor(
        WeightedColumns system, int[] columns, int[] border, SymbolicFactor symbolic, SolveContext context, QrStorage? storage = null)
    {
        SparseMatrix c = system.Matrix;
        (_system, _context) = (system, context);
        (Columns, Symbolic) = (columns, symbolic);
        _singletons = Patterns.Without(Patterns.ColumnsWith(c, 1, 1), border);

        Border = [.. border.OrderBy(system.IsNegative)];
        double values = symbolic.ValueCount + (3.0 * border.Length * symbolic.Order);
        MemoryGuard.Require((sizeof(double) * values) + (BytesPerEntry * c.Nonzeros), "The factor of the Newton system");

        SparseMatrix pattern = Patterns.Select(c, symbolic.Permutation, columns, out _source);
        _rows =
            new SparseMatrix(c.Rows, columns.Length, pattern.Start, pattern.Index, GC.AllocateUninitializedArray<double>(_source.Length));
        Storage = storage ?? new QrStorage(context.Team.Threads);
        _qr = new SparseQr(symbolic, _rows, context.Team, storage: Storage, cancellation: context.Cancellation);
        _updates = new LowRankUpdates(symbolic.Order, border.Length);
        _isOnlyRegularized = border.Length == 0 ? FindOnlyRegularized() : null;
        _scale = new double[symbolic.Order];
        _diagonal = new double[symbolic.Order];
        _work = new double[symbolic.Order];
        StepWork = 1 + (EntryWork * system.StepEntries) + (ColumnWork * c.Columns) + (FactorEntryWork * symbolic.Entries)
            + ((RowWork + (UpdateWork * border.Length)) * c.Rows);
    }

    public int[] Columns { get; }

    public SymbolicFactor Symbolic { get; }

    public QrStorage Storage { get; }

    /// <summary>The columns that follow as low-rank updates, downdates last, so that the matrix stays positive definite.</summary>
    public int[] Border { get; }

    /// <summary>That of the next update.</summary>
    public Precision Precision { get; set; }

    /// <summary>The time of an update, in operations of a large front in double precision.</summary>
    public double Work => _qr.Work - (Precision == Precision.Single ? _qr.Flops / 2 : 0);

    /// <summary>The time of a step of conjugate gradients with this factor, in the same unit.</summary>
    public double StepWork { get; }

    /// <summary>The time of an update, in such steps.</summary>
    public double Steps => Work / StepWork;

    public double StepsInDouble => _qr.Work / StepWork;

    public double StepsSavedBySingle => _qr.Flops / 2 / StepWork;

    /// <param name="leftOut">For each row, what is to stand on the diagonal for the columns that are left out.</param>
    public void Update(double[]? leftOut)
    {
        double[] lengths = _work, diagonal = _diagonal;
        WeighColumns(lengths);
        SumDiagonal(diagonal, leftOut);
        double shift = Precision == Precision.Single ? Math.Max(SingleShift, _system.RelativeShift) : _system.RelativeShift;
        Vectors.Add(diagonal, shift, lengths);
        _isEquilibrated = Precision == Precision.Single;
        if (_isEquilibrated)
            Equilibrate(lengths, diagonal);
        else
            Array.Fill(_scale, 1);

        Vectors.Root(diagonal, diagonal);
        _qr.OptionalDiagonal = leftOut is null ? _isOnlyRegularized : null;
        _qr.Factor(diagonal, Precision, _context.Cancellation);
        _context.Counts.Factorizations++;
        AddBorder();
    }

    /// <summary>Whether single precision has left a pivot that it cannot tell from zero.</summary>
    public bool HasLostPivots() =>
        Precision == Precision.Single && Enumerable.Range(0, Symbolic.Order).Any(k => _qr.Pivot(k) < ShiftedPivot * SingleShift);

    /// <summary>x = (RᵀR)⁻¹ x. Rows past its end count as zero.</summary>
    public void Solve(double[] x)
    {
        ToPivotOrder(x, _work);
        if (Border.Length > 0)
        {
            _qr.SolveLower(_work);
            _updates.Solve(_work);
            _qr.SolveUpper(_work);
        }
        else
        {
            _qr.Solve(_work);
        }

        FromPivotOrder(_work, x);
    }

    /// <summary>x = R⁻¹ x.</summary>
    public void SolveUpper(double[] x)
    {
        x.CopyTo(_work, 0);
        _updates.SolveUpper(_work);
        _qr.SolveUpper(_work);
        FromPivotOrder(_work, x);
    }

    private bool[] FindOnlyRegularized()
    {
        SparseMatrix c = _system.Matrix;
        var found = new bool[c.Rows];
        for (int i = 0; i < found.Length; i++)
            found[Symbolic.Position[i]] = _system.IsOnlyRegularization(i);
        foreach (int j in _singletons)
            found[Symbolic.Position[c.Index[c.Start[j]]]] = false;
        return found;
    }

    private void ToPivotOrder(double[] from, double[] to)
    {
        if (from.Length < to.Length)
            Array.Clear(to);
        Permuting.Scatter(from, Symbolic.Position, to);
        if (_isEquilibrated)
            Vectors.Multiply(to, to, _scale);
    }

    private void FromPivotOrder(double[] from, double[] to)
    {
        if (_isEquilibrated)
            Vectors.Multiply(from, from, _scale);
        Permuting.Gather(to, Symbolic.Position, from);
    }

    /// <summary>Fills the matrix to be factored, and sums the squares in each of its columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void WeighColumns(double[] lengths)
    {
        int[] columns = Columns, start = _rows.Start;
        double[] weight = _system.Weight;
        Array.Clear(lengths);
        fixed (double* value = _system.Matrix.Value, weighted = _rows.Value, squares = lengths)
        fixed (int* index = _rows.Index, source = _source)
        {
            for (int j = 0; j < columns.Length; j++)
            {
                double root = Math.Sqrt(weight[columns[j]]);
                for (nint p = start[j], end = start[j + 1]; p < end; p++)
                {
                    double entry = weighted[p] = root * value[source[p]];
                    squares[index[p]] += entry * entry;
                }
            }
        }
    }

    /// <summary>Rows with one entry, in the same column, rotate into one whose square is the sum of theirs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumDiagonal(double[] diagonal, double[]? leftOut)
    {
        SparseMatrix c = _system.Matrix;
        int[] position = Symbolic.Position;
        double[] shift = _system.Shift, weight = _system.Weight;
        for (int i = 0; i < position.Length; i++)
            diagonal[position[i]] = shift[i] + (leftOut is null ? 0 : leftOut[i]);
        foreach (int j in _singletons)
        {
            int p = c.Start[j];
            diagonal[position[c.Index[p]]] += weight[j] * c.Value[p] * c.Value[p];
        }
    }

    /// <summary>
    /// Gives each column of the matrix to be factored a length of 1, which keeps its squares within single precision's range.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Equilibrate(double[] lengths, double[] diagonal)
    {
        double[] scale = _scale, weighted = _rows.Value;
        int[] index = _rows.Index;
        for (int k = 0; k < scale.Length; k++)
        {
            double square = lengths[k] + diagonal[k];
            scale[k] = square > 0 ? 1 / Math.Sqrt(square) : 1;
            diagonal[k] *= scale[k] * scale[k];
        }

        for (int p = 0; p < weighted.Length; p++)
            weighted[p] *= scale[index[p]];
    }

    private void AddBorder()
    {
        _updates.Clear();
        foreach (int column in Border)
        {
            _context.Cancellation.ThrowIfCancellationRequested();
            _qr.SolveLower(Scattered(column, _work));
            _updates.Add(_system.Weight[column], _work);
        }
    }

    /// <summary>Fills a vector with a column of C, scaled and in pivot order.</summary>
    private double[] Scattered(int column, double[] vector)
    {
        SparseMatrix c = _system.Matrix;
        Array.Clear(vector);
        for (int p = c.Start[column]; p < c.Start[column + 1]; p++)
        {
            int k = Symbolic.Position[c.Index[p]];
            vector[k] = _scale[k] * c.Value[p];
        }

        return vector;
    }
}
