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
        Forward(x);
        Backward(InverseDiagonal, x);
    }

    public void SolveLower(double[] x)
    {
        Forward(x);
        Vectors.Multiply(x.AsSpan(0, Symbolic.Order), x, InverseRoots());
    }

    public void SolveUpper(double[] x) => Backward(InverseRoots(), x);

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

    private void CheckLength(double[] vector)
    {
        if (vector.Length < Symbolic.Order)
            throw new ArgumentException("A right-hand side is shorter than the order of the factor.");
    }

    private void Forward(double[] vector)
    {
        CheckLength(vector);
        fixed (double* l = Values, x = vector)
        fixed (int* start = Symbolic.RowStart, rows = Symbolic.Rows)
        {
            ThinSolve.Forward(Symbolic.ThinCount, start, rows, l, x);
            if (Symbolic.Panels.Length > 0)
                ForwardPanels(l, rows, x);
        }
    }

    private void Backward(double[] scales, double[] vector)
    {
        CheckLength(vector);
        fixed (double* l = Values, x = vector, scale = scales)
        fixed (int* start = Symbolic.RowStart, rows = Symbolic.Rows)
        {
            if (Symbolic.Panels.Length > 0)
                BackwardPanels(l, rows, scale, x);
            ThinSolve.Backward(Symbolic.ThinCount, start, rows, l, scale, x);
        }
    }

    private void ForwardPanels(double* l, int* rows, double* x)
    {
        var sweep = new PanelSweep { Kernels = Kernels, Values = l, Rows = rows, X = x };
        if (_shared is null)
            sweep.Forward(Symbolic.Panels);
        else
            _shared.Forward(sweep);
    }

    private void BackwardPanels(double* l, int* rows, double* scale, double* x)
    {
        Scale(x, scale, Symbolic.ThinCount, Symbolic.Order);
        var sweep = new PanelSweep { Kernels = Kernels, Values = l, Rows = rows, X = x };
        if (_shared is null)
            sweep.Backward(Symbolic.Panels);
        else
            _shared.Backward(sweep);
    }
}
