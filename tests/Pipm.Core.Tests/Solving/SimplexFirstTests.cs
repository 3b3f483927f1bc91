using Pipm.Model;
using Pipm.Tests.Planted;
using Pipm.Tests.Simplex;

namespace Pipm.Tests.Solving;

public class SimplexFirstTests
{
    /// <summary>Columns join rows at random, so with this many the factor is dense and large.</summary>
    private const int ManyRows = 4000;

    private const int FewDemands = 40;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void TheSimplexGoesFirstWhereFewRowsBind(int threads)
    {
        LinearProgram program = PlantedProgram.Named(Scattered(ManyRows, FewDemands).ToData());

        Result result = program.Solve(new SolveOptions { ThreadCount = threads });

        Assert.Equal(("Optimal", "simplex", 0), (result.Status, result.Recovery, result.Factorizations));
        Vertices.AssertOptimal(program.Data, result.Solution);
    }

    [Fact]
    public void ItAlsoProvesThatThereIsNoPlan()
    {
        ProgramDraft draft = Scattered(ManyRows, FewDemands);
        int budget = draft.AddRow(double.NegativeInfinity, 2);
        for (int j = 0; j < 2 * ManyRows; j++)
            draft.Entries.Add(budget, j, 1);

        Result result = PlantedProgram.Named(draft.ToData()).Solve();

        Assert.Equal(("Infeasible", "simplex", 0), (result.Status, result.Recovery, result.Factorizations));
    }

    [Fact]
    public void ItHandsOverToTheSameIterationsWhenManyRowsBind()
    {
        LinearProgram program = PlantedProgram.Named(Scattered(ManyRows, ManyRows).ToData());

        Result unchosen = program.Solve(new SolveOptions { MaxIterations = 1 });
        Result chosen = program.Solve(new SolveOptions { MaxIterations = 1, Algorithm = Algorithm.Basic });

        Assert.True(unchosen.Pivots > 0);
        Assert.Equal(("IterationLimit", "", 0), (unchosen.Status, unchosen.Recovery, chosen.Pivots));
        Assert.Equal(chosen.X, unchosen.X);
    }

    [Fact]
    public void ACheapFactorGetsNoPivot()
    {
        Result result = PlantedProgram.Named(Scattered(ManyRows / 10, FewDemands).ToData()).Solve();

        Assert.Equal(("Optimal", 0, false), (result.Status, result.Pivots, result.IsVertex));
    }

    /// <summary>The first rows have a demand, and the others room to spare.</summary>
    private static ProgramDraft Scattered(int rows, int demands)
    {
        var random = new Random(1);
        var draft = new ProgramDraft();
        for (int i = 0; i < rows; i++)
            draft.AddRow(i < demands ? 1 : -3, double.PositiveInfinity);
        for (int j = 0; j < 2 * rows; j++)
        {
            draft.AddColumn(1 + random.NextDouble(), 0, double.PositiveInfinity);
            foreach (int i in Enumerable.Range(0, 5).Select(_ => random.Next(rows)).Append(j % rows).Distinct())
                draft.Entries.Add(i, j, i == j % rows || random.Next(3) > 0 ? 1 + random.NextDouble() : -random.NextDouble());
        }

        return draft;
    }
}
