using Pipm.Form;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Tests.Planted;

namespace Pipm.Tests.Solving;

/// <summary>Netlib shuffled and rescaled by factors from 1e-3 to 1e3, or with a tenth of its rows repeated, or both.</summary>
public class DisguisedNetlibTests
{
    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void AtMostTwoAreMissedAndNoneIsWrong(bool rescale, bool repeat)
    {
        Dictionary<string, double> objectives = PublicProblems.Objectives("netlib");
        List<string> missed = [];
        foreach (string file in PublicProblems.Files("netlib"))
        {
            ProgramData data = ModelFile.Read(file, cancellation: TestContext.Current.CancellationToken).Data;
            Result result = PlantedProgram.Named(Disguise(data, new Random(data.Matrix.Nonzeros), rescale, repeat)).Solve();
            double expected = objectives[Path.GetFileName(file)];
            if (result.Outcome > Status.Unbounded)
                missed.Add(Path.GetFileName(file));
            else
                Assert.True(Math.Abs(result.Objective - expected) <= 1e-6 * (1 + Math.Abs(expected)),
                    $"{file}: {result.Status} at {result.Objective}");
        }

        TestContext.Current.TestOutputHelper?.WriteLine($"{missed.Count} missed");
        Assert.True(missed.Count <= 2, string.Join(", ", missed));
    }

    private static ProgramData Disguise(ProgramData data, Random random, bool rescale, bool repeat)
    {
        int[] rows =
            [.. Enumerable.Range(0, data.Rows), .. Enumerable.Range(0, repeat ? data.Rows / 10 : 0).Select(_ => random.Next(data.Rows))];
        int[] columns = [.. Enumerable.Range(0, data.Columns)];
        random.Shuffle(rows);
        random.Shuffle(columns);
        double[] rowFactor = Array.ConvertAll(rows, _ => Factor()), columnFactor = Array.ConvertAll(columns, _ => Factor());
        return data with
        {
            Matrix = PickAndTranspose(PickAndTranspose(data.Matrix, columns, columnFactor), rows, rowFactor),
            Cost = [.. columns.Select((j, k) => data.Cost[j] * columnFactor[k])],
            ColumnLower = [.. columns.Select((j, k) => data.ColumnLower[j] / columnFactor[k])],
            ColumnUpper = [.. columns.Select((j, k) => data.ColumnUpper[j] / columnFactor[k])],
            RowLower = [.. rows.Select((i, k) => data.RowLower[i] * rowFactor[k])],
            RowUpper = [.. rows.Select((i, k) => data.RowUpper[i] * rowFactor[k])],
        };

        double Factor() => rescale ? Math.Pow(10, (6 * random.NextDouble()) - 3) : 1;
    }

    private static SparseMatrix PickAndTranspose(SparseMatrix matrix, int[] columns, double[] factors)
    {
        var picked = new ColumnAccumulator(matrix.Rows, matrix.Nonzeros);
        for (int k = 0; k < columns.Length; k++)
        {
            picked.Add(matrix, columns[k], factors[k]);
            picked.EndColumn();
        }

        return picked.ToMatrix().Transpose();
    }
}
