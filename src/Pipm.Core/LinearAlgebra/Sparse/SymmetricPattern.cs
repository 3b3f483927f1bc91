namespace Pipm.LinearAlgebra.Sparse;

/// <summary>
/// The graph of a symmetric matrix: both triangles, no diagonal, no repeats, neighbours in any order.
/// </summary>
internal sealed class SymmetricPattern(int order, int[] start, int[] index)
{
    public readonly int Order = order;
    public readonly int[] Start = start;
    public readonly int[] Index = index;

    public int Entries => Start[Order];
}
