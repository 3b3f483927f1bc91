using Pipm.Model;
using Pipm.Simplex;
using Pipm.Tests.Planted;

namespace Pipm.Tests.Simplex;

/// <summary>Just inside a range the basis stays without a pivot; just outside, the basis or the status changes.</summary>
public class RangingTests
{
    private const int Seeds = 250;

    /// <summary>"Just", relative to 1 + the end.</summary>
    private const double Margin = 1e-6;

    /// <summary>Stands for an unlimited end.</summary>
    private const double Far = 1e6;

    [Fact]
    public void TheRangesOfATextbookProgramAreThoseWorkedOutOnPaper()
    {
        ProgramData data = new SmallProgram(3, 5).AtMost([1], 4).AtMost([0, 2], 12).AtMost([3, 2], 18).Data;
        ProgramData program = data.WithObjective(data.Cost, null, 0, maximize: true);

        var ranging = Ranging.Of(program, Vertices.Solve(program).Solution, TestContext.Current.CancellationToken);

        (double From, double To)[] expected = [(0, 7.5), (2, double.PositiveInfinity), (2, double.PositiveInfinity), (6, 18), (12, 24)];
        (double From, double To)[] found = [ranging.Cost(0), ranging.Cost(1), ranging.Rhs(0), ranging.Rhs(1), ranging.Rhs(2)];
        Assert.Equal(expected, found);
    }

    [Fact]
    public void ACostMayMoveThroughItsRangeAndNoFarther()
    {
        HashSet<(bool, BasisStatus)> seen = [];
        foreach ((ProgramData program, Solution vertex, Ranging ranging) in Cases())
        {
            for (int j = 0; j < program.Columns; j++)
            {
                seen.Add((program.Maximize, vertex.Basis!.Columns[j]));
                AssertRange(ranging.Cost(j), program.Cost[j], vertex.Basis, cost => program.WithCost(With(program.Cost, j, cost)));
            }
        }

        Assert.Equal(2 * Enum.GetValues<BasisStatus>().Length, seen.Count);
    }

    [Fact]
    public void ALimitMayMoveThroughItsRangeAndNoFarther()
    {
        HashSet<(bool, BasisStatus, bool)> seen = [];
        foreach ((ProgramData program, Solution vertex, Ranging ranging) in Cases())
        {
            var activity = new double[program.Rows];
            program.Matrix.AddProduct(1, vertex.X, activity);
            for (int i = 0; i < program.Rows; i++)
            {
                double lower = program.RowLower[i], upper = program.RowUpper[i];
                (double From, double To) range = ranging.Rhs(i);
                if (double.IsInfinity(lower) && double.IsInfinity(upper))
                {
                    Assert.Equal((lower, upper), range);
                    continue;
                }

                BasisStatus status = vertex.Basis!.Rows[i];
                seen.Add((program.Maximize, status, lower < upper && double.IsFinite(upper - lower)));
                bool isUpper = status == BasisStatus.Basic ? double.IsInfinity(range.To) : status == BasisStatus.Upper;
                if (status == BasisStatus.Basic)
                    Assert.True((isUpper ? 1 : -1) * (upper - activity[i] - (activity[i] - lower)) <= Margin, "the nearest limit");
                AssertRange(range, isUpper ? upper : lower, vertex.Basis, limit => program.WithRowLimits(
                    isUpper && lower < upper ? program.RowLower : With(program.RowLower, i, limit),
                    isUpper || lower == upper ? With(program.RowUpper, i, limit) : program.RowUpper));
            }
        }

        // Both senses of: an equation, and a basic, lower or upper row with one limit and with two.
        Assert.Equal(2 * 7, seen.Count);
    }

    private static IEnumerable<(ProgramData Program, Solution Vertex, Ranging Ranging)> Cases() =>
        from seed in Enumerable.Range(0, Seeds)
        let program = PlantedProgram.Create(seed, (Plant)(seed % 2), cones: false).Data
        let vertex = Vertices.Solve(program).Solution
        select (program, vertex, Ranging.Of(program, vertex, TestContext.Current.CancellationToken));

    private static double[] With(double[] values, int index, double value) => [.. values[..index], value, .. values[(index + 1)..]];

    private static void AssertRange((double From, double To) range, double value, Basis basis, Func<double, ProgramData> edit)
    {
        bool Stays(double edited) =>
            Vertices.Solve(edit(edited), basis) is { Status: Status.Optimal, Pivots: 0 } outcome
            && Vertices.Statuses(outcome.Basis).SequenceEqual(Vertices.Statuses(basis));

        Assert.InRange(value, range.From, range.To);
        foreach ((double end, double outwards) in new[] { (range.From, -1.0), (range.To, 1.0) })
        {
            if (double.IsInfinity(end))
            {
                Assert.True(Stays(outwards * Far), $"far out in {range}");
                continue;
            }

            double step = Margin * (1 + Math.Abs(end));
            Assert.True(Stays(end - (outwards * Math.Min(step, (range.To - range.From) / 2))), $"inside {end} of {range}");
            Assert.False(Stays(end + (outwards * step)), $"outside {end} of {range}");
        }
    }
}
