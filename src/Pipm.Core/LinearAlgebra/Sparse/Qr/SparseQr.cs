using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Pipm.LinearAlgebra.Dense;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using Pipm.LinearAlgebra.Sparse.Triangular;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>The arithmetic of the fronts, and the storage of most of R. The solves compute in double precision either way.</summary>
internal enum Precision
{
    Double,

    /// <summary>Twice as fast on wide fronts, and half the memory for a solve to read. B's columns should have a length near 1.</summary>
    Single,
}

/// <summary>
/// R with RᵀR = BᵀB + diag(d)², by multifrontal Householder QR of B with Q discarded. Each row of R is kept divided by its
/// diagonal entry, which makes it the L D Lᵀ of that matrix. The solves give zero for an unknown whose pivot is zero.
/// </summary>
internal sealed unsafe class SparseQr : TriangularFactor
{
    private readonly SparseMatrix _rows;
    private readonly FrontPlan _plan;
    private readonly FrontSchedule _schedule;
    private readonly QrStorage _storage;
    private readonly WorkerTeam _team;
    private readonly int _vectorBits;

    // The entries of B that are alone in their row.
    private readonly int[] _singletons;
    private IMultifrontal? _fronts;
    private Precision _precision;

    /// <param name="rows">Bᵀ in the permuted numbering, indices rising. Its values are read by each factorization.</param>
    /// <param name="vectorBits">The width of the dense kernels: 128, 256 or 512, or 0 for the widest that the processor has.</param>
    /// <param name="storage">Null for buffers of its own.</param>
    public SparseQr(
        SymbolicFactor symbolic,
        SparseMatrix rows,
        WorkerTeam team,
        int vectorBits = 0,
        QrStorage? storage = null,
        CancellationToken cancellation = default)
        : base(symbolic, team, vectorBits, (storage ??= new QrStorage(team.Threads)).Factor(symbolic.ValueCount))
    {
        _storage = storage;
        _rows = rows;
        _team = team;
        _vectorBits = vectorBits == 0 ? DenseKernels.WidestBits : vectorBits;
        _plan = new FrontPlan(symbolic, rows, cancellation);
        _schedule = new FrontSchedule(_plan, team.Threads);
        List<int> alone = [];
        for (int r = 0; r < rows.Columns; r++)
        {
            if (rows.CountIn(r) == 1)
                alone.Add(rows.Start[r]);
        }

        _singletons = [.. alone];
    }

    /// <summary>The operations of one factorization.</summary>
    public double Flops => _plan.Flops;

    /// <summary>The same with the handling of fronts and rows counted in, which single precision does not make faster.</summary>
    public double Work => _plan.Work;

    /// <summary>
    /// The entries of d that a factorization may take as zero where their pivot is far larger without them. Each that it spares is
    /// one row less to carry up the tree.
    /// </summary>
    public bool[]? OptionalDiagonal { get; set; }

    protected override bool HasSinglePanels => _precision == Precision.Single;

    public void Factor(double[] diagonal, CancellationToken cancellation) => Factor(diagonal, Precision.Double, cancellation);

    public void Factor(double[] diagonal, Precision precision, CancellationToken cancellation)
    {
        if (_fronts is null || precision != _precision)
        {
            _fronts = NewFronts(precision);
            Kernels = precision == Precision.Single ? DenseKernels.ForSingleRows(_vectorBits) : DenseKernels.For(_vectorBits);
            _precision = precision;
        }

        BeginFactor();
        SumSingletons(diagonal);
        fixed (double* entries = _rows.Value, values = Values, pivots = Diagonal, inverses = InverseDiagonal)
            _fronts.Factor(entries, new FactorWriter(Symbolic, _plan, OptionalDiagonal, values, pivots, inverses), cancellation);
    }

    private IMultifrontal NewFronts(Precision precision) => (precision, _vectorBits) switch
    {
        (Precision.Double, 512) => new Multifrontal<double, Simd512, Vector512<double>>(_plan, _schedule, _storage, _team),
        (Precision.Double, 256) => new Multifrontal<double, Simd256, Vector256<double>>(_plan, _schedule, _storage, _team),
        (Precision.Double, _) => new Multifrontal<double, Simd128, Vector128<double>>(_plan, _schedule, _storage, _team),
        (_, 512) => new Multifrontal<float, SingleSimd512, Vector512<float>>(_plan, _schedule, _storage, _team),
        (_, 256) => new Multifrontal<float, SingleSimd256, Vector256<float>>(_plan, _schedule, _storage, _team),
        _ => new Multifrontal<float, SingleSimd128, Vector128<float>>(_plan, _schedule, _storage, _team),
    };

    /// <summary>
    /// Rows with one entry, in the same column, rotate into one whose square is the sum of theirs. It waits in the diagonal.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumSingletons(double[] diagonal)
    {
        double[] squares = Diagonal, value = _rows.Value;
        int[] index = _rows.Index;
        Vectors.Multiply(squares.AsSpan(0, Symbolic.Order), diagonal, diagonal);
        foreach (int p in _singletons)
            squares[index[p]] += value[p] * value[p];
    }
}
