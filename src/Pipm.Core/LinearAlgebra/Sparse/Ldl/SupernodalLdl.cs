using Pipm.LinearAlgebra.Dense;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using Pipm.LinearAlgebra.Sparse.Triangular;

namespace Pipm.LinearAlgebra.Sparse.Ldl;

/// <summary>L D Lᵀ of a quasi-definite matrix whose pivots have known signs, in the order of a symbolic factor.</summary>
internal sealed unsafe class SupernodalLdl : TriangularFactor
{
    private readonly sbyte[] _signs;
    private readonly ThinElimination _thin;
    private readonly PanelElimination? _panels;

    /// <param name="lower">
    /// The permuted lower triangle, within the analysed graph. Its values are read by each <see cref="Factor"/>.
    /// </param>
    /// <param name="signs">+1 or −1 for each pivot.</param>
    /// <param name="vectorBits">The width of the dense kernels: 128, 256 or 512, or 0 for the widest that the processor has.</param>
    public SupernodalLdl(SymbolicFactor symbolic, SparseMatrix lower, sbyte[] signs, WorkerTeam team, int vectorBits = 0)
        : this(symbolic, new ThinTargets(symbolic), lower, signs, team, vectorBits)
    {
    }

    private SupernodalLdl(SymbolicFactor symbolic, ThinTargets targets, SparseMatrix lower, sbyte[] signs, WorkerTeam team, int vectorBits)
        : base(symbolic, team, vectorBits, new AlignedBuffer(symbolic.ValueCount + targets.Slots.Length))
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(signs.Length, symbolic.Order);
        _signs = signs;
        var loader = new FactorLoader(symbolic, lower, targets.Slots);
        _thin = new ThinElimination(symbolic, targets, loader, team);
        _panels = symbolic.Panels.Length > 0 ? new PanelElimination(symbolic, loader, Kernels, team) : null;
    }

    /// <summary>
    /// Factors the present values of the matrix. A pivot d for which sign · d is not above its floor becomes
    /// sign · max(replacement, |d|). Returns how many did.
    /// </summary>
    public int Factor(double[] floor, double[] replacement, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Math.Min(floor.Length, replacement.Length), Symbolic.Order);
        cancellation.ThrowIfCancellationRequested();
        BeginFactor();
        fixed (double* values = Values, floors = floor, replacements = replacement, diagonal = Diagonal, inverse = InverseDiagonal)
        fixed (sbyte* sign = _signs)
        {
            var pivots = new Pivots { Sign = sign, Floor = floors, Replacement = replacements, Value = diagonal, Inverse = inverse };
            return _thin.Factor(values, pivots) + (_panels?.Factor(values, pivots, cancellation) ?? 0);
        }
    }
}
