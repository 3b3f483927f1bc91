using Pipm.Search.Tree;

namespace Pipm.Search.Symmetry;

/// <summary>
/// Finds the columns that may take each other's place at a node, as those of equal hosts or people do. One child then raises one of
/// them, and the other may hold all of them down (orbital branching: Ostrowski, Linderoth, Rossi and Smriglio, 2011).
/// </summary>
/// <remarks>
/// A symmetry must keep the bounds that were chosen on the way to the node. All else that the search knows holds for every better
/// plan, and so for its images too. Each thread has its own, and looks for an exchange when it first needs that.
/// </remarks>
internal sealed class Symmetries
{
    /// <summary>Looking for exchanges may take this share of the work, and this much for each entry in any case.</summary>
    private const double WorkShare = 0.05, FirstWorkPerEntry = 300;

    /// <summary>The exchanges are kept for so many pairs of columns, which is some tens of megabytes.</summary>
    private const int MostPairs = 500_000;

    private readonly SearchModel _model;
    private readonly WorkClock _clock;
    private readonly ModelGraph _graph;
    private readonly ExchangeSearch _search;
    private readonly ILookup<ulong, int> _byColour;

    /// <summary>The pairs of integer columns in the exchange that was found for two of them; null if there was none.</summary>
    private readonly Dictionary<(int, int), (int First, int Second)[]?> _exchanges = [];

    /// <summary>By literal, the least value that was chosen on the way to the node.</summary>
    private readonly double[] _chosen;

    private readonly long _startedAt;

    public Symmetries(SearchModel model, WorkClock clock)
    {
        (_model, _clock, _graph, _startedAt) = (model, clock, new ModelGraph(model), clock.Now);
        _search = new ExchangeSearch(_graph);
        _byColour = model.DecisionColumns().ToLookup(column => _graph.Colours[column]);
        _chosen = new double[2 * model.Columns];
        Array.Fill(_chosen, double.NegativeInfinity);
        clock.Add(_graph.Work);
    }

    /// <summary>The other columns that may take the place of one at a node.</summary>
    public List<int> OrbitOf(Node node, int column)
    {
        IEnumerable<int> candidates = _byColour[_graph.Colours[column]];
        if (candidates.Count() < 2)
            return [];
        long before = _graph.Work;
        List<Bound> chosen = node.ChosenBounds();
        chosen.ForEach(bound => _chosen[bound.Literal] = Math.Max(_chosen[bound.Literal], bound.Least));
        List<int> orbit = [.. candidates.Where(other => other != column && CanExchange(column, other))];
        chosen.ForEach(bound => _chosen[bound.Literal] = double.NegativeInfinity);
        _clock.Add(_graph.Work - before + (10 * (chosen.Count + candidates.Count())));
        return orbit;
    }

    private bool CanExchange(int column, int other) =>
        AreChosenAlike((column, other)) && Exchange(column, other) is { } pairs && Array.TrueForAll(pairs, AreChosenAlike);

    private bool AreChosenAlike((int First, int Second) pair) =>
        _chosen[Literals.Plus(pair.First)] == _chosen[Literals.Plus(pair.Second)]
        && _chosen[Literals.Minus(pair.First)] == _chosen[Literals.Minus(pair.Second)];

    private (int First, int Second)[]? Exchange(int column, int other)
    {
        (int, int) key = (Math.Min(column, other), Math.Max(column, other));
        long workLimit = (long)((FirstWorkPerEntry * _model.Size) + (WorkShare * (_clock.Now - _startedAt)));
        if (_exchanges.TryGetValue(key, out (int First, int Second)[]? pairs) || _graph.Work > workLimit || _exchanges.Count > MostPairs)
            return pairs;
        bool IsInteger((int First, int Second) pair) => pair.First < _model.Columns && _model.IsInteger[pair.First];
        _exchanges[key] = pairs = _search.Find(column, other, 2 * workLimit)?.Where(IsInteger).ToArray();
        foreach ((int, int) pair in pairs ?? [])
            _exchanges.TryAdd(pair, pairs);
        return pairs;
    }
}
