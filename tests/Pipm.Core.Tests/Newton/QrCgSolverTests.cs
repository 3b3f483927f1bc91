using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using Pipm.Newton;
using Pipm.Newton.Qr;
using Pipm.Newton.Structure;

namespace Pipm.Tests.Newton;

/// <summary>On networks, whose edges are columns of +1 and −1, and whose nodes each have a column of their own as well.</summary>
public class QrCgSolverTests
{
    private const Algorithm CgQr = Algorithm.Cg | Algorithm.Qr;
    private static readonly Accuracy Tight = new(1e-9, 1e-9, 1e-3);

    /// <summary>M is I plus a Laplacian so heavy that I is lost when M is formed. M maps the vector of ones to itself.</summary>
    [Theory]
    [InlineData(30, 60)]
    [InlineData(300, 1500)]
    [InlineData(300, 9000)]
    public void KeepsTheDigitsThatCholeskyOfMLoses(int nodes, int edges)
    {
        Weights weights = Network(nodes, edges, edge => 1e16 * (1 + (edge % 7)));
        double[] ones = [.. Enumerable.Repeat(1.0, nodes)];

        double ErrorOf(Algorithm algorithm, bool textbook) => Solve(weights, ones, algorithm, textbook).Dy.Max(y => Math.Abs(y - 1));

        Assert.InRange(ErrorOf(CgQr, textbook: false), 0, 1e-7);
        Assert.InRange(ErrorOf(Algorithm.Basic, textbook: true), 1e-2, double.MaxValue);
    }

    /// <summary>
    /// Each update spreads the weights further, as iterations do, so R is made from ever fewer columns.
    /// </summary>
    [Fact]
    public void FollowsAWideSystemWithInexactFactorsAndTheSameBitsOnAnyNumberOfThreads()
    {
        const int Nodes = 1000, Edges = 24_000, Solves = 5;
        double[] spreads = [0, 0.01, 3, 6, 9, 10, 11, 12], g = new double[Nodes];
        double[]? expected = null;
        foreach (int threads in new[] { 1, 2, 5 })
        {
            Weights weights = Network(Nodes, Edges, _ => 1);
            using var team = new WorkerTeam(threads);
            var context = new SolveContext(team, TestContext.Current.CancellationToken);
            var solver = new QrCgSolver(weights, new ColumnSweeps(weights.Columns, 0, team), context);
            var vectors = new KktVectors(new double[Edges + Nodes], g, new double[Edges + Nodes], new double[Nodes]);
            List<(int Factors, int Steps)> costs = [];
            foreach (double spread in spreads)
            {
                for (int j = 0; j < Edges; j++)
                    weights.Weight[j] = Math.Pow(10, spread * (0.3 - ((double)j / Edges)));
                (context.Counts.Factorizations, context.Counts.CgIterations) = (0, 0);

                solver.Update();
                for (int solve = 1; solve <= Solves; solve++)
                {
                    for (int i = 0; i < Nodes; i++)
                        g[i] = Math.Sin(solve * i);
                    solver.Solve(vectors, Tight);
                    double[] residual = [.. g];
                    weights.Columns.AddProduct(-1, vectors.Dx, residual);
                    Assert.InRange(Vectors.MaxAbs(residual), 0, Tight.Primal);
                }

                costs.Add((context.Counts.Factorizations, context.Counts.CgIterations / Solves));
            }

            // A fresh factor of all the columns needs two or three steps.
            Assert.Contains(costs, cost => cost is { Factors: 1, Steps: >= 8 and <= 100 });
            LinearAlgebra.FactorFixture.AssertClose(Solve(weights, g, Algorithm.Basic, textbook: true).Dy, vectors.Dy, 1e-7);
            Assert.Equal(expected ??= vectors.Dy, vectors.Dy);
        }
    }

