using System.Collections;
using System.Management.Automation;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.PowerShell.Arguments;

/// <summary>
/// Reads the maps of an edit. A value may be a script block, which gets the old number in <c>$_</c>; such a map comes back with one entry
/// for each name that it matches. Script blocks run only on the pipeline's thread.
/// </summary>
/// <param name="program">The program after the edit's removals and additions.</param>
internal sealed class EditValues(LinearProgram program, CancellationToken cancellation)
{
    private readonly NameIndex _rows = NameIndex.OfConstraints(program).StoppedBy(cancellation);
    private readonly NameIndex _columns = NameIndex.OfVariables(program).StoppedBy(cancellation);

    public Dictionary<string, double> OfVariables(IDictionary? map, string parameter, double[] old) => !HasScript(map)
        ? ShellValues.Map(map, parameter, ShellValues.Number)
        : NameMap.Resolve(ShellValues.Map(map, parameter, NumberOrScript), _columns, parameter, Agree)
            .OrderBy(entry => entry.Key)
            .ToDictionary(
                entry => _columns[entry.Key], entry => Evaluate(entry.Value, old[entry.Key], $"{parameter} for '{_columns[entry.Key]}'"));

    /// <summary>A script block gets each finite limit of a row in turn.</summary>
    public Dictionary<string, double[]> OfLimits(IDictionary? map)
    {
        if (!HasScript(map))
            return ShellValues.Map(map, "-Rhs", ShellValues.Numbers);
        Dictionary<string, object> given = ShellValues.Map(
            map, "-Rhs", (value, place) => ShellValues.Unwrap(value) as ScriptBlock ?? (object)ShellValues.Numbers(value, place));
        return NameMap.Resolve(given, _rows, "-Rhs", Agree)
            .OrderBy(entry => entry.Key)
            .ToDictionary(entry => _rows[entry.Key], entry => entry.Value as double[] ?? LimitsOf(entry.Key, entry.Value));

        double[] LimitsOf(int row, object script)
        {
            double lower = program.Data.RowLower[row], upper = program.Data.RowUpper[row];
            double New(double limit) => double.IsFinite(limit) ? Evaluate(script, limit, $"-Rhs for '{_rows[row]}'") : limit;
            return lower == upper ? [New(lower)] : [New(lower), New(upper)];
        }
    }

    public Dictionary<string, Dictionary<string, double>> OfCoefficients(IDictionary? map)
    {
        const string Parameter = "-Coefficient";
        if (map?.Values.Cast<object?>().Any(inner => HasScript(ShellValues.Unwrap(inner) as IDictionary)) != true)
            return ShellValues.Map(map, Parameter, ShellValues.NumberMap);

        Dictionary<string, Dictionary<string, object>> given =
            ShellValues.Map(map, Parameter, (inner, place) => ShellValues.Map(ShellValues.InnerMap(inner, place), place, NumberOrScript));
        return NameMap.ResolveEntries(given, _rows, _columns, Parameter, Agree)
            .OrderBy(entry => entry.Key)
            .GroupBy(entry => _rows[entry.Key.Row])
            .ToDictionary(row => row.Key, row => row.ToDictionary(
                entry => _columns[entry.Key.Column],
                entry => Evaluate(entry.Value, CoefficientAt(entry.Key.Row, entry.Key.Column), $"{Parameter} for '{row.Key}'")));
    }

    private static bool HasScript(IDictionary? map) =>
        map is not null && map.Values.Cast<object?>().Any(value => ShellValues.Unwrap(value) is ScriptBlock);

    private static object NumberOrScript(object? value, string place) =>
        ShellValues.Unwrap(value) as ScriptBlock ?? (object)ShellValues.Number(value, place);

    private static bool Agree(object first, object second) => (first, second) switch
    {
        (double[] some, double[] others) => some.SequenceEqual(others),
        (ScriptBlock, ScriptBlock) => first.ToString() == second.ToString(),
        _ => first.Equals(second),
    };

    private double CoefficientAt(int row, int column)
    {
        SparseMatrix matrix = program.Data.Matrix;
        int place = matrix.PlaceOf(row, column);
        return place >= 0 ? matrix.Value[place] : 0;
    }

    private double Evaluate(object value, double old, string place)
    {
        cancellation.ThrowIfCancellationRequested();
        if (value is not ScriptBlock script)
            return (double)value;
        try
        {
            var output = script.InvokeWithContext(null, [new PSVariable("_", old), new PSVariable("PSItem", old)], old);
            return ShellValues.Number(output.Count == 0 ? null : output, $"What the script block of {place} gave");
        }
        catch (RuntimeException failure) when (failure is not PipelineStoppedException)
        {
            throw new PipmException("InvalidArgument", $"The script block of {place} failed: {failure.Message}", failure);
        }
    }
}
