namespace Pipm.Search;

/// <summary>What a search has found and proved so far. Threads touch it only in their turns.</summary>
internal sealed class SearchRecord
{
    public CheckedPlan? Best { get; private set; }

    /// <summary>No plan has a smaller objective, but for those that <see cref="UnsettledBound"/> speaks of.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>The least bound of the parts that could be neither solved nor split.</summary>
    public double UnsettledBound { get; private set; } = double.PositiveInfinity;

    public double ProvedBound => Math.Min(Math.Min(Bound, UnsettledBound), Best?.Objective ?? double.PositiveInfinity);

    /// <summary>A plan in a part whose relaxation is unbounded.</summary>
    public CheckedPlan? UnboundedPlan { get; set; }

    public bool IsOutOfMemory { get; set; }

    public long Nodes { get; set; }

    public long Pivots { get; set; }

    /// <summary>Hears of each change, and whether it is a better plan.</summary>
    public Action<bool>? Changed { get; set; }

    public void Submit(CheckedPlan plan)
    {
        if (plan.Objective >= Best?.Objective)
            return;
        Best = plan;
        Changed?.Invoke(true);
    }

    public void RaiseBound(double bound)
    {
        Bound = Math.Max(Bound, bound);
        Changed?.Invoke(false);
    }

    public void LeaveUnsettled(double bound) => UnsettledBound = Math.Min(UnsettledBound, bound);
}
