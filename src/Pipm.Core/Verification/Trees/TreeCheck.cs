using System.Numerics;
using Pipm.Model;

namespace Pipm.Verification.Trees;

/// <summary>Walks a proof's tree once: the sides of each split must cover all plans, and each leaf must exclude a better one.</summary>
internal sealed class TreeCheck
{
    private readonly DecimalProgram _program;
    private readonly BigInteger?[] _lower, _upper;
    private readonly Stack<(int Variable, BigInteger? Lower, BigInteger? Upper)> _trail = new();
    private readonly Dictionary<int, Indicator> _indicatorOf;
    private readonly BigInteger? _bestCost;
    private readonly BigInteger _denominator;

    /// <summary>The costs of any two plans differ by a multiple of this; 0 where they can differ by any amount.</summary>
    private readonly BigInteger _step;

    /// <param name="bestCost">That of a plan, times <paramref name="denominator"/>. Null to show that there is no plan.</param>
    public TreeCheck(DecimalProgram program, BigInteger? bestCost, BigInteger denominator)
    {
        (_program, _bestCost, _denominator) = (program, bestCost, denominator);
        (_lower, _upper) = ([.. program.Lower], [.. program.Upper]);
        _indicatorOf = program.Rules.Indicators.ToDictionary(indicator => program.Columns + indicator.Row);
        int[] priced = [.. Enumerable.Range(0, program.Columns).Where(j => !program.Cost[j].IsZero && !IsFixed(j))];
        if (Array.TrueForAll(priced, program.Data.IsInteger))
            _step = priced.Select(j => program.Cost[j]).Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        foreach (int j in Enumerable.Range(0, program.Columns).Where(program.Data.IsInteger))
            (_lower[j], _upper[j]) = (-RoundDown(-_lower[j]), RoundDown(_upper[j]));
    }

    public bool Closes(ProofStep[] steps, CancellationToken cancellation)
    {
        var waiting = new Stack<(ProofStep Split, int Changes)>();
        for (int k = 0; k < steps.Length; k++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (steps[k] is not Leaf leaf)
            {
                if (!Covers(steps[k]))
                    return false;
                waiting.Push((steps[k], _trail.Count));
                Enter(steps[k], isFirstSide: true);
                continue;
            }

            if (!Excludes(leaf))
                return false;
            if (!waiting.TryPop(out (ProofStep Split, int Changes) next))
                return k == steps.Length - 1;
            while (_trail.Count > next.Changes)
            {
                (int variable, BigInteger? lower, BigInteger? upper) = _trail.Pop();
                (_lower[variable], _upper[variable]) = (lower, upper);
            }

            Enter(next.Split, isFirstSide: false);
        }

        return false;
    }

    private bool Covers(ProofStep split) => split switch
    {
        WholeSplit(int v, long atMost, long atLeast) => v >= 0 && v < _lower.Length && (BigInteger)atLeast - atMost <= 1
            && (v < _program.Columns ? _program.Data.IsInteger(v) : v >= _program.Columns + _program.Data.Rows),
        LotSplit(int lot) => lot >= 0 && lot < _program.Rules.Lots.Length,
        SetSplit(int set, int position) =>
            set >= 0 && set < _program.Rules.Sets.Length && position >= 0 && position < _program.Rules.Sets[set].Columns.Length,
        _ => false,
    };

    private void Enter(ProofStep split, bool isFirstSide)
    {
        switch (split)
        {
            case WholeSplit(int variable, long atMost, long atLeast):
                Confine(variable, isFirstSide ? null : atLeast * _program.One, isFirstSide ? atMost * _program.One : null);
                break;
            case LotSplit(int lot) when isFirstSide:
                Confine(_program.Rules.Lots[lot].Column, 0, 0);
                break;
            case LotSplit(int lot):
                (int column, double least) = _program.Rules.Lots[lot];
                Confine(column, least > 0 ? _program.Of(least) : null, least > 0 ? null : _program.Of(least));
                break;
            case SetSplit(int set, int position):
                (_, int width, int[] members) = _program.Rules.Sets[set];
                foreach (int member in isFirstSide ? members.Skip(position + width) : members.Take(position + 1))
                    Confine(member, 0, 0);
                break;
        }
    }

    private void Confine(int v, BigInteger? lower, BigInteger? upper)
    {
        _trail.Push((v, _lower[v], _upper[v]));
        if (_lower[v] is null || lower > _lower[v])
            _lower[v] = lower;
        if (_upper[v] is null || upper < _upper[v])
            _upper[v] = upper;
    }

    private bool Excludes(Leaf leaf)
    {
        if (leaf is { Weight.IsZero: true, Rows: [] })
            return Enumerable.Range(0, _lower.Length).Any(v => Limit(v, 1) > Limit(v, -1));
        if (leaf.Weight < 0 || leaf.Rows.Length != leaf.Multipliers.Length || leaf.Rows.Any(i => i < 0 || i >= _program.Rows.Length))
            return false;
        if (LeastWeightedCost(leaf) is not { } least)
            return false;
        if (leaf.Weight.IsZero)
            return least > 0;
        BigInteger bound = least * _denominator, scale = leaf.Weight * _program.One;
        return _bestCost is { } best && (bound >= best * scale || bound > (best - (_step * _denominator)) * scale);
    }

    /// <summary>In squares of the decimal place. Null when a multiplier or a residual prices a limit that does not exist.</summary>
    private BigInteger? LeastWeightedCost(Leaf leaf)
    {
        BigInteger[] residual = Array.ConvertAll(_program.Cost, cost => cost * leaf.Weight);
        BigInteger? least = 0;
        foreach ((int row, BigInteger multiplier) in leaf.Rows.Zip(leaf.Multipliers))
        {
            least += Least(_program.Columns + row, multiplier * _program.One);
            foreach ((int column, BigInteger value) in _program.Rows[row])
                residual[column] -= multiplier * value;
        }

        for (int j = 0; j < residual.Length; j++)
            least += Least(j, residual[j]);
        return least;
    }

    private BigInteger? Least(int variable, BigInteger factor) => factor.IsZero ? 0 : factor * Limit(variable, factor.Sign);

    /// <summary>The lower limit for a positive sign, and else the upper. A row under an indicator has none until that is on.</summary>
    private BigInteger? Limit(int variable, int sign)
    {
        bool holds = !_indicatorOf.TryGetValue(variable, out Indicator indicator)
            || (IsFixed(indicator.Column) && _lower[indicator.Column] == (indicator.WhenOne ? _program.One : 0));
        return !holds ? null : sign > 0 ? _lower[variable] : _upper[variable];
    }

    private bool IsFixed(int column) => _lower[column] is not null && _lower[column] == _upper[column];

    private BigInteger? RoundDown(BigInteger? value) => value - (((value % _program.One) + _program.One) % _program.One);
}
