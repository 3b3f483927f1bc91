using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton.Structure;

/// <summary>Finds the entries of a pivot's column in the permuted lower triangle by their nodes, without a search.</summary>
/// <param name="lower">The pattern of that triangle.</param>
internal sealed class PlaceTable(SparseMatrix lower, int[] permutation)
{
    /// <summary>For each node, its place in the latest loaded column that has it.</summary>
    public readonly int[] ByNode = new int[permutation.Length];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Load(int pivot)
    {
        int[] place = ByNode, node = permutation, index = lower.Index;
        for (int p = lower.Start[pivot], end = lower.Start[pivot + 1]; p < end; p++)
            place[node[index[p]]] = p;
    }
}
