namespace Pipm.Tables.Binding;

/// <summary>A cell as the number that stands for its text in a comparison.</summary>
/// <param name="codes">For each distinct text of the column. NaN is an error.</param>
/// <param name="expected">The end of that error.</param>
internal sealed class CodedCell(Cell cell, double[] codes, string expected) : Value(cell.Uses)
{
    /// <summary>A blank is equal to other blanks, and to nothing else.</summary>
    public const double Blank = double.MinValue;

    private readonly List<int> _ids = cell.Column.Texts.Ids;

    public override double At(int row, int member)
    {
        int own = cell.RowAt(row, member);
        if (own == KeyColumn.Absent)
            return Blank;
        return codes[_ids[own]] is not double.NaN and double code ? code : throw cell.Table.InvalidCell(own, cell.Column, expected);
    }
}

/// <summary>A cell's number in a test for equality, where a blank is no error.</summary>
internal sealed class NumberOrBlank(Cell cell) : Value(cell.Uses)
{
    private readonly CellValue _number = new(cell, mustBeFinite: false);

    public override double At(int row, int member) => cell.IsBlank(row, member) ? CodedCell.Blank : _number.At(row, member);
}

/// <summary>A sum without the noise of binary fractions, so that 0.1 + 0.2 = 0.3 holds.</summary>
internal sealed class RoundedSum(Value[] terms) : Value(UsesOf(terms))
{
    // Two fewer than a double has, measured on the largest term.
    private const int Digits = 14;

    public override double At(int row, int member)
    {
        double sum = 0, largest = 0;
        foreach (Value value in terms)
        {
            double term = value.At(row, member);
            sum += term;
            largest = Math.Max(largest, Math.Abs(term));
        }

        if (double.IsInteger(sum) || !double.IsFinite(sum))
            return sum;
        double scale = Math.Pow(10, Math.Max(0, Digits - Math.Ceiling(Math.Log10(largest))));
        return double.IsFinite(scale) ? Math.Round(sum * scale) / scale : sum;
    }
}
