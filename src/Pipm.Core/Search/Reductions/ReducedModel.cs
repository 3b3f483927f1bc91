using Pipm.Presolve;

namespace Pipm.Search.Reductions;

/// <summary>
/// A model while presolve works on it. Rows and columns keep their numbers, and each change queues the lines that it may help.
/// A side of a row is a sign: +1 reads it as a·x ≤ upper, and −1 as −a·x ≤ −lower.
/// </summary>
internal sealed class ReducedModel
{
    /// <summary>A row that misses by less, or by less than this share of its terms, holds: far inside what a plan may miss by.</summary>
    private const double Negligible = 2e-9;

    /// <summary>What reading decimals and a few products leave in a sum, as a share of its terms.</summary>
    private const double Rounding = 2e-15;

    public readonly double[] Cost, Lower, Upper, RowLower, RowUpper;
    public readonly bool[] IsInteger, IsImplied, IsRemoved;

    /// <summary>Whether a column is in a condition or a cone, of which the rules know nothing.</summary>
    public readonly bool[] IsHeld;

    /// <summary>The size of the terms that have been moved into a row's limits, whose rounding those now carry.</summary>
    private readonly double[] _movedTerms;

    private readonly (RowActivity Least, RowActivity Greatest)[] _activities;
    private readonly bool[] _hasActivity;

    public ReducedModel(SearchModel model)
    {
        Source = model;
        Model.ProgramData data = model.Linear;
        WorkLimit = new WorkLimit(data.Matrix.Nonzeros);
        Matrix = new DynamicMatrix(data.Matrix, WorkLimit);
        (Cost, Lower, Upper, Offset) = ([.. data.Cost], [.. data.ColumnLower], [.. data.ColumnUpper], data.Offset);
        (RowLower, RowUpper, IsInteger, IsImplied) = ([.. data.RowLower], [.. data.RowUpper], [.. model.IsInteger], [.. model.IsImplied]);
        (IsRemoved, IsHeld) = (new bool[model.Columns], new bool[model.Columns]);
        (_movedTerms, _hasActivity) = (new double[model.Rows], new bool[model.Rows]);
        _activities = new (RowActivity, RowActivity)[model.Rows];
        (RowQueue, ColumnQueue) = (new WorkQueue(model.Rows), new WorkQueue(model.Columns));
        (Conditions, Implications) = ([.. model.Conditions], [.. model.Implications]);
        MarkHeld();
        IsInfeasible = Lower.Zip(Upper).Concat(RowLower.Zip(RowUpper)).Any(limits => limits.First > limits.Second);
    }

    public static ReadOnlySpan<double> Sides => [1, -1];

    public SearchModel Source { get; }

    public DynamicMatrix Matrix { get; }

    public WorkLimit WorkLimit { get; }

    public WorkQueue RowQueue { get; }

    public WorkQueue ColumnQueue { get; }

    public List<Implication> Conditions { get; }

    public List<Implication> Implications { get; }

    /// <summary>Those that were not fixed.</summary>
    public List<RemovedColumn> Removed { get; } = [];

    public double Offset { get; set; }

    public bool IsInfeasible { get; set; }

    /// <summary>Off at first, since a continuous column is more easily substituted with the bounds that it came with.</summary>
    public bool TightensContinuous { get; set; }

    /// <summary>Rows and columns removed so far.</summary>
    public int Removals { get; private set; }

    /// <summary>Entries visited so far.</summary>
    public long Work { get; set; }

    public int Rows => RowLower.Length;

    public int Columns => Cost.Length;

    public ReadOnlySpan<Entry> Row(int row) => Matrix.Rows[row];

    public ReadOnlySpan<Entry> Column(int column) => Matrix.Columns[column];

    public bool IsEquation(int row) => RowLower[row] == RowUpper[row];

    public bool IsFree(int row) => double.IsInfinity(RowLower[row]) && double.IsInfinity(RowUpper[row]);

    public double Limit(int row, double side) => side > 0 ? RowUpper[row] : -RowLower[row];

    /// <summary>The bound at which a term with this coefficient is least.</summary>
    public double LeastAt(int column, double coefficient) => coefficient > 0 ? Lower[column] : Upper[column];

    /// <summary>The least activity of a side of a row, without one of its entries if that is given; −∞ when it has none.</summary>
    public double Least(int row, double side, int column = -1, double coefficient = 0)
    {
        Sum(row);
        ref RowActivity activity = ref side > 0 ? ref _activities[row].Least : ref _activities[row].Greatest;
        double? value = column < 0 ? activity.Value : activity.Without(coefficient, LeastAt(column, side * coefficient));
        return (side * value) ?? double.NegativeInfinity;
    }

