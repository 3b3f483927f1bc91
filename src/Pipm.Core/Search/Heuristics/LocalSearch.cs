using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Search.Propagation;

namespace Pipm.Search.Heuristics;

/// <summary>
/// Looks for plans without any relaxation. Each move takes one column to where it mends a broken row, and rows that stay broken gain
/// weight (Luteberget and Sartor, 2023; Lin, Zou and Cai, 2024). Once there is a plan, it starts from that, and the objective is a row.
/// </summary>
internal sealed class LocalSearch : IHeuristic
{
    /// <summary>A step looks at so many broken rows, and so many columns of each.</summary>
    private const int SampledRows = 2, SampledColumns = 16;

    /// <summary>A column does not move back for this many steps, and up to as many again.</summary>
    private const int Tenure = 4;

    private const double Tolerance = 1e-9;

    /// <summary>Moves can drive each other ever higher, to where the rows' sums lose whole units.</summary>
    private const double LargestValue = 1e7;

    private readonly SearchWorker _worker;
    private readonly SparseMatrix _byRow, _byLiteral;
    private readonly double[] _excess, _weight, _unit;
    private readonly long[] _barredUntil;
    private readonly List<int> _broken = [];
    private readonly int[] _placeInBroken;
    private double[] _x = [];

    /// <summary>The plan that it last started from.</summary>
    private CheckedPlan? _start;

    private long _work, _step;

    public LocalSearch(SearchWorker worker)
    {
        Domain domain = worker.Domain;
        (_worker, _byRow, _byLiteral) = (worker, domain.Rows.ByRow, domain.Rows.ByLiteral);
        int rows = _byRow.Columns;
        (_excess, _weight, _unit, _placeInBroken) = (new double[rows], new double[rows], new double[rows], new int[rows]);
        _barredUntil = new long[2 * worker.Model.Columns];
        Array.Fill(_placeInBroken, -1);
        for (int row = 0; row < rows; row++)
            _weight[row] = _unit[row] = _byRow.CountIn(row) / _byRow.Value.AsSpan(_byRow.Start[row], _byRow.CountIn(row)).ToArray().Sum();
        MoveTo(worker.BestPoint ?? [.. worker.Model.Cost.Select((cost, j) => StartOf(cost, domain.RootLower(j), domain.RootUpper(j)))]);
    }

    public void Run(SearchWorker worker, long work)
    {
        for (long end = worker.Clock.Now + work; worker.Clock.Now < end && worker.Model.Cones.Length == 0;)
        {
            if (!ReferenceEquals(_start, worker.Context.Incumbent.Best))
                MoveTo(worker.BestPoint!);
            if (!TryMend(end))
                return;
            Improve();
            worker.Offer(_x, solves: worker.Decisions.Length < _x.Length);
            if (ReferenceEquals(_start, worker.Context.Incumbent.Best))
                return;
        }
    }

    private void MoveTo(double[] point)
    {
        Domain domain = _worker.Domain;
        (_x, _start) = (point, _worker.Context.Incumbent.Best);
        for (int j = 0; j < _x.Length; j++)
            _x[j] = Math.Clamp(domain.IsInteger[j] ? Math.Round(_x[j]) : _x[j], domain.RootLower(j), domain.RootUpper(j));
        domain.Cutoff = _worker.Cutoff;
        for (int row = 0; row < _excess.Length; row++)
        {
            _excess[row] = -domain.LimitOf(row);
            for (int p = _byRow.Start[row]; p < _byRow.Start[row + 1]; p++)
                _excess[row] += _byRow.Value[p] * Literals.Sign(_byRow.Index[p]) * _x[Literals.Column(_byRow.Index[p])];
            UpdateBroken(row);
        }

        _work += 2 * _byRow.Nonzeros;
    }

    /// <summary>Moves until no row is broken, or until a time on the clock.</summary>
    private bool TryMend(long end)
    {
        while (_broken.Count > 0 && _worker.Clock.Now < end)
        {
            (int literal, double rise, double gain) = BestMove(++_step);
            if (gain <= 0)
            {
                foreach (int row in _broken)
                    _weight[row] += _unit[row];
                _work += _broken.Count;
            }

            if (literal >= 0)
            {
                Move(literal, rise);
                _barredUntil[Literals.Opposite(literal)] = _step + Tenure + _worker.Random.Below(Tenure);
            }

            _worker.Clock.Add((2 * _work) + 50);
            _work = 0;
        }

        return _broken.Count == 0;
    }

