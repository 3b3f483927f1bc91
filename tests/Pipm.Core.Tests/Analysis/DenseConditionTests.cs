using MathNet.Numerics.LinearAlgebra;
using Pipm.Analysis;

namespace Pipm.Tests.Analysis;

public class DenseConditionTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(9, 9)]
    [InlineData(40, 17)]
    public void AgreesWithAPlainSvdWhereThatIsAccurate(int rows, int columns)
    {
        Matrix<double> matrix = Matrix<double>.Build.Random(rows, columns, seed: rows);
        Assert.Equal(1, Condition(matrix) / matrix.ConditionNumber(), 10);
    }

    [Theory]
    [InlineData(8)]
    [InlineData(15)]
    [InlineData(40)]
    public void IsAccurateHoweverStiffTheRows(int decades)
    {
        // The rows of an orthogonal matrix, scaled in no order: the singular values are the scales.
        const int Size = 21;
        Matrix<double> orthogonal = Matrix<double>.Build.Random(Size, Size, seed: 1).QR().Q;
        Matrix<double> graded = orthogonal.MapIndexed((i, _, entry) => entry * Math.Pow(10, decades * (i * 8 % Size) / (Size - 1.0)));
        Assert.Equal(1, Condition(graded) / Math.Pow(10, decades), 9);
    }

    [Fact]
    public void SingularAndBrokenMatricesGiveNoFiniteNumber()
    {
        Assert.Equal(double.PositiveInfinity, DenseCondition.Of([[1, 2, 3], [0, 0, 0]], TestContext.Current.CancellationToken));
        Assert.Equal(double.NaN, DenseCondition.Of([[1, double.NaN, 3], [0, 1, 0]], TestContext.Current.CancellationToken));
    }

    private static double Condition(Matrix<double> matrix) =>
        DenseCondition.Of(matrix.ToColumnArrays(), TestContext.Current.CancellationToken);
}
