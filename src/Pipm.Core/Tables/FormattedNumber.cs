using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;
using Pipm.Model;

namespace Pipm.Tables;

/// <summary>
/// A cell read as a number in the forms that spreadsheets save, such as <c>$1,250.50</c>, <c>3,5 %</c> and <c>(4.25)</c>.
/// It is read twice, since one country's decimal mark separates another's thousands. A reading that does not fit is NaN.
/// </summary>
/// <param name="WithPoint">Its value where the decimal mark is a point.</param>
/// <param name="WithComma">Its value where that is a comma.</param>
/// <param name="Unit">Its currency or percent sign; empty without one.</param>
internal readonly partial record struct FormattedNumber(double WithPoint, double WithComma, string Unit = "")
{
    // Longer than any number that a spreadsheet writes.
    private const int CharactersOnStack = 64;

    private const string Currency =
        @"[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|kr\.(?![0-9])|kr(?!\.)|zł|Kč";

    private static readonly SearchValues<char> Separators = SearchValues.Create(".,'\u2019 \u00A0\u202F\u2009");
    private static readonly FormattedNumber None = new(double.NaN, double.NaN);

    public bool IsNumber => !double.IsNaN(WithPoint) || !double.IsNaN(WithComma);

    /// <summary>Whether both readings fit and differ, as those of <c>1,250</c> do.</summary>
    public bool HasTwoMeanings => WithPoint < WithComma || WithPoint > WithComma;

    /// <summary>The value of a number that has one meaning.</summary>
    public double Value => double.IsNaN(WithPoint) ? WithComma : WithPoint;

    public static FormattedNumber Of(object? cell)
    {
        if (cell is not string text)
            return cell is not Enum && BoxedNumber.ValueOf(cell) is double typed ? new(typed, typed) : None;

        bool negative = text is ['-' or '\u2212', ..];
        ReadOnlySpan<char> unsigned = text.AsSpan(negative || text is ['+', ..] ? 1 : 0);
        if (unsigned is "∞" || unsigned.Equals("inf", StringComparison.OrdinalIgnoreCase)
            || unsigned.Equals("infinity", StringComparison.OrdinalIgnoreCase))
        {
            return new FormattedNumber(double.PositiveInfinity, double.PositiveInfinity).Negated(negative);
        }

        return OfDigits(unsigned) is { IsNumber: true } plain ? plain.Negated(negative) : WithSignOrUnit(text);
    }

    private static FormattedNumber WithSignOrUnit(string text)
    {
        if (AccountingZero().IsMatch(text))
            return new(0, 0);
        if (SignsAndUnits().Match(text) is not { Success: true } match)
            return None;

        Group signs = match.Groups["sign"], units = match.Groups["unit"];
        bool inBrackets = text.Contains('(');
        if (signs.Captures.Count > 1 || units.Captures.Count > 1 || inBrackets != text.Contains(')'))
            return None;

        // Moving the exponent rounds once, so that 3.5% is the same double as 0.035.
        FormattedNumber number = OfDigits(match.Groups["digits"].ValueSpan, exponent: units.Value == "%" ? "e-2" : "");
        return number.Negated(signs.Success && signs.Value != "+") with { Unit = units.Value };
    }

    private static FormattedNumber OfDigits(ReadOnlySpan<char> digits, string exponent = "")
    {
        if (digits is not [(>= '0' and <= '9') or '.' or ',', ..])
            return None;
        double withPoint = Read(digits, '.', exponent);
        return new(withPoint, digits.ContainsAny('.', ',') ? Read(digits, ',', exponent) : withPoint);
    }

    private static double Read(ReadOnlySpan<char> digits, char decimalMark, string exponent)
    {
        int end = digits.IndexOf(decimalMark);
        ReadOnlySpan<char> whole = end < 0 ? digits : digits[..end];
        bool isGrouped = whole.ContainsAny(Separators);
        if (isGrouped && !HasThousands(whole))
            return double.NaN;

        int room = digits.Length + exponent.Length;
        Span<char> plain = room <= CharactersOnStack ? stackalloc char[CharactersOnStack] : new char[room];
        int length = 0;
        for (int p = 0; p < digits.Length; p++)
        {
            char c = digits[p];
            if (isGrouped && p < whole.Length && !char.IsAsciiDigit(c))
                continue;
            if (c is '\0' || (c is '.' && decimalMark != '.'))
                return double.NaN;
            plain[length++] = c == decimalMark ? '.' : c is 'd' or 'D' ? 'e' : c;
        }

        exponent.CopyTo(plain[length..]);
        length += exponent.Length;
        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(plain[..length], Style, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;
    }

    /// <summary>Each fraction is also tried as a grouped number, and most fail at a glance: the last group has three digits.</summary>
    private static bool HasThousands(ReadOnlySpan<char> whole) => whole is [.., < '0' or > '9', _, _, _] && Thousands().IsMatch(whole);

    private FormattedNumber Negated(bool negative) => negative ? new(-WithPoint, -WithComma, Unit) : this;

    /// <summary>Groups of three with one kind of separator, or the Indian 12,34,567.</summary>
    [GeneratedRegex(@"^([1-9][0-9]{0,2}([.,'\u2019\s])[0-9]{3}(\2[0-9]{3})*|[1-9][0-9]?(,[0-9]{2})+,[0-9]{3})\z")]
    private static partial Regex Thousands();

    [GeneratedRegex($$"""
        ^ (?<sign>[-+\u2212(])? (?>\s*) ((?<unit>{{Currency}}) (?>\s*))? (?<sign>[-\u2212(])? (?>\s*)
        (?<digits>(?>[.,]?[0-9]+([.,'\u2019\s][0-9]+)*))
        (?>\s*) (\) (?>\s*) (?<unit>%|{{Currency}})? | ((?<unit>%|{{Currency}}) (?>\s*))? (\) | (?<sign>-))?) \z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex SignsAndUnits();

    /// <summary>The accounting format shows zero as a dash beside the currency.</summary>
    [GeneratedRegex(@"^(\p{Sc}\s*-|-\s+\p{Sc})\z")]
    private static partial Regex AccountingZero();
}
