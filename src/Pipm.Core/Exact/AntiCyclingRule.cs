namespace Pipm.Exact;

/// <summary>
/// Prefers the candidate of greatest merit, but after a run of pivots that gain nothing the one of least index, until one gains
/// again. That is Bland's rule, which cannot cycle, so the simplex ends.
/// </summary>
internal sealed class AntiCyclingRule
{
    /// <summary>Bland's rule is slow, and most runs of degenerate pivots end by themselves sooner than this.</summary>
    private const int Patience = 100;

    private int _idlePivots;

    public bool TakesLeastIndex => _idlePivots >= Patience;

    public void Record(bool gained) => _idlePivots = gained ? 0 : _idlePivots + 1;

    /// <param name="candidates">In rising order.</param>
    /// <returns>Null if there are no candidates.</returns>
    public int? Choose(IEnumerable<int> candidates, Func<int, double> merit)
    {
        IEnumerable<int?> choices = candidates.Select(v => (int?)v);
        return TakesLeastIndex ? choices.FirstOrDefault() : choices.MaxBy(v => merit(v.GetValueOrDefault()));
    }
}
