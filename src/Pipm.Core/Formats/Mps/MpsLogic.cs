using System.Text;
using Pipm.Model;

namespace Pipm.Formats;

/// <summary>The sections SOS and INDICATORS.</summary>
internal sealed class MpsLogic(
    TextSource source, Words words, MpsFields fields, NumberReader numbers, NameTable columns, MpsRows rows, DiscreteMarks discrete)
{
    private SetDraft? _set;
    private int _headIndent;

    /// <summary>Reads <c>S1 name</c>, which opens a set, or one of its members.</summary>
    public void ReadSetLine()
    {
        if (IsHead())
        {
            // COIN-OR and lp_solve put the word SOS before the name. A priority after it only guides a search.
            int name = words.Count > 2 && words.Is(1, "SOS") ? 2 : 1;
            _set = discrete.OpenSet(name < words.Count ? Encoding.UTF8.GetString(words[name]) : "", SetDraft.WidthOf(words[0]));
            _headIndent = words.Indent(0);
            return;
        }

        discrete.Require(DiscreteMarks.Sets);
        if (_set == null)
            throw source.Error("expected a set's type, S1 or S2, and its name");
        ReadMember(_set, source.Line.Trim(" \t"u8));
    }

    /// <summary>Reads <c>IF row column 1</c>.</summary>
    public void ReadIndicator(bool isFixed)
    {
        discrete.Require(DiscreteMarks.Indicators);
        if (isFixed)
            fields.SplitFixed(MpsSection.Indicators);
        else
            fields.SplitFreeIndicator();
        if (!Ascii.EqualsIgnoreCase(fields[MpsFields.Type], "IF"))
            throw source.Error("expected IF, a row's name, a column's name, and 0 or 1");
        int row = rows.PlaceOf(fields[MpsFields.Owner]), column = fields.ColumnOf(fields[MpsFields.FirstName]);
        double value = numbers.Read(fields[MpsFields.FirstValue]);
        if (row < 0 || value is not (0 or 1))
            throw source.Error("an indicator holds a constraint when its variable is 0, or when it is 1");
        discrete.AddIndicator(new Indicator(row, column, WhenOne: value == 1), source.LineNumber);
    }

    // A column may be called S1.
    private bool IsHead() => SetDraft.WidthOf(words[0]) > 0 && (_set == null || columns.Find(words[0]) < 0
        || (words.Indent(0) <= _headIndent && !(words.Count == 2 && numbers.IsNumber(words[1]))));

    // "x", "x 1" or "x:1", and each may follow the set's name. In fixed form a name may hold spaces.
    private void ReadMember(SetDraft set, ReadOnlySpan<byte> text)
    {
        double? weight = null;
        int cut = text.LastIndexOfAny(" \t:"u8);
        if (columns.Find(text) < 0 && cut > 0 && numbers.IsNumber(text[(cut + 1)..]))
        {
            weight = numbers.ReadFinite(text[(cut + 1)..]);
            text = text[..cut].TrimEnd(" \t"u8);
        }

        if (columns.Find(text) < 0 && text.Length > words[0].Length && Encoding.UTF8.GetString(words[0]) == set.Name)
            text = text[words[0].Length..].TrimStart(" \t"u8);
        set.Add(fields.ColumnOf(text), weight);
    }
}
