namespace Pipm.Search.Cuts;

/// <summary>Turns a sum of rows into cuts, by rounding and by a cover.</summary>
internal sealed class KnapsackCuts(int columns)
{
    private readonly MixedKnapsack _knapsack = new(columns);
    private readonly LiftedCover _cover = new();

    /// <summary>Offers the round the cuts of sign · sum ≤ 0, and says whether there were any.</summary>
    public bool TryOffer(CutRound round, RowSum sum, double sign, bool triesCover) =>
        _knapsack.TryLoad(round, sum.Entries, sign)
            && (MixedIntegerRounding.TryOffer(_knapsack) | (triesCover && _cover.TryOffer(_knapsack)));
}
