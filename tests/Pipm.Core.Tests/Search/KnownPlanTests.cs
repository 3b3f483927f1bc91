using Pipm.Model;
using Pipm.Search;
using Pipm.Search.Propagation;
using Pipm.Search.Tree;
using Pipm.Simplex;
using Pipm.Solving;
using Pipm.Tests.Simplex;

namespace Pipm.Tests.Search;

/// <summary>
/// Finds a program's one optimal plan by plain branch and bound, and follows it through the search. Until that has found a plan as
/// good, nothing may exclude this one: no presolve, cut, nogood, fixing or pruning.
/// </summary>
public class KnownPlanTests
{
    private const double Slack = 1e-6;

    [Fact]
    public void NothingExcludesTheOptimalPlan()
    {
        var checks = new Dictionary<string, int>();
        foreach (Func<Random, int, ProgramData> kind in PlanningPrograms.Kinds)
        {
            for (int seed = 0; seed < 12; seed++)
            {
                ProgramData data = kind(new Random(seed), 7 + (seed % 3));
                (double[] plan, double optimum) = ByPlainBranching(data);
                Follow(data, plan, optimum, $"{kind.Method.Name} {seed}", checks);
            }
        }

        string[] expected =
        [
            "AggregationCuts", "CliqueCuts", "FlowCuts", "GomoryCuts", "ImpliedBoundCuts", "ZeroHalfCuts",
            "node", "nogood", "presolve", "restart",
        ];
        Assert.Equal(expected.Order(), checks.Where(check => check.Value >= 3).Select(check => check.Key).Order());
    }

    /// <summary>
    /// These trees would end before a trial is due, so each node is charged as if it were slow. By then the plan has been found, and
    /// the cutoff may fix it out of the domain. Until it does, the plan must keep each cut.
    /// </summary>
    [Fact]
    public void TheCutsOfATrialKeepTheOptimalPlan()
    {
        const long SlowNode = 50_000_000;
        int checks = 0;
        for (int seed = 0; seed < 6; seed++)
        {
            ProgramData data = PlanningPrograms.Sequence(new Random(seed), 14);
            (double[] plan, double optimum) = ByPlainBranching(data);
            Domain? ofTrial = null;
            var observer = new SearchObserver
            {
                CutTrial = domain => ofTrial = domain,
                Cut = (model, cut, family) =>
                {
                    double[] x = model.FromFirstModel(plan);
                    if (ofTrial?.Model != model || !Keeps(ofTrial, x) || !Keeps(model, plan))
                        return;
                    checks++;
                    Assert.True(cut.ViolationAt(x) <= Slack * cut.Norm, $"{family} excludes the optimal plan of seed {seed}");
                },
                Node = (domain, _, _) => (ofTrial, domain.Work) = (null, domain.Work + SlowNode),
            };
            var options = new SolveOptions { ThreadCount = 1 };
            Result result = IntegerSolver.Solve(DrawnProgram.Named(data), options, new(), TestContext.Current.CancellationToken, observer);
            Assert.Equal("Optimal", result.Status);
            Assert.Equal(optimum, result.Objective, Slack * optimum);
        }

        Assert.InRange(checks, 10, int.MaxValue);
    }

    [Fact]
    public void ShuffledCopiesHaveTheSameOptimum()
    {
        foreach (Func<Random, int, ProgramData> kind in PlanningPrograms.Kinds)
        {
            for (int seed = 0; seed < 3; seed++)
            {
                var random = new Random(seed);
                ProgramData data = kind(random, 14);
                Result first = Solve(data), second = Solve(PlanningPrograms.Shuffled(data, random));
                Assert.Equal(("Optimal", "Optimal"), (first.Status, second.Status));
                Assert.Equal(first.Objective, second.Objective, 1e-6 * first.Objective);
            }
        }

        static Result Solve(ProgramData data) => Solver.Solve(DrawnProgram.Named(data), null, TestContext.Current.CancellationToken);
    }

