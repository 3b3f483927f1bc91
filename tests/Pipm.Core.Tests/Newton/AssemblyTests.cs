using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton;
using Pipm.Newton.Ldl;
using Pipm.Newton.Structure;

namespace Pipm.Tests.Newton;

/// <summary>The kernels that treat columns by their length, against plain loops.</summary>
public class AssemblyTests
{
    private const int Rows = 60;

    /// <summary>Sorted columns form runs of one length. The larger count is cut into parts.</summary>
    public static MatrixTheoryData<bool, int> Shapes { get; } = new([false, true], [500, 12_000]);

    [Theory]
    [MemberData(nameof(Shapes))]
    public void TheLowerTriangleIsThatOfTheWeightedProduct(bool sorted, int columns)
    {
        Weights weights = RandomColumns(sorted, columns);
        SparseMatrix b = weights.Columns;
        using var team = new WorkerTeam(2);
        var context = new SolveContext(team, TestContext.Current.CancellationToken);
        var structure = SystemStructure.ForLdl(weights, BorderUse.ConesOnly, context);
        var assembly = new SystemAssembly(structure, weights, context);
        var expected = new double[Rows * Rows];
        int[] position = structure.Symbolic.Position;
        for (int j = 0; j < columns; j++)
        {
            for (int p = b.Start[j]; p < b.Start[j + 1]; p++)
            {
                for (int q = b.Start[j]; q < b.Start[j + 1]; q++)
                    expected[(position[b.Index[p]] * Rows) + position[b.Index[q]]] += weights.Weight[j] * b.Value[p] * b.Value[q];
            }
        }

        // Twice, so that the second meets whatever the first has left behind.
        assembly.Form();
        assembly.Form();

        SparseMatrix lower = assembly.Lower;
        Assert.Equal(Rows * (Rows + 1) / 2, lower.Nonzeros);
        for (int k = 0; k < Rows; k++)
        {
            for (int p = lower.Start[k]; p < lower.Start[k + 1]; p++)
                Assert.Equal(expected[(k * Rows) + lower.Index[p]], lower.Value[p], 1e-10);
        }
    }

    [Fact]
    public void AnAnalysisForQrHasNoMapsAndSoDoesNotServeAnLdl()
    {
        Weights weights = RandomColumns(sorted: true, columns: 500);
        using var team = new WorkerTeam(1);
        var context = new SolveContext(team, TestContext.Current.CancellationToken);

        var forQr = SystemStructure.ForQr(weights, BorderUse.ConesOnly, context);
        var forLdl = SystemStructure.ForLdl(weights, BorderUse.ConesOnly, context);

        Assert.Throws<InvalidOperationException>(() => forQr.Maps);
        Assert.NotEmpty(forLdl.Maps.LowerIndex);
        Assert.Equal(forQr.Symbolic.Permutation, forLdl.Symbolic.Permutation);
        Assert.Same(forLdl, SystemStructure.ForQr(weights, BorderUse.ConesOnly, context));
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void SweepsGiveBothProducts(bool sorted, int columns)
    {
        Weights weights = RandomColumns(sorted, columns);
        double[] x = weights.Weight, y = [.. Enumerable.Range(0, Rows).Select(i => Math.Sin(i))];
        double[] rows = new double[Rows], sums = new double[columns], expectedRows = new double[Rows], expectedSums = new double[columns];
        using var team = new WorkerTeam(2);

        new ColumnSweeps(weights.Columns, columns / 3, team).SubtractBoth(x, y, rows, sums);

        weights.Columns.AddProduct(-1, x, expectedRows);
        weights.Columns.AddTransposedProduct(-1, y, expectedSums);
        Assert.InRange(Vectors.MaxAbsDifference(rows, expectedRows), 0, 1e-10);
        Assert.InRange(Vectors.MaxAbsDifference(sums, expectedSums), 0, 1e-13);
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void SweepsPassOverTheColumnsThatAreLeftOut(bool sorted, int columns)
    {
        Weights weights = RandomColumns(sorted, columns);
        int[] leftOut = [.. Enumerable.Range(0, columns).Where(j => j % 97 < 3 || j >= columns - 40)];
        double[] x = [.. weights.Weight], y = [.. Enumerable.Range(0, Rows).Select(i => Math.Sin(i))];
        double[] rows = new double[Rows], sums = new double[columns], expectedRows = new double[Rows], expectedSums = new double[columns];
        using var team = new WorkerTeam(2);

        new ColumnSweeps(weights.Columns, columns / 3, team).Without(leftOut).SubtractBoth(x, y, rows, sums);

        weights.Columns.AddTransposedProduct(-1, y, expectedSums);
        foreach (int j in leftOut)
            (x[j], expectedSums[j]) = (0, 0);
        weights.Columns.AddProduct(-1, x, expectedRows);
        Assert.InRange(Vectors.MaxAbsDifference(rows, expectedRows), 0, 1e-10);
        Assert.InRange(Vectors.MaxAbsDifference(sums, expectedSums), 0, 1e-13);
    }

    private static Weights RandomColumns(bool sorted, int columns)
    {
        var random = new Random(columns);
        int[] lengths = [.. Enumerable.Range(0, columns).Select(_ => random.Next(20))], rows = [.. Enumerable.Range(0, Rows)];
        var matrix = new ColumnAccumulator(Rows, 0);
        foreach (int length in sorted ? [.. lengths.Order()] : lengths)
        {
            random.Shuffle(rows);
            foreach (int i in rows.Take(length).Order())
                matrix.Add(i, random.NextDouble() - 0.5);
            matrix.EndColumn();
        }

        var layout = new Layout([0], columns, 0);
        var form = new StandardForm(matrix.ToMatrix(), new double[Rows], new double[columns], [], layout, 0);
        var weights = new Weights(form, new ProductCone(layout));
        foreach (ref double weight in weights.Weight.AsSpan())
            weight = random.NextDouble();
        return weights;
    }
}
