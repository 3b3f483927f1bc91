using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Pipm.LinearAlgebra.Dense;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using Pipm.LinearAlgebra.Sparse.Triangular;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// R with RᵀR = BᵀB + diag(d)², by multifrontal Householder QR of B with Q discarded. Each row of R is kept divided by its
/// diagonal entry, which makes it the L D Lᵀ of that matrix. The solves give zero for an unknown whose pivot is zero.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class SparseQr : TriangularFactor
{
    // Smaller pivots have no finite inverse.
    private const double ZeroPivot = 1e-290;

    private readonly SparseMatrix _rows;
    private readonly FrontPlan _plan;
    private readonly Staircase _staircase;
    private readonly AlignedBuffer _frontSpace, _stackSpace;
    private readonly nint[] _triangleSpace;

    // The entries of B that are alone in their row.
    private readonly int[] _singletons;

    /// <param name="rows">Bᵀ in the permuted numbering, indices rising. Its values are read by each <see cref="Factor"/>.</param>
    /// <param name="vectorBits">The width of the dense kernels: 128, 256 or 512, or 0 for the widest that the processor has.</param>
    public SparseQr(
        SymbolicFactor symbolic, SparseMatrix rows, WorkerTeam team, int vectorBits = 0, CancellationToken cancellation = default)
        : base(symbolic, team, vectorBits)
    {
        _rows = rows;
        _plan = new FrontPlan(symbolic, rows, cancellation);
        _staircase = new Staircase(Kernels, team, _plan.WidestFront);
        _frontSpace = new AlignedBuffer(_plan.FrontLength);
        _stackSpace = new AlignedBuffer(_plan.StackLength);
        _triangleSpace = new nint[_plan.WidestFront];
        List<int> alone = [];
        for (int r = 0; r < rows.Columns; r++)
        {
            if (rows.CountIn(r) == 1)
                alone.Add(rows.Start[r]);
        }

        _singletons = alone.ToArray();
    }

    /// <summary>The operations of one <see cref="Factor"/>.</summary>
    public double Flops => _plan.Flops;

    public void Factor(double[] diagonal, CancellationToken cancellation)
    {
        BeginFactor();
        _frontSpace.Realign();
        SumSingletons(diagonal);
        fixed (double* values = Values, space = _frontSpace, stack = _stackSpace, entries = _rows.Value)
        fixed (nint* pointers = _triangleSpace)
        {
            var triangle = (double**)pointers;
            for (int f = 0; f < _plan.Fronts.Length; f++)
            {
                Reduce(f, triangle, space, stack, entries, cancellation);
                Keep(f, triangle, values, stack);
            }
        }
    }

    /// <summary>Clears a row of a front from the cache line of its first entry on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Clear(double* row, int first, int columns)
    {
        for (nint j = first & -Panel.Line; j < columns; j += Panel.Line)
            Vector512<double>.Zero.Store(row + j);
    }

    /// <summary>
    /// Rows with one entry, in the same column, rotate into one whose square is the sum of theirs. It waits in the diagonal.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumSingletons(double[] diagonal)
    {
        double[] squares = Diagonal, value = _rows.Value;
        int[] index = _rows.Index;
        for (int k = 0; k < Symbolic.Order; k++)
            squares[k] = diagonal[k] * diagonal[k];
        foreach (int p in _singletons)
            squares[index[p]] += value[p] * value[p];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reduce(int f, double** triangle, double* space, double* stack, double* entries, CancellationToken cancellation)
    {
        ref readonly Front front = ref _plan.Fronts[f];
        int columns = front.Columns, stride = front.Stride, k = 0;
        int[] first = Symbolic.Supernodes.First;
        foreach (int s in _plan.Members[f])
        {
            for (int j = first[s]; j < first[s + 1]; j++, k++, space += stride)
            {
                Clear(triangle[k] = space, k, columns);
                space[k] = Math.Sqrt(Diagonal[j]);
            }
        }

        for (; k < columns; k++)
            triangle[k] = null;

        double** batch = stackalloc double*[Front.BatchRows];
        fixed (FrontRow* sources = _plan.Rows)
        fixed (int* places = _plan.Places)
        {
            for (int from = front.RowStart, spare = 0; from < front.RowEnd; from += Front.BatchRows)
            {
                cancellation.ThrowIfCancellationRequested();
                int count = Math.Min(Front.BatchRows, front.RowEnd - from);
                for (; spare < count; spare++, space += stride)
                    batch[spare] = space;
                for (int i = 0; i < count; i++)
                {
                    FrontRow* source = sources + from + i;
                    double* row = batch[i], value = (source->IsOnStack ? stack : entries) + source->ValueStart;
                    int* place = places + source->PlaceStart;
                    Clear(row, source->First, columns);
                    for (nint p = 0, length = source->Length; p < length; p++)
                        row[place[p]] = value[p];
                }

                spare = _staircase.Absorb(triangle, columns, batch, sources + from, count, cancellation);
            }
        }
    }

    /// <summary>Moves the pivot rows to the factor and the others to the stack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Keep(int f, double** triangle, double* values, double* stack)
    {
        ref readonly Front front = ref _plan.Fronts[f];
        int[] first = Symbolic.Supernodes.First, rowStart = Symbolic.RowStart;
        fixed (int* places = _plan.FactorPlaces)
        {
            foreach (int s in _plan.Members[f])
            {
                if (s >= Symbolic.ThinCount)
                {
                    for (int p = Symbolic.PanelOf[first[s] - Symbolic.ThinCount]; p <= Symbolic.PanelOf[first[s + 1] - 1 - Symbolic.ThinCount]; p++)
                        KeepPanel(Symbolic.Panels[p], triangle, places, values);
                    continue;
                }

                int k = places[rowStart[s]];
                double* row = triangle[k];
                double scale = KeepPivot(s, row[k]);
                for (nint p = rowStart[s] + 1, end = rowStart[s + 1]; p < end; p++)
                    values[p] = row[places[p]] * scale;
            }
        }

        stack += front.StackStart;
        for (nint k = front.Pivots, columns = front.Columns; k < columns; k++)
        {
            double* row = triangle[k];
            for (nint j = k; row != null && j < columns; j++)
                *stack++ = row[j];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepPanel(in Panel panel, double** triangle, int* places, double* values)
    {
        double* scale = stackalloc double[Panel.MaxWidth];
        places += panel.RowStart;
        double** own = triangle + places[0];
        for (int j = 0; j < panel.Width; j++)
            scale[j] = KeepPivot(panel.First + j, own[j][places[j]]);

        double* target = values + panel.ValueStart;
        for (nint i = 0, width = panel.Width, stride = panel.Stride; i < panel.Height; i++, target += stride)
        {
            nint j = 0;
            for (nint place = places[i], end = Math.Min(i, width); j < end; j++)
                target[j] = own[j][place] * scale[j];
            for (; j < stride; j++)
                target[j] = 0;
        }
    }

    /// <summary>Records the square of a diagonal entry of R, and returns the entry's inverse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double KeepPivot(int column, double entry)
    {
        double inverse = (Diagonal[column] = entry * entry) < ZeroPivot ? 0 : 1 / entry;
        InverseDiagonal[column] = inverse * inverse;
        return inverse;
    }
}