    /// <summary>The edges at two nodes in three are light beside those nodes' own columns, though not beside 1.</summary>
    [Fact]
    public void ThinningLeavesToConjugateGradientsTheNodesThatTheirOwnColumnsHold()
    {
        const int Nodes = 1200, Edges = 24_000;
        Weights weights = Network(Nodes, Edges, edge => 1e6 * (1 + (edge % 3)));
        for (int node = 0; node < Nodes; node++)
            weights.Weight[Edges + node] = node % 3 == 0 ? 1e-6 : 2e6;
        using var team = new WorkerTeam(1);
        var context = new SolveContext(team, TestContext.Current.CancellationToken);
        var system = new PrimalReduction(weights, new ColumnSweeps(weights.Columns, 0, team));
        SymbolicFactor symbolic = SystemStructure.ForQr(weights, BorderUse.ConesOnly, context).Symbolic;
        var whole = new QrFactor(system, [.. Enumerable.Range(0, Edges)], [], symbolic, context);
        var thinning = new Thinning(system, whole, context);
        double[] g = [.. Enumerable.Range(0, Nodes).Select(i => Math.Sin(i))];

        QrFactor? thinned = thinning.Next();
        KktVectors solved = Solve(weights, g, CgQr, textbook: false, out SolveCounts counts);

        Assert.InRange(thinned!.Work, 1, whole.Work / 20);
        Assert.Equal(1, counts.Factorizations);
        Assert.InRange(counts.CgIterations, 8, 100);
        double[] expected = Solve(weights, g, Algorithm.Basic, textbook: true).Dy;
        Assert.All(expected.Zip(solved.Dy), pair => Assert.Equal(pair.First, pair.Second, 1e-6 * Vectors.MaxAbs(expected)));

        // Once no node is held, it ends for good.
        Array.Fill(weights.Weight, 1, Edges, Nodes);
        Assert.Null(thinning.Next());
        Array.Fill(weights.Weight, 2e6, Edges, Nodes);
        Assert.Null(thinning.Next());
    }

    /// <summary>The large part of f, which the two share, takes several steps of a single-precision factor to cancel.</summary>
    [Fact]
    public void ASolveStartsFromTheOneBeforeAndSoSavesSteps()
    {
        const int Nodes = 300, Edges = 3000;
        Weights weights = Network(Nodes, Edges, edge => 1 + (edge % 7));
        using var team = new WorkerTeam(1);
        var context = new SolveContext(team, TestContext.Current.CancellationToken);
        var solver = new QrCgSolver(weights, new ColumnSweeps(weights.Columns, 0, team), context);
        double[] f = [.. Enumerable.Range(0, Edges + Nodes).Select(j => 1e4 * Math.Sin(j))];
        var vectors = new KktVectors(f, new double[Nodes], new double[f.Length], new double[Nodes]);
        solver.Update();
        solver.Solve(vectors, Tight);
        int fromZero = context.Counts.CgIterations;
        for (int j = 0; j < f.Length; j++)
            f[j] = (0.7 * f[j]) + (1e-5 * Math.Cos(j));

        solver.Solve(vectors, Tight);

        Assert.InRange(context.Counts.CgIterations - fromZero, 1, fromZero - 1);
        double[] rows = new double[Nodes], columns = [.. f.Select((entry, j) => entry + (vectors.Dx[j] / weights.Weight[j]))];
        weights.Columns.AddProduct(1, vectors.Dx, rows);
        weights.Columns.AddTransposedProduct(-1, vectors.Dy, columns);
        Assert.InRange(Vectors.MaxAbs(rows), 0, Tight.Primal);
        Assert.InRange(Vectors.MaxAbs(columns), 0, Tight.Dual);
    }

