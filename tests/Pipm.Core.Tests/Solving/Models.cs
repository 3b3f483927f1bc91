using System.Text;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Tests.Solving;

internal static class Models
{
    public static LinearProgram FromLp(string text) => Formats.ModelText.Read(Encoding.UTF8.GetBytes(text));

    public static Result Solve(this LinearProgram program, SolveOptions? options = null) =>
        Solver.Solve(program, options, TestContext.Current.CancellationToken);

    public static LinearProgram With(this LinearProgram program, ProgramData data) =>
        new(program.Name, data, program.RowNames, program.ColumnNames);

    /// <summary>A feasible and bounded program: ship from each of n sources to each of n sinks.</summary>
    public static LinearProgram Transport(int n, int seed = 0, bool reversed = false)
    {
        var random = new Random(seed);
        var builder = new ProgramBuilder("transport");
        (string Name, double Cost)[] lanes =
            [.. Enumerable.Range(0, n * n).Select(k => ($"x{k / n}_{k % n}", 1 + (9 * random.NextDouble())))];
        foreach ((string name, double cost) in reversed ? lanes.Reverse() : lanes)
            builder.AddVariable(name, cost, upper: 8);
        double[] demand = [.. Enumerable.Range(0, n).Select(_ => 5 + (5 * random.NextDouble()))];
        foreach (int i in reversed ? Enumerable.Range(0, n).Reverse() : Enumerable.Range(0, n))
        {
            builder.AddConstraint($"supply{i}", Enumerable.Range(0, n).Select(j => ($"x{i}_{j}", 1.0)), upper: 11);
            builder.AddConstraint($"demand{i}", Enumerable.Range(0, n).Select(j => ($"x{j}_{i}", 1.0)), lower: demand[i]);
        }

        return builder.Build();
    }

    /// <summary>Products share one machine's hours in each period, and their stock links the periods into a chain.</summary>
    public static LinearProgram MultiPeriod(int periods, int products)
    {
        var random = new Random(1);
        var builder = new ProgramBuilder("periods");
        for (int t = 0; t < periods; t++)
        {
            for (int p = 0; p < products; p++)
            {
                builder.AddVariable($"make{t}_{p}", 4 + random.NextDouble());
                builder.AddVariable($"buy{t}_{p}", 9);
                builder.AddVariable($"stock{t}_{p}", 0.1, upper: 30);
                (string, double)[] terms = [($"make{t}_{p}", 1), ($"buy{t}_{p}", 1), ($"stock{t}_{p}", -1)];
                double demand = 5 + (10 * random.NextDouble());
                builder.AddConstraint($"meet{t}_{p}", t == 0 ? terms : [.. terms, ($"stock{t - 1}_{p}", 1)], demand, demand);
            }

            builder.AddConstraint(
                $"hours{t}", Enumerable.Range(0, products).Select(p => ($"make{t}_{p}", 1 + (0.01 * p))), upper: 11 * products);
        }

        return builder.Build();
    }

    /// <summary>The shortest x with x₂ₖ + x₂ₖ₊₁ = 2 in each of several cones; every x is 1.</summary>
    public static LinearProgram LeastNorm(int cones, int length)
    {
        var builder = new ProgramBuilder("least-norm");
        for (int c = 0; c < cones; c++)
        {
            string[] tail = [.. Enumerable.Range(0, length).Select(k => $"x{c}_{k}")];
            builder.AddVariable($"t{c}", 1);
            foreach (string name in tail)
                builder.AddVariable(name, lower: double.NegativeInfinity);
            for (int k = 0; k < length; k += 2)
                builder.AddConstraint($"pair{c}_{k}", [(tail[k], 1), (tail[k + 1], 1)], 2, 2);
            builder.AddCone([$"t{c}", .. tail]);
        }

        return builder.Build();
    }

    /// <summary>The same with uneven coefficients, so that no doubles meet its rows exactly.</summary>
    public static LinearProgram InexactLeastNorm()
    {
        LinearProgram even = LeastNorm(2, 6);
        SparseMatrix a = even.Data.Matrix;
        double[] uneven = [.. a.Value.Select((value, p) => value * Math.Sqrt(p + 2))];
        return even.With(even.Data with { Matrix = new SparseMatrix(a.Rows, a.Columns, a.Start, a.Index, uneven) });
    }

    public static void AssertOptimal(double objective, Result result)
    {
        Assert.Equal("Optimal", result.Status);
        Assert.Equal(objective, result.Objective, 1e-6 * (1 + Math.Abs(objective)));
    }
}
