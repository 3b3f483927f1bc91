using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse;

/// <summary>A unit lower triangular L and a diagonal D in the layout of a symbolic factor, and the solves with them.</summary>
internal abstract unsafe class TriangularFactor : ITriangularFactor
{
    private readonly double[] inverseRoots;
    private bool rootsAreCurrent;

    protected TriangularFactor(SymbolicFactor symbolic, int vectorBits)
    {
        Symbolic = symbolic;
        Kernels = DenseKernels.For(vectorBits);
        Values = new AlignedBuffer(symbolic.ValueCount);
        Diagonal = new double[symbolic.Order];
        InverseDiagonal = new double[symbolic.Order];
        inverseRoots = new double[symbolic.Order];
    }

    protected SymbolicFactor Symbolic { get; }

    protected DenseKernels Kernels { get; }

    protected AlignedBuffer Values { get; }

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
    public void Solve(double[] x1, double[] x2)
    {
        Forward(x1, x2);
        Backward(InverseDiagonal, x1, x2);
    }

    public void SolveLower(double[] x)
    {
        Forward(x, null);
        double[] scale = InverseRoots();
        for (int k = 0; k < scale.Length; k++)
            x[k] *= scale[k];
    }

    public void SolveUpper(double[] x) => Backward(InverseRoots(), x, null);

    /// <summary>Forgets the present factor.</summary>
    protected void BeginFactor()
    {
        Values.Realign();
        rootsAreCurrent = false;
    }

    private double[] InverseRoots()
    {
        if (!rootsAreCurrent)
        {
            for (int k = 0; k < inverseRoots.Length; k++)
                inverseRoots[k] = Math.Sqrt(InverseDiagonal[k]);
            rootsAreCurrent = true;
        }

        return inverseRoots;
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ForwardPanels(double* l, int* rows, double* x, double* y)
    {
        foreach (ref readonly Panel panel in Symbolic.Panels.AsSpan())
        {
            if (!panel.IsNarrow)
            {
                Kernels.Forward(panel, l + panel.ValueStart, rows + panel.RowStart, x, y);
                continue;
            }

            NarrowPanel.Forward(panel, l + panel.ValueStart, rows + panel.RowStart, x);
            if (y != null)
                NarrowPanel.Forward(panel, l + panel.ValueStart, rows + panel.RowStart, y);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BackwardPanels(double* l, int* rows, double* scale, double* x, double* y)
    {
        for (nint k = Symbolic.ThinCount, order = Symbolic.Order; k < order; k++)
        {
            x[k] *= scale[k];
            if (y != null)
                y[k] *= scale[k];
        }

        Panel[] panels = Symbolic.Panels;
        for (int p = panels.Length - 1; p >= 0; p--)
        {
            ref readonly Panel panel = ref panels[p];
            if (!panel.IsNarrow)
            {
                Kernels.Backward(panel, l + panel.ValueStart, rows + panel.RowStart, x, y);
                continue;
            }

            NarrowPanel.Backward(panel, l + panel.ValueStart, rows + panel.RowStart, x);
            if (y != null)
                NarrowPanel.Backward(panel, l + panel.ValueStart, rows + panel.RowStart, y);
        }
    }
}
