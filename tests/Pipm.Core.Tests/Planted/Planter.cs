using Pipm.Model;

namespace Pipm.Tests.Planted;

/// <summary>
/// Builds a program around its answer. It draws a point, a direction (zero unless there is to be a ray) and
/// multipliers, and then sets limits that the point meets, the direction never meets and the multipliers price.
/// Those multipliers give the costs of an optimum, or one more row that contradicts all the others.
/// </summary>
internal sealed class Planter(Random random, Plant plant)
{
    private const double Infinity = double.PositiveInfinity;

    private readonly bool _hasRay = plant is Plant.Unbounded or Plant.InfeasibleOnBothSides;
    private readonly List<Cone> _cones = [];
    private readonly List<double[]> _coneDuals = [];
    private List<double[]> _matrix = [];
    private double[] _x = [], _ray = [];

    /// <summary>A column that moves by one along the ray, through which other motions are set exactly.</summary>
    private int _lever;

    private readonly record struct Line(double Lower, double Upper, double Multiplier);

    public PlantedProgram Build(bool withCones, bool mayMaximize)
    {
        int scale = random.Next(8) == 0 ? 30 : 10, n = random.Next(1, scale + 1) + (withCones ? 2 : 0);
        _matrix = PlantedMatrix.Create(random, random.Next(1, scale + 1), n);
        _x = Draw(n, () => random.Next(3) == 0 ? 0 : random.Next(-4, 9));
        _ray = Draw(n, () => _hasRay && random.Next(3) == 0 ? random.Next(-2, 3) : 0);
        _lever = random.Next(n);
        _ray[_lever] = _hasRay ? 2 * random.Next(2) - 1 : 0;
        int firstConeRow = _matrix.Count;
        if (withCones)
            AddCones(n);
        foreach (double[] row in _matrix.Take(firstConeRow).Where(_ => _hasRay && random.Next(2) == 0))
            SetMotion(row, 0);

        List<Line> rows =
            [.. _matrix.Select((row, i) => Limit(DenseRows.Dot(row, _x), DenseRows.Dot(row, _ray), i >= firstConeRow ? 80 : 5))];
        Line[] columns = [.. _x.Select((value, j) => Limit(value, _ray[j], IsMember(j) ? 70 : 15))];
        (double[] y, double[] z) = Totals(rows.Select(row => row.Multiplier), columns.Select(column => column.Multiplier));
        double[] cost = Combine(y, z);
        if (plant is Plant.Infeasible or Plant.InfeasibleOnBothSides)
        {
            double[] contradiction = [.. cost.Select(value => -value)];
            double lower = DenseRows.Dot(contradiction, _x) + random.Next(1, 9) / 4.0;
            _matrix.Add(contradiction);
            rows.Add(new Line(lower, random.Next(3) switch { 0 => lower, 1 => lower + 2, _ => Infinity }, 1));
            y = [.. y, 1];
            cost = Combine([.. rows.Select(AnyPrice)], [.. columns.Select(AnyPrice)]);
        }

        if (_hasRay)
        {
            cost = Draw(n, () => random.Next(-3, 4));
            SetMotion(cost, -random.Next(1, 4));
        }

        return Finish(rows, columns, cost, y, z, mayMaximize && random.Next(2) == 0);
    }

    private static double[] Draw(int count, Func<double> next) => [.. Enumerable.Range(0, count).Select(_ => next())];

    private static double[] Times(double factor, double[] vector) => [.. vector.Select(value => factor * value)];

    private PlantedProgram Finish(List<Line> rows, Line[] columns, double[] cost, double[] y, double[] z, bool maximize)
    {
        var data = new ProgramData
        {
            Matrix = DenseRows.ToSparse(_matrix, _x.Length),
            Cost = Times(maximize ? -1 : 1, cost),
            RowLower = [.. rows.Select(row => row.Lower)],
            RowUpper = [.. rows.Select(row => row.Upper)],
            ColumnLower = [.. columns.Select(column => column.Lower)],
            ColumnUpper = [.. columns.Select(column => column.Upper)],
            Quadratic = null,
            QuadraticRows = [],
            Discrete = null,
            Offset = random.Next(-3, 4),
            Maximize = maximize,
            Cones = [.. _cones],
        };
        bool optimal = plant is Plant.Optimal or Plant.Degenerate;
        double sign = optimal ? (maximize ? -1 : 1) : 1 / y.Concat(z).Append(1).Max(Math.Abs);
        var proof = new Solution(_x, Times(sign, y), Times(sign, z), [.. _coneDuals.Select(dual => Times(sign, dual))])
        {
            Ray = plant == Plant.Unbounded ? Times(1 / _ray.Max(Math.Abs), _ray) : [],
        };
        return new PlantedProgram(data, plant, proof, optimal ? DenseRows.Dot(data.Cost, _x) + data.Offset : double.NaN);
    }

