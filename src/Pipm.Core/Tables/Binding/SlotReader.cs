using System.Globalization;
using Pipm.Model;
using Pipm.Tables.Syntax;

namespace Pipm.Tables.Binding;

/// <summary>A key's value: a row's cell or a fixed key, and some steps from there.</summary>
/// <param name="Starts">The column for each row, or the fixed key alone.</param>
/// <param name="Cell">Null for a fixed key.</param>
/// <param name="Steps">Null without a step.</param>
internal sealed record SlotPoint(KeyColumn Starts, Cell? Cell, Value? Steps = null)
{
    public int StartOf(int row) => Cell is null ? 0 : Starts.Ids[row];
}

/// <summary>
/// Reads the text that stands for one key in a member's brackets. Headers and keys may hold any sign, so a text that is one of them
/// as a whole is never taken for a range or for arithmetic.
/// </summary>
internal sealed class SlotReader(RuleContext context, string parameter, Reference reference, KeyColumn key)
{
    private const string Dots = "..";

    /// <summary>Null for a *.</summary>
    public Slot? Read(string text)
    {
        if (text == "*")
            return null;
        if (ReadPlain(text) is SlotPoint plain)
            return new Slot(context, key, plain, null);
        if (reference.Fault is not null)
            throw reference.Fault;

        foreach (int dots in Enumerable.Range(0, text.Length).Where(place => text.AsSpan(place).StartsWith(Dots)))
        {
            if (ReadEnd(text[..dots].TrimEnd()) is SlotPoint from && ReadEnd(text[(dots + Dots.Length)..].TrimStart()) is SlotPoint to)
                return new Slot(context, key, from, to);
        }

        // An empty family has no key to tell a fixed one by.
        SlotPoint? point = text.Contains(Dots, StringComparison.Ordinal) ? null : ReadStepped(text);
        return new Slot(context, key, point ?? (key.Values.Count == 0 ? Fixed(text) : throw Unknown(text)), null);
    }

    /// <summary>A column or a key, with at most a whole number of steps after a column or a quoted key.</summary>
    public SlotPoint? ReadPlain(string text)
    {
        if (text is ['\'' or '{', ..])
        {
            SlotPoint? start = ReadEnclosed(text, out string rest);
            return rest.Length == 0 ? start : SplitSteps(rest) is ("", int steps) ? Stepped(start, steps) : null;
        }

        if (SplitSteps(text) is ({ Length: > 0 } name, int count) && Column(name) is SlotPoint column)
            return Stepped(column, count);
        return key.Match(text) != KeyColumn.Absent ? Fixed(text) : Column(text);
    }

    /// <summary>The text before a final +k or -k, and that number.</summary>
    private static (string Name, int Steps) SplitSteps(string text)
    {
        int sign = text.AsSpan().LastIndexOfAny('+', '-', '−');
        return sign >= 0 && int.TryParse(text.AsSpan(sign + 1).Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out int steps)
            ? (text[..sign].TrimEnd(), text[sign] == '+' ? steps : -steps)
            : (text, 0);
    }

    private static SlotPoint? Stepped(SlotPoint? start, int steps) =>
        start is null || steps == 0 ? start : start with { Steps = new Constant(steps) };

    /// <summary>The end of a range may be a number or date that the key lacks.</summary>
    private SlotPoint? ReadEnd(string text)
    {
        bool hasRank = KeyOrder.NumberOf(text) is not null || (Moment.OfIsoDate(text) ?? KeyOrder.PeriodOf(text)) is not null;
        return text.Length == 0 ? null : ReadPlain(text) ?? ReadStepped(text) ?? (hasRank ? Fixed(text) : null);
    }

    /// <summary>A start, and steps that are an expression of cells. Of several columns that it starts with, the longest counts.</summary>
    private SlotPoint? ReadStepped(string text)
    {
        if (text is ['\'' or '"' or '{', ..])
        {
            SlotPoint? start = ReadEnclosed(text, out string rest);
            if (start is null || rest.Length == 0)
                return start;
            return RuleScanner.IsSign(rest[0]) ? start with { Steps = ReadSteps(rest) } : null;
        }

        int longest = context.From?.Tables.SelectMany(table => table.Columns).Max(column => (int?)column.Header.Length) ?? 0;
        for (int sign = text.Length - 1; sign > 0; sign--)
        {
            bool mayEndHeader = RuleScanner.IsSign(text[sign]) && text.AsSpan(0, sign).TrimEnd().Length <= longest;
            if (mayEndHeader && Column(text[..sign]) is SlotPoint start)
                return start with { Steps = ReadSteps(text[sign..]) };
        }

        return null;
    }

    private Value ReadSteps(string text)
    {
        string place = $"In '{reference.Text}', a step of {parameter}";
        return new ValueBinder(place, Find, mustBeFinite: true).Bind(RuleParser.ParseSum(text, place));

        Cell Find(Word word) => word.IsOwn
            ? throw new PipmException(
                "InvalidRule",
                $"{place} is the member's own '{word.Text}'. Write a condition, as in x[*,* where .Week + {word.Text} = Week].")
            : context.FindCell(word.Name)
                ?? throw HeaderErrors.UnknownColumn(context.Tables, word.Name, $"{place} has '{word.Name}', which is no column.");
    }

    private SlotPoint? ReadEnclosed(string text, out string rest)
    {
        string? name = RuleScanner.Enclosed(text, out int length);
        rest = name is null ? text : text[length..].TrimStart();
        if (name is null)
            return null;
        return text[0] == '{' ? Column(name) ?? throw Unknown(name, "no column of -From") : Fixed(name);
    }

    private SlotPoint Fixed(string value) => new(KeyColumn.Of(key.Name, [value]), null);

    private SlotPoint? Column(string name) => context.From?.Find(name) is Cell cell ? new SlotPoint(context.From.KeysOf(cell), cell) : null;

    private PipmException Unknown(string text)
    {
        bool isRange = text.Contains(Dots, StringComparison.Ordinal);
        if (isRange || text[0] is not ('\'' or '{' or '*'))
            return Unknown(isRange ? text : SplitSteps(text).Name, $"neither a column of -From nor a key of '{reference.Family}'");
        return new PipmException(
            "InvalidRule", $"In '{reference.Text}', {parameter} has {Listing.Excerpt(text)}; expected a comma, ], +k or -k.");
    }

    private PipmException Unknown(string name, string what) => HeaderErrors.UnknownColumn(
        context.From?.Tables ?? [], name, $"In '{reference.Text}', {parameter} has '{Listing.Excerpt(name)}', which is {what}.");
}
