using Pipm.Model;
using Pipm.Simplex;
using Pipm.Solving;
using Pipm.Tests.Simplex;

namespace Pipm.Tests.Search;

[Flags]
public enum Features
{
    Pure = 0,
    Continuous = 1,
    BigM = 2,
    Logic = 4,
    Curved = 8,
}

/// <summary>
/// A small random program with whole numbers, and its answer by enumeration. Each integer lies in a known range, which is sometimes
/// stated as a fractional bound, and sometimes only by a row on a free variable.
/// </summary>
internal sealed class DrawnProgram
{
    private const double Inf = double.PositiveInfinity;

    private readonly Random _random;
    private readonly ProgramDraft _draft = new();
    private readonly List<(int Column, int Least, int Most)> _integers = [];
    private readonly List<double> _centre = [];

    public DrawnProgram(int seed, Features features)
    {
        _random = new Random(seed);
        (_draft.Maximize, _draft.Offset) = (_random.Next(2) == 0, _random.Next(3) * 10);
        bool isSmall = features.HasFlag(Features.Logic) || features.HasFlag(Features.Curved);
        for (int k = _random.Next(1, isSmall ? 4 : 6); k > 0; k--)
            AddInteger();
        int[] continuous = [.. Enumerable.Range(0, features == Features.Pure ? 0 : _random.Next(2, 5)).Select(_ => AddContinuous())];
        for (int k = _random.Next(1, 5); k > 0; k--)
            AddRow();
        foreach (int column in continuous.Where(_ => features.HasFlag(Features.BigM) && _random.Next(2) == 0))
            AddBigM(column);
        if (features.HasFlag(Features.Logic))
            AddLogic(continuous);
        if (features.HasFlag(Features.Curved))
            AddCurves(continuous);
        Program = Named(_draft.ToData());
    }

    public LinearProgram Program { get; }

    public static LinearProgram Named(ProgramData data) =>
        new("drawn", data, DefaultNames.Rows(data.Rows), DefaultNames.Columns(data.Columns));

    /// <summary>
    /// Solves the continuous program of every choice of the integers and the logic; null where one of those has no claim.
    /// </summary>
    public (Status Status, double Objective)? Enumerate()
    {
        ProgramData data = Program.Data;
        double sense = data.Maximize ? -1 : 1, best = Inf;
        foreach ((double[] lower, double[] upper) in Choices(data))
        {
            double[] rowLower = [.. data.RowLower], rowUpper = [.. data.RowUpper];
            foreach (Indicator idle in _draft.Indicators.Where(indicator => lower[indicator.Column] != (indicator.WhenOne ? 1 : 0)))
                (rowLower[idle.Row], rowUpper[idle.Row]) = (-Inf, Inf);
            (Status status, double objective) =
                SolveContinuous(data.WithDiscrete(null).WithBounds(lower, upper).WithRowLimits(rowLower, rowUpper));
            if (status is not (Status.Optimal or Status.Infeasible))
                return status == Status.Unbounded ? (status, double.NaN) : null;
            best = status == Status.Optimal ? Math.Min(best, sense * objective) : best;
        }

        return best < Inf ? (Status.Optimal, sense * best) : (Status.Infeasible, double.NaN);
    }

    private static (Status, double) SolveContinuous(ProgramData data)
    {
        if (!data.IsLinear)
        {
            Result result =
                ConvexSolver.Solve(Named(data), new SolveOptions { ThreadCount = 1 }, new SolveListeners(), CancellationToken.None);
            return (result.Outcome, result.Objective);
        }

        SimplexOutcome outcome = Vertices.Solve(data);
        return (outcome.Status, Vertices.Objective(data, outcome.Solution.X));
    }

    private IEnumerable<(double[] Lower, double[] Upper)> Choices(ProgramData data)
    {
        List<IEnumerable<(int Column, double Least, double Most)[]>> alternatives =
        [
            .. _integers.Select(integer => Enumerable.Range(integer.Least, integer.Most - integer.Least + 1)
                .Select(value => new[] { (integer.Column, (double)value, (double)value) })),
            .. _draft.Lots.Select(lot => new[] { new[] { (lot.Column, 0.0, 0.0) }, [(lot.Column, lot.Least, Inf)] }),
            .. _draft.Sets.Select(set => Enumerable.Range(0, set.Columns.Length - set.Width + 1)
                .Select(first => set.Columns.Where((_, k) => k < first || k >= first + set.Width).Select(j => (j, 0.0, 0.0)).ToArray())),
        ];
        IEnumerable<(double[], double[])> boxes = [(data.ColumnLower, data.ColumnUpper)];
        foreach (IEnumerable<(int Column, double Least, double Most)[]> choices in alternatives)
            boxes = boxes.SelectMany(_ => choices, Confined);
        return boxes;

        static (double[], double[]) Confined((double[] Lower, double[] Upper) box, (int Column, double Least, double Most)[] limits)
        {
            double[] lower = [.. box.Lower], upper = [.. box.Upper];
            foreach ((int j, double least, double most) in limits)
                (lower[j], upper[j]) = (Math.Max(lower[j], least), Math.Min(upper[j], most));
            return (lower, upper);
        }
    }

