using System.Collections;
using System.Management.Automation;
using Pipm.Model;
using Pipm.PowerShell.Storage;
using Pipm.Tables;

namespace Pipm.PowerShell.Arguments;

/// <summary>Reads a plan: a result, a dictionary of names and values, or rows with Name and Value.</summary>
internal static class ShellPlans
{
    /// <param name="parameter">What errors call the plan.</param>
    public static Plan Read(object? input, string parameter, Action<string> warn, CancellationToken cancellation)
    {
        // The sheets of several families make one plan.
        List<object?> items = [.. ShellValues.Items(input).SelectMany(item => ShellValues.IsList(item) ? ShellValues.Items(item) : [item])];
        if (!items.TrueForAll(IsRow))
        {
            return items.Count == 1
                ? ReadWhole(items[0], parameter)
                : throw InputChecks.Invalid(
                    $"{parameter} takes one plan, but got a list of {items.Count} things that are not all rows with Name and Value.");
        }

        if (items.Count == 0)
            return new Plan([]);
        Table table = ShellTables.Read(items, parameter, cancellation);
        TableColumn names = Require(table, "Name"), values = Require(table, "Value");

        // As keys, names must not be blank and say nothing of the table's decimal mark. They keep their letter case all the same.
        table.KeysOf(names);
        var plan = new Plan(
            Enumerable.Range(0, table.Rows).Select(row => KeyValuePair.Create(names.TextOf(row), table.Numbers.ReadFinite(row, values))));
        if (PlanKeys.Doubt(table, names) is string doubt)
            warn(doubt);
        return plan;
    }

    /// <summary>Whether it can be one row of a plan. A dictionary is one only if it has a Name that is text.</summary>
    public static bool IsRow(object? input) => ShellValues.Unwrap(input) switch
    {
        IDictionary map => map.Contains("Value") && map.Contains("Name") && ShellValues.Unwrap(map["Name"]) is string,
        null or Result or LinearProgram or Plan or IEnumerable or IConvertible or FileInfo => false,
        _ => input is not PSObject stored || stored.Members[StoredObject.MemberSet] is null,
    };

    private static TableColumn Require(Table table, string column) => table.Find(column)
        ?? throw HeaderErrors.UnknownColumn(
            [table], column, $"A plan needs the columns Name and Value, but {table.Source} has no '{column}'.");

    private static Plan ReadWhole(object? input, string parameter) => StoredObject.Revive(input) switch
    {
        Plan plan => plan,
        Result result => new Plan(result),
        IDictionary map => new Plan(ShellValues.Map(map, parameter, ShellValues.Number)),
        LinearProgram program => throw InputChecks.Invalid($"{parameter} needs a plan, but '{program}' is a program. Solve it first."),
        string or FileInfo =>
            throw InputChecks.Invalid(
                $"{parameter} needs a plan, but got '{input}'. Read a file with Import-PipmTable, Import-Csv or Import-Clixml first."),
        _ => throw InputChecks.Invalid(
            $"{parameter} needs a plan: a result, a dictionary of names and values, or rows with Name and Value."),
    };
}
