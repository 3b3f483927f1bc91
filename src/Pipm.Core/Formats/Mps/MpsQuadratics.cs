using Pipm.Model;

namespace Pipm.Formats;

/// <summary>QUADOBJ and QMATRIX, for the objective's ½ xᵀQx; QSECTION, for that or a row's; and QCMATRIX, for a row's xᵀQx.</summary>
internal sealed class MpsQuadratics(
    TextSource source, MpsFields fields, NumberReader numbers, NameTable columns, MpsRows rows, ProgramDraft draft, WarningLog warnings)
{
    // The two halves of a computed matrix may differ in the last of the digits that were printed.
    private const double SymmetryTolerance = 1e-9;

    private readonly HashSet<int> _owners = [];
    private Dictionary<(int First, int Second), Entry> _entries = [];
    private string _keyword = "";
    private int _owner, _column;

    private bool ListsAll => _keyword is "QMATRIX" or "QCMATRIX";

    /// <param name="keyword">The section's.</param>
    /// <param name="rowName">What follows it on the line.</param>
    public void Open(string keyword, ReadOnlySpan<byte> rowName)
    {
        _keyword = keyword;
        _column = -1;
        _owner = keyword == "QCMATRIX" || (keyword == "QSECTION" && !rowName.IsEmpty) ? rows.PlaceOf(rowName) : MpsRows.Objective;
        if (rows.RankedAt(_owner) != null)
            throw source.Error(FileObjective.MustBeLinear, ModelFormatException.Unsupported);
        if (keyword == "QCMATRIX" && _owner == MpsRows.Objective)
            throw source.Error("QCMATRIX is for constraints; list the objective's Q, for x'Qx / 2, under QMATRIX");
        if (_owner == MpsRows.Objective && rows.IsConstraint(rowName))
            throw source.Error($"{keyword} is for the objective; list a constraint's Q under QCMATRIX");
    }

    public void Read()
    {
        if (_entries.Count == 0 && _owner != MpsRows.Ignored && !_owners.Add(_owner))
            throw source.Error($"an earlier section gives the quadratic terms of this {(_owner >= 0 ? "row" : "objective")}; expected one");
        if (!fields[MpsFields.Owner].IsEmpty || _column < 0)
            _column = Find(fields[MpsFields.Owner]);
        for (int field = MpsFields.FirstName; field <= MpsFields.SecondName; field += 2)
        {
            if (fields.EndsBefore(field))
                break;
            Add(Find(fields[field]), numbers.ReadFinite(fields[field + 1]));
        }
    }

    public void Close()
    {
        QuadraticSum sum = _owner switch { MpsRows.Objective => draft.Quadratic, MpsRows.Ignored => new(), _ => draft.QuadraticOf(_owner) };
        double factor = _keyword == "QCMATRIX" ? 1 : 0.5;
        bool listsAll = ListsAll || ListsBothTriangles();
        foreach (((int first, int second), Entry entry) in _entries)
        {
            if (ListsAll)
                CheckSymmetry(first, second, entry);
            sum.Add(first, second, listsAll || first == second ? factor * entry.Value : entry.Value);
        }

        _entries = [];
    }

    // Pyomo lists all of Q where one triangle belongs. That has one meaning only if every cross term is there twice, with one value.
    private bool ListsBothTriangles()
    {
        (int First, int Second)[] cross = [.. _entries.Keys.Where(pair => pair.First != pair.Second)];
        (int First, int Second)[] twice = [.. cross.Where(pair => _entries.ContainsKey((pair.Second, pair.First)))];
        if (twice is not [(int first, int second), ..])
            return false;

        int line = Math.Max(_entries[(first, second)].Line, _entries[(second, first)].Line);
        if (twice.Length < cross.Length || twice.Any(pair => Differ(_entries[pair], _entries[(pair.Second, pair.First)])))
        {
            throw source.ErrorAt(line, $"{_keyword} lists one triangle of Q, but the entry of '{columns[first]}' and '{columns[second]}' "
                + "is given in both orders; a section that lists all of a symmetric Q is called QMATRIX");
        }

        warnings.Add($"{_keyword} lists every cross term twice, and is read as all of Q, like QMATRIX", line);
        return true;
    }

    private static bool Differ(Entry entry, Entry mirror) =>
        Math.Abs(entry.Value - mirror.Value) > SymmetryTolerance * Math.Abs(entry.Value);

    private void Add(int other, double value)
    {
        if (_entries.TryGetValue((_column, other), out Entry earlier))
            warnings.Add(WarningLog.Summed, source.LineNumber, columns[_column]);
        _entries[(_column, other)] = new Entry(earlier.Value + value, source.LineNumber);
    }

    private void CheckSymmetry(int first, int second, Entry entry)
    {
        bool mirrored = _entries.TryGetValue((second, first), out Entry mirror);
        if (!Differ(entry, mirror))
            return;
        string advice = _keyword == "QMATRIX" ? "a section that lists one triangle is called QUADOBJ" : "list both triangles";
        string other = mirrored ? TextSink.Exact(mirror.Value) : $"missing; {advice}";
        throw source.ErrorAt(entry.Line, $"{_keyword} is not symmetric: the entry of '{columns[first]}' and '{columns[second]}' is "
            + $"{TextSink.Exact(entry.Value)}, but in the other order it is {other}");
    }

    private int Find(ReadOnlySpan<byte> name) => name.IsEmpty ? throw source.Error("a column's name is missing") : fields.ColumnOf(name);

    private readonly record struct Entry(double Value, int Line);
}
