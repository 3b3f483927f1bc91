using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Search.Propagation;

namespace Pipm.Search.Heuristics;

/// <summary>
/// Looks for a plan without any relaxation. Each move takes one column to where it mends a broken row, and rows that stay broken gain
/// weight (Luteberget and Sartor, 2023; Lin, Zou and Cai, 2024).
/// </summary>
internal sealed class LocalSearch
{
    /// <summary>A step looks at so many broken rows, and so many columns of each.</summary>
    private const int SampledRows = 2, SampledColumns = 16;

    /// <summary>A column does not move back for this many steps, and up to as many again.</summary>
    private const int Tenure = 4;

    private const double Tolerance = 1e-9;

    private readonly SearchWorker _worker;
    private readonly SparseMatrix _byRow, _byLiteral;
    private readonly int _rows;
    private readonly double[] _x, _excess, _weight, _unit;
    private readonly long[] _barredUntil;
    private readonly List<int> _broken = [];
    private readonly int[] _placeInBroken;
    private long _work;

    public LocalSearch(SearchWorker worker)
    {
        Domain domain = worker.Domain;
        (_worker, _byRow, _byLiteral, _rows) = (worker, domain.Rows.ByRow, domain.Rows.ByLiteral, domain.Rows.ModelRows);
        _x = [.. worker.Model.Cost.Select((cost, j) => StartOf(cost, domain.Lower(j), domain.Upper(j)))];
        (_excess, _weight, _unit, _placeInBroken) = (new double[_rows], new double[_rows], new double[_rows], new int[_rows]);
        _barredUntil = new long[2 * _x.Length];
        Array.Fill(_placeInBroken, -1);
        for (int row = 0; row < _rows; row++)
        {
            _excess[row] = -domain.LimitOf(row);
            for (int p = _byRow.Start[row]; p < _byRow.Start[row + 1]; p++)
                _excess[row] += _byRow.Value[p] * Literals.Sign(_byRow.Index[p]) * _x[Literals.Column(_byRow.Index[p])];
            _weight[row] = _unit[row] = _byRow.CountIn(row) / _byRow.Value.AsSpan(_byRow.Start[row], _byRow.CountIn(row)).ToArray().Sum();
            List(row);
        }
    }

    public void Run(long work)
    {
        for (long step = 1; _broken.Count > 0 && _work < work; step++)
        {
            (int literal, double rise, double gain) = BestMove(step);
            if (gain <= 0)
                _broken.ForEach(row => _weight[row] += _unit[row]);
            _work += gain <= 0 ? 10 + _broken.Count : 10;
            if (step % 1024 == 0)
                _worker.Clock.Add(0);
            if (literal < 0)
                continue;
            Move(literal, rise);
            _barredUntil[Literals.Opposite(literal)] = step + Tenure + _worker.Random.Below(Tenure);
        }

        _worker.Clock.Add(_work);
        if (_broken.Count > 0)
            return;
        Improve();
        _worker.Offer(_x, solves: _worker.Decisions.Length < _x.Length);
    }

    private static double StartOf(double cost, double lower, double upper) =>
        cost < 0 && upper - lower <= 1 ? upper : Math.Clamp(0, lower, upper);

    private double Room(int literal) =>
        -_worker.Domain.Least[Literals.Opposite(literal)] - (Literals.Sign(literal) * _x[Literals.Column(literal)]);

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
        for (int p = _byLiteral.Start[literal], row; p < _byLiteral.Start[literal + 1] && (row = _byLiteral.Index[p]) < _rows; p++)
            gain += _weight[row] * (double.MaxNative(_excess[row], 0) - double.MaxNative(_excess[row] + (_byLiteral.Value[p] * rise), 0));
        _work += 4 + _byLiteral.CountIn(literal);
        return gain;
    }

    private void Move(int literal, double rise)
    {
        _x[Literals.Column(literal)] += Literals.Sign(literal) * rise;
        foreach (int moved in (ReadOnlySpan<int>)[literal, Literals.Opposite(literal)])
        {
            for (int p = _byLiteral.Start[moved], row; p < _byLiteral.Start[moved + 1] && (row = _byLiteral.Index[p]) < _rows; p++)
            {
                _excess[row] += _byLiteral.Value[p] * (moved == literal ? rise : -rise);
                List(row);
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
            for (int p = _byLiteral.Start[literal], row; p < _byLiteral.Start[literal + 1] && (row = _byLiteral.Index[p]) < _rows; p++)
                rise = Math.Min(rise, -_excess[row] / _byLiteral.Value[p]);
            rise = _worker.Model.IsInteger[column] ? Math.Floor(rise) : rise;
            if (rise is > 0 and < double.PositiveInfinity)
                Move(literal, rise);
        }
    }

    private void List(int row)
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