    /// <summary>Members are unused columns where possible, and otherwise new rows or, without a ray, columns of another cone.</summary>
    private void AddCones(int n)
    {
        var unused = new Stack<int>(Enumerable.Range(0, n).Where(j => j != _lever).OrderBy(_ => random.Next()));
        List<(int Row, double Value, double Motion, ConeMember[] Members, int Place)> newRows = [];
        for (int count = random.Next(1, 4); count > 0; count--)
        {
            var kind = (ConeKind)random.Next(2);
            int size = random.Next(kind == ConeKind.Rotated ? 3 : 2, 7), rowShare = 50 * random.Next(3);
            (double[] value, double[] dual) = ConePoints.Complementary(random, kind, size, plant == Plant.Degenerate);
            var motion = new double[size];
            if (_hasRay && random.Next(2) == 0)
                (motion, dual) = (random.Next(2) == 0 ? ConePoints.Inside(random, kind, size) : ConePoints.OnBoundary(random, kind, size),
                    new double[size]);

            var members = new ConeMember[size];
            for (int k = 0; k < size; k++)
            {
                int shared = random.Next(n);
                if (IsMember(shared) && _x[shared] == value[k] && _ray[shared] == motion[k]
                    && !members.Take(k).Contains(new ConeMember(false, shared)))
                {
                    members[k] = new ConeMember(false, shared);
                }
                else if (random.Next(100) >= rowShare && unused.TryPop(out int column))
                {
                    (_x[column], _ray[column]) = (value[k], motion[k]);
                    members[k] = new ConeMember(false, column);
                }
                else
                {
                    members[k] = new ConeMember(true, _matrix.Count);
                    newRows.Add((_matrix.Count, value[k], motion[k], members, k));
                    _matrix.Add(PlantedMatrix.Create(random, 1, n)[0]);
                }
            }

            _cones.Add(new Cone(kind, members));
            _coneDuals.Add(dual);
        }

        foreach ((int row, double value, double motion, ConeMember[] members, int place) in newRows)
        {
            SetMotion(_matrix[row], motion);
            members[place] = new ConeMember(true, row, value - DenseRows.Dot(_matrix[row], _x));
        }
    }

    private bool IsMember(int column) => _cones.Any(cone => cone.Members.Contains(new ConeMember(false, column)));

    private void SetMotion(double[] row, double motion) => row[_lever] += (motion - DenseRows.Dot(row, _ray)) * _ray[_lever];

    /// <summary>Limits of any kind around a value, with none in the way of its motion, and a price that suits them.</summary>
    private Line Limit(double value, double motion, int freePercent)
    {
        if (random.Next(100) < freePercent)
            return new Line(-Infinity, Infinity, 0);

        int shape = random.Next(10);
        double price = plant is Plant.Optimal || (motion == 0 && random.Next(2) == 0) ? random.Next(1, 5) : 0;
        double far = random.Next(2) == 0 ? Infinity : random.Next(1, 9), near = random.Next(1, 5);
        Line line = shape switch
        {
            < 3 => new Line(value, value + far, price),
            < 5 => new Line(value - far, value, -price),
            < 7 when freePercent < 10 || shape == 5 => new Line(value, value, random.Next(2) == 0 ? price : -price),
            < 9 => new Line(value - near, value + far, 0),
            _ => new Line(value - far, value + near, 0),
        };
        return motion > 0 ? line with { Upper = Infinity } : motion < 0 ? line with { Lower = -Infinity } : line;
    }

    private double AnyPrice(Line line) => random.Next(double.IsFinite(line.Upper) ? -3 : 0, double.IsFinite(line.Lower) ? 4 : 1);

    private (double[] Y, double[] Z) Totals(IEnumerable<double> rowPrices, IEnumerable<double> columnPrices)
    {
        double[] y = [.. rowPrices], z = [.. columnPrices];
        foreach ((Cone cone, double[] dual) in _cones.Zip(_coneDuals))
        {
            foreach ((ConeMember member, double share) in cone.Members.Zip(dual))
                (member.IsRow ? y : z)[member.Index] += share;
        }

        return (y, z);
    }

    /// <summary>Aᵀ y + z.</summary>
    private double[] Combine(double[] y, double[] z) =>
        [.. z.Select((own, j) => own + y.Select((price, i) => price * _matrix[i][j]).Sum())];
}
