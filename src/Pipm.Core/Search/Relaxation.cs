using System.Runtime.CompilerServices;
using Pipm.Model;
using Pipm.Search.Propagation;
using Pipm.Simplex;

namespace Pipm.Search;

internal enum RelaxationEnd
{
    Optimal,

    /// <summary>It is proved that the domain holds no point with an objective under the cutoff.</summary>
    Pruned,

    PivotLimit,
    Unbounded,

    /// <summary>Nothing is known.</summary>
    Failed,
}

/// <summary>A model's linear relaxation with its cuts, over the bounds that a domain has at the moment.</summary>
internal sealed class Relaxation
{
    private readonly Domain _domain;
    private readonly WorkClock _clock;

    /// <summary>The bounds that propagation finds for other continuous columns follow from the rows, and would only add ties.</summary>
    private readonly bool[] _followsDomain;

    private readonly List<byte> _scratch = [];
    private readonly List<(int Variable, BasisStatus Status)> _restored = [];
    private readonly Func<int, double> _proofCoefficient;

    /// <summary>For each cut, the solves since it last was binding.</summary>
    private int[] _idleSolves = [];

    private BasisStatus[] _statuses = [];
    private long _countedWork;
    private bool _hasProof;

    public Relaxation(Domain domain, WorkClock clock)
    {
        (_domain, _clock, Model) = (domain, clock, domain.Model);
        Simplex = new SimplexSolver(Model.Linear, new SimplexControl { Cancellation = clock.Token, Progress = _ => CountWork() });
        X = new double[Model.Columns];
        _followsDomain = [.. Model.IsInteger];
        foreach (Implication condition in Model.Conditions)
            _followsDomain[condition.Then.Column] = true;
        _proofCoefficient = j => _followsDomain[j] ? ProofCoefficient(j) : 0;
    }

    public SearchModel Model { get; }

    public SimplexSolver Simplex { get; }

    /// <summary>The rows after the model's. A change makes a new array.</summary>
    public Cut[] Cuts { get; private set; } = [];

    /// <summary>The columns' values after <see cref="Solve"/> has found an optimum.</summary>
    public double[] X { get; }

    public double Objective => Simplex.Objective;

    /// <summary>No point of the domain has a smaller objective, after <see cref="Solve"/> has found an optimum.</summary>
    public double Bound { get; private set; }

    /// <summary>The direction after <see cref="RelaxationEnd.Unbounded"/>.</summary>
    public double[] Ray { get; private set; } = [];

    /// <summary>The time on the clock at which pivots end, with <see cref="RelaxationEnd.PivotLimit"/>. Refinement goes on.</summary>
    public long WorkLimit { get; set; } = long.MaxValue;

    public long Pivots => Simplex.Tableau.Pivots;

    public bool FollowsDomain(int column) => _followsDomain[column];

    /// <summary>Solves on from the last basis, and reads the point and the bound that it proves.</summary>
    public RelaxationEnd Solve(double cutoff)
    {
        RelaxationEnd end = Pivot(cutoff, int.MaxValue);

        // An optimum that proves no bound has a dual of the wrong sign, within the tolerance.
        if (end == RelaxationEnd.Failed || (end == RelaxationEnd.Optimal && double.IsNegativeInfinity(Bound = Simplex.ProvedBound())))
        {
            end = Refine();
            Bound = end == RelaxationEnd.Optimal ? Simplex.ProvedBound() : double.NegativeInfinity;
            return end;
        }

        if (end == RelaxationEnd.Optimal)
            ReadPoint();
        return end;
    }

    /// <summary>Pivots from the slacks' basis, and says whether that ended within so much work.</summary>
    public bool TrySolveWithin(long work)
    {
        long outer = WorkLimit;
        WorkLimit = Math.Min(outer, _clock.Now + work);
        RelaxationEnd reached = Pivot(double.PositiveInfinity, int.MaxValue);
        WorkLimit = outer;
        return reached != RelaxationEnd.PivotLimit;
    }

