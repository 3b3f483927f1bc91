using System.Buffers;
using Pipm.Formats;
using Pipm.Model;
using Pipm.Tables.Syntax;

namespace Pipm.Tables.Binding;

/// <summary>Reads a parameter that gives a number for each row: a column's name, else a number, else an expression of cells.</summary>
internal sealed class RowNumbers(RuleContext context)
{
    private static readonly SearchValues<char> Operators = SearchValues.Create("+-−*/^²{(");

    /// <summary>A finite number, for which no cell may be blank; 0 unless it is given.</summary>
    public Func<int, double> Factor(string? given, string parameter) => Read(given, parameter, blank: null, Finite, mustBeFinite: true);

    /// <summary>A finite number, which is 0 where its cells are blank.</summary>
    public Func<int, double> Amount(string? given, string parameter) => Read(given, parameter, blank: 0, Finite, mustBeFinite: true);

    /// <param name="impossible">The infinity that this bound cannot be.</param>
    public Func<int, double> Bound(string? given, string parameter, double blank, double impossible)
    {
        Func<int, double> bound = Read(given, parameter, blank, Possible, mustBeFinite: false);
        return row => Limits.Normalize(bound(row));

        string? Possible(double number) =>
            double.IsNaN(number) ? "an infinity meets 0 or another infinity"
            : Limits.Normalize(number) == impossible ? Limits.UnusableReason
            : null;
    }

    private static string? Finite(double number) => double.IsFinite(number) ? null : "expected a finite number";

    /// <param name="fault">What is wrong with a number, or null.</param>
    private Func<int, double> Read(string? given, string parameter, double? blank, Func<double, string?> fault, bool mustBeFinite)
    {
        if (given is null || context.From is { LacksHeaders: true })
            return _ => blank ?? 0;
        Value value = Bind(given, parameter, mustBeFinite);
        Cell[] cells = [.. value.Cells];
        return row =>
        {
            if (blank is double fallback && Cell.AreBlank(cells, row))
                return fallback;
            double number = value.At(row, 0);
            return fault(number) is string cause ? throw Refusal(row, cause) : number;
        };

        PipmException Refusal(int row, string cause) => value switch
        {
            CellValue { Cell: var cell } => cell.Table.InvalidCell(cell.RowAt(row, 0), cell.Column, cause),
            { Uses: Uses.Nothing } => InputChecks.Invalid($"{parameter} is '{Listing.Excerpt(given)}'; {cause}."),
            _ => new PipmException("InvalidCell", $"{context.PlaceOf(row)} has {parameter} '{Listing.Excerpt(given)}'; {cause}."),
        };
    }

    private Value Bind(string given, string parameter, bool mustBeFinite)
    {
        if (context.FindCell(given) is Cell column)
            return new CellValue(column, mustBeFinite);
        if (NumberReader.Parse(given) is double number)
            return new Constant(number);

        // Without an operator it was meant as one header, whatever else it holds.
        if (!given.AsSpan().ContainsAny(Operators) && !char.IsAsciiDigit(given.TrimStart().FirstOrDefault()))
            throw Unknown(given, $"{parameter} is '{Listing.Excerpt(given)}', which is neither a column nor a number.");
        return new ValueBinder(parameter, Find, mustBeFinite).Bind(RuleParser.ParseSum(given, parameter));

        Cell? Find(Word word)
        {
            if (word.IsOwn)
                throw new PipmException("InvalidRule", $"{parameter} has '{word.Text}', but the row's own cells take no dot there.");
            Cell? cell = context.FindCell(word.Name);
            return cell is not null || word.SpellsInfinity
                ? cell
                : throw Unknown(word.Name, $"{parameter} is '{Listing.Excerpt(given)}', in which '{word.Name}' is no column.");
        }

        PipmException Unknown(string name, string complaint) => context.From is null
            ? InputChecks.Invalid($"{parameter} is '{Listing.Excerpt(given)}'; expected a number, or a column of a table given as -From.")
            : HeaderErrors.UnknownColumn(context.From.Tables, name, complaint);
    }
}
