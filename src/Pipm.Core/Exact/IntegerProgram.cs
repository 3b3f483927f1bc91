using System.Numerics;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Exact;

/// <summary>
/// A linear program scaled by powers of ten until all its numbers are whole: minimise Cost·v subject to Matrix x − r = 0 and
/// Lower ≤ v ≤ Upper. The variables v are the columns x followed by the rows' activities r.
/// </summary>
internal sealed class IntegerProgram
{
    /// <summary>The power of ten that multiplies each row.</summary>
    private readonly int[] _rowPlaces;

    /// <summary>The further power of ten that multiplies all values and limits.</summary>
    private readonly int _valuePlaces;

    private readonly int _costPlaces;
    private readonly double[] _logScale;

    public IntegerProgram(ProgramData program, WorkMeter meter)
    {
        if (!program.IsLinear)
            throw new ArgumentException("Only a linear program has an answer in rationals.", nameof(program));
        Source = program;
        _rowPlaces = new int[Rows];
        _logScale = new double[Variables];
        ByRow = ScaleRows(program.Matrix.Transpose(), meter);
        Matrix = ByRow.Transpose();

        DecimalNumber?[] lower = ScaleLimits([.. program.ColumnLower, .. program.RowLower]);
        DecimalNumber?[] upper = ScaleLimits([.. program.ColumnUpper, .. program.RowUpper]);
        _valuePlaces = DecimalNumber.Places(lower.Concat(upper).OfType<DecimalNumber>());
        Lower = Array.ConvertAll(lower, limit => limit?.Shifted(_valuePlaces).ToInteger());
        Upper = Array.ConvertAll(upper, limit => limit?.Shifted(_valuePlaces).ToInteger());

        DecimalNumber[] cost = Array.ConvertAll(program.Cost, value => DecimalNumber.Of(Sense * value));
        _costPlaces = DecimalNumber.Places(cost);
        Cost = [.. cost.Select(value => value.Shifted(_costPlaces).ToInteger()), .. new BigInteger[Rows]];
    }

    public ProgramData Source { get; }

    public IntegerMatrix Matrix { get; }

    /// <summary>The transpose of <see cref="Matrix"/>.</summary>
    public IntegerMatrix ByRow { get; }

    public BigInteger[] Cost { get; }

    /// <summary>Null where there is no limit.</summary>
    public BigInteger?[] Lower { get; }

    public BigInteger?[] Upper { get; }

    public int Rows => Source.Rows;

    public int Columns => Source.Columns;

    public int Variables => Columns + Rows;

    public bool HasCrossedLimits => Enumerable.Range(0, Variables).Any(v => Lower[v] > Upper[v]);

    private int Sense => Source.Maximize ? -1 : 1;

    /// <summary>The logarithm of a variable's natural unit, so that the scaling of rows does not sway the choice of pivots.</summary>
    public double LogScale(int variable) => _logScale[variable];

    /// <summary>The limit that a multiplier of this sign prices.</summary>
    public BigInteger? PricedLimit(int variable, int sign) => sign > 0 ? Lower[variable] : Upper[variable];

    /// <summary>The limit that a move of this sign approaches.</summary>
    public BigInteger? LimitAhead(int variable, int sign) => sign > 0 ? Upper[variable] : Lower[variable];

    /// <summary>A column's value in the units of <see cref="Source"/>.</summary>
    public Fraction SourceValue(Fraction value) => value.Shifted(-_valuePlaces);

    /// <summary>A variable's multiplier in the units of <see cref="Source"/>, with the sign of minimising.</summary>
    public Fraction SourceMultiplier(int variable, Fraction multiplier) => multiplier.Shifted(Places(variable) - _costPlaces);

    /// <summary>The columns' values in the units of <see cref="Source"/>.</summary>
    public RationalVector SourceValues(RationalVector values) => Shifted(values, Columns, _ => -_valuePlaces);

    /// <summary>All variables' multipliers, as <see cref="SourceMultiplier"/> gives each.</summary>
    public RationalVector SourceMultipliers(RationalVector multipliers) => Shifted(multipliers, Variables, v => Places(v) - _costPlaces);

    public Fraction SourceObjective(RationalVector values)
    {
        BigInteger sum = 0;
        for (int j = 0; j < Columns; j++)
            sum += Cost[j] * values.Numerators[j];
        Fraction linear = new Fraction(Sense * sum, values.Denominator).Shifted(-_valuePlaces - _costPlaces);
        return linear.Plus(Fraction.Of(Source.Offset));
    }

    /// <summary>The first entries of a vector, each times a power of ten.</summary>
    private static RationalVector Shifted(RationalVector vector, int length, Func<int, int> places)
    {
        int least = Enumerable.Range(0, length).Select(places).Append(0).Min();
        var numerators = new BigInteger[length];
        for (int v = 0; v < length; v++)
            numerators[v] = vector.SignAt(v) == 0 ? 0 : vector.Numerators[v] * BigInteger.Pow(10, places(v) - least);
        return new RationalVector(numerators, vector.Denominator * BigInteger.Pow(10, -least));
    }

    private int Places(int variable) => variable < Columns ? 0 : _rowPlaces[variable - Columns];

    private DecimalNumber?[] ScaleLimits(double[] limits) =>
        [.. limits.Select((limit, v) => double.IsFinite(limit) ? DecimalNumber.Of(limit).Shifted(Places(v)) : (DecimalNumber?)null)];

    private IntegerMatrix ScaleRows(SparseMatrix byRow, WorkMeter meter)
    {
        var values = new BigInteger[byRow.Nonzeros];
        for (int i = 0; i < Rows; i++)
        {
            DecimalNumber[] row = Array.ConvertAll(byRow.Value[byRow.Start[i]..byRow.Start[i + 1]], DecimalNumber.Of);
            _rowPlaces[i] = DecimalNumber.Places(row);
            BigInteger largest = 1;
            for (int k = 0; k < row.Length; k++)
            {
                BigInteger entry = row[k].Shifted(_rowPlaces[i]).ToInteger();
                values[byRow.Start[i] + k] = entry;
                largest = BigInteger.Max(largest, BigInteger.Abs(entry));
            }

            _logScale[Columns + i] = BigInteger.Log(largest);
            meter.SpendOnProducts(largest, 1, row.Length);
        }

        return new IntegerMatrix(Columns, byRow.Start, byRow.Index, values);
    }
}
