using Pipm.Model;

namespace Pipm.Tests.Planted;

/// <summary>Writes down a minimised program row by row. Columns run from 0 to ∞ unless bounded otherwise.</summary>
internal sealed class SmallProgram(params double[] cost)
{
    public const double Inf = double.PositiveInfinity;

    private readonly List<double[]> _rows = [];
    private readonly List<double> _rowLower = [], _rowUpper = [];
    private readonly double[] _lower = new double[cost.Length], _upper = [.. cost.Select(_ => Inf)];
    private readonly List<Cone> _cones = [];

    public ProgramData Data => new()
    {
        Matrix = DenseRows.ToSparse(_rows, cost.Length),
        Cost = cost,
        RowLower = [.. _rowLower],
        RowUpper = [.. _rowUpper],
        ColumnLower = _lower,
        ColumnUpper = _upper,
        Quadratic = null,
        QuadraticRows = [],
        Discrete = null,
        Cones = [.. _cones],
    };

    public SmallProgram Row(double least, double[] coefficients, double most)
    {
        _rows.Add([.. coefficients, .. new double[cost.Length - coefficients.Length]]);
        _rowLower.Add(least);
        _rowUpper.Add(most);
        return this;
    }

    public SmallProgram AtMost(double[] coefficients, double most) => Row(-Inf, coefficients, most);

    public SmallProgram AtLeast(double[] coefficients, double least) => Row(least, coefficients, Inf);

    public SmallProgram Equal(double[] coefficients, double value) => Row(value, coefficients, value);

    public SmallProgram Bound(int column, double least, double most)
    {
        (_lower[column], _upper[column]) = (least, most);
        return this;
    }

    public SmallProgram Free(int column) => Bound(column, -Inf, Inf);

    public SmallProgram Cone(params ConeMember[] members)
    {
        _cones.Add(new Cone(ConeKind.SecondOrder, members));
        return this;
    }
}