    private double DrawCost() => _random.Next(5) == 0 ? 0 : _random.Next(-9, 10) * (_random.Next(3) == 0 ? 0.1 : 1);

    private int AddBinary()
    {
        _integers.Add((_draft.AddColumn(DrawCost(), 0, 1, isInteger: true), 0, 1));
        _centre.Add(_random.Next(2));
        return _integers[^1].Column;
    }

    private void AddInteger()
    {
        if (_random.Next(2) == 0)
        {
            AddBinary();
            return;
        }

        int least = _random.Next(-3, 2), most = least + _random.Next(1, 4), form = _random.Next(3);
        double blur = form == 1 ? 0.5 : 0;
        int column = _draft.AddColumn(DrawCost(), form == 2 ? -Inf : least - blur, form == 2 ? Inf : most + blur, isInteger: true);
        if (form == 2)
            _draft.Entries.Add(_draft.AddRow((0.3 * least) - 0.1, (0.3 * most) + 0.1), column, 0.3);
        _integers.Add((column, least, most));
        _centre.Add(_random.Next(least, most + 1));
    }

    private int AddContinuous()
    {
        _centre.Add(_random.Next(4));
        return _draft.AddColumn(DrawCost(), _random.Next(6) == 0 ? -Inf : 0, _random.Next(2) == 0 ? Inf : _random.Next(3, 12));
    }

    private int AddRow()
    {
        double unit = _random.Next(4) == 0 ? 0.01 : 1;
        double[] row = [.. _centre.Select(_ => _random.Next(3) == 0 ? 0.0 : _random.Next(-7, 8))];
        double at = row.Zip(_centre, (a, x) => a * x).Sum() + (_random.Next(8) == 0 ? _random.Next(-3, 4) : 0);
        double room = _random.Next(12) / 2.0;
        (double lower, double upper) = _random.Next(6) switch
        {
            0 => (at, at),
            1 => (at - room, at + 1),
            2 or 3 => (at - room, Inf),
            _ => (-Inf, at + room),
        };
        int index = _draft.AddRow(Math.Round(unit * lower, 6), Math.Round(unit * upper, 6));
        for (int j = 0; j < row.Length; j++)
            _draft.Entries.Add(index, j, Math.Round(unit * row[j], 6));
        return index;
    }

    private void AddBigM(int column)
    {
        int row = _draft.AddRow(-Inf, 0), binary = AddBinary();
        _draft.Entries.Add(row, column, 1);
        _draft.Entries.Add(row, binary, -Math.Pow(10, _random.Next(2, 10)));
        _draft.Cost[binary] = (_draft.Maximize ? -1 : 1) * _random.Next(1, 40);
    }

    private void AddLogic(int[] continuous)
    {
        for (int k = _random.Next(3); k > 0; k--)
            _draft.Indicators.Add(new Indicator(AddRow(), AddBinary(), _random.Next(2) == 0));
        if (_random.Next(2) == 0)
            _draft.Lots.Add(new Lot(_random.Next(3) == 0 ? 0 : continuous[0], _random.Next(1, 8) / 2.0));
        if (_random.Next(2) == 0)
            _draft.Sets.Add(new OrderedSet("set", _random.Next(1, 3), continuous));
    }

    private void AddCurves(int[] continuous)
    {
        int kind = _random.Next(4), first = continuous[0], second = continuous[1], whole = _integers[0].Column;
        double sign = _draft.Maximize ? -1 : 1;
        if (kind == 0)
        {
            _draft.Quadratic.AddAll(
                [new(first, first, 2 * sign), new(whole, first, sign), new(whole, whole, sign), new(second, second, 0.5 * sign)]);
        }
        else if (kind == 1)
        {
            int row = _draft.AddRow(-Inf, _random.Next(2, 30) + 0.5);
            _draft.QuadraticOf(row).AddAll([new(first, first, 1), new(whole, whole, 2), new(second, second, 1), new(first, second, 1)]);
        }
        else
        {
            int head = _draft.AddColumn(sign * _random.Next(1, 15));
            ConeMember[] tail = [new(false, first, _random.Next(-2, 2) + 0.5), new(false, whole, -0.3), new(false, second)];
            _draft.Cones.Add(kind == 2
                ? new Cone(ConeKind.SecondOrder, [new(false, head), .. tail])
                : new Cone(ConeKind.Rotated, [new(false, head), new(false, _draft.AddColumn(0, 0.5, 2)), .. tail]));
        }
    }
}
