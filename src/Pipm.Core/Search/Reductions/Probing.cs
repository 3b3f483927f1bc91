using Pipm.Presolve;
using Pipm.Search.Propagation;

namespace Pipm.Search.Reductions;

/// <summary>
/// Tries each binary column at 0 and at 1, and propagates (Savelsbergh, 1994). That fixes it, or finds bounds that hold either way,
/// columns that it determines, and implications for the cuts.
/// </summary>
internal sealed class Probing(long work, WorkClock clock)
{
    /// <summary>Each find buys this share of the first allowance, up to this many times it in all.</summary>
    private const double Reward = 0.01, MostGrowth = 10;

    /// <summary>For each entry of the model, and in all: every round of cuts reads them.</summary>
    private const int ImplicationsPerEntry = 3, MostImplications = 200_000;

    /// <summary>A continuous range must shrink by this share for the new bound to be worth its rounding.</summary>
    private const double LeastShrinking = 0.05;

    private readonly List<Bound> _ifZero = [];
    private readonly List<(int Column, int Binary, double AtZero, double AtOne)> _determined = [];
    private double _allowance = work, _spent;
    private bool[] _wasFruitless = [];

    public void Apply(ReducedModel model)
    {
        if (_spent >= _allowance)
            return;
        if (_wasFruitless.Length == 0)
            _wasFruitless = new bool[model.Columns];
        SearchModel whole = Compaction.InPlace(model);
        var domain = new Domain(whole, new Inequalities(whole));
        var leastIfZero = new double[domain.Least.Length];
        Array.Fill(leastIfZero, double.NegativeInfinity);
        domain.Propagate();
        IEnumerable<int> binaries = Enumerable.Range(0, model.Columns).Where(j => whole.IsBinary(j) && !_wasFruitless[j]);
        foreach (int column in binaries.OrderByDescending(j => model.Column(j).Length).ToArray())
        {
            if (domain.IsEmpty || _spent >= _allowance)
                break;
            int finds = domain.Changes + _determined.Count;
            if (!domain.IsFixed(column))
                Probe(model, domain, column, leastIfZero);
            finds = domain.Changes + _determined.Count - finds;
            _wasFruitless[column] = finds == 0;
            _allowance = Math.Min(_allowance + (finds * Reward * work), MostGrowth * work);
            _spent += domain.Work;
            clock.Add(domain.Work);
            domain.Work = 0;
        }

        model.IsInfeasible |= domain.IsEmpty;
        TakeFinds(model, domain);
    }

    private void Probe(ReducedModel model, Domain domain, int column, double[] leastIfZero)
    {
        List<Bound> certain = [];
        _ifZero.Clear();
        if (!Try(model, domain, Literals.Minus(column)))
            certain.Add(Bound.AtLeast(column, 1));
        foreach (BoundChange change in domain.Trail[domain.RootChanges..])
        {
            _ifZero.Add(change.Bound);
            leastIfZero[change.Bound.Literal] = change.Bound.Least;
        }

        domain.BacktrackTo(0);
        if (certain.Count == 0 && !Try(model, domain, Literals.Plus(column)))
            certain.Add(Bound.AtMost(column, 0));
        else if (certain.Count == 0)
            Compare(domain, column, leastIfZero, certain);
        domain.BacktrackTo(0);
        _ifZero.ForEach(bound => leastIfZero[bound.Literal] = double.NegativeInfinity);
        certain.ForEach(bound => domain.Tighten(bound));
        domain.Propagate();
    }

    private static bool Try(ReducedModel model, Domain domain, int literal)
    {
        domain.Branch(Bound.True(literal));
        if (!domain.Propagate())
            return false;
        LinearAlgebra.Sparse.SparseMatrix rowsOf = domain.Rows.ByLiteral;
        ReadOnlySpan<int> ownRows = rowsOf.Index.AsSpan(rowsOf.Start[literal], rowsOf.CountIn(literal));
        foreach ((Bound bound, _, _, Reason reason) in domain.Trail[(domain.RootChanges + 1)..])
        {
            // What two binary columns do in one row, the table of cliques reads from that row.
            bool isInRow =
                CliqueTable.IsBinary(domain, bound.Column) && reason.Kind == ReasonKind.Row && ownRows.BinarySearch(reason.Index) >= 0;
            if (!isInRow && bound.Least == domain.Least[bound.Literal]
                && model.Implications.Count < Math.Min(ImplicationsPerEntry * model.Source.Size, MostImplications))
                model.Implications.Add(new Implication(literal, bound));
        }

        return true;
    }

    /// <summary>The domain is that of the column at 1.</summary>
    private void Compare(Domain domain, int binary, double[] leastIfZero, List<Bound> certain)
    {
        foreach (Bound bound in _ifZero)
        {
            int column = bound.Column, opposite = Literals.Opposite(bound.Literal);
            if (column == binary || bound.Least != leastIfZero[bound.Literal])
                continue;
            double least = Math.Min(bound.Least, domain.Least[bound.Literal]);
            if (least > domain.RootLeast[bound.Literal])
                certain.Add(new Bound(bound.Literal, least));
            bool isFixedAtZero = bound.Least == -Math.Max(leastIfZero[opposite], domain.RootLeast[opposite]);
            double atZero = Literals.Sign(bound.Literal) * bound.Least;
            if (isFixedAtZero && domain.IsFixed(column) && atZero != domain.Lower(column))
                _determined.Add((column, binary, atZero, domain.Lower(column)));
        }
    }

    private void TakeFinds(ReducedModel model, Domain domain)
    {
        foreach (BoundChange change in domain.Trail)
        {
            int column = change.Bound.Column;
            double range = model.Upper[column] - model.Lower[column];
            if (model.IsInteger[column] || (double.IsFinite(range) && change.Bound.Least - change.Before > LeastShrinking * range))
                model.Tighten(change.Bound);
        }

        foreach ((int column, int binary, double atZero, double atOne) in _determined)
        {
            if (model.IsRemoved[column] || model.IsRemoved[binary] || model.IsHeld[column] || domain.IsFixed(binary)
                || domain.IsFixed(column))
                continue;
            Entry[] terms = [new Entry(binary, 0, atZero - atOne)];
            model.Removed.Add(new RemovedColumn(column, Math.Min(atZero, atOne), Math.Max(atZero, atOne))
            {
                Coefficient = 1,
                Terms = terms,
                RowLower = atZero,
                RowUpper = atZero,
            });
            ColumnSubstitution.Replace(model, column, 1, terms, atZero);
        }

        _determined.Clear();
    }
}
