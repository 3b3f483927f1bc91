using System.Collections;
using System.Globalization;
using System.Management.Automation;
using Pipm.Formats;
using Pipm.Model;

namespace Pipm.PowerShell.Arguments;

/// <summary>
/// Reads the numbers, lists and maps that describe a program. The shell's own casts would make 0 of <c>$null</c> and of an
/// empty cell, and 15 of '1,5', so text is parsed as in a model file.
/// </summary>
internal static class ShellValues
{
    public static object? Unwrap(object? value) => value is PSObject wrapper ? wrapper.BaseObject : value;

    public static string[] Texts(string?[]? texts) => Array.ConvertAll(texts ?? [], text => text ?? "");

    /// <param name="value">A number, or text that holds one.</param>
    /// <param name="place">What an error calls the value.</param>
    public static double Number(object? value, string place) => Unwrap(value) switch
    {
        double number => number,
        string text => NumberReader.Parse(text) ?? throw InputChecks.Invalid(
            $"{place} is '{text}'; expected a number{(text.Contains(',') ? ", with a decimal point and no comma" : "")}."),
        var boxed when BoxedNumber.ValueOf(boxed) is double number => number,
        IList { Count: 1 } list when Unwrap(list[0]) is not IList => Number(list[0], place),
        null => throw InputChecks.Invalid($"{place} is $null; expected a number."),
        var other =>
            throw InputChecks.Invalid($"{place} is {(IsList(other) ? "a list" : $"of type {other.GetType().Name}")}; expected a number."),
    };

    public static double[] Numbers(object? value, string place)
    {
        if (Unwrap(value) is double[] numbers)
            return numbers;
        if (!IsList(value))
            return [Number(value, place)];
        var list = new List<double>();
        foreach (object? item in Items(value))
        {
            list.Add(Unwrap(item) switch
            {
                double number => number,
                int number => number,
                _ => Number(item, $"{place}, at position {list.Count + 1},"),
            });
        }

        return [.. list];
    }

    /// <summary>A column's name, or a number as text that reads back to the same bits.</summary>
    public static string ColumnOrNumber(object? value, string place) => Unwrap(value) switch
    {
        string text => text,
        ScriptBlock block => throw InputChecks.Invalid(
            $"{place} is the script block {{{Listing.Excerpt(block.ToString())}}}. Put a column's name in quotes, as in "
            + $"{place} 'Unit Cost'; braces are for use inside a rule."),
        _ => Number(value, place).ToString("R", CultureInfo.InvariantCulture),
    };

    /// <summary>A flat list is one row.</summary>
    public static double[][] Rows(object? value, string place)
    {
        if (Unwrap(value) is Array { Rank: 2 } grid)
            return grid.Length == 0 ? [] : [.. Numbers(grid, place).Chunk(grid.GetLength(1))];
        List<object?> items = Items(value);
        if (!items.Exists(IsList))
            return items.Count == 0 ? [] : [Numbers(items, place)];
        var rows = new double[items.Count][];
        for (int i = 0; i < rows.Length; i++)
            rows[i] = Numbers(items[i], $"Row {i + 1} of {place}");
        return rows;
    }

    /// <summary>A list of names is one cone, and a list of lists is several.</summary>
    public static List<string[]> Cones(object[]? value)
    {
        List<object?> lists = value is null or [] ? [] : Array.Exists(value, IsList) ? [.. value] : [value];
        return lists.ConvertAll(list => Items(list).ConvertAll(Name).ToArray());
    }

    public static Dictionary<string, T> Map<T>(IDictionary? map, string place, Func<object?, string, T> read)
    {
        var result = new Dictionary<string, T>();
        for (IDictionaryEnumerator? entry = map?.GetEnumerator(); entry != null && entry.MoveNext();)
        {
            string name = Name(entry.Key);
            if (!result.TryAdd(name, read(entry.Value, $"{place} for '{name}'")))
                throw InputChecks.Invalid($"{place} names '{name}' twice.");
        }

        return result;
    }

    public static Dictionary<string, double> NumberMap(object? value, string place) => Map(InnerMap(value, place), place, Number);

    public static IDictionary InnerMap(object? value, string place) => Unwrap(value) as IDictionary
        ?? throw InputChecks.Invalid($"{place} is not a map; expected variables and their values, as in @{{ labour = @{{ x = 2 }} }}.");

    /// <summary>The items of a collection; anything else is the only item.</summary>
    public static List<object?> Items(object? value)
    {
        if (!IsList(value))
            return [value];
        return [.. ((IEnumerable)Unwrap(value)!).Cast<object?>()];
    }

    public static string Name(object? value) => Convert.ToString(Unwrap(value), CultureInfo.InvariantCulture) ?? "";

    public static bool IsList(object? value) => Unwrap(value) is IEnumerable and not string and not IDictionary;
}