    private static double StartOf(double cost, double lower, double upper) =>
        cost < 0 && upper - lower <= 1 ? upper : Math.Clamp(0, lower, upper);

    private double Room(int literal) =>
        Math.Min(-_worker.Domain.RootLeast[Literals.Opposite(literal)], LargestValue)
        - (Literals.Sign(literal) * _x[Literals.Column(literal)]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Literal, double Rise, double Gain) BestMove(long step)
    {
        (int Literal, double Rise, double Gain) best = (-1, 0, double.NegativeInfinity);
        for (int sample = 0; sample < Math.Min(SampledRows, _broken.Count); sample++)
        {
            int row = _broken[_worker.Random.Below(_broken.Count)];
            int length = _byRow.CountIn(row), offset = _worker.Random.Below(Math.Max(length, 1));
            for (int k = 0, tried = 0; k < length && tried < SampledColumns; k++, _work++)
            {
                int p = _byRow.Start[row] + ((offset + k) % length), literal = Literals.Opposite(_byRow.Index[p]);
                double needed = _excess[row] / _byRow.Value[p];
                double rise =
                    Math.Min(_worker.Model.IsInteger[Literals.Column(literal)] ? Math.Ceiling(needed - Tolerance) : needed, Room(literal));
                if (rise <= 0 || _barredUntil[literal] > step)
                    continue;
                tried++;
                double gain = Gain(literal, rise) + Gain(Literals.Opposite(literal), -rise);
                best = gain > best.Gain ? (literal, rise, gain) : best;
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Gain(int literal, double rise)
    {
        double gain = 0;
        for (int p = _byLiteral.Start[literal]; p < _byLiteral.Start[literal + 1]; p++)
        {
            int row = _byLiteral.Index[p];
            gain += _weight[row] * (double.MaxNative(_excess[row], 0) - double.MaxNative(_excess[row] + (_byLiteral.Value[p] * rise), 0));
        }

        _work += 4 + _byLiteral.CountIn(literal);
        return gain;
    }

    private void Move(int literal, double rise)
    {
        _x[Literals.Column(literal)] += Literals.Sign(literal) * rise;
        foreach (int moved in (ReadOnlySpan<int>)[literal, Literals.Opposite(literal)])
        {
            for (int p = _byLiteral.Start[moved]; p < _byLiteral.Start[moved + 1]; p++)
            {
                int row = _byLiteral.Index[p];
                _excess[row] += _byLiteral.Value[p] * (moved == literal ? rise : -rise);
                UpdateBroken(row);
            }
        }
    }

    /// <summary>Moves each column the cheaper way as far as the rows allow, the dearest first.</summary>
    private void Improve()
    {
        double[] cost = _worker.Model.Cost;
        foreach (int column in Enumerable.Range(0, _x.Length).Where(j => cost[j] != 0).OrderByDescending(j => Math.Abs(cost[j])))
        {
            int literal = Literals.Of(column, -cost[column]);
            double rise = Room(literal);
            for (int p = _byLiteral.Start[literal]; p < _byLiteral.Start[literal + 1]; p++)
                rise = Math.Min(rise, -_excess[_byLiteral.Index[p]] / _byLiteral.Value[p]);
            rise = _worker.Model.IsInteger[column] ? Math.Floor(rise) : rise;
            if (rise > 0)
                Move(literal, rise);
        }
    }

    private void UpdateBroken(int row)
    {
        int place = _placeInBroken[row];
        if (_excess[row] > Tolerance && place < 0)
        {
            _placeInBroken[row] = _broken.Count;
            _broken.Add(row);
        }
        else if (_excess[row] <= Tolerance && place >= 0)
        {
            _placeInBroken[_broken[place] = _broken[^1]] = place;
            _placeInBroken[row] = -1;
            _broken.RemoveAt(_broken.Count - 1);
        }
    }
}
