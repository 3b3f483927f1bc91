using Pipm.Model;
using Pipm.Simplex;
using Pipm.Simplex.Lu;
using Pipm.Tests.Planted;
using static Pipm.Tests.Planted.SmallProgram;

namespace Pipm.Tests.Simplex;

/// <summary>One simplex object goes through random changes, beside a dense copy of its program that is solved anew each time.</summary>
public class LiveSimplexTests
{
    [Fact]
    public void AfterEveryChangeItAgreesWithAColdSolve()
    {
        var ends = new Dictionary<SimplexEnd, int>();
        for (int seed = 0; seed < 250; seed++)
        {
            var walk = new Walk(seed);
            for (int step = 0; step < 30; step++)
            {
                walk.Change();
                SimplexEnd end = walk.SolveAndCompare();
                ends[end] = ends.GetValueOrDefault(end) + 1;
                if (end == SimplexEnd.Optimal && step % 3 == 0)
                    walk.TryAndComeBack();
            }
        }

        Assert.All(Enum.GetValues<SimplexEnd>(), end => Assert.InRange(ends.GetValueOrDefault(end), 20, int.MaxValue));
    }

    [Fact]
    public void TheWeightsOfARowGiveItsBasicVariableAlone()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var walk = new Walk(seed);
            walk.Simplex.Solve();
            int[] basic = walk.Simplex.Tableau.Basic;
            for (int position = 0; position < basic.Length; position++)
            {
                IndexedVector weights = walk.Simplex.RowWeights(position);
                foreach (int j in basic)
                {
                    double entry = j >= walk.Columns
                        ? -weights.Values[j - walk.Columns]
                        : walk.Rows.Select((row, i) => row.Coefficients[j] * weights.Values[i]).Sum();
                    Assert.Equal(j == basic[position] ? 1 : 0, entry, 1e-8);
                }
            }
        }
    }

    [Fact]
    public void SolvingAgainAfterABoundChangesAllocatesNothing()
    {
        ProgramData program = Networks.Transport(new Random(1), 30, 30, 50);
        var simplex = new SimplexSolver(program, Vertices.Control);
        Assert.Equal(SimplexEnd.Optimal, simplex.Solve());
        int[] used = [.. Enumerable.Range(0, program.Columns).Where(j => simplex.Value(j) > 0.5)];
        long before = 0, pivots = 0;
        for (int pass = 0; pass < 4; pass++)
        {
            (before, pivots) = (GC.GetAllocatedBytesForCurrentThread(), simplex.Tableau.Pivots);
            foreach (int j in used)
            {
                simplex.SetBounds(j, 0, 0);
                simplex.Solve();
                simplex.SetBounds(j, program.ColumnLower[j], program.ColumnUpper[j]);
                simplex.Solve();
            }
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.InRange(simplex.Tableau.Pivots - pivots, 10, long.MaxValue);
    }

    private sealed class Walk
    {
        private readonly Random _random;
        private readonly double[] _cost, _lower, _upper, _centre;
        private readonly bool _maximize;
        private BasisStatus[] _kept = [];

        public Walk(int seed)
        {
            _random = new Random(seed);
            Columns = _random.Next(2, seed % 10 == 0 ? 60 : 14);
            _maximize = seed % 2 == 0;
            (_cost, _lower, _upper) = (new double[Columns], new double[Columns], new double[Columns]);
            _centre = [.. _cost.Select(_ => (double)_random.Next(-3, 4))];
            for (int j = 0; j < Columns; j++)
                (_cost[j], (_lower[j], _upper[j])) = (DrawCost(), DrawLimits(_centre[j], open: 0.15));
            Rows = [.. Enumerable.Range(0, _random.Next(1, Columns + 3)).Select(_ => DrawRow())];
            Simplex = new SimplexSolver(Program(), Vertices.Control);
        }

        public int Columns { get; }

        public List<(double[] Coefficients, double Lower, double Upper)> Rows { get; private set; }

        public SimplexSolver Simplex { get; }

        public void Change()
        {
            int j = _random.Next(Columns);
            switch (_random.Next(8))
            {
                case 0:
                    Simplex.SetCost(j, _cost[j] = DrawCost());
                    break;
                case 1 or 2:
                    int[] kept = [.. Enumerable.Range(0, Rows.Count).Where(_ => _random.Next(5) > 0)];
                    Rows = [.. kept.Select(i => Rows[i]), .. Enumerable.Range(0, _random.Next(4)).Select(_ => DrawRow())];
                    Simplex.ChangeRows(kept, [.. Rows.Skip(kept.Length).Select(Sparse)]);
                    break;
                case 3 when _kept.Length == Simplex.Statuses.Length:
                    Simplex.SetBasis(_kept);
                    break;
                case 3 or 4:
                    _kept = [.. Simplex.Statuses];
                    break;
                case 5 when Rows.Count > 0:
                    int row = _random.Next(Rows.Count);
                    (double lower, double upper) = DrawLimits(DenseRows.Dot(Rows[row].Coefficients, _centre), open: 0.4);
                    Rows[row] = (Rows[row].Coefficients, lower, upper);
                    Simplex.SetBounds(Columns + row, lower, upper);
                    break;
                default:
                    SetBounds(j, DrawLimits(_centre[j] + (_random.Next(6) == 0 ? 4 : 0), open: 0.15));
                    break;
            }
        }

        public SimplexEnd SolveAndCompare()
        {
            ProgramData program = Program();
            SimplexOutcome cold = Vertices.Solve(program);
            double sense = _maximize ? -1 : 1;
            double optimum = cold.Status switch
            {
                Status.Optimal => Vertices.Objective(program, cold.Solution.X),
                Status.Infeasible => sense * Inf,
                _ => -sense * Inf,
            };
            double margin = 1e-7 * (1 + (double.IsFinite(optimum) ? Math.Abs(optimum) : 0));
            double[] distances = [-30, -1, -1e-4, 1e-6, 1e-4, 1];
            double? cutoff = _random.Next(2) == 0 ? null : (double.IsFinite(optimum) ? optimum : 0) + (sense * distances[_random.Next(6)]);
            SimplexEnd end = Simplex.Solve(cutoff, _random.Next(8) == 0 ? 1 : int.MaxValue);
            if (end == SimplexEnd.Optimal)
                Assert.Equal(optimum, Simplex.Objective, margin);
            if (end == SimplexEnd.Infeasible)
                Assert.Equal(Status.Infeasible, cold.Status);
            if (end == SimplexEnd.CutOff)
                Assert.True(sense * optimum > sense * cutoff, $"{optimum} was cut off at {cutoff}");
            Assert.False(sense * Simplex.ProvedBound() > (sense * optimum) + margin);
            if (end == SimplexEnd.Undecided)
                Assert.Equal(cold.Status, Simplex.Finish().Status);
            return end;
        }

        public void TryAndComeBack()
        {
            double objective = Simplex.Objective;
            Simplex.BeginTrials();
            for (int trial = 0; trial < 3; trial++)
            {
                int j = _random.Next(Columns);
                (double, double) before = (_lower[j], _upper[j]);
                SetBounds(j, DrawLimits(_centre[j] + 1, open: 0));
                SolveAndCompare();
                SetBounds(j, before);
                Simplex.EndTrial();
                long pivots = Simplex.Tableau.Pivots;
                Assert.Equal(SimplexEnd.Optimal, Simplex.Solve());
                Assert.Equal(pivots, Simplex.Tableau.Pivots);
                Assert.Equal(objective, Simplex.Objective, 1e-7 * (1 + Math.Abs(objective)));
            }
        }

        private static SparseRow Sparse((double[] Coefficients, double Lower, double Upper) row)
        {
            int[] index = [.. Enumerable.Range(0, row.Coefficients.Length).Where(j => row.Coefficients[j] != 0)];
            return new SparseRow(index, [.. index.Select(j => row.Coefficients[j])], row.Lower, row.Upper);
        }

        private void SetBounds(int j, (double Lower, double Upper) bounds)
        {
            (_lower[j], _upper[j]) = bounds;
            Simplex.SetBounds(j, bounds.Lower, bounds.Upper);
        }

        /// <summary>Many are zero, so that the dual method meets ties and shifts its costs.</summary>
        private double DrawCost() => _random.Next(3) == 0 ? 0 : _random.Next(-9, 10);

        private (double, double) DrawLimits(double inside, double open) =>
            (_random.NextDouble() < open ? -Inf : inside - _random.Next(3), _random.NextDouble() < open ? Inf : inside + _random.Next(3));

        private (double[], double, double) DrawRow()
        {
            double unit = Math.Pow(10, _random.Next(-1, 3));
            double[] row = [.. _cost.Select(_ => _random.Next(2) == 0 ? 0 : unit * _random.Next(-5, 6))];
            (double lower, double upper) = DrawLimits(DenseRows.Dot(row, _centre), open: 0.4);
            return (row, lower, upper);
        }

        private ProgramData Program()
        {
            var program = new SmallProgram([.. _cost]);
            Rows.ForEach(row => program.Row(row.Lower, row.Coefficients, row.Upper));
            return program.Data.WithBounds([.. _lower], [.. _upper]).WithObjective([.. _cost], null, offset: 7, _maximize);
        }
    }
}