    public double Greatest(int row, double side, int column = -1, double coefficient = 0) => -Least(row, -side, column, coefficient);

    /// <summary>By how much a side of a row may be missed, where it is nearly met, and still count as kept.</summary>
    public double Noise(int row, double side)
    {
        double terms = Math.Abs(Limit(row, side)) + _movedTerms[row];
        return Math.Min(Negligible, Negligible * terms) + (Rounding * terms);
    }

    /// <summary>By how much a side's least activity must exceed its limit to prove anything.</summary>
    public double Tolerance(int row, double side)
    {
        Sum(row);
        double terms = (side > 0 ? _activities[row].Least : _activities[row].Greatest).Terms;
        return Propagation.Domain.Tolerance + Noise(row, side) + (Rounding * terms);
    }

    public void SetLimit(int row, double side, double limit)
    {
        (side > 0 ? RowUpper : RowLower)[row] = side * limit;
        RowQueue.Add(row);
        foreach (Entry entry in Row(row))
            ColumnQueue.Add(entry.Index);
    }

    /// <summary>Takes a constant term out of a row.</summary>
    public void MoveToLimits(int row, double term)
    {
        RowLower[row] -= term;
        RowUpper[row] -= term;
        _movedTerms[row] += Math.Abs(term);
        NoteChanged(row);
    }

    /// <summary>An integer column's bound must be whole.</summary>
    public void Tighten(Bound bound)
    {
        int column = bound.Column;
        double sign = Literals.Sign(bound.Literal), least = sign * LeastAt(column, sign), most = sign * LeastAt(column, -sign);
        IsInfeasible |= bound.Least > most + (IsInteger[column] ? 0 : Propagation.Domain.Tolerance * (1 + Math.Abs(most)));
        if (Math.Min(bound.Least, most) <= least || IsRemoved[column])
            return;
        (sign > 0 ? Lower : Upper)[column] = (sign * Math.Min(bound.Least, most)) + 0.0;
        ColumnQueue.Add(column);
        foreach (Entry entry in Column(column))
            NoteChanged(entry.Index);
    }

    public void SetCoefficient(int row, int column, double value)
    {
        ref Entry entry = ref Matrix.Rows.Pool[Matrix.Find(row, column)];
        entry.Value = Matrix.Columns.Pool[entry.Twin].Value = value;
        ColumnQueue.Add(column);
        NoteChanged(row);
    }

    /// <summary>Multiplies a row by a positive factor, and rounds its coefficients if that makes them whole.</summary>
    public void ScaleRow(int row, double factor, bool makesWhole)
    {
        foreach (ref Entry entry in Matrix.Rows.Pool.AsSpan(Matrix.Rows.Start[row], Matrix.Rows.Length[row]))
            entry.Value = Matrix.Columns.Pool[entry.Twin].Value = makesWhole ? Math.Round(entry.Value * factor) : entry.Value * factor;
        RowLower[row] *= factor;
        RowUpper[row] *= factor;
        _movedTerms[row] *= factor;
        _hasActivity[row] = false;
    }

    public void RemoveRow(int row)
    {
        foreach (Entry entry in Row(row))
            ColumnQueue.Add(entry.Index);
        Matrix.ClearRow(row);
        (RowLower[row], RowUpper[row], _hasActivity[row]) = (double.NegativeInfinity, double.PositiveInfinity, false);
        Removals++;
    }

    /// <summary>Its cost and its terms must have been accounted for.</summary>
    public void RemoveColumn(int column)
    {
        foreach (Entry entry in Column(column))
            NoteChanged(entry.Index);
        Matrix.ClearColumn(column);
        (IsRemoved[column], Cost[column]) = (true, 0);
        Removals++;
    }

    public void NoteChanged(int row)
    {
        _hasActivity[row] = false;
        RowQueue.Add(row);
    }

    public void MarkHeld() => Source.MarkHeld(Conditions, IsHeld);

    private void Sum(int row)
    {
        if (_hasActivity[row])
            return;
        RowActivity least = default, greatest = default;
        foreach (Entry entry in Row(row))
        {
            least.Add(entry.Value, LeastAt(entry.Index, entry.Value));
            greatest.Add(entry.Value, LeastAt(entry.Index, -entry.Value));
        }

        (_activities[row], _hasActivity[row]) = ((least, greatest), true);
        Work += 4 * Row(row).Length;
    }
}
