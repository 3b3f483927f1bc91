using MathNet.Numerics.LinearAlgebra;
using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.Newton;

namespace Pipm.Tests.Newton;

/// <summary>Every way of solving the Newton system, on every shape of program, against a dense solve of the whole system.</summary>
public class NewtonConformanceTests
{
    private const int Rows = 40;

    public static MatrixTheoryData<Algorithm, bool, string> Ways { get; } = new(
        Enumerable.Range(0, 8).Select(value => (Algorithm)value),
        [false, true],
        ["nonnegative", "free and boxed", "dense columns", "short cones", "long cone", "tall", "tall with cones"]);

    [Theory]
    [MemberData(nameof(Ways))]
    public void AgreesWithADenseSolve(Algorithm algorithm, bool textbook, string shape)
    {
        var random = new Random(7);
        StandardForm form = RandomForm(shape, random);
        using var team = new WorkerTeam(2);
        var context = new SolveContext(team, TestContext.Current.CancellationToken);
        var newton = new KktSystem(form, algorithm, textbook, refinementSteps: 20, context) { Accuracy = new Accuracy(1e-12, 1e-12, 1e-3) };
        var residuals = new Residuals(form);
        Iterate direction = form.NewIterate();

        // Twice, so that the second solve meets whatever the first has left behind.
        for (int round = 0; round < 2; round++)
        {
            Iterate point = form.NewIterate();
            Fill(point.Y, random);
            Fill(point.X, random);
            Fill(point.Z.AsSpan(form.Layout.Free), random);
            newton.Cone.Recentre(point, 0.1);
            newton.Cone.AddIdentity(point.X, 0.2);
            var target = new double[form.Layout.Size];
            Fill(target.AsSpan(form.Layout.Free), random);
            residuals.Update(point);
            newton.Scale(point, new Regularization(0, 1e-4, 1e-9, 1e-15));
            newton.Factor();

            newton.Solve(residuals, 0.7, new Target(target), direction);
            AssertClose(DenseSolve(form, newton.Cone, point, residuals, 0.7, target), direction);

            newton.Solve(residuals, 1, new Target(point.Z, -2), direction);
            AssertClose(DenseSolve(form, newton.Cone, point, residuals, 1, [.. point.Z.Select(entry => -2 * entry)]), direction);
        }

        Assert.Equal(algorithm.HasFlag(Algorithm.Cg), context.Counts.CgIterations > 0);
        Assert.Equal(algorithm != Algorithm.Cg, context.Counts.Factorizations > 0);
        if (algorithm == (Algorithm.Cg | Algorithm.Qr) && !textbook && shape.StartsWith("tall", StringComparison.Ordinal))
            Assert.NotNull(context.Structures.Latest!.Dual);
    }

    [Fact]
    public void DenseColumnsStayOutOfTheFactor()
    {
        using var team = new WorkerTeam(1);
        var context = new SolveContext(team, TestContext.Current.CancellationToken);
        _ = new KktSystem(RandomForm("dense columns", new Random(1), rows: 600), Algorithm.Basic, false, 0, context);
        Assert.Equal(2, context.Structures.Latest!.Border.Length);
        Assert.InRange(context.Structures.Latest.Symbolic.Entries, 600, 10 * 600);
    }

    private static void AssertClose(Vector<double> expected, Iterate direction)
    {
        Vector<double> actual = Vector<double>.Build.DenseOfArray([.. direction.X, .. direction.Y, .. direction.Z]);
        Assert.True((actual - expected).InfinityNorm() < 1e-8 * expected.InfinityNorm(), $"off by {(actual - expected).InfinityNorm()}");
    }

    private static void Fill(Span<double> values, Random random)
    {
        foreach (ref double value in values)
            value = (2 * random.NextDouble()) - 1;
    }

    private static StandardForm RandomForm(string shape, Random random, int rows = Rows)
    {
        int columns = 3 * rows;
        Layout layout = shape switch
        {
            "free and boxed" => new Layout([5], columns, 30),
            "short cones" => new Layout([3, 4, 6, 9, 14, 22], columns, 10),
            "tall" => new Layout([3], columns, columns - 8),
            "tall with cones" => new Layout([2, 5, 9], columns, 10),
            "long cone" => new Layout([2, 5, 60], columns, 10),
            _ => new Layout([0], columns, 0),
        };
        var matrix = new ColumnAccumulator(rows, 0);
        for (int j = 0; j < columns; j++)
        {
            int count = shape == "dense columns" && j < 2 ? rows : 1 + random.Next(3);
            if (shape.StartsWith("tall", StringComparison.Ordinal))
                count = j < 14 ? rows - j : 1;
            foreach (int i in Enumerable.Range(j, count).Select(k => k % rows).Order())
                matrix.Add(i, (0.5 + random.NextDouble()) * (random.Next(2) == 0 ? 1 : -1));
            matrix.EndColumn();
        }

        double[] rhs = new double[rows], cost = new double[columns];
        Fill(rhs, random);
        Fill(cost, random);
        return new StandardForm(matrix.ToMatrix(), rhs, cost, [.. Enumerable.Repeat(3.0, layout.Boxed)], layout, 0);
    }

    /// <summary>Writes out every equation over the unknowns (Δx, Δw, Δy, Δz, Δv), with nothing eliminated.</summary>
    private static Vector<double> DenseSolve(
        StandardForm form, ProductCone cone, Iterate point, Residuals residuals, double eta, double[] target)
    {
        Layout layout = form.Layout;
        int size = layout.Size, y = size, z = size + form.Rows;
        Matrix<double> system = Matrix<double>.Build.Dense(z + size, z + size);
        Vector<double> rhs = Vector<double>.Build.DenseOfEnumerable(
            [.. residuals.Dual, .. residuals.Upper, .. residuals.Primal, .. new double[size]]) * eta;
        for (int j = 0; j < layout.Columns; j++)
        {
            system[j, z + j] = 1;
            for (int p = form.Matrix.Start[j]; p < form.Matrix.Start[j + 1]; p++)
                system[j, y + form.Matrix.Index[p]] = system[y + form.Matrix.Index[p], j] = form.Matrix.Value[p];
        }

        for (int w = layout.Columns; w < size; w++)
        {
            system[w - layout.Boxed, z + w] = -1;
            system[w, w] = system[w, w - layout.Boxed] = 1;
        }

        // D² Δz + Δx = D² t in the cones, and Δz = 0 on free columns.
        for (int j = 0; j < size; j++)
        {
            var column = new double[size];
            column[j] = j < layout.OrthantStart ? 1 : point.X[j] / point.Z[j];
            cone.SecondOrder?.ApplyScaling(column);
            cone.SecondOrder?.ApplyScaling(column);
            system[z + j, j] = j < layout.Free ? 0 : 1;
            for (int i = 0; i < size; i++)
            {
                system[z + i, z + j] = column[i];
                rhs[z + i] += column[i] * target[j];
            }
        }

        return system.Solve(rhs);
    }
}
