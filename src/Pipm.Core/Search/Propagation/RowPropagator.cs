using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Search.Propagation;

/// <summary>
/// Tightens bounds by the room that each inequality has above its least activity. That room is kept up to date only to tell which
/// rows are worth a look. A look sums the row afresh, so no rounding error gathers in a deduction.
/// </summary>
internal sealed class RowPropagator
{
    /// <summary>What a sum may have lost, as a share of its terms.</summary>
    private const double Rounding = 1e-14;

    /// <summary>A continuous or very wide range must shrink by this share, or chains of rows would creep.</summary>
    private const double LeastShrinking = 0.1;

    /// <summary>And by this much.</summary>
    private const double LeastStep = 1e-4;

    /// <summary>An integer range up to this is tightened by any step.</summary>
    private const double NarrowRange = 1000;

    /// <summary>A larger bound adds rounding errors to every row that it is in, and no knowledge.</summary>
    private const double LargestBound = 1e10;

    private readonly Domain _domain;
    private readonly SparseMatrix _byRow, _byLiteral;
    private readonly RowState[] _states;
    private readonly Queue<int> _queue = [];
    private readonly Stack<(int Level, int Row, double Threshold)> _earlierThresholds = [];

    public RowPropagator(Domain domain)
    {
        (_domain, _byRow, _byLiteral) = (domain, domain.Rows.ByRow, domain.Rows.ByLiteral);
        Limits = [.. domain.Rows.Limits];
        _states = new RowState[Limits.Length];
        for (int row = 0; row < Limits.Length; row++)
        {
            Sum(row);
            _states[row].Threshold = double.PositiveInfinity;
            QueueIfTight(row);
        }
    }

    public double[] Limits { get; }

    public void LowerObjectiveLimit(double limit) => Limits[^1] = Math.Min(Limits[^1], limit);

