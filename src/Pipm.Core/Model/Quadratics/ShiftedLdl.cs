using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Dense;
using Pipm.LinearAlgebra.Ordering;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Ldl;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using Pipm.LinearAlgebra.Sparse.Triangular;

namespace Pipm.Model.Quadratics;

/// <summary>
/// L D Lᵀ of a symmetric matrix plus a diagonal, in a fill-reducing order. A pivot that is not above its floor is skipped:
/// its column changes no later one. Columns are numbered in the order of elimination.
/// </summary>
internal sealed unsafe class ShiftedLdl : TriangularFactor
{
    // Stands for a skipped pivot. So large that the column's updates vanish, and a power of two, so that L · D is exact.
    private static readonly double SkippedPivot = Math.ScaleB(1, 100);

    private readonly SparseMatrix _lower;
    private readonly double[] _diagonal;
    private readonly ThinElimination _thin;
    private readonly PanelElimination? _panels;

    /// <param name="matrix">Both triangles.</param>
    /// <param name="symbolic">From <see cref="Analyze"/>.</param>
    public ShiftedLdl(SparseMatrix matrix, SymbolicFactor symbolic, WorkerTeam team)
        : this(PermutedLower(matrix, symbolic), symbolic, new ThinTargets(symbolic), team)
    {
    }

    private ShiftedLdl(SparseMatrix lower, SymbolicFactor symbolic, ThinTargets targets, WorkerTeam team)
        : base(symbolic, team, vectorBits: 0, new AlignedBuffer(symbolic.ValueCount + targets.Slots.Length))
    {
        _lower = lower;
        _diagonal = Array.ConvertAll(lower.Start[..^1], first => lower.Value[first]);
        var loader = new FactorLoader(symbolic, lower, targets.Slots);
        _thin = new ThinElimination(symbolic, targets, loader, team);
        _panels = symbolic.Panels.Length > 0 ? new PanelElimination(symbolic, loader, Kernels, team) : null;
    }

    public static SymbolicFactor Analyze(SparseMatrix matrix, CancellationToken cancellation)
    {
        var start = new int[matrix.Columns + 1];
        var neighbours = new List<int>(matrix.Nonzeros);
        for (int j = 0; j < matrix.Columns; j++)
        {
            for (int p = matrix.Start[j]; p < matrix.Start[j + 1]; p++)
            {
                if (matrix.Index[p] != j)
                    neighbours.Add(matrix.Index[p]);
            }

            start[j + 1] = neighbours.Count;
        }

        var graph = new SymmetricPattern(matrix.Columns, start, [.. neighbours]);
        return SymbolicFactor.Analyze(graph, FillOrdering.Quick(graph, null, cancellation).Permutation, cancellation);
    }

    public bool IsSkipped(int column) => Pivot(column) >= SkippedPivot;

    /// <summary>Returns the number of pivots skipped.</summary>
    /// <param name="shift">What to add to the diagonal, in the matrix's own order; null for nothing.</param>
    public int Factor(double[]? shift, double[] floor, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var signs = new sbyte[Symbolic.Order];
        var replacement = new double[Symbolic.Order];
        Array.Fill(signs, (sbyte)1);
        Array.Fill(replacement, SkippedPivot);
        for (int k = 0; k < Symbolic.Order; k++)
            _lower.Value[_lower.Start[k]] = _diagonal[k] + (shift?[Symbolic.Permutation[k]] ?? 0);

        BeginFactor();
        fixed (double* values = Values, floors = floor, replacements = replacement, diagonal = Diagonal, inverse = InverseDiagonal)
        fixed (sbyte* sign = signs)
        {
            var pivots = new Pivots { Sign = sign, Floor = floors, Replacement = replacements, Value = diagonal, Inverse = inverse };
            return _thin.Factor(values, pivots) + (_panels?.Factor(values, pivots, cancellation) ?? 0);
        }
    }

    /// <summary>The rows that a column of L may have below its diagonal.</summary>
    public ReadOnlySpan<int> RowsBelow(int column)
    {
        Panel panel = PanelOf(column);
        int above = column - panel.First + 1;
        return Symbolic.Rows.AsSpan(panel.RowStart + above, panel.Height - above);
    }

    /// <summary>Copies the entries of L in <see cref="RowsBelow"/> to the start of the buffer, and returns that part.</summary>
    public Span<double> EntriesBelow(int column, double[] buffer)
    {
        Panel panel = PanelOf(column);
        int place = column - panel.First;
        fixed (double* values = Values)
        {
            for (int i = place + 1; i < panel.Height; i++)
                buffer[i - place - 1] = values[panel.ValueStart + ((long)i * panel.Stride) + place];
        }

        return buffer.AsSpan(0, panel.Height - place - 1);
    }

    /// <summary>Each column starts with its diagonal entry, even a zero.</summary>
    private static SparseMatrix PermutedLower(SparseMatrix matrix, SymbolicFactor symbolic)
    {
        int order = matrix.Columns, count = 0;
        var start = new int[order + 1];
        var index = new int[(matrix.Nonzeros / 2) + order];
        var value = new double[index.Length];
        for (int k = 0; k < order; k++)
        {
            int node = symbolic.Permutation[k];
            index[count++] = k;
            for (int p = matrix.Start[node]; p < matrix.Start[node + 1]; p++)
            {
                int row = symbolic.Position[matrix.Index[p]];
                if (row < k)
                    continue;
                int place = row == k ? start[k] : count++;
                index[place] = row;
                value[place] = matrix.Value[p];
            }

            start[k + 1] = count;
        }

        return new SparseMatrix(order, order, start, index, value);
    }

    private Panel PanelOf(int column)
    {
        if (column >= Symbolic.ThinCount)
            return Symbolic.Panels[Symbolic.PanelOf[column - Symbolic.ThinCount]];
        int start = Symbolic.RowStart[column];
        return new Panel(column, 1, Symbolic.RowStart[column + 1] - start, start, start);
    }
}
