using Pipm.LinearAlgebra.Ordering;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton.Structure;

/// <summary>What becomes of the columns that would fill A D² Aᵀ.</summary>
internal enum BorderUse
{
    /// <summary>They are nodes of a quasi-definite system.</summary>
    Nodes,

    /// <summary>They are low-rank updates of a triangular factor.</summary>
    Updates,

    /// <summary>The same for a QR factor, which may instead be that of the dual's normal equations, with dense rows as updates.</summary>
    UpdatesOnEitherSide,

    /// <summary>They stay in; only the terms of long cones are updates.</summary>
    ConesOnly,
}

/// <summary>The normal equations, the same with a border of dense columns, or the augmented system: whichever is cheapest.</summary>
internal sealed record BorderChoice(int[] Border, SymmetricPattern Graph, EliminationOrder Order, DualPattern? Dual)
{
    /// <summary>The candidate that is cheapest in a quick order.</summary>
    public static BorderCandidate Cheapest(Weights weights, SparseMatrix byRow, BorderUse use, SolveContext context)
    {
        // A long cone's negative term is safe only against its own columns in the product.
        bool[]? pinned = use == BorderUse.Nodes ? weights.Basis?.LongConeMembers() : null;
        List<BorderCandidate> candidates = Candidates(CandidateSide.PrimalOf(weights, byRow, pinned), use);
        if (use == BorderUse.Nodes && candidates.Count > 1)
            AugmentedOdds.Apply(candidates);

        // The dual's normal equations have no place for a negative weight.
        if (use == BorderUse.UpdatesOnEitherSide && weights.Columns.Columns == weights.Matrix.Columns)
        {
            if (CandidateSide.DualOf(weights.Columns, byRow) is { } dual)
                candidates.AddRange(Candidates(dual, use));
            candidates = [.. candidates.OrderBy(candidate => candidate.BreakEven)];
        }

        return BorderSearch.Cheapest(candidates, byRow.Nonzeros, context);
    }

    private static List<BorderCandidate> Candidates(CandidateSide side, BorderUse use)
    {
        List<BorderCandidate> candidates = [];
        foreach (int longest in Thresholds(side, use).Distinct())
        {
            var candidate = new BorderCandidate(side, longest, use);
            if (!candidates.Exists(earlier => earlier.Border.Length == candidate.Border.Length))
                candidates.Add(candidate);
        }

        return candidates;
    }

    /// <summary>The longest column to keep in the product, for each candidate, likeliest first.</summary>
    private static int[] Thresholds(CandidateSide side, BorderUse use) => use switch
    {
        BorderUse.Nodes => [DenseThreshold(side), 1, int.MaxValue],
        BorderUse.Updates or BorderUse.UpdatesOnEitherSide => [DenseThreshold(side), int.MaxValue],
        _ => [int.MaxValue],
    };

    /// <summary>
    /// A column in the product makes a clique of its rows, and one in the border at worst a full row of the factor.
    /// Finds the length at which the entries of the two, summed over all columns, are fewest.
    /// </summary>
    private static int DenseThreshold(CandidateSide side)
    {
        var withLength = new int[side.Rows + 1];
        for (int j = 0; j < side.Columns; j++)
            withLength[side.CountIn(j)]++;
        double rows = side.Rows, entries = 0, longer = side.Columns, fewest = double.PositiveInfinity;
        int threshold = int.MaxValue;
        for (int length = 0; longer > 0; length++)
        {
            entries += withLength[length] * (double)length * length / 2;
            longer -= withLength[length];
            double total = Math.Min(entries, rows * rows / 2) + (longer * (rows + (longer / 2)));
            if (total < fewest && length > 0)
                (fewest, threshold) = (total, longer > 0 ? length : int.MaxValue);
        }

        return threshold;
    }
}
