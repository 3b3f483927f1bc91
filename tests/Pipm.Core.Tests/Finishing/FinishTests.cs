using Pipm.Exact;
using Pipm.Finishing;
using Pipm.Model;
using Pipm.Tests.Planted;
using Pipm.Verification;
using static Pipm.Tests.Solving.Models;

namespace Pipm.Tests.Finishing;

public class FinishTests
{
    public static MatrixTheoryData<Algorithm, bool> AlgorithmsAnd { get; } = new(
        Enumerable.Range(0, 8).Select(value => (Algorithm)value), [false, true]);

    [Theory]
    [MemberData(nameof(AlgorithmsAnd))]
    public void ValuesEndExactlyOnTheirBounds(Algorithm algorithm, bool textbook)
    {
        LinearProgram program = Transport(6);
        Result result = program.Solve(new SolveOptions { Algorithm = algorithm, Textbook = textbook });
        double[] exact = ExactSolver.Solve(program.Data, null, new ExactControl()).Solution.X;
        Assert.Equal(("Optimal", "", false), (result.Status, result.Recovery, result.IsVertex));
        Assert.All(exact.Zip(result.X), pair => Assert.Equal(pair.First, pair.Second, pair.First is 0 or 8 ? 0 : 1e-12));
        Assert.All(result.X.Zip(result.Z), pair => Assert.True(pair.First is 0 or 8 || pair.Second == 0));
    }

    /// <summary>The switches' duals are near 1e9 and the costs near 1, so no doubles close a fractional switch's dual equation.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void SwitchesWithABigMAreProvedWithoutPivots(int seed)
    {
        const double Budget = 1.05, FullShare = 0.1;
        var random = new Random(seed);
        (double Price, double BigM)[] plants =
            [.. Enumerable.Range(0, 30).Select(_ => (1 + random.NextDouble(), 1e9 * (1 + random.NextDouble())))];
        var builder = new ProgramBuilder("switches");
        foreach ((int k, (double price, double bigM)) in plants.Index())
        {
            builder.AddVariable($"make{k}", -price, upper: FullShare * bigM);
            builder.AddVariable($"open{k}", 0, upper: 1);
            builder.AddConstraint($"link{k}", [($"make{k}", 1), ($"open{k}", -bigM)], upper: 0);
        }

        builder.AddConstraint("budget", Enumerable.Range(0, plants.Length).Select(k => ($"open{k}", 1.0)), upper: Budget);
        double best = plants.Select(plant => plant.Price * plant.BigM).OrderDescending()
            .Select((worth, rank) => worth * Math.Clamp(Budget - (rank * FullShare), 0, FullShare)).Sum();

        Result result = builder.Build().Solve(new SolveOptions { NoPresolve = true });
        Assert.Equal(("Optimal", "", 0), (result.Status, result.Recovery, result.Pivots));
        Assert.Equal(-best, result.Objective, 1e-12 * best);
    }

    [Fact]
    public void TiedPlansStayMixed()
    {
        Result result = FromLp("min\n x + y + 3 w\nst\n x + y + w >= 2\n x - y + 2 w <= 5\n y - x + w <= 5\nend").Solve(
            new SolveOptions { NoPresolve = true });
        Assert.Equal((2, 0), (result.Objective, result.X[2]));
        Assert.InRange(result.X[0], 0.1, 1.9);
    }

    [Fact]
    public void AValueNearZeroKeepsItsDigitsBetweenWideBounds()
    {
        const string Model = "max\n y\nst\n 3 y - x = 0\n x + s = 1e-9\nbounds\n -1000 <= x <= 1000\n -1000 <= y <= 1000\nend";
        Assert.Equal(1e-9 / 3, FromLp(Model).Solve(new SolveOptions { NoPresolve = true }).Objective, 1e-22);
    }

    [Theory]
    [InlineData(5, 0)]
    [InlineData(0, 5e-13)]
    public void ATinyValueThatItsRowNeedsGoesToZeroOnlyIfItIsPricedThere(double reducedCost, double expected)
    {
        ProgramData data = FromLp("min\n 5 s + 0 x + 0 y\nst\n s + x - y = 0\nend").Data;
        var restored = new Solution([5e-13, 1, 1 + 5e-13], [0], [reducedCost, 0, 0], []);

        Assert.Equal(expected, NoiseRemoval.Of(data, restored).X[0]);
    }

    [Fact]
    public void ALooseToleranceSaysWhenItLeavesAnAnswerUnfinished()
    {
        Result loose = MultiPeriod(8, 5).Solve(new SolveOptions { Tolerance = 1e-2 }), tight = MultiPeriod(8, 5).Solve();
        Assert.Equal("Optimal", loose.Status);
        Assert.True(loose.Iterations < tight.Iterations);
        Assert.Equal(loose.Gap > 1e-12, loose.Recovery == "not finished onto the optimal face");
    }

    [Theory]
    [InlineData(Plant.Infeasible)]
    [InlineData(Plant.Unbounded)]
    public void ProofsHoldToRounding(Plant plant)
    {
        for (int seed = 0; seed < 200; seed++)
        {
            ProgramData data = PlantedProgram.Create(seed, plant, cones: seed % 2 == 0).Data;
            Result result = PlantedProgram.Named(data).Solve(new SolveOptions { NoPresolve = true });
            if (result.Outcome == Status.Infeasible)
            {
                double[] residual = [.. result.Z];
                data.Matrix.AddTransposedProduct(1, result.Y, residual);
                Assert.All(residual, miss => Assert.InRange(miss, -1e-10, 1e-10));
            }
            else if (result.Outcome == Status.Unbounded)
            {
                var activity = new double[data.Rows];
                data.Matrix.AddProduct(1, result.Ray, activity);
                Assert.All(activity.Where((_, i) => double.IsFinite(data.RowUpper[i])), rise => Assert.True(rise < 1e-11));
                Assert.Equal(1, result.Ray.Max(Math.Abs));
            }
        }
    }

    [Fact]
    public void NetlibEndsOnItsFacesAndKeepsEveryLimit()
    {
        List<string> notOnFace = [];
        foreach (string file in PublicProblems.Files("netlib").Where(file => new FileInfo(file).Length < 100_000))
        {
            Result result = ModelFile.Read(file, cancellation: TestContext.Current.CancellationToken).Solve();
            ProgramData data = result.LinearProgram.Data;
            Assert.Equal("Optimal", result.Status);
            if (result.Recovery.Length > 0)
                notOnFace.Add(result.Problem);
            Assert.All(result.X.Index(), x => Assert.InRange(x.Item, data.ColumnLower[x.Index], data.ColumnUpper[x.Index]));
            Assert.All(Sums.Product(data.Matrix, result.X).Index(), row =>
                Assert.InRange(PrimalSide.Excess(row.Item.Value, data.RowLower[row.Index], data.RowUpper[row.Index]),
                    0, 1e-7 + (1e-13 * row.Item.Size)));
        }

        Assert.True(notOnFace.Count <= 3, string.Join(", ", notOnFace));
    }
}
