using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton.Structure;

/// <summary>Builds the graph of B Bᵀ without some columns, which may follow the rows as nodes of their own.</summary>
internal static class SystemGraph
{
    /// <param name="b">The columns.</param>
    /// <param name="byRow">Their transpose.</param>
    /// <param name="apart">The columns that stay out of the product.</param>
    /// <param name="asNodes">Whether they become nodes.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <param name="crossTerms">Edges between columns, all of which are nodes.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SymmetricPattern Build(
        SparseMatrix b, SparseMatrix byRow, int[] apart, bool asNodes, CancellationToken cancellation, SparseMatrix? crossTerms = null)
    {
        int rows = b.Rows, order = rows + (asNodes ? apart.Length : 0), count = 0;
        int[] columnStart = b.Start, columnIndex = b.Index;
        int[] node = new int[b.Columns], start = new int[order + 1], seenBy = new int[rows];
        for (int k = 0; k < apart.Length; k++)
            node[apart[k]] = rows + k + 1;
        int[] index = GC.AllocateUninitializedArray<int>((2 * b.Nonzeros) + (crossTerms?.Nonzeros ?? 0) + order + 1);
        for (int i = 0; i < rows; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            Reserve(ref index, count, order + 1, done: (double)i / rows);
            int stamp = seenBy[i] = i + 1, full = count + rows - 1;
            for (int q = byRow.Start[i + 1] - 1, first = byRow.Start[i]; q >= first; q--)
            {
                int j = byRow.Index[q];
                if (node[j] != 0 && asNodes)
                {
                    index[count++] = node[j] - 1;
                    full++;
                }
                else if (node[j] == 0 && count < full)
                {
                    count = AddUnseen(columnIndex.AsSpan(columnStart[j]..columnStart[j + 1]), index, count, seenBy, stamp);
                }
            }

            start[i + 1] = count;
        }

        for (int k = rows; k < order; k++)
        {
            int j = apart[k - rows];
            ReadOnlySpan<int> partners = j < crossTerms?.Columns ? crossTerms.Index.AsSpan(crossTerms.Start[j], crossTerms.CountIn(j)) : [];
            Reserve(ref index, count, b.CountIn(j) + partners.Length, done: 1);
            foreach (int partner in partners)
                index[count++] = node[partner] - 1;
            Array.Copy(columnIndex, columnStart[j], index, count, b.CountIn(j));
            start[k + 1] = count += b.CountIn(j);
        }

        return new SymmetricPattern(order, start, index);
    }

    /// <summary>The graph of the product of some columns with their transpose.</summary>
    public static SymmetricPattern OfProduct(SparseMatrix matrix, int[] columns, CancellationToken cancellation)
    {
        SparseMatrix byRow = Patterns.Transpose(matrix, columns, out _);
        return Build(Patterns.Transpose(byRow), byRow, [], asNodes: false, cancellation);
    }

    /// <summary>Appends the rows that do not yet have the stamp. The list has room for all rows, so no bounds are checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int AddUnseen(ReadOnlySpan<int> rows, int[] index, int count, int[] seenBy, int stamp)
    {
        ref int list = ref MemoryMarshal.GetArrayDataReference(index), seen = ref MemoryMarshal.GetArrayDataReference(seenBy);
        nint length = count;
        foreach (int row in rows)
        {
            Unsafe.Add(ref list, length) = row;
            length += Unsafe.Add(ref seen, row) != stamp ? 1 : 0;
            Unsafe.Add(ref seen, row) = stamp;
        }

        return (int)length;
    }

    /// <param name="done">The share of the rows that are built, from which the final length is guessed.</param>
    private static void Reserve(ref int[] index, int used, int more, double done)
    {
        // A guess stays too small to be the reason for a refusal.
        const double LeastGrowth = 2, MostGrowth = 8, Margin = 1.25, ModestLength = 16e6;
        if ((long)used + more <= index.Length)
            return;
        double guess = Math.Min(Math.Min(Margin / done, MostGrowth) * index.Length, ModestLength);
        long length = (long)Math.Max(Math.Max(guess, LeastGrowth * index.Length), (double)used + more);
        MemoryGuard.Require(length * sizeof(int), "The pattern of the Newton system");
        if ((long)used + more > Array.MaxLength)
            throw new PipmException(
                "TooLarge", "The Newton system has over two billion entries, which needs more than 24 GiB. -Cg alone never forms it.");
        int[] larger = GC.AllocateUninitializedArray<int>((int)Math.Min(length, Array.MaxLength));
        Array.Copy(index, larger, used);
        index = larger;
    }
}
