using System.Runtime.CompilerServices;

namespace Pipm.Formats;

/// <summary>
/// Sorts a data line into the six fields of MPS: a type, a name, and two pairs of a name and a number. A field that the
/// line leaves out is empty. Fixed form goes by columns, and free form by the number of words.
/// </summary>
internal sealed class MpsFields(TextSource source, Words words, NumberReader numbers, NameTable rows, NameTable columns)
{
    public const int Type = 0, Owner = 1, FirstName = 2, FirstValue = 3, SecondName = 4, SecondValue = 5;
    private const int FieldCount = 6;

    // Field f spans the columns from from[f] up to to[f], counted from 0. Numbers may spill into the gaps beside them,
    // and columns 73 to 80 may number the card.
    private readonly int[] _from = [1, 4, 14, 23, 39, 48], _to = [3, 12, 22, 38, 47, 72];
    private readonly int[] _word = new int[FieldCount];
    private int _ownerIndent = int.MaxValue;

    /// <summary>Whether the line ended in a <c>$</c> comment.</summary>
    public bool HasComment { get; private set; }

    public ReadOnlySpan<byte> this[int field]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _word[field] < 0 ? default : words[_word[field]];
    }

    public string Text(int field) => TextSource.Excerpt(this[field]);

    /// <summary>Whether the line has ended before the pair of a name and a number that starts at this field.</summary>
    public bool EndsBefore(int field) => this[field].IsEmpty && this[field + 1].IsEmpty && (field == SecondName || HasComment);

    /// <summary>The column of this name, which COLUMNS must have declared.</summary>
    public int ColumnOf(ReadOnlySpan<byte> name) => columns.Find(name) is >= 0 and int column
        ? column
        : throw source.Error($"unknown column '{TextSource.Excerpt(name)}'; expected a name from COLUMNS");

    public void SplitFixed(MpsSection section)
    {
        // Editors align by characters, and programs written in C by bytes.
        if (!TrySplitFixed(section, byCharacters: true) && (source.IsAscii || !TrySplitFixed(section, byCharacters: false)))
            throw source.Error("expected fields that start in columns 2, 5, 15, 25, 40 and 50, as fixed MPS has them");
    }

    public void SplitFreeRow()
    {
        CutComment(2, 2, null);
        if (words.Count != 2)
            throw source.Error("expected a row's type (N, L, G or E) and its name");
        Assign(Type, 0);
    }

    /// <summary>Splits a line of COLUMNS, RHS or RANGES.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SplitFreePairs(bool ownerIsOptional)
    {
        int indent = words.Indent(0);
        CutComment(indent > _ownerIndent && (indent == _from[FirstName] || indent == _from[SecondName]) ? 0 : 1, 3, rows);
        bool hasOwner = words.Count % 2 == 1;

        // A column's name is left out only where the indent shows the gap, so that a lost word is not taken for that.
        bool lostWord = words.Count == 1
            ? !HasComment || rows.Find(words[0]) >= 0
            : !hasOwner && !ownerIsOptional && indent <= _ownerIndent;
        if (words.Count > 5 || lostWord)
            throw source.Error($"expected {(ownerIsOptional ? "a set's name" : "a column's name")} and one "
                + "or two pairs of a row's name and a number, or a section's name");
        if (hasOwner)
            _ownerIndent = indent;
        Assign(hasOwner ? Owner : FirstName, 0);
    }

    /// <summary>Splits a line of a section that lists a Q.</summary>
    public void SplitFreeProducts()
    {
        CutComment(3, 5, columns);
        if (words.Count is not (3 or 5))
            throw source.Error("expected the names of two columns and a number, or a section's name");
        Assign(Owner, 0);
    }

    public void SplitFreeIndicator()
    {
        CutComment(4, 4, null);
        if (words.Count != 4)
            throw source.Error("expected IF, a row's name, a column's name, and 0 or 1");
        Assign(Type, 0);
    }

    public void SplitFreeBound(bool needsValue, byte[]? set)
    {
        CutComment(2, 4, columns);
        if (words.Count < 2 || words.Count > 4)
            throw source.Error("expected a bound's type, a set's name, a column's name and a number");

        bool hasSet = words.Count == 4 || (words.Count == 3 && ThreeWordsHaveSet(needsValue, set));
        Assign(hasSet ? Owner : FirstName, 1);
        _word[Type] = 0;
    }

    // "BV a b" is a set and a column, or a column and a number that means nothing.
    private bool ThreeWordsHaveSet(bool needsValue, byte[]? set)
    {
        if (columns.Find(words[1]) < 0)
        {
            bool endsInColumn = columns.Find(words[2]) >= 0 && !(needsValue && set is []);
            return endsInColumn || !numbers.IsNumber(words[2]) || words[1].SequenceEqual(set);
        }

        if (needsValue)
            return false;
        if (!numbers.IsNumber(words[2]))
            return true;
        if (columns.Find(words[2]) < 0 || set is [])
            return false;
        return words[1].SequenceEqual(set)
            ? true
            : throw source.Error($"both '{words.Text(1)}' and '{words.Text(2)}' are columns, so the bound could be on either");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Assign(int firstField, int firstWord)
    {
        for (int field = 0; field < FieldCount; field++)
        {
            int word = field - firstField + firstWord;
            _word[field] = field >= firstField && word < words.Count ? word : -1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CutComment(int firstWord, int lastWord, NameTable? declared)
    {
        HasComment = false;
        for (int word = firstWord; word <= lastWord && word < words.Count; word++)
        {
            if (words.StartsWith(word, '$') && (declared == null || declared.Find(words[word]) < 0))
            {
                words.Count = word;
                HasComment = true;
            }
        }
    }

    private bool TrySplitFixed(MpsSection section, bool byCharacters)
    {
        NameTable? declared = section switch
        {
            MpsSection.Rows => null,
            MpsSection.Bounds or MpsSection.Quadratic or MpsSection.Indicators => columns,
            _ => rows,
        };
        byte[] bytes = source.Bytes;
        words.Count = 0;
        HasComment = false;
        int p = source.Start, lineEnd = p + source.Line.TrimEnd(" \t"u8).Length, column = 0;
        for (int field = 0; field < FieldCount && !HasComment; field++)
        {
            int start = -1, end = p;
            for (; p < lineEnd; p++)
            {
                if (!byCharacters || (bytes[p] & 0xC0) != 0x80)
                {
                    if (column == _to[field])
                        break;
                    column++;
                }

                if (bytes[p] == ' ')
                    continue;
                if (column <= _from[field] || bytes[p] == '\t')
                    return false;
                if (start < 0)
                    start = p;
                end = p + 1;
            }

            words.Add(start < 0 ? end : start, end);
            HasComment = field is FirstName or SecondName && words.StartsWith(field, '$')
                && (declared == null || declared.Find(words[field]) < 0);
            if (HasComment)
                words.Count--;
        }

        Assign(Type, 0);
        return HasComment || p == lineEnd || bytes[p - 1] == ' ';
    }
}