    /// <summary>Its limit falls whatever the level, so what followed from it may have been taken back.</summary>
    public void QueueObjective() => QueueIfTight(Limits.Length - 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Note(in BoundChange change)
    {
        int from = _byLiteral.Start[change.Bound.Literal], to = _byLiteral.Start[change.Bound.Literal + 1];
        int[] rows = _byLiteral.Index;
        double[] weights = _byLiteral.Value;
        int becameFinite = double.IsInfinity(change.Before) ? 1 : 0;
        double rise = becameFinite == 1 ? change.Bound.Least : change.Bound.Least - change.Before;
        for (int p = from; p < to; p++)
        {
            ref RowState state = ref _states[rows[p]];
            state.Activity += weights[p] * rise;
            state.Unbounded -= becameFinite;
            QueueIfTight(rows[p]);
        }

        _domain.Work += 8 + (2 * (to - from));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo(in BoundChange change)
    {
        int from = _byLiteral.Start[change.Bound.Literal], to = _byLiteral.Start[change.Bound.Literal + 1];
        int[] rows = _byLiteral.Index;
        double[] weights = _byLiteral.Value;
        int becameFinite = double.IsInfinity(change.Before) ? 1 : 0;
        double rise = becameFinite == 1 ? change.Bound.Least : change.Bound.Least - change.Before;
        for (int p = from; p < to; p++)
        {
            ref RowState state = ref _states[rows[p]];
            state.Activity -= weights[p] * rise;
            state.Unbounded += becameFinite;
        }
    }

    public void BacktrackTo(int level)
    {
        while (_earlierThresholds.TryPeek(out (int Level, int Row, double Threshold) earlier) && earlier.Level > level)
            _states[earlier.Row].Threshold = _earlierThresholds.Pop().Threshold;
    }

    public void ClearQueue()
    {
        while (_queue.TryDequeue(out int row))
            _states[row].IsQueued = false;
    }

    /// <summary>Looks at one row. All changes so far must have been noted.</summary>
    /// <returns>False when none was waiting.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool PropagateNext()
    {
        if (!_queue.TryDequeue(out int row))
            return false;
        ref RowState state = ref _states[row];
        state.IsQueued = false;
        double rounding = Rounding * (Sum(row) + Math.Abs(Limits[row])), room = Limits[row] - state.Activity;
        if (state.Unbounded == 0 && room < -(Domain.Tolerance + rounding))
            _domain.SetEmpty(new Reason(ReasonKind.Row, row));
        else if (state.Unbounded == 0)
            TightenAll(row, Math.Max(room, 0), rounding);
        else if (state.Unbounded == 1)
            TightenTheUnbounded(row, room, rounding);
        return true;
    }

    /// <summary>A literal's new greatest value must be under this to be worth a change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double UsefulRange(double range, bool isInteger) => isInteger && range <= NarrowRange
        ? range
        : double.MinNative((1 - LeastShrinking) * range, range - LeastStep);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void QueueIfTight(int row)
    {
        ref RowState state = ref _states[row];
        double room = Limits[row] - state.Activity;
        if (state.IsQueued || !(state.Unbounded == 0 ? room < state.Threshold : state.Unbounded == 1 && room < double.PositiveInfinity))
            return;
        state.IsQueued = true;
        _queue.Enqueue(row);
    }

    /// <returns>The size of the terms.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Sum(int row)
    {
        double[] least = _domain.Least, weights = _byRow.Value;
        int[] literals = _byRow.Index;
        double activity = 0, terms = 0;
        int unbounded = 0, from = _byRow.Start[row], to = _byRow.Start[row + 1];
        for (int p = from; p < to; p++)
        {
            double term = weights[p] * least[literals[p]];
            if (term == double.NegativeInfinity)
                (unbounded, term) = (unbounded + 1, 0);
            activity += term;
            terms += Math.Abs(term);
        }

        (_states[row].Activity, _states[row].Unbounded) = (activity, unbounded);
        _domain.Work += 8 + (2 * (to - from));
        return terms;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TightenAll(int row, double room, double rounding)
    {
        double[] least = _domain.Least, weights = _byRow.Value;
        int[] literals = _byRow.Index;
        bool[] isInteger = _domain.IsInteger;
        double threshold = 0;
        for (int p = _byRow.Start[row], end = _byRow.Start[row + 1]; p < end; p++)
        {
            int literal = literals[p];
            double range = -least[Literals.Opposite(literal)] - least[literal];
            if (weights[p] * range > room && weights[p] * UsefulRange(range, isInteger[Literals.Column(literal)]) > room)
            {
                SetGreatest(literal, least[literal], room, weights[p], rounding, row);
                range = -least[Literals.Opposite(literal)] - least[literal];
            }

            if (weights[p] * range > threshold)
                threshold = double.MaxNative(threshold, weights[p] * UsefulRange(range, isInteger[Literals.Column(literal)]));
        }

        if (_domain.Level > 0 && threshold != _states[row].Threshold)
            _earlierThresholds.Push((_domain.Level, row, _states[row].Threshold));
        _states[row].Threshold = threshold;
    }

    private void TightenTheUnbounded(int row, double room, double rounding)
    {
        int p = _byRow.Start[row];
        while (double.IsFinite(_domain.Least[_byRow.Index[p]]))
            p++;
        SetGreatest(_byRow.Index[p], 0, room, _byRow.Value[p], rounding, row);
    }

    /// <summary>Says that a literal is at most <paramref name="start"/> + room / weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetGreatest(int literal, double start, double room, double weight, double rounding, int row)
    {
        double greatest = start + (room / weight), before = -_domain.Least[Literals.Opposite(literal)];
        if (_domain.IsInteger[Literals.Column(literal)])
            greatest = Math.Floor(greatest + ((Domain.Tolerance + rounding) / weight));
        else if (rounding > Rounding * NarrowRange * weight)
            greatest += rounding / weight;

        // A range without an end cannot shrink by a share of itself.
        bool creeps = double.IsInfinity(_domain.Least[literal]) && before - greatest < LeastShrinking * Math.Max(Math.Abs(greatest), 1);
        if (!creeps && Math.Abs(greatest) <= LargestBound)
            _domain.Tighten(new Bound(Literals.Opposite(literal), -greatest), new Reason(ReasonKind.Row, row));
    }

    private struct RowState
    {
        /// <summary>The least activity of the terms that have one, and the number of the others.</summary>
        public double Activity;
        public int Unbounded;

        /// <summary>With this much room, nothing follows from the row.</summary>
        public double Threshold;

        public bool IsQueued;
    }
}
