using Pipm.Search.Propagation;

namespace Pipm.Search.Tree;

/// <summary>
/// A proved bound rises by a column's reduced cost for each step that the column takes from its bound, so it can take only so many
/// before the cutoff. The root's proof is kept, and tells more with each better plan.
/// </summary>
internal sealed class ReducedCostFixing
{
    private readonly List<(Bound From, double Rate)> _rates = [];
    private double _bound = double.NegativeInfinity;

    /// <summary>Reads the relaxation's latest proof.</summary>
    /// <param name="leastGain">Columns whose whole range gains less are left out.</param>
    public void Read(SearchWorker worker, double bound, double leastGain)
    {
        _rates.Clear();
        _bound = bound;
        double[] least = worker.Domain.Least;
        bool[] isInteger = worker.Model.IsInteger;
        for (int column = 0; column < isInteger.Length && double.IsFinite(bound); column++)
        {
            double rate = worker.Relaxation.ProofCoefficient(column), range = -least[Literals.Minus(column)] - least[Literals.Plus(column)];
            if (isInteger[column] && Math.Abs(rate) * range > leastGain)
                _rates.Add((new Bound(Literals.Of(column, rate), least[Literals.Of(column, rate)]), Math.Abs(rate)));
        }

        worker.Domain.Work += isInteger.Length;
    }

    /// <summary>Tightens a domain that lies within the one of the proof, and lists the bounds that are new.</summary>
    public void Apply(Domain domain, double cutoff, List<Bound>? deduced = null)
    {
        foreach ((Bound from, double rate) in _rates)
        {
            double steps = Math.Floor(((cutoff - _bound) / rate) + WholeNumbers.Tolerance);
            var bound = new Bound(Literals.Opposite(from.Literal), -(from.Least + Math.Max(steps, 0)));
            if (domain.Holds(bound) || !(steps < int.MaxValue))
                continue;
            domain.Tighten(bound);
            deduced?.Add(bound);
        }
    }
}