    private static void Follow(ProgramData data, double[] plan, double optimum, string name, Dictionary<string, int> checks)
    {
        bool isFound = false;
        int presolves = 0;
        void Check(string what, Func<bool> keeps)
        {
            if (isFound)
                return;
            checks[what] = checks.GetValueOrDefault(what) + 1;
            Assert.True(keeps(), $"{what} excludes the optimal plan of {name}");
        }

        var observer = new SearchObserver
        {
            Presolved = model => Check(presolves++ == 0 ? "presolve" : "restart", () => model is not null && Keeps(model, plan)),
            Cut = (model, cut, family) => Check(family, () => cut.ViolationAt(model.FromFirstModel(plan)) <= Slack * cut.Norm),
            Nogood = (model, bounds) => Check("nogood", () => bounds.Any(bound => bound.ViolationAt(model.FromFirstModel(plan)) > -Slack
                && (!model.IsInteger[bound.Column] || bound.ViolationAt(model.FromFirstModel(plan)) > 0.5))),
            Node = (domain, node, isPruned) =>
            {
                double[] x = domain.Model.FromFirstModel(plan);
                if (Holds(node, x))
                    Check("node", () => !isPruned && Keeps(domain, x));
            },
        };
        var listeners = new SolveListeners { Search = progress => isFound |= Math.Abs(progress.Objective - optimum) <= Slack * optimum };
        Result result = IntegerSolver.Solve(
            DrawnProgram.Named(data), new SolveOptions { ThreadCount = 1 }, listeners, TestContext.Current.CancellationToken, observer);
        Assert.Equal(("Optimal", true), (result.Status, isFound));
    }

    private static bool Holds(Node node, double[] x) =>
        node.Parent is null || (node.Choice.ViolationAt(x) <= Slack && Holds(node.Parent, x));

    private static bool Keeps(Domain domain, double[] x) =>
        domain.Least.Index().All(least => new Bound(least.Index, least.Item).ViolationAt(x) <= Slack);

    /// <summary>The plan must also come back from the model as it was.</summary>
    private static bool Keeps(SearchModel model, double[] plan)
    {
        double[] x = model.FromFirstModel(plan), activity = new double[model.Rows];
        model.Linear.Matrix.AddProduct(1, x, activity);
        return activity.Index()
            .All(row => row.Item >= model.Linear.RowLower[row.Index] - Slack && row.Item <= model.Linear.RowUpper[row.Index] + Slack)
            && model.ToFirstModel(x).Zip(plan).All(pair => Math.Abs(pair.First - pair.Second) <= Slack)
            && model.Cuts.All(cut => cut.ViolationAt(x) <= Slack * cut.Norm)
            && model.Implications.All(rule => Literals.Truth(rule.If, x) < 0.5 || rule.Then.ViolationAt(x) <= Slack);
    }

    private static (double[] Plan, double Objective) ByPlainBranching(ProgramData data)
    {
        double sense = data.Maximize ? -1 : 1;
        (double[] Plan, double Objective) best = ([], sense * double.PositiveInfinity);
        var simplex = new SimplexSolver(data.Relaxation(), Vertices.Control);
        double[] lower = [.. data.ColumnLower], upper = [.. data.ColumnUpper];
        void Visit()
        {
            SimplexEnd end = simplex.Solve(best.Objective);
            if (end is SimplexEnd.Infeasible or SimplexEnd.CutOff
                || (end == SimplexEnd.Optimal && sense * simplex.Objective >= sense * best.Objective))
                return;
            double[] x = [.. Enumerable.Range(0, data.Columns).Select(simplex.Value)];
            int Farthest() => Enumerable.Range(0, x.Length).Where(data.IsInteger).MaxBy(k => Math.Abs(x[k] - Math.Round(x[k])));
            if (end != SimplexEnd.Optimal || Math.Abs(x[Farthest()] - Math.Round(x[Farthest()])) < 1e-6)
                x = simplex.Finish().Solution.X;
            if (double.IsNaN(x[0]))
                return;
            int j = Farthest();
            if (Math.Abs(x[j] - Math.Round(x[j])) < 1e-13)
            {
                best = sense * Vertices.Objective(data, x) < sense * best.Objective ? (x, Vertices.Objective(data, x)) : best;
                return;
            }

            (double least, double most) = (lower[j], upper[j]);
            foreach ((double from, double to) in new[] { (Math.Ceiling(x[j]), most), (least, Math.Floor(x[j])) })
            {
                simplex.SetBounds(j, lower[j] = from, upper[j] = to);
                Visit();
            }

            simplex.SetBounds(j, lower[j] = least, upper[j] = most);
        }

        Visit();
        return best;
    }
}
