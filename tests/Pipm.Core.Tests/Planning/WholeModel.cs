using Pipm.Model;

namespace Pipm.Tests.Planning;

/// <summary>Small programs in whole numbers with lots, indicators and sets, and their plans by enumeration.</summary>
internal static class WholeModel
{
    public const int Variables = 4, Top = 3;

    /// <summary>The first variable is binary, and the others lie from 0 to <see cref="Top"/>.</summary>
    public static ProgramBuilder Draw(Random random, int rows, bool withEquations = true)
    {
        var builder = new ProgramBuilder("whole", maximize: random.Next(2) == 0).AddBinary("x0", random.Next(-4, 5));
        for (int j = 1; j < Variables; j++)
            builder.AddInteger($"x{j}", random.Next(-4, 5), upper: Top);
        for (int i = 0; i < rows; i++)
        {
            double limit = random.Next(-2, 16) / 2.0;
            (double lower, double upper) = random.Next(withEquations ? 4 : 3) switch
            {
                0 => (double.NegativeInfinity, limit),
                1 => (limit - 3, double.PositiveInfinity),
                2 => (limit - (withEquations ? 0.5 : 6), limit),
                _ => (Math.Round(limit), Math.Round(limit)),
            };
            builder.AddConstraint($"r{i}", Terms(random), lower, upper);
            if (random.Next(4) == 0)
                builder.AddIndicator($"r{i}", "x0", whenOne: random.Next(2) == 0);
        }

        if (random.Next(3) == 0)
            builder.AddMinimumLot("x1", 2);
        if (random.Next(3) == 0)
            builder.AddOrderedSet("set", random.Next(1, 3), "x1", "x2", "x3");
        return builder;
    }

    public static (string, double)[] Terms(Random random, double size = 1) =>
        [.. Enumerable.Range(0, Variables).Select(j => ($"x{j}", size * random.Next(-2, 4)))];

    /// <summary>All whole points with the first variable binary and the others in a range.</summary>
    public static IEnumerable<double[]> Points(int least = 0, int most = Top) =>
        from a in Enumerable.Range(0, 2)
        from b in Enumerable.Range(least, most - least + 1)
        from c in Enumerable.Range(least, most - least + 1)
        from d in Enumerable.Range(least, most - least + 1)
        select new double[] { a, b, c, d };

    public static double[][] Plans(ProgramData data) => [.. Points().Where(x => Keeps(data, x))];

    public static bool Keeps(ProgramData data, double[] x) => KeepsAllButRows(data, x) && Misses(data, x).All(miss => miss == 0);

    public static bool KeepsAllButRows(ProgramData data, double[] x) =>
        x.Index().All(entry => entry.Item >= data.ColumnLower[entry.Index] && entry.Item <= data.ColumnUpper[entry.Index])
        && data.Discrete!.Lots.All(lot => x[lot.Column] == 0 || x[lot.Column] >= lot.Least)
        && data.Discrete.Sets.All(set =>
            Array.FindLastIndex(set.Columns, j => x[j] != 0) - Array.FindIndex(set.Columns, j => x[j] != 0) < set.Width);

    /// <summary>How far each row is from its limits, with a reserve on either side; 0 for one that is switched off.</summary>
    public static double[] Misses(ProgramData data, double[] x, Func<int, double>? reserve = null)
    {
        var activity = new double[data.Rows];
        data.Matrix.AddProduct(1, x, activity);
        double Excess(double sum, int i) => Math.Max(data.RowLower[i] - sum, sum - data.RowUpper[i]) + (reserve?.Invoke(i) ?? 0);
        double[] misses = [.. activity.Select((sum, i) => Math.Max(Excess(sum, i), 0))];
        foreach (Indicator indicator in data.Discrete!.Indicators.Where(rule => x[rule.Column] != (rule.WhenOne ? 1 : 0)))
            misses[indicator.Row] = 0;
        return misses;
    }

    public static double CostOf(ProgramData data, double[] x) => data.Cost.Zip(x, (cost, value) => cost * value).Sum();

    public static double Best(ProgramData data, IEnumerable<double[]> plans) =>
        data.Maximize ? plans.Max(x => CostOf(data, x)) : plans.Min(x => CostOf(data, x));

    public static Plan AsPlan(double[] x) => new(x.Select((value, j) => KeyValuePair.Create($"x{j}", value)));
}
