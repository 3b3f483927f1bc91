using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Ldl;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using Pipm.Newton.Structure;

namespace Pipm.Newton.Ldl;

/// <summary>Assembles, regularises and factors the product of the weighted columns, with their border if it has nodes.</summary>
internal sealed class RegularizedLdl
{
    /// <summary>A pivot that has cancelled to this share of its diagonal entry is rounding noise: its row depends on others.</summary>
    public const double NoisePivot = 1e-16;

    /// <summary>What replaces it, as a share of the same entry: large enough that the noise does not spread.</summary>
    public const double ReplacedPivot = 1e-8;

    /// <summary>A pivot's shift takes as long as a pass over this many entries.</summary>
    private const int ShiftWork = 3;

    private readonly SystemStructure _structure;
    private readonly Weights _weights;
    private readonly SolveContext _context;
    private readonly SystemAssembly _assembly;
    private readonly double[] _floor, _replacement;
    private readonly Action<int, int> _shiftDiagonal;

    public RegularizedLdl(SystemStructure structure, Weights weights, SolveContext context)
    {
        (_structure, _weights, _context) = (structure, weights, context);
        _shiftDiagonal = ShiftDiagonal;
        SymbolicFactor symbolic = structure.Symbolic;
        MemoryGuard.Require(
            symbolic.LdlBytes + ((double)structure.Maps.LowerIndex.Length * sizeof(double)), "The factor of the Newton system");
        _assembly = new SystemAssembly(structure, weights, context);
        _floor = new double[symbolic.Order];
        _replacement = new double[symbolic.Order];
        var signs = new sbyte[symbolic.Order];
        for (int k = 0; k < signs.Length; k++)
        {
            int border = symbolic.Permutation[k] - weights.Columns.Rows;
            signs[k] = (sbyte)(border < 0 || weights.IsNegative(structure.Border[border]) ? 1 : -1);
        }

        Factor = new SupernodalLdl(symbolic, _assembly.Lower, signs, context.Team);
    }

    public SupernodalLdl Factor { get; }

    public void Update()
    {
        _assembly.Form();
        _context.Team.Cover(_floor.Length, (long)ShiftWork * _floor.Length, _shiftDiagonal);
        Factor.Factor(_floor, _replacement, _context.Cancellation);
        _context.Counts.Factorizations++;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ShiftDiagonal(int from, int to)
    {
        int[] permutation = _structure.Symbolic.Permutation, start = _assembly.Lower.Start, border = _structure.Border;
        double[] value = _assembly.Lower.Value, shift = _weights.RowShift, floor = _floor, replacement = _replacement;
        double grown = 1 + _weights.Regularization.Relative;
        for (int k = from; k < to; k++)
        {
            int node = permutation[k];
            ref double entry = ref value[start[k]];
            double diagonal = node < shift.Length ? (entry * grown) + shift[node] : -_weights.BorderCurvature(border[node - shift.Length]);
            entry = diagonal;
            floor[k] = NoisePivot * Math.Abs(diagonal);
            replacement[k] = diagonal == 0 ? 1 : ReplacedPivot * Math.Abs(diagonal);
        }
    }
}
