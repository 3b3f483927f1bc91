using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;
using static Pipm.Newton.NewtonTuning.Borders;

namespace Pipm.Newton.Structure;

/// <summary>
/// Guesses, before any ordering, whether the augmented system will beat the normal equations. It gains by eliminating short rows
/// before long columns, and ordering the loser is dear either way.
/// </summary>
internal static class AugmentedOdds
{
    /// <summary>Raises the break-even costs of the likely losers, and puts the likely winner first.</summary>
    /// <param name="candidates">One of the first two has a product, and the other is the augmented system.</param>
    public static void Apply(List<BorderCandidate> candidates)
    {
        int place = candidates[1].Border.Length > candidates[0].Border.Length ? 1 : 0;
        (BorderCandidate normal, BorderCandidate augmented) = (candidates[1 - place], candidates[place]);
        double share = ShareLeftByRows(normal);

        // It also spares the assembly, which counts where many long columns overlap.
        if (share > UnlikelyShare && 2 * normal.FixedWork < augmented.BreakEven)
            augmented.ApplyOddsAgainst(OddsAgainstAugmented);
        if (!(share < LikelyShare))
            return;
        foreach (BorderCandidate candidate in candidates.Where(candidate => candidate != augmented))
        {
            candidate.CountProductsAsEdges();
            candidate.ApplyOddsAgainst(OddsAgainstProduct(share));
        }

        if (augmented.BreakEven < normal.BreakEven)
            (candidates[0], candidates[1]) = (augmented, normal);
    }

    private static double OddsAgainstProduct(double share) =>
        share < NoProductShare ? double.PositiveInfinity : Math.Max(EvenOddsShare / share, 1);

    /// <summary>An entry of the product meets all of its column; eliminated by way of its row, it would meet only that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double ShareLeftByRows(BorderCandidate normal)
    {
        SparseMatrix b = normal.Side.Pattern;
        int[] rowStart = normal.Side.ByRow.Start, border = normal.Border;
        long byColumns = 0, byShorter = 0;
        for (int j = 0, next = 0; j < b.Columns; j++)
        {
            if (next < border.Length && border[next] == j)
            {
                next++;
                continue;
            }

            int length = b.CountIn(j);
            byColumns += (long)length * length;
            foreach (int i in b.Index.AsSpan(b.Start[j], length))
                byShorter += Math.Min(length, rowStart[i + 1] - rowStart[i]);
        }

        return (double)byShorter / byColumns;
    }
}
