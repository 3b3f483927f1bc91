using System.Globalization;
using System.Numerics;
using Pipm.Exact;

namespace Pipm.Tests.Exact;

public class ArithmeticTests
{
    private static WorkMeter Meter => new(new ExactControl { Cancellation = TestContext.Current.CancellationToken });

    [Theory]
    [InlineData(0.1, "1/10")]
    [InlineData(-2.5e-7, "-1/4000000")]
    [InlineData(1200.0, "1200")]
    [InlineData(1e23, "100000000000000000000000")]
    [InlineData(0.30000000000000004, "7500000000000001/25000000000000000")]
    [InlineData(0.0, "0")]
    public void ADoubleStandsForItsShortestDecimal(double value, string fraction) =>
        Assert.Equal(fraction, Fraction.Of(value).ToString());

    [Fact]
    public void EveryDoubleComesBackFromItsDecimal()
    {
        var random = new Random(1);
        IEnumerable<double> anyBits = Enumerable.Range(0, 3000)
            .Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue)));
        double[] extremes = [double.Epsilon, 3e-310, double.MaxValue, -1e15, 123456789012345680];
        foreach (double value in anyBits.Where(double.IsFinite).Concat(extremes))
            Assert.Equal(value, Fraction.Of(value).ToDouble());
    }

    [Fact]
    public void FractionsRoundAsDivisionDoes()
    {
        var random = new Random(2);
        for (int k = 0; k < 3000; k++)
        {
            long numerator = random.NextInt64(-(1L << 53), 1L << 53), denominator = random.NextInt64(1, 1L << random.Next(1, 53));
            Assert.Equal((double)numerator / denominator, new Fraction(numerator, denominator).ToDouble());
        }
    }

    [Theory]
    [InlineData("9007199254740993", 9007199254740992.0)]
    [InlineData("9007199254740995", 9007199254740996.0)]
    public void TiesRoundToEven(string whole, double nearest) =>
        Assert.Equal(nearest, new Fraction(BigInteger.Parse(whole, CultureInfo.InvariantCulture), 1).ToDouble());

    [Fact]
    public void TheFieldsAgreeWithBigIntegers()
    {
        var random = new Random(3);
        foreach (PrimeField field in PrimeField.Choices)
        {
            for (int bytes = 1; bytes < 40; bytes++)
            {
                BigInteger value = RandomInteger(random, bytes);
                ulong residue = field.Residue(value);
                Assert.Equal(((value % field.Prime) + field.Prime) % field.Prime, residue);

                // Fermat's inverse is right only modulo a prime.
                Assert.Equal(BigInteger.ModPow(residue, field.Prime - 2, field.Prime),
                    field.Multiply(field.Invert(field.ToFactor(residue)), 1));
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    [InlineData(15)]
    [InlineData(40)]
    public void LiftingSolvesSystemsWithEntriesOfAnyLength(int bytes)
    {
        const int Size = 12;
        var random = new Random(bytes);
        BigInteger[] entries = [.. Enumerable.Range(0, Size * Size).Select(_ => RandomInteger(random, bytes))];
        BigInteger[] rhs = [.. Enumerable.Range(0, Size).Select(_ => RandomInteger(random, 30))];
        IntegerMatrix matrix = Dense(Size, entries);
        var factor = ModularLu.Factor(matrix, Meter);

        RationalVector x = new Lifting(matrix.Transpose(), factor, transposed: false, Meter).Solve(rhs);
        RationalVector y = new Lifting(matrix, factor, transposed: true, Meter).Solve(rhs);

        for (int i = 0; i < Size; i++)
        {
            Assert.Equal(rhs[i] * x.Denominator, Sum(j => entries[(j * Size) + i] * x.Numerators[j]));
            Assert.Equal(rhs[i] * y.Denominator, Sum(j => entries[(i * Size) + j] * y.Numerators[j]));
        }

        static BigInteger Sum(Func<int, BigInteger> term) => Enumerable.Range(0, Size).Select(term).Aggregate(BigInteger.Add);
    }

    [Fact]
    public void ADeterminantThatThePrimeDividesDoesNotHideTheRank()
    {
        Assert.Equal(2, ModularLu.Factor(Dense(2, [1, 1, 1, 1 + PrimeField.Choices[0].Prime]), Meter).Steps.Count);
        Assert.Single(ModularLu.Factor(Dense(2, [1, 2, 3, 6]), Meter).Steps);
    }

    private static IntegerMatrix Dense(int size, BigInteger[] byColumn) =>
        new(size, [.. Enumerable.Range(0, size + 1).Select(j => j * size)], [.. byColumn.Select((_, p) => p % size)], byColumn);

    private static BigInteger RandomInteger(Random random, int bytes)
    {
        var bits = new byte[bytes];
        random.NextBytes(bits);
        return new BigInteger(bits) | 1;
    }
}