    /// <summary>The model with the cuts as rows, within the domain's bounds.</summary>
    public ProgramData ToProgram()
    {
        ProgramDraft draft = ProgramDraft.From(Model.Linear);
        foreach (int column in Enumerable.Range(0, Model.Columns).Where(FollowsDomain))
            (draft.ColumnLower[column], draft.ColumnUpper[column]) = (_domain.Lower(column), _domain.Upper(column));
        foreach (Cut cut in Cuts)
        {
            int row = draft.AddRow(double.NegativeInfinity, cut.Upper);
            for (int k = 0; k < cut.Index.Length; k++)
                draft.Entries.Add(row, cut.Index[k], cut.Value[k]);
        }

        return draft.ToData();
    }

    /// <summary>Only pivots, for a caller that wants an estimate or a proof and no point.</summary>
    public RelaxationEnd Pivot(double cutoff, int pivotLimit)
    {
        TakeBounds();
        Simplex.Tableau.WorkLimit = WorkLimit == long.MaxValue ? WorkLimit : Simplex.Tableau.Work + (WorkLimit - _clock.Now);
        SimplexEnd end = Simplex.Solve(cutoff, pivotLimit);
        Simplex.Tableau.WorkLimit = long.MaxValue;
        _hasProof =
            end is SimplexEnd.Infeasible or SimplexEnd.CutOff
                || (end == SimplexEnd.Optimal && Objective > cutoff && Simplex.ProvedBound() > cutoff);
        CountWork();
        return _hasProof ? RelaxationEnd.Pruned
            : end == SimplexEnd.Optimal ? RelaxationEnd.Optimal
            : end == SimplexEnd.Limit ? RelaxationEnd.PivotLimit
            : RelaxationEnd.Failed;
    }

    /// <summary>Solves to the last digit, where the tolerance has decided nothing.</summary>
    public RelaxationEnd Refine()
    {
        TakeBounds();
        SimplexOutcome outcome = Simplex.Finish();
        if (outcome.Status == Status.Stalled)
        {
            Simplex.SetBasis(SlackBasis());
            outcome = Simplex.Finish();
        }

        _hasProof = false;
        CountWork();
        if (outcome.Status is Status.Optimal or Status.Unbounded)
            outcome.Solution.X.CopyTo(X, 0);
        Ray = outcome.Solution.Ray;
        Simplex.MakeCurrent();
        return outcome.Status switch
        {
            Status.Optimal => RelaxationEnd.Optimal,
            Status.Infeasible => RelaxationEnd.Pruned,
            Status.Unbounded => RelaxationEnd.Unbounded,
            _ => RelaxationEnd.Failed,
        };
    }

    /// <summary>What the latest proof's bound gains for each unit that a column rises.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ProofCoefficient(int column) => Simplex.Bound.Reduced[column] * Simplex.Program.CostUnit(column);

    /// <summary>After <see cref="RelaxationEnd.Pruned"/>. False when that came from refinement, which leaves no proof here.</summary>
    public bool TryLearnFromProof(ConflictAnalysis analysis, double cutoff)
    {
        if (!_hasProof)
            return false;
        double proved = Simplex.Bound.Value * Simplex.Program.ObjectiveUnit;
        analysis.LearnFromProof(_proofCoefficient, Simplex.Bound.IsCertificate ? proved / 2 : proved + Model.Linear.Offset - cutoff);
        return true;
    }

    public void BeginTrials()
    {
        TakeBounds();
        Simplex.BeginTrials();
    }

    /// <summary>Once the domain is again as it was at <see cref="BeginTrials"/>.</summary>
    public void EndTrial()
    {
        TakeBounds();
        Simplex.EndTrial();
    }

    /// <summary>Notes which cuts the present basis leaves slack.</summary>
    public void AgeCuts()
    {
        ReadOnlySpan<BasisStatus> statuses = Simplex.Statuses[(Model.Columns + Model.Rows)..];
        for (int k = 0; k < statuses.Length; k++)
            _idleSolves[k] = statuses[k] == BasisStatus.Basic ? _idleSolves[k] + 1 : 0;
    }

