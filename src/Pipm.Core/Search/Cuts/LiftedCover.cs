namespace Pipm.Search.Cuts;

/// <summary>
/// A cover is a set of binary items that weigh more than the capacity, by λ. Its inequality is lifted to the other items by a
/// superadditive function: that of Letchford and Souli (2019) in a binary knapsack, and of Marchand and Wolsey (1999) in any other.
/// </summary>
internal sealed class LiftedCover
{
    /// <summary>Weights that differ by less than this share of the capacity count as equal, on the safe side.</summary>
    private const double Margin = 1e-7;

    private readonly List<(double Key, int Item)> _candidates = [];
    private readonly List<int> _cover = [];

    /// <summary>The sums of the heaviest 1, 2, … weights.</summary>
    private readonly List<double> _sums = [];

    public bool TryOffer(MixedKnapsack knapsack)
    {
        bool isBinary = !knapsack.HasContinuous;
        _candidates.Clear();
        Span<KnapsackItem> items = knapsack.Items;
        knapsack.CountWork(10 * items.Length);
        for (int k = 0; k < items.Length; k++)
        {
            if (items[k].Weight < 0 && double.IsInfinity(items[k].Range))
                return false;
            if (items[k].Weight < 0)
                knapsack.Complement(ref items[k]);
            isBinary &= items[k].Range == 1;
            if (items[k].Range == 1 && items[k].Value > WholeNumbers.Tolerance)
                _candidates.Add(((1 - items[k].Value - WholeNumbers.Tolerance) / items[k].Weight, k));
        }

        double margin = (Margin * Math.Max(knapsack.Capacity, 1)) + knapsack.Error, excess = FindCover(knapsack, 10 * margin);
        if (!(excess > 10 * margin) || knapsack.Capacity < margin)
            return false;
        return isBinary ? TryOfferBinary(knapsack, excess, margin) : TryOfferMixed(knapsack, excess);
    }

    /// <summary>Takes the items that the point has nearest to 1 for their weight, and lists them heaviest first.</summary>
    private double FindCover(MixedKnapsack knapsack, double leastExcess)
    {
        _candidates.Sort();
        int count = 0;
        double excess = -knapsack.Capacity;
        for (; count < _candidates.Count && excess <= leastExcess; count++)
        {
            double weight = knapsack.Items[_candidates[count].Item].Weight;
            (excess, _candidates[count]) = (excess + weight, (-weight, _candidates[count].Item));
        }

        _candidates.Sort(0, count, comparer: null);
        _cover.Clear();
        for (int k = 0; k < count; k++)
            _cover.Add(_candidates[k].Item);
        return excess;
    }

    private bool TryOfferBinary(MixedKnapsack knapsack, double excess, double margin)
    {
        // The level at which the cover's weights, cut down to it, just fill the capacity.
        Span<KnapsackItem> items = knapsack.Items;
        double level = 0, heaviest = 0;
        for (int count = 1; count <= _cover.Count; count++)
        {
            heaviest += items[_cover[count - 1]].Weight;
            level = (heaviest - excess) / count;
            if (count == _cover.Count || level >= items[_cover[count]].Weight)
                break;
        }

        _sums.Clear();
        foreach (int k in _cover)
            _sums.Add(_sums.LastOrDefault() + Math.Min(items[k].Weight, level));
        foreach (ref KnapsackItem item in items)
            item.InCut = SumsBelow(item.Weight - margin);
        foreach (int k in _cover)
            items[k].InCut = Math.Max(items[k].InCut, 1);
        return IsBroken(knapsack, _cover.Count - 1, 0) && knapsack.TryOffer(_cover.Count - 1, 0);
    }

    private bool TryOfferMixed(MixedKnapsack knapsack, double excess)
    {
        Span<KnapsackItem> items = knapsack.Items;
        _sums.Clear();
        for (int k = 0; k < _cover.Count && items[_cover[k]].Weight > excess; k++)
            _sums.Add(_sums.LastOrDefault() + items[_cover[k]].Weight);
        if (_sums.Count == 0)
            return false;
        foreach (ref KnapsackItem item in items)
        {
            int steps = Math.Min(SumsBelow(item.Weight), _sums.Count - 1);
            item.InCut = steps + Math.Max((item.Weight - _sums[steps] + excess) / excess, 0);
        }

        double upper = -1;
        foreach (int k in _cover)
            upper += items[k].InCut = Math.Min(items[k].Weight / excess, 1);
        return IsBroken(knapsack, upper, 1 / excess) && knapsack.TryOffer(upper, 1 / excess);
    }

    private static bool IsBroken(MixedKnapsack knapsack, double upper, double factor)
    {
        double violation = -upper - (factor * knapsack.Continuous);
        foreach (ref KnapsackItem item in knapsack.Items)
            violation += item.InCut * item.Value;
        return violation > CutBuilder.LeastDepth;
    }

    private int SumsBelow(double weight) => _sums.BinarySearch(weight) is var place && place < 0 ? ~place : place;
}
