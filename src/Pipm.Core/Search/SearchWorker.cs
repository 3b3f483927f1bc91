using Pipm.LinearAlgebra.Ordering;
using Pipm.Search.Cuts;
using Pipm.Search.Propagation;
using Pipm.Search.Tree;

namespace Pipm.Search;

/// <summary>One thread's domain and relaxation of a model, with the steps that nodes and heuristics share.</summary>
internal sealed class SearchWorker
{
    private readonly List<int> _fractional = [];
    private double[] _slopes = [];
    private Separation? _separation;
    private Domain? _spare;
    private CheckedPlan? _planOfCutoff;
    private bool _hasLearned;
    private double _cutoff = double.PositiveInfinity;

    public SearchWorker(SearchModel model, Inequalities rows, Pseudocosts pseudocosts, SearchContext context, int seed)
    {
        (Model, Pseudocosts, Context) = (model, pseudocosts, context);
        Domain = new Domain(model, rows);
        Relaxation = new Relaxation(Domain, context.Clock) { WorkLimit = context.WorkLimit };
        Steps = new ObjectiveSteps(model);
        Random = new SeededRandom(seed);
        Decisions = model.DecisionColumns();
        Analysis = new ConflictAnalysis(Domain);
        if (context.Observer?.Nogood is { } heard)
            Analysis.Learned = nogood => heard(model, nogood);
    }

    public SearchModel Model { get; }

    public SearchContext Context { get; }

    public WorkClock Clock => Context.Clock;

    public Domain Domain { get; }

    public Relaxation Relaxation { get; }

    public Pseudocosts Pseudocosts { get; }

    public ConflictAnalysis Analysis { get; }

    public ObjectiveSteps Steps { get; }

    public SeededRandom Random { get; }

    /// <summary>The columns that the search must make whole.</summary>
    public int[] Decisions { get; }

    public Separation Separation => _separation ??= new Separation(Relaxation, Domain, Clock)
    {
        Found = Context.Observer?.Cut is { } heard ? (cut, family) => heard(Model, cut, family.GetType().Name) : null,
    };

    /// <summary>A part whose bound is above this holds no plan worth having.</summary>
    public double Cutoff
    {
        get
        {
            if (!ReferenceEquals(_planOfCutoff, Context.Incumbent.Best))
                (_planOfCutoff, _cutoff) = (Context.Incumbent.Best, Steps.CutoffFor(Context.Incumbent.Sought));
            return _cutoff;
        }
    }

    /// <summary>The best plan in this model's columns, which it need not keep the bounds of.</summary>
    public double[]? BestPoint => Context.Incumbent.Best is { } plan ? Model.FromFirstModel(plan.Point) : null;

    /// <summary>The share of the integer columns that the domain fixes.</summary>
    public double FixedShare => (double)Decisions.Count(Domain.IsFixed) / Math.Max(Decisions.Length, 1);

    /// <summary>False, after learning why, when the domain is empty.</summary>
    public bool Propagate()
    {
        if (Domain.IsEmpty && _hasLearned)
            return false;
        Domain.Cutoff = Cutoff;
        _hasLearned = !Domain.Propagate();
        if (!_hasLearned)
            return true;
        Analysis.LearnFromDomain();
        Pseudocosts.NoteConflict(Analysis.Involved);
        return false;
    }

    /// <summary>Solves the relaxation, and learns from it if it is pruned.</summary>
    public RelaxationEnd Solve() => Learn(Relaxation.Solve(Cutoff));

    public RelaxationEnd PropagateAndSolve() => Propagate() ? Solve() : RelaxationEnd.Pruned;

    public RelaxationEnd Learn(RelaxationEnd end)
    {
        if (end == RelaxationEnd.Pruned && Relaxation.TryLearnFromProof(Analysis, Cutoff))
            Pseudocosts.NoteConflict(Analysis.Involved);
        return end;
    }

    /// <summary>The integer columns that are not whole at the relaxation's point. The list lasts until the next call.</summary>
    public List<int> Fractional()
    {
        _fractional.Clear();
        double[] x = Relaxation.X;
        foreach (int column in Decisions)
        {
            if (WholeNumbers.Fractionality(x[column]) > WholeNumbers.Tolerance)
                _fractional.Add(column);
        }

        Domain.Work += Decisions.Length;
        return _fractional;
    }

    /// <summary>A condition that a point with whole integers breaks, and that the domain does not yet enforce.</summary>
    public Implication? BrokenCondition(double[] x)
    {
        Implication? worst = null;
        double largest = Domain.Tolerance;
        foreach (Implication condition in Model.Conditions)
        {
            if (Literals.Truth(condition.If, x) > 0.5 && condition.Then.ViolationAt(x) > largest
                && !Domain.IsFixed(Literals.Column(condition.If)))
                (worst, largest) = (condition, condition.Then.ViolationAt(x));
        }

        return worst;
    }

    /// <summary>Has a point with whole integers judged. What that teaches about the cones waits for <see cref="TakeTangents"/>.</summary>
    public Judgement Offer(double[] x, bool solves = false)
    {
        Judgement judgement = Context.Incumbent.Offer(Model.ToFirstModel(x), solves);
        _slopes = judgement.Slopes;
        return judgement;
    }

    /// <summary>The planes of the latest point that was solved for, once.</summary>
    public List<Cut> TakeTangents()
    {
        List<Cut> tangents = [.. TangentCuts.At(Model, _slopes)];
        _slopes = [];
        return tangents;
    }

    /// <summary>Those, and planes for the cones that the relaxation's point misses by some share.</summary>
    public List<Cut> TangentsAtPoint(double leastMiss) => [.. TakeTangents(), .. TangentCuts.Separating(Model, Relaxation.X, leastMiss)];

    /// <summary>A domain at level 0 that knows no cutoff, for a heuristic to fix columns in wherever the search is.</summary>
    public Domain SpareDomain()
    {
        _spare ??= new Domain(Model, Domain.Rows);
        _spare.TightenTo(Domain.RootLeast);
        _spare.Propagate();
        return _spare;
    }

    /// <summary>The model within a domain's bounds, with the cuts that bind in the relaxation.</summary>
    public SearchModel Restricted(Domain domain)
    {
        double[] lower = [.. Model.Linear.ColumnLower], upper = [.. Model.Linear.ColumnUpper];
        foreach (int column in Enumerable.Range(0, Model.Columns).Where(Relaxation.FollowsDomain))
            (lower[column], upper[column]) = (domain.Lower(column), domain.Upper(column));
        return Model with { Linear = Model.Linear.WithBounds(lower, upper), Cuts = Relaxation.BindingCuts() };
    }
}
