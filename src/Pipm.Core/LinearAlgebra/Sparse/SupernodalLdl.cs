using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse;

/// <summary>L D Lᵀ of a quasi-definite matrix whose pivots have known signs, in the order of a symbolic factor.</summary>
internal sealed unsafe class SupernodalLdl : TriangularFactor
{
    // Doubles of L that one task clears and fills: a few megabytes, worth waking a thread for.
    private const long LoadTaskLength = 1 << 19;

    private readonly SparseMatrix _lower;
    private readonly sbyte[] _signs;
    private readonly WorkerTeam _team;
    private readonly ThinElimination _thin;
    private readonly PanelElimination? _panels;

    // Where each entry of the matrix goes: from the start of L for a thin column, else from the start of its panel.
    private readonly int[] _offsets;
    private readonly List<int> _loadStart = [0];
    private readonly Action<int, int> _loadPanels;
    private CancellationToken _cancellation;

    /// <param name="lower">The permuted lower triangle, within the analysed graph. Its values are read by each <see cref="Factor"/>.</param>
    /// <param name="signs">+1 or −1 for each pivot.</param>
    /// <param name="vectorBits">The width of the dense kernels: 128, 256 or 512, or 0 for the widest that the processor has.</param>
    public SupernodalLdl(SymbolicFactor symbolic, SparseMatrix lower, sbyte[] signs, WorkerTeam team, int vectorBits = 0)
        : base(symbolic, team, vectorBits)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(signs.Length, symbolic.Order);
        (_lower, _signs, _team) = (lower, signs, team);
        _thin = new ThinElimination(symbolic);
        _loadPanels = LoadPanels;
        _offsets = new int[lower.Nonzeros];
        var place = new int[symbolic.Order];
        for (int j = 0; j < symbolic.ThinCount; j++)
            Locate(new Panel(j, 1, symbolic.RowStart[j + 1] - symbolic.RowStart[j], symbolic.RowStart[j], 0), symbolic.RowStart[j], place);
        if (symbolic.Panels.Length == 0)
            return;

        _panels = new PanelElimination(symbolic, Kernels, team);
        for (int p = 0; p < symbolic.Panels.Length; p++)
        {
            Locate(symbolic.Panels[p], 0, place);
            if (symbolic.Panels[p].ValueStart - symbolic.Panels[_loadStart[^1]].ValueStart > LoadTaskLength)
                _loadStart.Add(p);
        }

        _loadStart.Add(symbolic.Panels.Length);
    }

    /// <summary>
    /// Factors the present values of the matrix. A pivot d for which sign · d is not above its floor becomes
    /// sign · max(replacement, |d|). Returns how many did.
    /// </summary>
    public int Factor(double[] floor, double[] replacement, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Math.Min(floor.Length, replacement.Length), Symbolic.Order);
        cancellation.ThrowIfCancellationRequested();
        _cancellation = cancellation;
        BeginFactor();
        fixed (double* values = Values, floors = floor, replacements = replacement, diagonal = Diagonal, inverse = InverseDiagonal)
        fixed (sbyte* sign = _signs)
        {
            Load(values, Symbolic.RowStart[Symbolic.ThinCount], 0, Symbolic.ThinCount);
            _team.Run(_loadStart.Count - 1, _loadPanels);
            var pivots = new Pivots { Sign = sign, Floor = floors, Replacement = replacements, Value = diagonal, Inverse = inverse };
            _thin.Factor(values, ref pivots);
            return pivots.Replaced + (_panels?.Factor(values, pivots, cancellation) ?? 0);
        }
    }

    private void Locate(in Panel panel, int origin, int[] place)
    {
        int[] rows = Symbolic.Rows, start = _lower.Start, index = _lower.Index;
        for (int i = 0; i < panel.Height; i++)
            place[rows[panel.RowStart + i]] = i;
        for (int j = 0; j < panel.Width; j++)
        {
            for (int p = start[panel.First + j], end = start[panel.First + j + 1]; p < end; p++)
            {
                int i = place[index[p]];
                if (i < j || i >= panel.Height || rows[panel.RowStart + i] != index[p])
                    throw new ArgumentException("The matrix has an entry outside the analysed lower triangle.");
                _offsets[p] = checked(origin + i * panel.Stride + j);
            }
        }
    }

    private void LoadPanels(int task, int worker)
    {
        _cancellation.ThrowIfCancellationRequested();
        fixed (double* values = Values)
        {
            for (int p = _loadStart[task], end = _loadStart[task + 1]; p < end; p++)
            {
                ref readonly Panel panel = ref Symbolic.Panels[p];
                Load(values + panel.ValueStart, checked(panel.Height * panel.Stride), panel.First, panel.First + panel.Width);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(double* target, int length, int firstColumn, int endColumn)
    {
        new Span<double>(target, length).Clear();
        int[] offset = _offsets;
        double[] value = _lower.Value;
        for (int p = _lower.Start[firstColumn], end = _lower.Start[endColumn]; p < end; p++)
            target[offset[p]] += value[p];
    }
}