    public Cut[] BindingCuts() => [.. Cuts.Where((_, k) => Simplex.Statuses[Model.Columns + Model.Rows + k] != BasisStatus.Basic)];

    public int CountIdleCuts(int solves) => _idleSolves.Count(idle => idle >= solves);

    /// <summary>Adds cuts, and drops those that have been slack for so many solves.</summary>
    /// <returns>The dropped ones.</returns>
    public List<Cut> ChangeCuts(IReadOnlyList<Cut> added, int idleSolves = int.MaxValue)
    {
        List<int> kept = [];
        List<Cut> dropped = [];
        ReadOnlySpan<BasisStatus> statuses = Simplex.Statuses[(Model.Columns + Model.Rows)..];
        for (int k = 0; k < Cuts.Length; k++)
        {
            if (_idleSolves[k] >= idleSolves && statuses[k] == BasisStatus.Basic)
                dropped.Add(Cuts[k]);
            else
                kept.Add(k);
        }

        if (added.Count + dropped.Count == 0)
            return dropped;
        Simplex.ChangeRows(
            [.. Enumerable.Range(0, Model.Rows), .. kept.Select(k => Model.Rows + k)],
            [.. added.Select(cut => new SparseRow(cut.Index, cut.Value, double.NegativeInfinity, cut.Upper))]);
        Cuts = [.. kept.Select(k => Cuts[k]), .. added];
        _idleSolves = [.. kept.Select(k => _idleSolves[k]), .. new int[added.Count]];
        return dropped;
    }

    public SavedBasis SaveBasis() => new(Simplex.Statuses, Model.Columns, Cuts, _scratch);

    /// <summary>Brings back any cut that was binding in it.</summary>
    public void Restore(SavedBasis basis)
    {
        int firstCut = Model.Columns + Model.Rows;
        basis.Read(_restored);
        Dictionary<Cut, int>? places = basis.Cuts == Cuts ? null : PlacesOfCutsWith(basis, firstCut);
        BasisStatus[] statuses = SlackBasis();
        foreach ((int variable, BasisStatus status) in _restored)
            statuses[variable < firstCut || places is null ? variable : firstCut + places[basis.Cuts[variable - firstCut]]] = status;
        Simplex.SetBasis(statuses);
    }

    public void CountWork()
    {
        long work = Simplex.Tableau.Work + _domain.Work, added = work - _countedWork;
        _countedWork = work;
        _clock.Add(added);
    }

    private Dictionary<Cut, int> PlacesOfCutsWith(SavedBasis basis, int firstCut)
    {
        Dictionary<Cut, int> places = Cuts.Index().ToDictionary(cut => cut.Item, cut => cut.Index);
        List<Cut> missing = [];
        for (int k = _restored.Count - 1; k >= 0 && _restored[k].Variable >= firstCut; k--)
        {
            Cut cut = basis.Cuts[_restored[k].Variable - firstCut];
            if (places.TryAdd(cut, places.Count))
                missing.Add(cut);
        }

        ChangeCuts(missing);
        return places;
    }

    private BasisStatus[] SlackBasis()
    {
        if (_statuses.Length != Simplex.Statuses.Length)
            _statuses = new BasisStatus[Simplex.Statuses.Length];
        _statuses.AsSpan(0, Model.Columns).Fill(BasisStatus.Lower);
        Array.Fill(_statuses, BasisStatus.Basic, Model.Columns, _statuses.Length - Model.Columns);
        return _statuses;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeBounds()
    {
        foreach (int column in _domain.Touched)
        {
            if (_followsDomain[column])
                Simplex.SetBounds(column, _domain.Lower(column), _domain.Upper(column));
        }

        _domain.ForgetTouched();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadPoint()
    {
        double[] x = X, least = _domain.Least;
        for (int j = 0; j < x.Length; j++)
        {
            double value = Simplex.Value(j);
            x[j] = _followsDomain[j]
                ? double.MinNative(double.MaxNative(value, least[Literals.Plus(j)]), -least[Literals.Minus(j)])
                : value;
        }

        Simplex.Tableau.Count(x.Length);
    }
}
