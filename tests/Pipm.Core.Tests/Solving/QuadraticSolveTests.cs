using Pipm.Analysis;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Tests.Model.Quadratics;
using Pipm.Tests.Planted;

namespace Pipm.Tests.Solving;

public class QuadraticSolveTests
{
    private const double None = double.PositiveInfinity;

    private static readonly SolveOptions Default = new() { ThreadCount = 1 };

    [Fact]
    public void WithoutLimitsTheStartIsAllButTheAnswer()
    {
        LinearProgram program = Models.FromLp(
            "min\n [ 4 x^2 + 4 x * y + 2 y^2 + 2 z^2 ] / 2 - 4 x\nst\n x + y + z = 3\nbounds\n x free\n y free\n z free\nend");
        Result result = program.Solve(Default with { NoPresolve = true });
        Assert.Equal([2, -0.5, 1.5], result.X, (a, b) => Math.Abs(a - b) < 1e-8);
        Assert.InRange(result.Iterations, 0, 1);
    }

    [Fact]
    public void TheDefaultFactorsTheHessianWithTheRowsAndAddsNone()
    {
        LinearProgram program = Smoothing(40);
        Result result = program.Solve(Default with { NoPresolve = true });
        Assert.Equal(program.Rows + program.Columns, result.Structure!.Symbolic.Order);
        double separable = program.Solve(Default with { Algorithm = Algorithm.Qr }).Objective;
        Assert.Equal(separable, result.Objective, 1e-7 * Math.Abs(separable));
    }

    [Fact]
    public void AWarmStartSavesIterationsAndTakesANewPatternOfTheHessian()
    {
        LinearProgram program = Smoothing(200);
        Result first = program.Solve(Default);
        LinearProgram dearer = program.With(program.Data.WithCost(Array.ConvertAll(program.Data.Cost, cost => 1.001 * cost)));
        Result warm = dearer.Solve(Default with { WarmStart = first });
        Assert.True(warm.WarmStarted);
        Assert.InRange(warm.Iterations, 0, dearer.Solve(Default).Iterations - 1);

        foreach (LinearProgram changed in new[] { dearer, Smoothing(200, reach: 3) })
        {
            double cold = changed.Solve(Default).Objective;
            Result result = changed.Solve(Default with { WarmStart = first });
            Assert.Equal(cold, result.Objective, 1e-7 * Math.Abs(cold));
            Assert.Empty(result.Recovery);
        }
    }

    /// <summary>The nearest convex sequence to a concave one is its line of least squares, and the duals grow like n².</summary>
    [Fact]
    public void DualsFarAboveTheCostsAreReached()
    {
        const int Points = 2001;
        double[] target = [.. Enumerable.Range(0, Points).Select(j => Math.Sin(Math.PI * j / (Points - 1)))];
        var draft = new ProgramDraft();
        foreach (double value in target)
            draft.AddColumn(-value, -None, None);
        for (int j = 0; j + 2 < Points; j++)
            AddRow(draft, 0, None, (j, 1), (j + 1, -2), (j + 2, 1));

        Result result = Named(draft, Identity(Points)).Solve(Default);
        Assert.Equal((Status.Optimal, ""), (result.Outcome, result.Recovery));
        Assert.All(result.X, value => Assert.Equal(target.Average(), value, 1e-4));
    }

    /// <summary>The shortest x with aᵀx = b is b a / ‖a‖², however small some of a is.</summary>
    [Fact]
    public void TinyEntriesOfARowDoNotSpreadTheHessian()
    {
        const int Order = 500;
        double[] a = [.. Enumerable.Range(0, Order).Select(j => Math.Pow(10, -20.0 * j / Order))];
        var draft = new ProgramDraft();
        foreach (double _ in a)
            draft.AddColumn(0, 0, None);
        AddRow(draft, 1000, 1000, [.. a.Index()]);

        Result result = Named(draft, Identity(Order)).Solve(Default);
        Assert.Equal((Status.Optimal, ""), (result.Outcome, result.Recovery));
        Assert.Equal(1, result.Objective / (0.5e6 / DenseRows.Dot(a, a)), 1e-7);
    }

