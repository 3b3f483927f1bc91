namespace Pipm.Presolve;

/// <summary>
/// Keeps a round linear. Some rules pass over a whole long line to remove one short one; they pay for that here, and
/// wait for the next round when nothing is left.
/// </summary>
internal sealed class WorkLimit(int nonzeros)
{
    /// <summary>A pass over this few entries counts as part of any reduction.</summary>
    private const int ShortLine = 32;

    /// <summary>Visits are cheap beside an iteration of the solver, so a round may make many for each nonzero.</summary>
    private const int VisitsPerNonzero = 32;

    private long _spent;

    public bool IsSpent => _spent > (long)VisitsPerNonzero * nonzeros;

    public void Renew() => _spent = 0;

    public void Spend(long entries) => _spent += entries > ShortLine ? entries : 0;

    /// <summary>Pays for a pass over a line, unless it is long and nothing is left.</summary>
    public bool TrySpend(int entries, int visitsEach = 1)
    {
        if (entries <= ShortLine)
            return true;
        _spent += (long)entries * visitsEach;
        return !IsSpent;
    }
}
