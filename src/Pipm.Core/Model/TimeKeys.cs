namespace Pipm.Model;

/// <summary>The values of a key that were typed dates or times, so that any ISO text of one finds it.</summary>
internal sealed class TimeKeys
{
    private readonly Dictionary<string, Moment> _moments = new(KeyComparer.Instance);
    private readonly Dictionary<long, string> _byInstant = [], _byClock = [];

    public IReadOnlyDictionary<string, Moment> Moments => _moments;

    /// <summary>Returns the key: the text, unless another instant has that already, as on the night when the clocks go back.</summary>
    public string Add(string text, Moment moment)
    {
        string key = _moments.TryGetValue(text, out Moment earlier) && !earlier.Matches(moment) ? moment.ToString() : text;
        _moments.TryAdd(key, moment);
        _byClock.TryAdd(moment.Clock, key);
        if (moment.Utc is long instant)
            _byInstant.TryAdd(instant, key);
        return key;
    }

    public Moment? MomentOf(string key) => _moments.TryGetValue(key, out Moment moment) ? moment : null;

    public string? Find(Moment moment)
    {
        if (moment.Utc is long instant && _byInstant.TryGetValue(instant, out string? key))
            return key;
        return _byClock.TryGetValue(moment.Clock, out key) && _moments[key].Matches(moment) ? key : null;
    }

    /// <summary>The key that the text spells; the text itself if there is none.</summary>
    public string Proper(string text) =>
        _moments.ContainsKey(text) || Moment.OfText(text) is not Moment moment ? text : Find(moment) ?? text;
}