    /// <summary>No cost gives the dual equations a unit. With x + y = 1 the least x² + x y + 2 y² is 7 / 8.</summary>
    [Theory]
    [InlineData("1e-6", "2e-6")]
    [InlineData("1e12", "2e12")]
    public void SquaresWithoutCostsAreSolvedAtAnyScale(string scale, string twice)
    {
        string objective = $"[ {scale} x^2 + {scale} x * y + {twice} y^2 ] / 2";
        Result result = Models.FromLp($"min\n {objective}\nst\n 0.3 x + 0.3 y = 0.3\nbounds\n x free\n y free\nend").Solve(Default);
        Assert.Equal(Status.Optimal, result.Outcome);
        Assert.Equal([0.75, 0.25], result.X, (a, b) => Math.Abs(a - b) < 1e-8);
    }

    [Fact]
    public void ASeparableObjectiveTakesMemoryInProportionToItsVariables()
    {
        double BytesPerVariable(int order)
        {
            var draft = new ProgramDraft();
            for (int j = 0; j < order; j++)
                draft.AddColumn(j % 2 == 0 ? -1 : 1, 0, None);
            AddRow(draft, order / 4, order / 4, [.. Enumerable.Range(0, order).Select(j => (j, 1.0))]);
            LinearProgram program = Named(draft, Identity(order));

            // Half of the variables are ½ and the rest 0.
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(-3.0 * order / 16, program.Solve(Default).Objective, 1e-7 * order);
            return (double)(GC.GetAllocatedBytesForCurrentThread() - before) / order;
        }

        Assert.InRange(BytesPerVariable(1_000_000), 0, 1.25 * BytesPerVariable(50_000));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AllAlgorithmsAreMeasuredWithTheHessian(bool textbook)
    {
        LinearProgram program = Smoothing(12);
        double objective = program.Solve(Default).Objective;
        SolveOptions options = Default with { Textbook = textbook };
        StabilityRow[] rows = [.. Enumerable.Range(0, 8).Select(bits => Measure(program, (Algorithm)bits, options))];
        Assert.All(rows, row => Assert.Equal(objective, row.Objective, 1e-6 * Math.Abs(objective)));
        Assert.All(rows, row => Assert.InRange(row.Condition, 1, 1e30));
    }

    /// <summary>No bound binds, so D² tends to Q⁻¹ = diag(1, 1 / 100, 1), and A D² Aᵀ to [1.01, 0.01; 0.01, 1.01].</summary>
    [Fact]
    public void TheConditionIsThatOfTheRowsWeightedByTheHessian()
    {
        LinearProgram program = Models.FromLp("min\n [ x^2 + 100 y^2 + z^2 ] / 2\nst\n x + y = 50\n y + z = 50\nend");
        Assert.Equal(1.02, Measure(program, Algorithm.Basic, Default with { Textbook = true }).Condition, 1e-4);
    }

    private static StabilityRow Measure(LinearProgram program, Algorithm algorithm, SolveOptions options) =>
        Stability.Measure(program, algorithm, options, log: null, Assert.Fail, TestContext.Current.CancellationToken);

    /// <summary>Values in a box, with a fixed sum, whose differences cost their squares. Q is singular.</summary>
    private static LinearProgram Smoothing(int order, int reach = 1)
    {
        var draft = new ProgramDraft();
        for (int j = 0; j < order; j++)
            draft.AddColumn(Math.Sin(0.7 * j), -1, 2);
        AddRow(draft, 3, 3, [.. Enumerable.Range(0, order).Select(j => (j, 1.0))]);
        return Named(draft, Gram.Of(Enumerable.Range(0, order - reach).Select(j => new[] { (j, 1.0), (j + reach, -1.0) }), order));
    }

    private static SparseMatrix Identity(int order) =>
        new(order, order, [.. Enumerable.Range(0, order + 1)], [.. Enumerable.Range(0, order)], [.. Enumerable.Repeat(1.0, order)]);

    private static void AddRow(ProgramDraft draft, double lower, double upper, params (int Column, double Value)[] terms)
    {
        int row = draft.AddRow(lower, upper);
        foreach ((int column, double value) in terms)
            draft.Entries.Add(row, column, value);
    }

    private static LinearProgram Named(ProgramDraft draft, SparseMatrix hessian)
    {
        ProgramData data = draft.ToData();
        return PlantedProgram.Named(data.WithObjective(data.Cost, hessian, offset: 0, maximize: false));
    }
}
