using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.Newton;
using Pipm.Newton.Structure;

namespace Pipm.Tests.Newton;

public class BorderSearchTests
{
    private const int Rows = 4000, Linking = 500;

    /// <summary>Few columns, none of them dense, that would fill A Aᵀ: the candidate that keeps them in the product loses.</summary>
    private static readonly Weights Columns = LinkedRows();

    [Fact]
    public void TheAugmentedSystemWinsWithTheSameOrderOnAnyNumberOfThreads()
    {
        BorderChoice alone = Choose(1, TestContext.Current.CancellationToken);

        Assert.Equal(Linking, alone.Border.Length);
        foreach (int threads in new[] { 2, 2, 3, 7 })
            Assert.Equal(alone.Order.Permutation, Choose(threads, TestContext.Current.CancellationToken).Order.Permutation);
    }

    [Fact]
    public void ShortRowsBesideLongColumnsPutTheAugmentedSystemFirst()
    {
        var side = CandidateSide.PrimalOf(Columns, Columns.Matrix.Transpose(), pinned: null);
        List<BorderCandidate> candidates = [new(side, int.MaxValue, BorderUse.Nodes), new(side, 1, BorderUse.Nodes)];

        AugmentedOdds.Apply(candidates);

        Assert.Equal([Linking, 0], candidates.Select(candidate => candidate.Border.Length));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void NoThreadIsLeftWaitingAfterACancellation(int threads)
    {
        for (int round = 0; round < 20; round++)
            Assert.Throws<OperationCanceledException>(() => Choose(threads, new CancellationToken(true)));
    }

    private static BorderChoice Choose(int threads, CancellationToken cancellation)
    {
        using var team = new WorkerTeam(threads);
        var context = new SolveContext(team, cancellation);
        return new QuickAnalysis(Columns, BorderUse.Nodes, context).Finish(context);
    }

    private static Weights LinkedRows()
    {
        var random = new Random(1);
        var matrix = new ColumnAccumulator(Rows, 0);
        for (int j = 0; j < Linking + Rows; j++)
        {
            foreach (int i in j < Linking ? Enumerable.Range(0,
                60).Select(_ => random.Next(Rows)).Distinct().Order().ToArray() : [j - Linking])
                matrix.Add(i, 1);
            matrix.EndColumn();
        }

        var layout = new Layout([0], Linking + Rows, 0);
        var form = new StandardForm(matrix.ToMatrix(), new double[Rows], new double[layout.Columns], [], layout, 0);
        Assert.InRange(form.Matrix.Nonzeros, BorderSearch.SharedEntries, int.MaxValue);
        return new Weights(form, new ProductCone(layout), bordered: true);
    }
}
