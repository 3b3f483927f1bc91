using Pipm.Model;
using Pipm.Search;
using Pipm.Search.Lifting;
using Pipm.Search.Symmetry;
using Pipm.Search.Tree;
using Pipm.Solving;

namespace Pipm.Tests.Search;

public sealed class SymmetryTests : IDisposable
{
    private readonly SolveClock _time = new(double.PositiveInfinity, TestContext.Current.CancellationToken);

    public void Dispose() => _time.Dispose();

    [Fact]
    public void EqualHostsMayTakeEachOthersPlaceUntilOneIsChosen()
    {
        Symmetries symmetries = SymmetriesOf(Placement([9, 9, 8, 9], [2, 3], most: 1));
        var root = new Node(null, default, 0);
        Assert.Equal([2, 6], symmetries.OrbitOf(root, 0));
        Assert.Empty(symmetries.OrbitOf(root, 4));
        Assert.Equal([6], symmetries.OrbitOf(new Node(root, Bound.AtLeast(3, 1), 0), 0));
    }

    /// <summary>Goes through whole trees, whose leaves must hold a plan of each objective that the program has.</summary>
    [Fact]
    public void OrbitalBranchingLosesNoObjective()
    {
        int heldDown = 0;
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            int most = 1 + (seed % 2);
            int[] capacities = [.. Enumerable.Range(0, 4).Select(_ => 7 + (random.Next(4) / 3))];
            ProgramData data = Placement(capacities, [.. Enumerable.Range(0, 4 - most).Select(_ => random.Next(2, 5))], most);
            data = PlanningPrograms.Shuffled(data, random);
            Symmetries symmetries = SymmetriesOf(data);
            HashSet<double> Reached(Node node, double[][] plans)
            {
                int[] open = [.. Enumerable.Range(0, data.Columns).Where(j => plans.Any(plan => plan[j] != plans[0][j]))];
                if (open.Length == 0)
                    return [.. plans.Select(plan => Value(data, plan))];
                int column = open[random.Next(open.Length)];
                double below = plans.Min(plan => plan[column]);
                Bound[] images = [.. symmetries.OrbitOf(node, column).Select(other => Bound.AtMost(other, below))];
                heldDown += images.Length;
                Node[] children =
                    [new(node, Bound.AtMost(column, below), 0) { OrbitBounds = images }, new(node, Bound.AtLeast(column, below + 1), 0)];
                return [.. children.SelectMany(child => Reached(child, Array.FindAll(plans, plan => Holds(child, plan))))];
            }

            double[][] all = [.. Plans(data, most)];
            Assert.Equal(all.Select(plan => Value(data, plan)).Distinct().Order(), Reached(new Node(null, default, 0), all).Order());
        }

        Assert.True(heldDown > 200, $"{heldDown} columns were held down");
    }

    /// <summary>Item k of host h is column h · items + k. An item's cost tells its size and its host's, so objectives tell much.</summary>
    private static ProgramData Placement(int[] capacities, int[] sizes, int most)
    {
        var draft = new ProgramDraft();
        int[] items = Array.ConvertAll(sizes, _ => draft.AddRow(1, most + 1));
        foreach (int capacity in capacities)
        {
            int host = draft.AddRow(double.NegativeInfinity, capacity);
            foreach ((int row, int size) in items.Zip(sizes))
            {
                int column = draft.AddColumn(Math.Pow(4, size + (3 * (capacity % 2))), 0, most, isInteger: true);
                draft.Entries.Add(row, column, 1);
                draft.Entries.Add(host, column, size);
            }
        }

        return draft.ToData();
    }

    private static IEnumerable<double[]> Plans(ProgramData data, int most)
    {
        IEnumerable<double[]> points = [[]];
        for (int j = 0; j < data.Columns; j++)
            points = points.SelectMany(_ => Enumerable.Range(0, most + 1), (point, value) => (double[])[.. point, value]);
        return points.Where(point =>
        {
            var activities = new double[data.Rows];
            data.Matrix.AddProduct(1, point, activities);
            return activities.Index().All(row => row.Item >= data.RowLower[row.Index] && row.Item <= data.RowUpper[row.Index]);
        });
    }

    private static double Value(ProgramData data, double[] plan) => data.Cost.Zip(plan, (cost, x) => cost * x).Sum();

    private static bool Holds(Node node, double[] plan) => node.ChosenBounds().TrueForAll(bound => bound.ViolationAt(plan) <= 0);

    private Symmetries SymmetriesOf(ProgramData data) => new(new Formulation(data, [], _time.Token).Model, new WorkClock(_time));
}
