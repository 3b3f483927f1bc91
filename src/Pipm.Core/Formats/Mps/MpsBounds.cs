using Pipm.Model;

namespace Pipm.Formats;

/// <summary>The BOUNDS section. A side that no line has given is NaN until <see cref="Finish"/>.</summary>
internal sealed class MpsBounds(
    TextSource source, MpsFields fields, NumberReader numbers, NameTable columns, ProgramDraft draft, DiscreteMarks discrete,
    WarningLog warnings)
{
    private const string AddedWarning = "A bound names a column that COLUMNS does not, which is added with no entries; check its spelling";

    private readonly MpsSet _set = new("BOUNDS", source, warnings);
    private readonly List<int> _negativeUppers = [], _negativeUpperLines = [], _binaries = [];

    public byte[]? SetName => _set.Name;

    public static bool NeedsValue(string type) => type is not ("FR" or "MI" or "PL" or "BV");

    public string CheckType(ReadOnlySpan<byte> text) => Words.KeywordOf(text) switch
    {
        var type and ("LO" or "UP" or "FX" or "FR" or "MI" or "PL" or "BV" or "LI" or "UI" or "SC" or "SI") => type,
        _ => throw source.Error("expected a bound's type (LO, UP, FX, FR, MI, PL, BV, LI, UI, SC or SI) or a section's name, "
            + $"but found '{TextSource.Excerpt(text)}'"),
    };

    public void Read(string type)
    {
        ReadOnlySpan<byte> name = fields[MpsFields.FirstName];
        int column = columns.Find(name);
        if (name.IsEmpty || (column < 0 && fields[MpsFields.Owner].IsEmpty && name.SequenceEqual(SetName)))
            throw source.Error("a column's name is missing");
        if (!fields[MpsFields.SecondName].IsEmpty || !fields[MpsFields.SecondValue].IsEmpty)
            throw source.Error("expected one bound a line");
        ReadOnlySpan<byte> text = fields[MpsFields.FirstValue];
        bool isSemi = type is "SC" or "SI";
        double value = (NeedsValue(type) && !isSemi) || !text.IsEmpty ? Limits.Normalize(numbers.Read(text)) : 0;
        if (!_set.Accepts(fields[MpsFields.Owner]))
            return;

        if (column < 0)
            column = AddColumn(name);
        if (isSemi)
        {
            discrete.MarkSemiContinuous(column);
            if (value == 0 && !text.IsEmpty)
                warnings.Add("A semi-continuous bound of 0 is read as no upper bound", source.LineNumber, columns[column]);
            value = value == 0 ? double.PositiveInfinity : value;
        }

        if (type is "BV" or "LI" or "UI" or "SI")
            discrete.MarkInteger(column);
        if (type is "BV")
            _binaries.Add(column);
        if (type is "LO" or "LI" or "FX" or "FR" or "MI")
            Set(draft.ColumnLower, column, type is "FR" or "MI" ? double.NegativeInfinity : value, "lower");
        if (type is "UP" or "UI" or "FX" or "FR" or "PL" || isSemi)
            Set(draft.ColumnUpper, column, type is "FR" or "PL" ? double.PositiveInfinity : value, "upper");
        if (double.IsPositiveInfinity(draft.ColumnLower[column]) || double.IsNegativeInfinity(draft.ColumnUpper[column]))
            throw source.Error(Limits.UnusableReason);
        if (type is "UP" or "UI" or "SC" or "SI" && value < 0)
        {
            _negativeUppers.Add(column);
            _negativeUpperLines.Add(source.LineNumber);
        }
    }

    public void Finish()
    {
        List<double> lower = draft.ColumnLower, upper = draft.ColumnUpper;

        // As in CPLEX and HiGHS, a marked column with no bound of any kind is binary.
        _binaries.AddRange(discrete.Integers.Where(column => double.IsNaN(lower[column]) && double.IsNaN(upper[column])));
        foreach (int column in _binaries)
        {
            lower[column] = lower[column] > 0 ? lower[column] : 0;
            upper[column] = upper[column] < 1 ? upper[column] : 1;
        }

        for (int k = 0; k < _negativeUppers.Count; k++)
        {
            int column = _negativeUppers[k];
            if (!double.IsNaN(lower[column]))
                continue;
            lower[column] = double.NegativeInfinity;
            warnings.Add(
                "A negative upper bound with no lower bound makes the lower bound -infinity", _negativeUpperLines[k], columns[column]);
        }

        for (int column = 0; column < lower.Count; column++)
        {
            if (double.IsNaN(lower[column]))
                lower[column] = 0;
            if (double.IsNaN(upper[column]))
                upper[column] = double.PositiveInfinity;
        }
    }

    private int AddColumn(ReadOnlySpan<byte> name)
    {
        int column = columns.Add(name, source);
        warnings.Add(AddedWarning, source.LineNumber, columns[column]);
        return draft.AddColumn(0, double.NaN, double.NaN);
    }

    // Readers disagree on whether the first or the last of two bounds counts. Narrowing an infinite one (FR, then UP) is plain enough.
    private void Set(List<double> side, int column, double value, string sideName)
    {
        if (double.IsFinite(side[column]) && side[column] != value)
            throw source.Error($"the column '{columns[column]}' already has another {sideName} bound");
        side[column] = value;
    }
}
