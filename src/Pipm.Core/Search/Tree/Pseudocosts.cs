namespace Pipm.Search.Tree;

/// <summary>
/// What raising each literal by branching has done so far: to the objective for each unit, to other bounds, and in conflicts
/// (Achterberg and Berthold, 2009).
/// </summary>
internal sealed class Pseudocosts
{
    /// <summary>Beside the objective's, the weights of the other scores. They decide where that one ties.</summary>
    private const double ConflictWeight = 1e-2, InferenceWeight = 1e-4;

    /// <summary>Each conflict counts this much more than the one before, so that recent ones decide.</summary>
    private const double ConflictGrowth = 1.02, LargestConflictWeight = 1e20;

    /// <summary>A side that gains nothing counts as this share of the mean, so that the other side still matters.</summary>
    private const double LeastShare = 1e-6;

    /// <summary>What an earlier search saw counts as at most so many observations, since the model has changed.</summary>
    private const int InheritedObservations = 4;

    private readonly int[] _origin;
    private readonly Mean[] _gains, _inferences;
    private readonly double[] _conflicts;
    private Mean _allGains, _allInferences;
    private double _conflictWeight = 1, _allConflicts;

    public Pseudocosts(SearchModel model, Pseudocosts? earlier)
    {
        _origin = model.Origin;
        (_gains, _inferences, _conflicts) = (new Mean[2 * model.Columns], new Mean[2 * model.Columns], new double[2 * model.Columns]);
        if (earlier is null)
            return;
        int most = earlier._origin == _origin ? int.MaxValue : InheritedObservations;
        (_allGains, _allInferences) = (earlier._allGains.Capped(most), earlier._allInferences.Capped(most));
        for (int literal = 0; literal < _gains.Length; literal++)
        {
            int before = Literals.Of(Array.BinarySearch(earlier._origin, _origin[Literals.Column(literal)]), Literals.Sign(literal));
            (_gains[literal], _inferences[literal]) = (earlier._gains[before].Capped(most), earlier._inferences[before].Capped(most));
            _allConflicts += _conflicts[literal] = earlier._conflicts[before] / earlier._conflictWeight;
        }
    }

    /// <summary>Where it is not null, each gain is also listed here, for other threads to learn from.</summary>
    public List<(int Literal, double Gain)>? Log { get; set; }

    /// <summary>The fewer of a column's two counts.</summary>
    public int Observations(int column) => Math.Min(_gains[Literals.Plus(column)].Count, _gains[Literals.Minus(column)].Count);

    public void NoteGain(int literal, double gain, double distance)
    {
        Learn(literal, Math.Max(gain, 0) / distance);
        Log?.Add((literal, Math.Max(gain, 0) / distance));
    }

    public void Learn(int literal, double gainPerUnit)
    {
        _gains[literal].Add(gainPerUnit);
        _allGains.Add(gainPerUnit);
    }

    public void NoteInferences(int literal, int changes)
    {
        _inferences[literal].Add(changes);
        _allInferences.Add(changes);
    }

    public void NoteConflict(List<Bound> involved)
    {
        _conflictWeight *= ConflictGrowth;
        foreach (Bound bound in involved)
            _conflicts[bound.Literal] += _conflictWeight;
        _allConflicts += involved.Count * _conflictWeight;
        if (_conflictWeight < LargestConflictWeight)
            return;
        LinearAlgebra.Vectors.Multiply(_conflicts, _conflicts, 1 / _conflictWeight);
        (_allConflicts, _conflictWeight) = (_allConflicts / _conflictWeight, 1);
    }

    /// <summary>What the objective is expected to gain when a column goes from a value up, or down, to a whole one.</summary>
    public double GainUp(int column, double value) => (Math.Ceiling(value) - value) * Of(_gains, Literals.Plus(column), _allGains);

    public double GainDown(int column, double value) => (value - Math.Floor(value)) * Of(_gains, Literals.Minus(column), _allGains);

    public double Inferences(int literal) => Of(_inferences, literal, _allInferences);

    public double Score(int column, double gainDown, double gainUp)
    {
        (int up, int down) = (Literals.Plus(column), Literals.Minus(column));
        return Product(gainDown, gainUp, _allGains.Value)
            + (ConflictWeight * Product(_conflicts[down], _conflicts[up], _allConflicts / _conflicts.Length))
            + (InferenceWeight * Product(Inferences(down), Inferences(up), _allInferences.Value));
    }

    private static double Of(Mean[] means, int literal, Mean all) => means[literal].Count > 0 ? means[literal].Value : all.Value;

    /// <summary>Between 0 and 1, and ½ where both sides are as the mean.</summary>
    private static double Product(double down, double up, double mean)
    {
        double product = mean > 0 ? Math.Max(down / mean, LeastShare) * Math.Max(up / mean, LeastShare) : 0;
        return product / (1 + product);
    }

    private record struct Mean(double Value, int Count)
    {
        public void Add(double value)
        {
            Count = Math.Min(Count + 1, int.MaxValue - 1);
            Value += (value - Value) / Count;
        }

        public readonly Mean Capped(int count) => new(Value, Math.Min(Count, count));
    }
}
