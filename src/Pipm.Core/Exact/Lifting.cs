using System.Numerics;
using System.Runtime.CompilerServices;

namespace Pipm.Exact;

/// <summary>
/// Solves a regular system of integers by Dixon's method. Each solve modulo a prime p gives one more digit of the solution in
/// base p, and the residual, divided by p, is the next right-hand side. So the work is on machine words until the end.
/// </summary>
internal sealed class Lifting
{
    /// <summary>
    /// The digits grow by this factor between attempts to read fractions from them, which balances the waste on either side.
    /// </summary>
    private const double Growth = 1.3;

    /// <summary>The bookkeeping for one equation and digit, in operations.</summary>
    private const int CostOfEquation = 10;

    private readonly IntegerMatrix _equations;
    private readonly ModularLu _factor;
    private readonly bool _transposed;
    private readonly WorkMeter _meter;

    /// <summary>
    /// An equation's residual is bounded by the sum of its entries. Where that is too long for 128 bits, the equation is wide.
    /// </summary>
    private readonly bool[] _isWide;

    private readonly Int128[] _narrowValues;

    /// <param name="equations">An equation in each column.</param>
    /// <param name="transposed">Whether the equations are the columns, not the rows, of the matrix that was factored.</param>
    public Lifting(IntegerMatrix equations, ModularLu factor, bool transposed, WorkMeter meter)
    {
        _equations = equations;
        _factor = factor;
        _transposed = transposed;
        _meter = meter;
        _narrowValues = Array.ConvertAll(equations.Value, Int128.CreateTruncating);
        _isWide = new bool[Size];
        for (int i = 0; i < Size; i++)
        {
            int countBits = 1 + int.Log2(equations.Start[i + 1] - equations.Start[i]);
            for (int p = equations.Start[i]; p < equations.Start[i + 1]; p++)
                _isWide[i] |= equations.Value[p].GetBitLength() + countBits >= PrimeField.NarrowBits;
        }
    }

    private int Size => _equations.Columns;

    /// <summary>The solution, which has been multiplied out and found to be right.</summary>
    public RationalVector Solve(BigInteger[] rhs)
    {
        var expansion = new Expansion(Size, _factor.Field.Prime, _meter);
        BigInteger[] longPart = [.. rhs];
        var shortPart = new Int128[Size];
        while (true)
        {
            int wanted = (int)(Growth * expansion.Length) + 2;
            while (expansion.Length < wanted)
                expansion.Append(NextDigits(longPart, shortPart));
            if (expansion.Reconstruct() is { } solution && Satisfies(solution, rhs))
                return solution;
        }
    }

    /// <summary>The residual is the sum of two parts. The long one hands its digits to the short one, one at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong[] NextDigits(BigInteger[] longPart, Int128[] shortPart)
    {
        PrimeField field = _factor.Field;
        var residues = new ulong[Size];
        for (int i = 0; i < Size; i++)
        {
            if (!longPart[i].IsZero)
            {
                longPart[i] = BigInteger.DivRem(longPart[i], field.Prime, out BigInteger digit);
                shortPart[i] += (long)digit;
            }

            residues[i] = field.Residue(shortPart[i]);
        }

        var digits = new ulong[Size];
        if (_transposed)
            _factor.SolveTransposed(residues, digits);
        else
            _factor.Solve(residues, digits);

        int[] start = _equations.Start, index = _equations.Index;
        BigInteger[]? wideDigits = null;
        for (int i = 0; i < Size; i++)
        {
            if (_isWide[i])
            {
                wideDigits ??= Array.ConvertAll(digits, digit => new BigInteger(digit));
                longPart[i] += (shortPart[i] - _equations.Dot(i, wideDigits, _meter)) / field.Prime;
                shortPart[i] = 0;
                continue;
            }

            Int128 residual = shortPart[i];
            for (int p = start[i]; p < start[i + 1]; p++)
                residual -= _narrowValues[p] * digits[index[p]];
            shortPart[i] = field.DivideExactly(residual);
        }

        _meter.Spend(_factor.Nonzeros + _equations.Nonzeros + ((long)CostOfEquation * Size));
        return digits;
    }

    private bool Satisfies(RationalVector solution, BigInteger[] rhs) =>
        Enumerable.Range(0, Size).All(i => _equations.Dot(i, solution.Numerators, _meter) == solution.Denominator * rhs[i]);
}
