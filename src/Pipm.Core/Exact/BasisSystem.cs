using System.Numerics;
using Pipm.Model;

namespace Pipm.Exact;

/// <summary>
/// The equations of one basis. A row whose activity is basic needs no solve, so only the kernel is factored: the basic
/// columns in the other rows.
/// </summary>
internal sealed class BasisSystem
{
    private readonly IntegerProgram _program;
    private readonly WorkMeter _meter;
    private readonly int[] _rows, _columns;
    private readonly IntegerMatrix _kernel;
    private readonly ModularLu _factor;
    private Lifting? _primal, _dual;

    public BasisSystem(IntegerProgram program, BasisStatus[] status, WorkMeter meter)
    {
        _program = program;
        _meter = meter;
        _rows = [.. Enumerable.Range(0, program.Rows).Where(i => status[program.Columns + i] != BasisStatus.Basic)];
        _columns = [.. Enumerable.Range(0, program.Columns).Where(j => status[j] == BasisStatus.Basic)];
        _kernel = program.Matrix.Submatrix(_rows, _columns);
        _factor = ModularLu.Factor(_kernel, meter);
        meter.SpendOnProducts(1, 1, program.Variables);
    }

    public bool IsRegular => _factor.Steps.Count == _rows.Length && _factor.Steps.Count == _columns.Length;

    /// <summary>The variables that must leave the basis to make it regular.</summary>
    public IEnumerable<int> Dependent => _columns.Except(_factor.Steps.Select(step => _columns[step.Column]));

    /// <summary>The variables that must enter it.</summary>
    public IEnumerable<int> Missing => _rows.Except(_factor.Steps.Select(step => _rows[step.Row])).Select(i => _program.Columns + i);

    /// <summary>The solution of the program's equations that has these values outside the basis.</summary>
    /// <param name="nonbasic">Zero at the basic variables.</param>
    public RationalVector Values(BigInteger[] nonbasic)
    {
        int columns = _program.Columns;
        BigInteger[] rhs = Array.ConvertAll(_rows, i => nonbasic[columns + i] - _program.ByRow.Dot(i, nonbasic, _meter));
        _primal ??= new Lifting(_kernel.Transpose(), _factor, transposed: false, _meter);
        (BigInteger[] solved, BigInteger denominator) = _primal.Solve(rhs);

        var values = new BigInteger[_program.Variables];
        for (int j = 0; j < columns; j++)
            values[j] = nonbasic[j] * denominator;
        for (int k = 0; k < _columns.Length; k++)
            values[_columns[k]] = solved[k];
        for (int i = 0; i < _program.Rows; i++)
            values[columns + i] = _program.ByRow.Dot(i, values, _meter);
        return new RationalVector(values, denominator);
    }

    /// <summary>The combination (−Aᵀy, y) of the program's equations that has these entries at the basic variables.</summary>
    /// <param name="basic">Zero outside the basis.</param>
    public RationalVector Multipliers(BigInteger[] basic)
    {
        BigInteger[] y = basic[_program.Columns..];
        BigInteger[] rhs = Array.ConvertAll(_columns, j => -basic[j] - _program.Matrix.Dot(j, y, _meter));
        _dual ??= new Lifting(_kernel, _factor, transposed: true, _meter);
        (BigInteger[] solved, BigInteger denominator) = _dual.Solve(rhs);

        for (int i = 0; i < y.Length; i++)
            y[i] *= denominator;
        for (int k = 0; k < _rows.Length; k++)
            y[_rows[k]] = solved[k];
        IEnumerable<BigInteger> z = Enumerable.Range(0, _program.Columns).Select(j => -_program.Matrix.Dot(j, y, _meter));
        return new RationalVector([.. z, .. y], denominator);
    }
}
