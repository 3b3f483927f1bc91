using Pipm.Model;

namespace Pipm.Tests.Planted;

/// <summary>Writes down a minimised program row by row. Columns run from 0 to ∞ unless bounded otherwise.</summary>
internal sealed class SmallProgram(params double[] cost)
{
    public const double Inf = double.PositiveInfinity;

    private readonly List<double[]> rows = [];
    private readonly List<double> rowLower = [], rowUpper = [];
    private readonly double[] lower = new double[cost.Length], upper = [.. cost.Select(_ => Inf)];
    private readonly List<Cone> cones = [];

    public ProgramData Data => new()
    {
        Matrix = DenseRows.ToSparse(rows, cost.Length),
        Cost = cost,
        RowLower = [.. rowLower],
        RowUpper = [.. rowUpper],
        ColumnLower = lower,
        ColumnUpper = upper,
        Cones = [.. cones],
    };

    public SmallProgram Row(double least, double[] coefficients, double most)
    {
        rows.Add([.. coefficients, .. new double[cost.Length - coefficients.Length]]);
        rowLower.Add(least);
        rowUpper.Add(most);
        return this;
    }

    public SmallProgram AtMost(double[] coefficients, double most) => Row(-Inf, coefficients, most);

    public SmallProgram AtLeast(double[] coefficients, double least) => Row(least, coefficients, Inf);

    public SmallProgram Equal(double[] coefficients, double value) => Row(value, coefficients, value);

    public SmallProgram Bound(int column, double least, double most)
    {
        (lower[column], upper[column]) = (least, most);
        return this;
    }

    public SmallProgram Free(int column) => Bound(column, -Inf, Inf);

    public SmallProgram Cone(params ConeMember[] members)
    {
        cones.Add(new Cone(ConeKind.SecondOrder, members));
        return this;
    }
}
