using System.Runtime.CompilerServices;
using Pipm.Model;

namespace Pipm.Formats;

/// <summary>The COLUMNS section, which holds nearly all of a file's text.</summary>
internal sealed class MpsColumns(
    TextSource source, MpsFields fields, NumberReader numbers, NameTable names, MpsRows rows, ProgramDraft draft,
    DiscreteMarks discrete, WarningLog warnings)
{
    private int _column = -1;
    private bool _inIntegers;
    private SetDraft? _set;

    /// <summary>Reads a line such as <c>M1 'MARKER' 'INTORG'</c>; false if the line is not one.</summary>
    public bool TryReadMarker(Words words)
    {
        int last = words.Count - 1;
        if (last < 1 || words[last - 1].Length is not (6 or 8) || !IsWord(words[last - 1], "MARKER"))
            return false;
        if (IsWord(words[last], "INTORG"))
            _inIntegers = true;
        else if (IsWord(words[last], "INTEND"))
            _inIntegers = false;
        else if (IsWord(words[last], "SOSORG"))
            _set = discrete.OpenSet(last > 1 ? words.Text(last - 2) : "", Math.Max(SetDraft.WidthOf(words[0]), 1));
        else if (IsWord(words[last], "SOSEND"))
            _set = null;
        else
            return rows.Names.Find(words[last - 1]) >= 0 ? false : throw source.Error("expected 'INTORG' or 'INTEND' after 'MARKER'");
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read()
    {
        ReadOnlySpan<byte> name = fields[MpsFields.Owner];
        if (!name.IsEmpty && (_column = names.Find(name)) < 0)
            Declare(name);
        if (_inIntegers && _column >= 0)
            discrete.MarkInteger(_column);
        if (_set != null && _column >= 0 && !_set.Contains(_column))
            _set.Add(_column, weight: null);

        for (int field = MpsFields.FirstName; field <= MpsFields.SecondName; field += 2)
        {
            ReadOnlySpan<byte> rowName = fields[field], number = fields[field + 1];
            if (rowName.IsEmpty && number.IsEmpty && (field == MpsFields.SecondName || fields.HasComment))
                break;
            if (_column < 0)
                throw source.Error("a column's name is missing");

            int row = rows.PlaceOf(rowName);
            double value = numbers.ReadFinite(number);
            if (row >= 0)
                draft.Entries.Add(row, _column, value, source.LineNumber);
            else if (row == MpsRows.Objective)
                AddCost(value);
            else
                rows.RankedAt(row)?.Terms.Add((_column, value));
        }
    }

    private static bool IsWord(ReadOnlySpan<byte> text, string word) =>
        System.Text.Ascii.EqualsIgnoreCase(text is [(byte)'\'' or (byte)'"', .. var inner, (byte)'\'' or (byte)'"'] ? inner : text, word);

    private void Declare(ReadOnlySpan<byte> name)
    {
        _column = names.Add(name, source);
        draft.AddColumn(0, double.NaN, double.NaN);
    }

    private void AddCost(double value)
    {
        if (draft.Cost[_column] != 0)
            warnings.Add(WarningLog.Summed, source.LineNumber, names[_column]);
        draft.Cost[_column] += value;
    }
}
