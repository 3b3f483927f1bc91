namespace Pipm.Model;

/// <summary>Which variables become whole or continuous, by name, family or wildcard. Of two choices, the narrower wins.</summary>
internal sealed record IntegerChoice(IReadOnlyList<string> Integer, IReadOnlyList<string> Binary, IReadOnlyList<string> Continuous)
{
    public LinearProgram ApplyTo(LinearProgram program, Action<string>? warn, CancellationToken cancellation)
    {
        if (Integer.Count + Binary.Count + Continuous.Count == 0)
            return program;

        ProgramData data = program.Data;
        var columns = NameIndex.OfVariables(program).StoppedBy(cancellation);
        Dictionary<int, bool> isWhole = Resolve(columns);
        bool[] isInteger = [.. Enumerable.Range(0, data.Columns).Select(j => isWhole.GetValueOrDefault(j, data.IsInteger(j)))];
        double[] lower = [.. data.ColumnLower], upper = [.. data.ColumnUpper];
        foreach (int j in Binary.SelectMany(pattern => columns.Match(pattern)).Where(j => isInteger[j]))
            (lower[j], upper[j]) = (Math.Max(lower[j], 0), Math.Min(upper[j], 1));

        DiscreteRules rules = data.Discrete ?? new DiscreteRules([], [], [], []);
        bool Stays(int column) => isWhole.GetValueOrDefault(column, true);
        Lot[] lots = Array.FindAll(rules.Lots, lot => Stays(lot.Column));
        Indicator[] indicators = Array.FindAll(rules.Indicators, indicator => Stays(indicator.Column));
        OrderedSet[] sets = Array.FindAll(rules.Sets, set => Array.Exists(set.Columns, Stays));
        Indicator[] dropped = [.. rules.Indicators.Except(indicators)];
        string[] losses =
        [
            .. Loss("the minimum lot of", [.. rules.Lots.Except(lots).Select(lot => columns[lot.Column])]),
            .. Loss("the limits of the conditional constraint", [.. dropped.Select(indicator => program.RowNames[indicator.Row])]),
            .. Loss("the ordered set", [.. rules.Sets.Except(sets).Select(set => set.Name)]),
        ];
        if (losses.Length > 0)
            warn?.Invoke($"{program.Name}: -Continuous also drops {string.Join("; ", losses)}.");

        ProgramData freed = data.WithDiscrete(rules with { Indicators = dropped }).Relaxation();
        return program.WithData(freed.WithBounds(lower, upper).WithDiscrete(DiscreteRules.Of(isInteger, lots, indicators, sets)));
    }

    private static string[] Loss(string kind, string[] names) => names.Length == 0 ? [] : [$"{kind} {Listing.Quoted(names)}"];

    private Dictionary<int, bool> Resolve(NameIndex columns)
    {
        var isWhole = new Dictionary<string, bool>();
        Note(Integer, "-Integer", true);
        Note(Binary, "-Binary", true);
        Note(Continuous, "-Continuous", false);
        return NameMap.Resolve(isWhole, columns, "-Continuous beside -Integer or -Binary");

        void Note(IReadOnlyList<string> patterns, string parameter, bool whole)
        {
            foreach (string pattern in patterns)
            {
                columns.FindAll(pattern, parameter);
                if (!isWhole.TryAdd(pattern, whole) && isWhole[pattern] != whole)
                    throw InputChecks.Invalid($"'{pattern}' cannot be both whole and continuous.");
            }
        }
    }
}
