using System.Globalization;
using System.Numerics;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Verification.Trees;

/// <summary>A program to minimise, with a proof's combinations as further rows. Each number is a count of one decimal place.</summary>
internal sealed class DecimalProgram
{
    private readonly Dictionary<double, BigInteger> _counts;

    /// <param name="combinations">Of columns that the program has.</param>
    public DecimalProgram(ProgramData data, Combination[] combinations)
    {
        Data = data;
        Rules = data.Discrete!;
        double[] lower = [.. data.ColumnLower, .. data.RowLower], upper = [.. data.ColumnUpper, .. data.RowUpper];
        SparseMatrix byRow = data.Matrix.Transpose();
        HashSet<double> numbers = [1, data.Offset, .. data.Cost, .. byRow.Value, .. lower, .. upper, .. Rules.Lots.Select(l => l.Least)];
        var decimals = numbers.Where(double.IsFinite).ToDictionary(number => number, ShortestDecimal);
        int places = decimals.Values.Max(number => number.Places);
        _counts = decimals.ToDictionary(pair => pair.Key, pair => pair.Value.Digits * BigInteger.Pow(10, places - pair.Value.Places));
        One = Of(1);
        Cost = Array.ConvertAll(data.Cost, cost => data.Maximize ? -Of(cost) : Of(cost));
        Lower = [.. lower.Select(LimitOf), .. new BigInteger?[combinations.Length]];
        Upper = [.. upper.Select(LimitOf), .. new BigInteger?[combinations.Length]];
        Rows =
        [
            .. Enumerable.Range(0, data.Rows).Select(i =>
                Enumerable.Range(byRow.Start[i], byRow.CountIn(i)).Select(p => (byRow.Index[p], Of(byRow.Value[p]))).ToArray()),
            .. combinations.Select(sum => sum.Columns.Zip(sum.Coefficients, (column, value) => (column, value * One)).ToArray()),
        ];
    }

    public ProgramData Data { get; }

    public DiscreteRules Rules { get; }

    public BigInteger One { get; }

    public BigInteger[] Cost { get; }

    public (int Column, BigInteger Value)[][] Rows { get; }

    /// <summary>Of the columns and then the rows, whatever the indicators say. Null where there is no limit.</summary>
    public BigInteger?[] Lower { get; }

    public BigInteger?[] Upper { get; }

    public int Columns => Data.Columns;

    /// <param name="number">One of the program's.</param>
    public BigInteger Of(double number) => _counts[number];

    public BigInteger CostOf(BigInteger[] values) => Cost.Zip(values, BigInteger.Multiply).Aggregate(BigInteger.Zero, BigInteger.Add);

    private static (BigInteger Digits, int Places) ShortestDecimal(double number)
    {
        string[] parts = number.ToString("R", CultureInfo.InvariantCulture).Split('E'), digits = parts[0].Split('.');
        int exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        return (BigInteger.Parse(string.Concat(digits), CultureInfo.InvariantCulture), digits.Skip(1).Sum(part => part.Length) - exponent);
    }

    private BigInteger? LimitOf(double limit) => double.IsFinite(limit) ? Of(limit) : null;
}
