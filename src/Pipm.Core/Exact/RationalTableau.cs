using System.Numerics;
using Pipm.Model;

namespace Pipm.Exact;

/// <summary>A basis and, solved for when asked, its values, reduced costs, rows and columns.</summary>
internal sealed class RationalTableau
{
    private readonly BasisStatus[] _status;
    private BasisSystem? _system;
    private RationalVector? _values;

    /// <param name="start">A status at a missing limit is corrected. Without a start that fits, all rows are basic.</param>
    public RationalTableau(IntegerProgram program, Basis? start, WorkMeter meter)
    {
        Program = program;
        Meter = meter;
        _status = start is not null && start.Columns.Length == program.Columns && start.Rows.Length == program.Rows
            ? [.. start.Columns, .. start.Rows]
            : [.. Enumerable.Repeat(BasisStatus.Lower, program.Columns), .. Enumerable.Repeat(BasisStatus.Basic, program.Rows)];
        for (int v = 0; v < _status.Length; v++)
        {
            if (!IsBasic(v))
                _status[v] = AtLimit(v, upper: _status[v] == BasisStatus.Upper);
        }
    }

    public IntegerProgram Program { get; }

    public WorkMeter Meter { get; }

    public Basis Basis => new(_status[..Program.Columns], _status[Program.Columns..]);

    public RationalVector Values => _values ??= System.Values([.. Enumerable.Range(0, _status.Length).Select(NonbasicValue)]);

    private BasisSystem System => _system ?? throw new InvalidOperationException("The basis has not been factored.");

    /// <summary>Factors the basis. Columns that depend on others leave it, and rows that are left without a pivot enter.</summary>
    public void MakeRegular()
    {
        _system = new BasisSystem(Program, _status, Meter);
        if (_system.IsRegular)
            return;
        foreach (int v in _system.Dependent)
            _status[v] = AtLimit(v, upper: false);
        foreach (int v in _system.Missing)
            _status[v] = BasisStatus.Basic;
        _system = new BasisSystem(Program, _status, Meter);
        _values = null;
    }

    public bool IsBasic(int variable) => _status[variable] == BasisStatus.Basic;

    public bool IsFree(int variable) => _status[variable] == BasisStatus.Zero;

    /// <summary>Whether a nonbasic variable has room for a move of this sign.</summary>
    public bool CanMove(int variable, int sign) => _status[variable] switch
    {
        BasisStatus.Lower => sign > 0,
        BasisStatus.Upper => sign < 0,
        BasisStatus.Zero => sign != 0,
        _ => false,
    };

    /// <summary>The numerator of the move that would bring a variable within its limits.</summary>
    public BigInteger Shortfall(int variable)
    {
        (BigInteger[] values, BigInteger denominator) = Values;
        if ((Program.Lower[variable] * denominator) - values[variable] is { Sign: > 0 } rise)
            return rise;
        return (Program.Upper[variable] * denominator) - values[variable] is { Sign: < 0 } fall ? fall : 0;
    }

    public RationalVector ReducedCosts(BigInteger[] cost)
    {
        RationalVector reduced = System.Multipliers([.. cost.Select((value, v) => IsBasic(v) ? -value : 0)]);
        for (int v = 0; v < cost.Length; v++)
            reduced.Numerators[v] += cost[v] * reduced.Denominator;
        return reduced;
    }

    /// <summary>The equation w·v = 0 in which this is the only basic variable, with the coefficient <paramref name="sign"/>.</summary>
    public RationalVector Row(int basic, int sign) => System.Multipliers(Unit(basic, sign));

    /// <summary>How all variables move when a nonbasic one moves by <paramref name="sign"/>.</summary>
    public RationalVector Column(int nonbasic, int sign) => System.Values(Unit(nonbasic, sign));

    /// <summary>Moves a nonbasic variable to its other limit.</summary>
    public void Flip(int variable)
    {
        _status[variable] = AtLimit(variable, upper: _status[variable] == BasisStatus.Lower);
        _values = null;
    }

    /// <param name="isDegenerate">Whether the point stays where it is.</param>
    public void Pivot(int entering, int leaving, bool leavesAtUpper, bool isDegenerate)
    {
        _status[entering] = BasisStatus.Basic;
        _status[leaving] = AtLimit(leaving, leavesAtUpper);
        if (!isDegenerate)
            _values = null;
        Meter.CountPivot();
        MakeRegular();
    }

    /// <summary>The status at the wanted limit or, if that is missing, at the other.</summary>
    private BasisStatus AtLimit(int variable, bool upper) => (Program.Lower[variable], Program.Upper[variable]) switch
    {
        (null, null) => BasisStatus.Zero,
        (null, _) => BasisStatus.Upper,
        (_, null) => BasisStatus.Lower,
        var (low, high) when low == high => BasisStatus.Fixed,
        _ => upper ? BasisStatus.Upper : BasisStatus.Lower,
    };

    private BigInteger NonbasicValue(int variable) => _status[variable] switch
    {
        BasisStatus.Lower or BasisStatus.Fixed => Program.Lower[variable].GetValueOrDefault(),
        BasisStatus.Upper => Program.Upper[variable].GetValueOrDefault(),
        _ => 0,
    };

    private BigInteger[] Unit(int variable, int sign)
    {
        var unit = new BigInteger[_status.Length];
        unit[variable] = sign;
        return unit;
    }
}
