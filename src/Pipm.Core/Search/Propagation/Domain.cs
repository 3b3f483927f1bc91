using System.Runtime.CompilerServices;

namespace Pipm.Search.Propagation;

/// <summary>
/// The bounds at a node, with the trail of changes that led to them. Level 0 holds for the whole search; each later level starts
/// with a choice and is taken back as a whole.
/// </summary>
internal sealed class Domain
{
    /// <summary>By how much a row may seem to miss and still prove nothing. It exceeds what any plan may miss by.</summary>
    public const double Tolerance = 2e-7;

    /// <summary>Rows in a cycle can tighten each other for ever; propagation stops after this many changes for each column.</summary>
    private const int ChangesPerColumn = 8, ExtraChanges = 2000;

    /// <summary>The least value of each literal, here and at level 0.</summary>
    public readonly double[] Least, RootLeast;

    public readonly bool[] IsInteger;

    private readonly RowPropagator _rows;
    private readonly ConditionPropagator _conditions;
    private readonly int[] _latestChange;
    private readonly List<int> _levelStarts = [];
    private readonly bool[] _isTouched;
    private BoundChange[] _trail = new BoundChange[256];
    private int _propagated;

    public Domain(SearchModel model, Inequalities rows)
    {
        Model = model;
        Rows = rows;
        IsInteger = model.IsInteger;
        Least = new double[2 * model.Columns];
        for (int j = 0; j < model.Columns; j++)
            (Least[Literals.Plus(j)], Least[Literals.Minus(j)]) = (model.Linear.ColumnLower[j], -model.Linear.ColumnUpper[j]);
        RootLeast = [.. Least];
        _latestChange = new int[Least.Length];
        Array.Fill(_latestChange, -1);
        _isTouched = new bool[model.Columns];
        _rows = new RowPropagator(this);
        Nogoods = new NogoodPool(this);
        _conditions = new ConditionPropagator(this);
        _conditions.ApplyAtRoot();
    }

    public SearchModel Model { get; }

    public Inequalities Rows { get; }

    public NogoodPool Nogoods { get; }

    /// <summary>The columns whose bounds have changed since <see cref="ForgetTouched"/>.</summary>
    public List<int> Touched { get; } = [];

    public int Level => _levelStarts.Count;

    /// <summary>The length of the trail.</summary>
    public int Changes { get; private set; }

    /// <summary>The length of the trail at the end of level 0.</summary>
    public int RootChanges => Level == 0 ? Changes : _levelStarts[0];

    public ReadOnlySpan<BoundChange> Trail => _trail.AsSpan(0, Changes);

    /// <summary>Whether the bounds admit no plan. It lasts until the level is taken back.</summary>
    public bool IsEmpty { get; private set; }

    /// <summary>What found the domain empty.</summary>
    public Reason Conflict { get; private set; }

    /// <summary>The bound that could not be set, where that is how it was found.</summary>
    public Bound? Refused { get; private set; }

    /// <summary>Entries visited so far.</summary>
    public long Work { get; set; }

    /// <summary>Plans must have an objective of at most this. It only falls.</summary>
    public double Cutoff { set => _rows.LowerObjectiveLimit((value - Model.Linear.Offset) * Rows.ObjectiveScale); }

    public double Lower(int column) => Least[Literals.Plus(column)];

    public double Upper(int column) => -Least[Literals.Minus(column)];

    public double RootLower(int column) => RootLeast[Literals.Plus(column)];

    public double RootUpper(int column) => -RootLeast[Literals.Minus(column)];

    public bool IsFixed(int column) => Lower(column) == Upper(column);

    public bool Holds(Bound bound) => Least[bound.Literal] >= bound.Least;

    public double LimitOf(int row) => _rows.Limits[row];

    /// <summary>The place of a literal's last change before a place on the trail, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ChangeBefore(int literal, int place)
    {
        int change = _latestChange[literal];
        while (change >= place)
            change = _trail[change].Previous;
        return change;
    }

    /// <summary>The place on the trail of a level's choice.</summary>
    public int StartOfLevel(int level) => level == 0 ? 0 : _levelStarts[level - 1];

    public int LevelAt(int place)
    {
        int level = Level;
        while (StartOfLevel(level) > place)
            level--;
        return level;
    }

    /// <summary>Begins a level. The one before should have been propagated.</summary>
    public void Branch(Bound choice)
    {
        _levelStarts.Add(Changes);
        Tighten(choice);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Tighten(Bound bound, Reason reason = default)
    {
        (int literal, double least) = bound;
        double before = Least[literal], most = -Least[Literals.Opposite(literal)];
        if (IsEmpty || least <= before)
            return;
        if (least > most)
        {
            if (IsInteger[bound.Column] || least > most + (Tolerance * (1 + Math.Abs(most))))
            {
                SetEmpty(reason, bound);
                return;
            }

            if (most == before)
                return;
            bound = new Bound(literal, most);
        }

        if (Changes == _trail.Length)
            Array.Resize(ref _trail, 2 * Changes);
        _trail[Changes] = new BoundChange(bound, before, _latestChange[literal], reason);
        _latestChange[literal] = Changes++;
        Least[literal] = bound.Least;
        if (Level == 0)
            RootLeast[literal] = bound.Least;
        Touch(bound.Column);
    }

    /// <param name="least">By literal.</param>
    public void TightenTo(double[] least)
    {
        for (int literal = 0; literal < least.Length; literal++)
            Tighten(new Bound(literal, least[literal]));
    }

    public void SetEmpty(Reason reason, Bound? refused = null) => (IsEmpty, Conflict, Refused) = (true, reason, refused);

    /// <summary>Tightens all that follows from the changes so far.</summary>
    /// <returns>False when the domain is empty.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Propagate()
    {
        int mostChanges = Changes + (ChangesPerColumn * Model.Columns) + ExtraChanges;
        Nogoods.CheckNew();
        _rows.QueueObjective();
        while (!IsEmpty)
        {
            if (_propagated < Changes)
            {
                int place = _propagated++;
                _rows.Note(_trail[place]);
                _conditions.Propagate(_trail[place].Bound, place);
                Nogoods.Propagate(_trail[place].Bound.Literal);
            }
            else if (Changes > mostChanges || !_rows.PropagateNext())
            {
                break;
            }
        }

        _rows.ClearQueue();
        return !IsEmpty;
    }

    /// <summary>Takes back all later levels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void BacktrackTo(int level)
    {
        if (level >= Level)
            return;
        int kept = _levelStarts[level];
        _levelStarts.RemoveRange(level, Level - level);
        while (Changes > kept)
        {
            BoundChange change = _trail[--Changes];
            if (Changes < _propagated)
                _rows.Undo(change);
            Least[change.Bound.Literal] = change.Before;
            _latestChange[change.Bound.Literal] = change.Previous;
            Touch(change.Bound.Column);
        }

        _propagated = Math.Min(_propagated, kept);
        _rows.BacktrackTo(level);
        IsEmpty = false;
    }

    public void ForgetTouched()
    {
        foreach (int column in Touched)
            _isTouched[column] = false;
        Touched.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Touch(int column)
    {
        if (!_isTouched[column])
            Touched.Add(column);
        _isTouched[column] = true;
    }
}
