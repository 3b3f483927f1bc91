using Pipm.Model;
using Pipm.Simplex;
using Pipm.Tests.Planted;

namespace Pipm.Tests.Simplex;

public class CrossoverTests
{
    private const int Seeds = 1500;

    [Fact]
    public void APlantedOptimumLeadsToAVertex()
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var planted = PlantedProgram.Create(seed, (Plant)(seed % 2), cones: false);
            SimplexSolverTests.AssertRight(planted, Crossover.Run(planted.Data, planted.Proof, Vertices.Control));
        }
    }

    [Fact]
    public void APointThatMeansNothingStillLeadsToTheRightEnd()
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var planted = PlantedProgram.Create(seed);
            var random = new Random(seed);
            double[] Draw(int count) =>
                [.. Enumerable.Range(0, count).Select(_ => random.Next(20) == 0 ? double.NaN : random.Next(-9, 10) / 3.0)];
            var point = new Solution(Draw(planted.Data.Columns), Draw(planted.Data.Rows), Draw(planted.Data.Columns), []);
            SimplexSolverTests.AssertRight(planted, Crossover.Run(planted.Data, point, Vertices.Control));
        }
    }

    [Fact]
    public void AVertexKeepsItsPlan()
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            ProgramData program = PlantedProgram.Create(seed, (Plant)(seed % 2), cones: false).Data;
            Solution vertex = Vertices.Solve(program).Solution;
            if (Vertices.Statuses(vertex.Basis!).Contains(BasisStatus.Zero))
                continue;

            Solution again = Crossover.Run(program, vertex with { Basis = null }, Vertices.Control).Solution;

            Assert.True(vertex.X.Zip(again.X).All(pair => Math.Abs(pair.First - pair.Second) <= 1e-12), $"seed {seed}");
        }
    }

    [Theory]
    [InlineData(10, 10, 1)]
    [InlineData(25, 25, 1)]
    [InlineData(6, 17, 40)]
    [InlineData(20, 12, 1_000_003)]
    public void TiedAssignmentsAndTransportsGetExactlyWholePlans(int sources, int sinks, int largestAmount)
    {
        int mixed = 0;
        for (int seed = 0; seed < 15; seed++)
        {
            ProgramData program = Networks.Transport(new Random(seed), sources, sinks, largestAmount);
            Result interior = Solve(program, vertex: false);
            mixed += interior.X.Any(x => Math.Abs(x - Math.Round(x)) > 1e-3) ? 1 : 0;

            Solution vertex = seed % 2 == 0
                ? Crossover.Run(program, interior.Solution, Vertices.Control).Solution
                : Solve(program, vertex: true).Solution;

            Vertices.AssertOptimal(program, vertex);
            Assert.All(vertex.X.Concat(vertex.Y).Concat(vertex.Z), value => Assert.Equal(Math.Round(value), value));
            Assert.Equal(interior.Objective, Vertices.Objective(program, vertex.X), 1e-6 * interior.Objective);
        }

        Assert.InRange(mixed, 10, 15);
    }

    [Fact]
    public void ATallProgramWhoseRowsAllBindIsPushedWithLittleWorkForEachRow()
    {
        // The largest fractional set of nodes without an edge. Where each node has the same degree, one half of each is optimal.
        const int Nodes = 200, Reach = 40, Edges = Nodes * Reach, MostWorkPerRow = 2000;
        var draft = new ProgramDraft();
        int[] nodes = [.. Enumerable.Range(0, Nodes).Select(_ => draft.AddColumn(-1, 0, 1))];
        new Random(1).Shuffle(nodes);
        for (int edge = 0; edge < Edges; edge++)
        {
            int row = draft.AddRow(double.NegativeInfinity, 1);
            draft.Entries.Add(row, nodes[edge % Nodes], 1);
            draft.Entries.Add(row, nodes[(edge + 1 + (edge / Nodes)) % Nodes], 1);
        }

        ProgramData program = draft.ToData();
        var centre = new Solution([.. Enumerable.Repeat(0.5, Nodes)], [.. Enumerable.Repeat(-0.5 / Reach, Edges)], new double[Nodes], []);

        SimplexOutcome outcome = Crossover.Run(program, centre, Vertices.Control);

        Vertices.AssertOptimal(program, outcome.Solution);
        Assert.Equal(centre.X, outcome.Solution.X);
        Assert.InRange(outcome.Work, Edges, MostWorkPerRow * Edges);
    }

    [Fact]
    public void ThePushesOfATallProgramLeaveNoPivotToTheSimplex()
    {
        int tall = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            var planted = PlantedProgram.Create(seed, (Plant)(seed % 2), cones: false);
            if (planted.Data.Rows <= planted.Data.Columns)
                continue;
            var simplex = new SimplexSolver(planted.Data, Vertices.Control);
            Crossover.Push(simplex, planted.Proof);
            long pushes = simplex.Tableau.Pivots;
            Assert.True(simplex.Finish().Pivots == pushes, $"seed {seed}");
            tall++;
        }

        Assert.InRange(tall, 50, Seeds);
    }

    private static Result Solve(ProgramData program, bool vertex) => Solver.Solve(
        PlantedProgram.Named(program), new SolveOptions { Vertex = vertex, ThreadCount = 1 }, TestContext.Current.CancellationToken);
}
