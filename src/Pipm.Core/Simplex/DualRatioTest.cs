using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pipm.Model;

namespace Pipm.Simplex;

/// <summary>
/// Chooses the entering variable of a dual pivot. The step passes each breakpoint whose variable can flip to its other bound
/// while the leaving one is still violated. Breakpoints within the tolerance of each other form a group, in which the largest
/// pivot wins (Harris).
/// </summary>
internal sealed class DualRatioTest(Tableau tableau)
{
    /// <summary>A shorter step is taken when the longest one's pivot is under this share of an earlier one, or of 1.</summary>
    private const double PivotShare = 0.1;

    private readonly List<int> _passed = [];
    private readonly List<(int Start, int Best)> _groups = [];
    private int[] _variables = new int[16];
    private double[] _ratios = new double[16];
    private int _count, _flips;

    /// <summary>The variables that the chosen step takes to their other bound.</summary>
    public ReadOnlySpan<int> Flips => CollectionsMarshal.AsSpan(_passed)[.._flips];

    /// <param name="sign">The reduced costs move by −step · sign · row.</param>
    /// <param name="violation">Of the leaving variable; 0 flips nothing.</param>
    /// <returns>−1 when nothing ends the step.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Choose(double sign, double violation, double smallestPivot)
    {
        FindBreakpoints(sign, violation, smallestPivot);
        for (int k = (_count / 2) - 1; k >= 0; k--)
            SiftDown(k);
        _passed.Clear();
        _groups.Clear();
        double[] row = tableau.Row.Values;
        double largest = 0;
        while (_count > 0 && (violation > Tableau.Tolerance || _groups.Count == 0))
        {
            int start = _passed.Count, best = _variables[0];
            for (double reach = double.PositiveInfinity; _count > 0 && _ratios[0] <= reach; RemoveFirst())
            {
                int j = _variables[0];
                double size = Math.Abs(row[j]);
                reach = Math.Min(reach, Math.Max(_ratios[0] + (Tableau.Tolerance / size), 0));
                violation -= size * (tableau.Data.Upper[j] - tableau.Data.Lower[j]);
                if (size > Math.Abs(row[best]))
                    best = j;
                _passed.Add(j);
            }

            _groups.Add((start, best));
            largest = Math.Max(largest, Math.Abs(row[best]));
        }

        if (_groups.Count == 0 || violation > Tableau.Tolerance)
            return -1;
        int group = _groups.Count - 1;
        while (Math.Abs(row[_groups[group].Best]) < PivotShare * Math.Min(largest, 1))
            group--;
        _flips = _groups[group].Start;
        return _groups[group].Best;
    }

    /// <summary>Lists the breakpoints up to the first that ends the step by itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindBreakpoints(double sign, double violation, double smallestPivot)
    {
        if (_variables.Length < tableau.Row.Count)
        {
            _variables = new int[2 * tableau.Row.Count];
            _ratios = new double[_variables.Length];
        }

        double[] row = tableau.Row.Values, reduced = tableau.Reduced, lower = tableau.Data.Lower, upper = tableau.Data.Upper;
        BasisStatus[] status = tableau.Status;
        double reach = double.PositiveInfinity;
        int count = 0;
        foreach (int j in tableau.Row.Nonzeros)
        {
            double rate = sign * row[j], size = Tableau.WrongSign(status[j], -rate);
            double room = Math.CopySign(1, rate) * reduced[j];
            if ((size <= smallestPivot) | (room > reach * size))
                continue;
            _variables[count] = j;
            _ratios[count++] = room / size;
            if (size * (upper[j] - lower[j]) >= violation)
                reach = Math.Min(reach, Math.Max(room + Tableau.Tolerance, 0) / size);
        }

        _count = 0;
        for (int k = 0; k < count; k++)
        {
            _variables[_count] = _variables[k];
            _ratios[_count] = _ratios[k];
            _count += _ratios[k] <= reach ? 1 : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RemoveFirst()
    {
        _count--;
        _variables[0] = _variables[_count];
        _ratios[0] = _ratios[_count];
        SiftDown(0);
    }

    /// <summary>The breakpoints form a heap, since the step seldom passes many of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SiftDown(int k)
    {
        int variable = _variables[k];
        double ratio = _ratios[k];
        for (int child = (2 * k) + 1; child < _count; child = (2 * k) + 1)
        {
            if (child + 1 < _count && _ratios[child + 1] < _ratios[child])
                child++;
            if (_ratios[child] >= ratio)
                break;
            _variables[k] = _variables[child];
            _ratios[k] = _ratios[child];
            k = child;
        }

        _variables[k] = variable;
        _ratios[k] = ratio;
    }
}
