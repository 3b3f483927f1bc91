using Pipm.Model;
using Pipm.Tables;
using static Pipm.Tests.Tables.TableModel;

namespace Pipm.Tests.Tables;

/// <summary>Two polynomials that agree at a random plan, for each of many rules, are the same.</summary>
public class NaiveExpansionTests
{
    [Fact]
    public void EachRowOfADrawnRuleHasTheValueOfItsNaiveExpansion()
    {
        for (int seed = 0; seed < 1500; seed++)
        {
            var drawn = new DrawnModel(seed);
            (string left, Func<DrawnModel.Place, double> leftValue) = drawn.Sum(2);
            (string right, Func<DrawnModel.Place, double> rightValue) = drawn.Sum(1);
            (string where, Func<DrawnModel.Place, DrawnModel.Place, bool> isKept) = drawn.Condition(seed % 2, ofMember: false);
            bool isSquared = seed % 5 == 0;
            string rule = $"{(isSquared ? $"({left})^2" : left)} <= {right} + 0 * x[P,T+1]";
            LinearProgram program = Grow(drawn, Constraint(rule) with { Where = where });

            DrawnModel.Place[] rows = Array.FindAll(drawn.Members, row => isKept(row, row));
            Assert.Equal(rows.Length, program.RowNames.Count(name => name.StartsWith("c[", StringComparison.Ordinal)));
            double[] x = PlanOf(drawn, program), activities = new double[program.Rows];
            program.Data.Matrix.AddProduct(1, x, activities);
            Array.ForEach(program.Data.QuadraticRows, row => activities[row.Row] += ValueOf(row.Terms, x));
            foreach (DrawnModel.Place row in rows)
            {
                int found = Array.IndexOf(program.RowNames, "c" + drawn.KeysOf(row));
                double expected = Math.Pow(leftValue(row), isSquared ? 2 : 1) - rightValue(row);
                AssertClose(expected, activities[found] - program.Data.RowUpper[found], seed, rule);
            }
        }
    }

    [Fact]
    public void ADrawnObjectiveIsTheSumOfItsNaiveRows()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var drawn = new DrawnModel(seed);
            (string squared, Func<DrawnModel.Place, double> squaredValue) = drawn.Sum(1);
            (string linear, Func<DrawnModel.Place, double> linearValue) = drawn.Sum(2);
            string rule = $"Size * ({squared})^2 + {linear} + 0 * x[P,T+1]";
            LinearProgram program = Grow(drawn, new ObjectiveTable { Name = "o", Rule = rule });

            RankedObjective objective = program.Data.Objectives[0];
            double[] x = PlanOf(drawn, program);
            double actual = objective.Offset + objective.Terms.Sum(term => term.Coefficient * x[term.Column])
                + ValueOf(objective.Products, x);
            AssertClose(drawn.Members.Sum(row => row.Item.Size * Math.Pow(squaredValue(row), 2) + linearValue(row)), actual, seed, rule);
        }
    }

    private static LinearProgram Grow(DrawnModel drawn, TableAddition addition) => new TableModel()
        .Family("x", drawn.Tables, "P|T", drawn.HasInitial ? "Opening" : null)
        .Add(Over(addition with { Cyclic = drawn.IsCyclic ? ["T"] : [] }, drawn.Tables, "P|T", [drawn.Rates]))
        .Program;

    private static double[] PlanOf(DrawnModel drawn, LinearProgram program) =>
        new Plan(drawn.Members.Zip(drawn.Plan, (member, value) => KeyValuePair.Create("x" + drawn.KeysOf(member), value)))
            .ValuesFor(program, out _);

    private static double ValueOf(QuadraticTerm[] terms, double[] x) =>
        terms.Sum(term => term.Coefficient * x[term.First] * x[term.Second]);

    private static void AssertClose(double expected, double actual, int seed, string rule) =>
        Assert.True(Math.Abs(actual - expected) <= 1e-8 * (1 + Math.Abs(expected)), $"Seed {seed}: {actual} is not {expected} in {rule}");
}
