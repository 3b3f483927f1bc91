using System.Numerics;
using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Dense;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.LinearAlgebra.Sparse.Triangular;

/// <summary>
/// A unit lower triangular L and a diagonal D in the layout of a symbolic factor, and the solves with them.
/// A large factor solves on its team, so solves run one at a time and never inside a task of that team.
/// </summary>
internal abstract unsafe class TriangularFactor : ITriangularFactor
{
    private readonly double[] _inverseRoots;
    private readonly SharedSweeps? _shared;
    private bool _rootsAreCurrent;

    /// <param name="values">Room for L.</param>
    protected TriangularFactor(SymbolicFactor symbolic, WorkerTeam team, int vectorBits, AlignedBuffer values)
    {
        Symbolic = symbolic;
        Kernels = DenseKernels.For(vectorBits);
        Values = values;
        Diagonal = new double[symbolic.Order + Product.Overread];
        InverseDiagonal = new double[symbolic.Order];
        _inverseRoots = new double[symbolic.Order];
        _shared = symbolic.Panels.Length > 0 ? SharedSweeps.Plan(symbolic, team) : null;
    }

    protected SymbolicFactor Symbolic { get; }

    protected DenseKernels Kernels { get; set; }

    protected AlignedBuffer Values { get; }

    /// <summary>Whether the wide panels are stored in single precision, which only <see cref="Kernels"/> can read.</summary>
    protected virtual bool HasSinglePanels => false;

    protected double[] Diagonal { get; }

    protected double[] InverseDiagonal { get; }

    public double Pivot(int k) => Diagonal[k];

    /// <summary>x := (L D Lᵀ)⁻¹x.</summary>
    public void Solve(double[] x)
    {
        Forward(x, null);
        Backward(InverseDiagonal, x, null);
    }

    /// <summary>Solves for two right-hand sides while reading L once.</summary>
    public void Solve(double[] x1, double[]? x2)
    {
        Forward(x1, x2);
        Backward(InverseDiagonal, x1, x2);
    }

    public void SolveLower(double[] x) => SolveLower(x, null);

    public void SolveLower(double[] x1, double[]? x2)
    {
        Forward(x1, x2);
        Vectors.Multiply(x1.AsSpan(0, Symbolic.Order), x1, InverseRoots());
        if (x2 is not null)
            Vectors.Multiply(x2.AsSpan(0, Symbolic.Order), x2, InverseRoots());
    }

    public void SolveUpper(double[] x) => SolveUpper(x, null);

    public void SolveUpper(double[] x1, double[]? x2) => Backward(InverseRoots(), x1, x2);

    /// <exception cref="InvalidOperationException">The factor is in single precision.</exception>
    public void Multiply(double[] x)
    {
        if (HasSinglePanels)
            throw new InvalidOperationException("Only a factor in double precision can multiply.");
        fixed (double* l = Values)
            TriangularProduct.Multiply(Symbolic, l, Diagonal, x);
    }

    /// <summary>Forgets the present factor.</summary>
    protected void BeginFactor()
    {
        Values.Realign();
        _rootsAreCurrent = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Scale(double* x, double* scale, nint from, nint to)
    {
        for (; from + Vector<double>.Count <= to; from += Vector<double>.Count)
            (Vector.Load(x + from) * Vector.Load(scale + from)).Store(x + from);
        for (; from < to; from++)
            x[from] *= scale[from];
    }

    private double[] InverseRoots()
    {
        if (!_rootsAreCurrent)
        {
            Vectors.Root(_inverseRoots, InverseDiagonal);
            _rootsAreCurrent = true;
        }

        return _inverseRoots;
    }

    private void CheckLengths(double[] first, double[]? second)
    {
        if (first.Length < Symbolic.Order || second?.Length < Symbolic.Order)
            throw new ArgumentException("A right-hand side is shorter than the order of the factor.");
    }

    private void Forward(double[] first, double[]? second)
    {
        CheckLengths(first, second);
        fixed (double* l = Values, x = first, y = second)
        fixed (int* start = Symbolic.RowStart, rows = Symbolic.Rows)
        {
            if (y == null)
                ThinSolve.Forward(Symbolic.ThinCount, start, rows, l, x);
            else
                ThinSolve.Forward(Symbolic.ThinCount, start, rows, l, x, y);
            if (Symbolic.Panels.Length > 0)
                ForwardPanels(l, rows, x, y);
        }
    }

    private void Backward(double[] scales, double[] first, double[]? second)
    {
        CheckLengths(first, second);
        fixed (double* l = Values, x = first, y = second, scale = scales)
        fixed (int* start = Symbolic.RowStart, rows = Symbolic.Rows)
        {
            if (Symbolic.Panels.Length > 0)
                BackwardPanels(l, rows, scale, x, y);
            if (y == null)
                ThinSolve.Backward(Symbolic.ThinCount, start, rows, l, scale, x);
            else
                ThinSolve.Backward(Symbolic.ThinCount, start, rows, l, scale, x, y);
        }
    }

    private void ForwardPanels(double* l, int* rows, double* x, double* y)
    {
        var sweep = new PanelSweep { Kernels = Kernels, Values = l, Rows = rows, X = x, Y = y };
        if (_shared is null)
            sweep.Forward(Symbolic.Panels);
        else
            _shared.Forward(sweep);
    }

    private void BackwardPanels(double* l, int* rows, double* scale, double* x, double* y)
    {
        Scale(x, scale, Symbolic.ThinCount, Symbolic.Order);
        if (y != null)
            Scale(y, scale, Symbolic.ThinCount, Symbolic.Order);
        var sweep = new PanelSweep { Kernels = Kernels, Values = l, Rows = rows, X = x, Y = y };
        if (_shared is null)
            sweep.Backward(Symbolic.Panels);
        else
            _shared.Backward(sweep);
    }
}