    /// <summary>The first edges are a path through all nodes, and each is the only heavy link between its two sides.</summary>
    [Fact]
    public void LeverageFindsTheColumnsThatNoOthersStandInFor()
    {
        const int Nodes = 200, Edges = 2000;
        Weights weights = Network(Nodes, Edges, edge => edge < Nodes - 1 ? Math.Pow(10, 10 + (edge % 6)) : 1e4);
        using var team = new WorkerTeam(1);
        var context = new SolveContext(team, TestContext.Current.CancellationToken);
        var system = new PrimalReduction(weights, new ColumnSweeps(weights.Columns, 0, team));
        int[] columns = [.. Enumerable.Range(0, Edges)];
        var factor = new QrFactor(system, columns, [], SystemStructure.ForQr(weights, BorderUse.ConesOnly, context).Symbolic, context);
        factor.Update(null);
        var scores = new LeverageScores(system);

        scores.Estimate(factor, context.Cancellation);

        Assert.Equal(Enumerable.Range(0, Nodes - 1), scores.Select(columns, 0.01));
    }

    /// <summary>The dual's matrix has a column for each node, with an entry for each of its edges.</summary>
    [Fact]
    public void AFactorOfStretchedColumnsSolvesWithTheOriginalOnes()
    {
        const int Edges = 400;
        Weights weights = Network(30, Edges, edge => 1 + (edge % 5));
        using var team = new WorkerTeam(1);
        var context = new SolveContext(team, TestContext.Current.CancellationToken);
        var original = DualReduction.Of(weights, DualPattern.Of(weights.Columns), team);
        var stretched = new StretchedColumns(original, Stretching.Along(original.Matrix, edge => edge * 7 % Edges, _ => Edges - 50));
        SparseMatrix c = stretched.Matrix;
        SymmetricPattern graph = SystemGraph.Build(c, Patterns.Transpose(c), [], false, context.Cancellation);
        var symbolic = SymbolicFactor.Analyze(graph, [.. Enumerable.Range(0, c.Rows)], context.Cancellation);
        var factor = new QrFactor(stretched, Patterns.ColumnsWith(c, 2, int.MaxValue), [], symbolic, context);
        original.Update();
        stretched.Update();
        factor.Update(null);
        double[] expected = [.. Enumerable.Range(0, Edges).Select(k => Math.Cos(k))], x = new double[Edges];
        Vectors.Multiply(x, original.Shift, expected);
        original.Sweeps.AddNormalProduct(original.Weight, expected, x);

        factor.Solve(x);

        Assert.InRange(c.Rows, Edges + 100, 2 * Edges);
        LinearAlgebra.FactorFixture.AssertClose(expected, x);
    }

    private static KktVectors Solve(Weights weights, double[] g, Algorithm algorithm, bool textbook) =>
        Solve(weights, g, algorithm, textbook, out _);

    private static KktVectors Solve(Weights weights, double[] g, Algorithm algorithm, bool textbook, out SolveCounts counts)
    {
        using var team = new WorkerTeam(1);
        var context = new SolveContext(team, TestContext.Current.CancellationToken);
        counts = context.Counts;
        SparseMatrix b = weights.Columns;
        IKktSolver solver = KktSolvers.Create(weights, new ColumnSweeps(b, b.Columns, team), algorithm, textbook, context);
        var vectors = new KktVectors(new double[b.Columns], g, new double[b.Columns], new double[b.Rows]);
        solver.Update();
        solver.Solve(vectors, Tight);
        return vectors;
    }

    private static Weights Network(int nodes, int edges, Func<int, double> weightOf)
    {
        var random = new Random(1);
        var matrix = new ColumnAccumulator(nodes, 0);
        for (int j = 0; j < edges + nodes; j++)
        {
            int from = j >= edges ? j - edges : j < nodes - 1 ? j : random.Next(nodes - 1);
            matrix.Add(from, 1);
            if (j < edges)
                matrix.Add(j < nodes - 1 ? j + 1 : random.Next(from + 1, nodes), -1);
            matrix.EndColumn();
        }

        var layout = new Layout([0], edges + nodes, 0);
        var weights = new Weights(new StandardForm(matrix.ToMatrix(), [], [], [], layout, 0), new ProductCone(layout));
        for (int j = 0; j < edges + nodes; j++)
            weights.Weight[j] = j < edges ? weightOf(j) : 1;
        return weights;
    }
}
