using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Pipm.Formats;

/// <summary>
/// Reads the numbers of one file, correctly rounded and the same in every culture. A number such as <c>1,250</c> is a
/// fraction or a thousand, so the file's other numbers must settle which: <see cref="Finish"/> checks that they do.
/// </summary>
internal sealed class NumberReader(TextSource source)
{
    // A whole number of up to 15 digits and a power of ten up to 10¹⁵ are exact doubles, so their quotient is rounded once.
    private const int ExactDigits = 15;

    private readonly double[] _powersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
    private readonly Separator _point = new(), _comma = new();

    /// <summary>A number that stands alone, such as a cell of a table; null if the text is none, or its comma has two meanings.</summary>
    public static double? Parse(string text)
    {
        using var source = new TextSource("", "");
        var reader = new NumberReader(source);
        return reader.TryRead(Encoding.UTF8.GetBytes(text.Trim().Replace("∞", "inf")), out double value) && reader._comma.Doubtful == null
            ? value
            : null;
    }

    /// <summary>Reads a number that may be infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryRead(ReadOnlySpan<byte> text, out double value)
    {
        int p = text.Length > 0 && text[0] is (byte)'-' or (byte)'+' ? 1 : 0, digits = 0, point = -1;
        long whole = 0;
        for (; p < text.Length; p++)
        {
            uint digit = (uint)(text[p] - '0');
            if (digit <= 9)
            {
                whole = 10 * whole + digit;
                digits++;
            }
            else if (text[p] == '.' && point < 0)
            {
                point = digits;
            }
            else
            {
                break;
            }
        }

        if (p < text.Length || digits is 0 or > ExactDigits)
            return TryReadGeneral(text, out value);
        if (point >= 0 && !_point.IsDecimal)
            Note(_point, text, text.Length - 1 - (digits - point));
        value = point < 0 ? whole : whole / _powersOfTen[digits - point];
        if (text[0] == '-')
            value = -value;
        return true;
    }

    /// <summary>Reads a number that may be infinite, or fails at the current line.</summary>
    public double Read(ReadOnlySpan<byte> text) => TryRead(text, out double value) ? value : throw source.Error(Complaint(text));

    public double ReadFinite(ReadOnlySpan<byte> text) =>
        TryRead(text, out double value) && double.IsFinite(value) ? value : throw source.Error(Complaint(text));

    /// <summary>Whether the text is a number, without counting it as one of the file's.</summary>
    public bool IsNumber(ReadOnlySpan<byte> text) => new NumberReader(source).TryRead(text, out _);

    /// <summary>Why the text is no finite number.</summary>
    public string Complaint(ReadOnlySpan<byte> text) =>
        text.IsEmpty ? "a number is missing"
        : IsNumber(text) ? $"expected a finite number, but found '{TextSource.Excerpt(text)}'"
        : text.Contains((byte)',') ? $"expected a number, but found '{TextSource.Excerpt(text)}'; "
            + "write it with a decimal point and no comma"
        : $"expected a number, but found '{TextSource.Excerpt(text)}'";

    public void Finish()
    {
        if (_comma.Doubtful != null && (!_comma.IsDecimal || _point.IsDecimal || _point.Doubtful != null))
            throw source.ErrorAt(_comma.Line, $"the comma in '{_comma.Doubtful}' could be a decimal comma or separate thousands; "
                + "write the number with a decimal point and no comma");
        if (_point.Doubtful != null && _comma.IsDecimal && !_point.IsDecimal)
            throw source.ErrorAt(_point.Line, "other numbers have a decimal comma, "
                + $"so the point in '{_point.Doubtful}' could separate thousands; use decimal points throughout");
    }

    private bool TryReadGeneral(ReadOnlySpan<byte> text, out double value)
    {
        const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        const int OnStack = 64;
        value = 0;
        if (text.StartsWith("\u2212"u8))
            return text.Length > 3 && text[3] < 0x80 && TryReadGeneral([(byte)'-', .. text[3..]], out value);

        ReadOnlySpan<byte> unsigned = text is [(byte)'-' or (byte)'+', ..] ? text[1..] : text;
        if (unsigned is not [(>= (byte)'0' and <= (byte)'9') or (byte)'.' or (byte)',', ..])
        {
            value = text is [(byte)'-', ..] ? double.NegativeInfinity : double.PositiveInfinity;
            return Ascii.EqualsIgnoreCase(unsigned, "inf") || Ascii.EqualsIgnoreCase(unsigned, "infinity");
        }

        Span<char> plain = text.Length <= OnStack ? stackalloc char[OnStack] : new char[text.Length];
        int separator = -1;
        for (int p = 0; p < text.Length; p++)
        {
            char c = (char)text[p];
            if (c is '.' or ',')
                separator = p;
            plain[p] = c switch { ',' => '.', 'd' or 'D' => 'e', _ => c };
        }

        if (!double.TryParse(plain[..text.Length], Style, CultureInfo.InvariantCulture, out value))
            return false;
        if (separator >= 0)
            Note(text[separator] == '.' ? _point : _comma, text, separator);
        return true;
    }

    private void Note(Separator separator, ReadOnlySpan<byte> text, int position)
    {
        if (separator.IsDecimal && separator == _point)
            return;
        int first = text[0] is (byte)'-' or (byte)'+' ? 1 : 0;
        bool couldGroup = position - first is >= 1 and <= 3 && text[first] != '0' && text.Length - position == 4
            && char.IsAsciiDigit((char)text[^3]) && char.IsAsciiDigit((char)text[^2]);
        if (!couldGroup)
            separator.IsDecimal = true;
        else if (separator.Doubtful == null)
            (separator.Doubtful, separator.Line) = (TextSource.Excerpt(text), source.LineNumber);
    }

    private sealed class Separator
    {
        /// <summary>It was seen where it cannot separate thousands.</summary>
        public bool IsDecimal;

        /// <summary>The first number in which it could.</summary>
        public string? Doubtful;
        public int Line;
    }
}
