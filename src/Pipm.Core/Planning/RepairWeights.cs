using Pipm.Model;
using static System.FormattableString;

namespace Pipm.Planning;

/// <summary>The price of moving each limit of a program by one unit; infinite for a limit that may not move.</summary>
internal sealed class RepairWeights
{
    private readonly LinearProgram _program;
    private readonly NameIndex _rows, _columns;

    /// <param name="relax">The constraints and variables whose limits may move; null for all constraints.</param>
    /// <param name="weights">By name, family or wildcard. Where several fit, the one that stands for the fewest holds.</param>
    public RepairWeights(
        LinearProgram program,
        IEnumerable<string>? relax,
        IReadOnlyDictionary<string, double>? weights,
        Action<string>? warn,
        CancellationToken cancellation)
    {
        _program = program;
        _rows = NameIndex.OfConstraints(program).StoppedBy(cancellation);
        _columns = NameIndex.OfVariables(program).StoppedBy(cancellation);
        Rows = [.. Enumerable.Repeat(relax is null ? 1 : double.PositiveInfinity, program.Rows)];
        Columns = [.. Enumerable.Repeat(double.PositiveInfinity, program.Columns)];
        foreach (string pattern in relax ?? [])
            Find(pattern, "-Relax").ForEach(place => Of(place) = 1);

        // The equation of a squared sum is a definition, and no limit.
        foreach (int column in Enumerable.Range(0, program.Columns).Where(column => DefinedSums.IsDefined(program, column)))
            Rows[program.Data.Matrix.Index[program.Data.Matrix.Start[column]]] = double.PositiveInfinity;

        var choices = (weights ?? new Dictionary<string, double>())
            .Select(entry => (Pattern: entry.Key, Weight: entry.Value, Places: Find(entry.Key, "-Weight")))
            .OrderByDescending(choice => choice.Places.Count)
            .ThenBy(choice => choice.Pattern, StringComparer.Ordinal)
            .ToList();
        choices.ForEach(choice => choice.Places.RemoveAll(place => double.IsInfinity(Of(place))));
        foreach ((string pattern, double weight, List<RowOrColumn> places) in choices)
        {
            if (!(weight > 0))
                throw InputChecks.Invalid(Invariant($"The weight of '{pattern}' is {weight}; expected a number above 0."));
            if (places.Count == 0)
                warn?.Invoke($"{program.Name}: The weight of '{pattern}' has no effect unless -Relax names it too.");
            places.ForEach(place => Of(place) = Limits.Normalize(weight));
        }
    }

    public double[] Rows { get; }

    public double[] Columns { get; }

    private ref double Of(RowOrColumn place) => ref (place.IsRow ? Rows : Columns)[place.Index];

    private List<RowOrColumn> Find(string pattern, string asker)
    {
        List<int> rows = _rows.Match(pattern), columns = _columns.Match(pattern);
        if (rows.Count + columns.Count == 0)
        {
            string[] known = [.. _program.RowNames, .. _program.ColumnNames, .. _program.Families.Select(family => family.Name)];
            string advice = NearestName.Among(known, pattern) is string nearest ? $" Did you mean '{nearest}'?" : "";
            throw new PipmException("UnknownConstraint", $"{asker} has '{pattern}', which matches no constraint or variable.{advice}");
        }

        return [.. rows.Select(row => new RowOrColumn(IsRow: true, row)),
            .. columns.Select(column => new RowOrColumn(IsRow: false, column))];
    }
}
