using Pipm.Model;

namespace Pipm.Tests.Search;

/// <summary>Models on which plain branching is lost, each with an answer that is known in another way.</summary>
public class HardModelTests
{
    private const double Inf = double.PositiveInfinity;

    /// <summary>Equal rolls make the relaxation weak and the tree symmetric. A program over a roll's patterns has neither fault.</summary>
    [Fact]
    public void CuttingEqualRollsNeedsAsManyAsTheBestPatterns()
    {
        const int Width = 100, Rolls = 120;
        (int Width, int Count)[] orders = [(46, 27), (37, 150), (29, 93), (13, 51)];

        var byRoll = new ProgramDraft();
        int[] demands = Array.ConvertAll(orders, order => byRoll.AddRow(order.Count, order.Count));
        for (int roll = 0; roll < Rolls; roll++)
        {
            int fits = byRoll.AddRow(-Inf, 0);
            byRoll.Entries.Add(fits, byRoll.AddColumn(1, 0, 1, isInteger: true), -Width);
            foreach ((int demand, (int width, _)) in demands.Zip(orders))
            {
                int pieces = byRoll.AddColumn(0, isInteger: true);
                byRoll.Entries.Add(fits, pieces, width);
                byRoll.Entries.Add(demand, pieces, 1);
            }
        }

        var byPattern = new ProgramDraft();
        Array.ForEach(orders, order => byPattern.AddRow(order.Count, Inf));
        IEnumerable<int[]> patterns = [[]];
        foreach ((int width, _) in orders)
            patterns = patterns.SelectMany(_ => Enumerable.Range(0, 1 + (Width / width)), (pattern, count) => (int[])[.. pattern, count]);
        foreach (int[] pattern in patterns.Where(pattern => pattern.Zip(orders, (count, order) => count * order.Width).Sum() <= Width))
        {
            int column = byPattern.AddColumn(1, isInteger: true);
            foreach ((int row, int count) in pattern.Index())
                byPattern.Entries.Add(row, column, count);
        }

        Assert.Equal(Optimum(byPattern), Optimum(byRoll), 1e-9);
    }

    /// <summary>Each lot covers a run of periods, so the best plan follows by recursion (Wagner and Whitin, 1958).</summary>
    [Fact]
    public void LotsOverManyPeriodsCostWhatTheRecursionGives()
    {
        var random = new Random(1);
        double[] demands = [.. Enumerable.Range(0, 150).Select(_ => (double)random.Next(1, 60))];
        double[] setups = Array.ConvertAll(demands, _ => (double)random.Next(300, 900)), least = new double[demands.Length + 1];
        var draft = new ProgramDraft();
        for (int period = 0, stock = -1; period < demands.Length; period++)
        {
            int balance = draft.AddRow(demands[period], demands[period]), isSetUp = draft.AddRow(-Inf, 0), make = draft.AddColumn(0);
            if (stock >= 0)
                draft.Entries.Add(balance, stock, 1);
            draft.Entries.Add(balance, stock = draft.AddColumn(1), -1);
            draft.Entries.Add(balance, make, 1);
            draft.Entries.Add(isSetUp, make, 1);
            draft.Entries.Add(isSetUp, draft.AddColumn(setups[period], 0, 1, isInteger: true), -demands.Sum());
            least[period + 1] = Enumerable.Range(0, period + 1).Min(first =>
                least[first] + setups[first] + demands[first..(period + 1)].Select((demand, wait) => demand * wait).Sum());
        }

        Assert.Equal(least[^1], Optimum(draft), 1e-6 * least[^1]);
    }

    private static double Optimum(ProgramDraft draft)
    {
        var options = new SolveOptions { ThreadCount = 1, MaxNodes = 5000 };
        Result result = Solver.Solve(DrawnProgram.Named(draft.ToData()), options, TestContext.Current.CancellationToken);
        Assert.Equal("Optimal", result.Status);
        return result.Objective;
    }
}
