using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.Newton.Structure;

/// <summary>
/// All that follows from the pattern of the columns and the Hessian: the side, the border, the ordering, the symbolic factor and
/// the index maps of the assembly. It is immutable, so a warm start on the same pattern takes it over.
/// </summary>
internal sealed class SystemStructure
{
    private readonly int[] _start, _index;
    private readonly int[]? _crossStart, _crossIndex;
    private readonly int _rows, _ownColumns;
    private readonly BorderUse _use;
    private readonly bool[] _longConeMembers;
    private readonly AssemblyMaps? _maps;

    public SystemStructure(Weights weights, QuickAnalysis quick, bool withMaps, SolveContext context)
    {
        SparseMatrix b = weights.Columns;
        (_start, _index, _rows, _ownColumns, _use) = (b.Start, b.Index, b.Rows, weights.Matrix.Columns, quick.Use);
        _longConeMembers = weights.Basis?.LongConeMembers() ?? [];
        _crossStart = weights.CrossTerms?.Start;
        _crossIndex = weights.CrossTerms?.Index;

        BorderChoice choice = quick.Finish(context);
        Border = choice.Border;
        Dual = choice.Dual;
        Symbolic = SymbolicFactor.Analyze(choice.Graph, choice.Order.Permutation, context.Cancellation);
        _maps = withMaps ? new AssemblyMaps(weights, quick.ByRow, quick.Source, choice, Symbolic, _use, context.Team) : null;
    }

    /// <summary>
    /// Null unless the factor is that of the dual's normal equations. The border's columns are then those of its transpose.
    /// </summary>
    public DualPattern? Dual { get; }

    /// <summary>The columns that are kept out of the product; as nodes, they follow the rows in this order.</summary>
    public int[] Border { get; }

    public SymbolicFactor Symbolic { get; }

    public AssemblyMaps Maps => _maps ?? throw new InvalidOperationException("This analysis is for a factor that assembles nothing.");

    public static SystemStructure ForLdl(Weights weights, BorderUse use, SolveContext context) =>
        context.Structures.For(weights, use, withMaps: true, context);

    /// <summary>QR never forms the product, so it gets no <see cref="Maps"/>.</summary>
    public static SystemStructure ForQr(Weights weights, BorderUse use, SolveContext context) =>
        context.Structures.For(weights, use, withMaps: false, context);

    /// <summary>Whether it can serve these columns too.</summary>
    public bool Fits(Weights weights, BorderUse use, bool withMaps)
    {
        SparseMatrix b = weights.Columns;
        return use == _use && (!withMaps || _maps is not null)
            && b.Rows == _rows && weights.Matrix.Columns == _ownColumns && b.Start.AsSpan().SequenceEqual(_start)
            && b.Index.AsSpan(0, b.Nonzeros).SequenceEqual(_index.AsSpan(0, b.Nonzeros))
            && _crossStart.AsSpan().SequenceEqual(weights.CrossTerms?.Start)
            && _crossIndex.AsSpan().SequenceEqual(weights.CrossTerms?.Index)
            && _longConeMembers.AsSpan().SequenceEqual(weights.Basis?.LongConeMembers());
    }
}
