namespace Pipm.Tables;

/// <summary>What numbers show of the way in which they were written.</summary>
[Flags]
internal enum DecimalMarks
{
    None = 0,
    Point = 1,
    Comma = 2,

    /// <summary>Four digits in a row, which show that thousands are not separated.</summary>
    Ungrouped = 4,
}

/// <summary>Finds the decimal mark of a column from those of its numbers that have one meaning.</summary>
internal static class DecimalMarkSurvey
{
    private const int PointsInAnIpAddress = 3;

    /// <summary>None for a column that is mostly text.</summary>
    public static DecimalMarks Of(IEnumerable<object?> cells)
    {
        DecimalMarks marks = DecimalMarks.None;
        int balance = 0;
        foreach (object? cell in cells.Where(cell => cell is not null))
        {
            var number = FormattedNumber.Of(cell);
            balance += number.IsNumber ? 1 : -1;
            if (number.IsNumber && cell is string text)
                marks |= MarkOf(number, text);
        }

        return balance >= 0 ? marks : DecimalMarks.None;
    }

    private static DecimalMarks MarkOf(FormattedNumber number, string text)
    {
        if (double.IsNaN(number.WithComma))
            return DecimalMarks.Point;
        if (double.IsNaN(number.WithPoint))
            return text.AsSpan().Count('.') == PointsInAnIpAddress ? DecimalMarks.None : DecimalMarks.Comma;
        ReadOnlySpan<char> digits = text.AsSpan().TrimStart("+-\u2212");
        return digits.Length > 3 && !digits.ContainsAnyExceptInRange('0', '9') ? DecimalMarks.Ungrouped : DecimalMarks.None;
    }
}
