using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Benchmarks.Models;

/// <summary>
/// A production plan over many periods. In each, every product is made on one of two machines, stored or bought in to
/// meet a seasonal demand, and machines have limited hours and dear overtime. Stock links one period to the next.
/// </summary>
internal static class PlanningModel
{
    public const int VariablesPerPeriod = Products * PerProduct + Machines;

    private const int Products = 23;
    private const int Machines = 8;

    // A product's variables in a period: made on its first machine, made on its second, stored, bought.
    private const int PerProduct = 4;
    private const int Stored = 2;
    private const int Bought = 3;

    // A unit's cost rises by about a tenth over a period's demand.
    private const double Curvature = 0.01;

    /// <summary>The same plan with a separable quadratic cost on every variable.</summary>
    public static LinearProgram WithSquares(int variables)
    {
        LinearProgram plan = Create(variables);
        int columns = plan.Columns;
        int[] start = [.. Enumerable.Range(0, columns + 1)];
        var diagonal = new SparseMatrix(columns, columns, start, start[..^1], [.. Enumerable.Repeat(Curvature, columns)]);
        return plan.WithData(plan.Data.WithObjective(plan.Data.Cost, diagonal, offset: 0, maximize: false));
    }

    public static LinearProgram Create(int variables)
    {
        int periods = Math.Max(1, variables / VariablesPerPeriod), columns = periods * VariablesPerPeriod;
        var random = new Random(1);
        var routes = Enumerable.Range(0, 2 * Products)
            .Select(route => (Column: route / 2 * PerProduct + route % 2, Machine: random.Next(Machines),
                Hours: 0.5 + random.NextDouble())).ToArray();
        var rows = new RowList(columns);
        List<double> rowLower = [], rowUpper = [];
        double[] cost = new double[columns], upper = [.. Enumerable.Repeat(double.PositiveInfinity, columns)];
        for (int period = 0; period < periods; period++)
        {
            int first = period * VariablesPerPeriod;
            for (int product = 0; product < Products; product++)
            {
                int made = first + product * PerProduct;
                (int, double)[] balance = [(made, 1), (made + 1, 1), (made + Stored, -1), (made + Bought, 1)];
                rows.Add(period == 0 ? balance : balance.Append((made + Stored - VariablesPerPeriod, 1)));
                double demand = 50 + 30 * Math.Sin(2 * Math.PI * (period + product) / 52) + 20 * random.NextDouble();
                rowLower.Add(demand);
                rowUpper.Add(demand);
                (cost[made], cost[made + 1]) = (4 + random.NextDouble(), 5 + random.NextDouble());
                (cost[made + Stored], cost[made + Bought], upper[made + Stored]) = (0.1, 20, 200);
            }

            for (int machine = 0; machine < Machines; machine++)
            {
                int overtime = first + Products * PerProduct + machine;
                rows.Add(routes.Where(route => route.Machine == machine).Select(route => (first + route.Column, route.Hours)).Append(
                    (overtime, -1)));
                rowLower.Add(double.NegativeInfinity);
                rowUpper.Add(130 + 40 * random.NextDouble());
                (cost[overtime], upper[overtime]) = (3, 30);
            }
        }

        return ModelSource.WithNames("planning", new ProgramData
        {
            Matrix = rows.ToMatrix(),
            Cost = cost,
            RowLower = [.. rowLower],
            RowUpper = [.. rowUpper],
            ColumnLower = new double[columns],
            ColumnUpper = upper,
            Quadratic = null,
            QuadraticRows = [],
            Discrete = null,
        });
    }
}
