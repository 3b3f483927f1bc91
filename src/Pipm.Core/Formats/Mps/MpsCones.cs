using Pipm.Model;

namespace Pipm.Formats;

/// <summary>The CSECTION sections, each of which is one cone.</summary>
internal sealed class MpsCones(TextSource source, NameTable columns, ProgramDraft draft)
{
    private readonly List<int> _members = [];
    private ConeKind _kind;
    private int _line;

    public void Open(Words header)
    {
        _line = source.LineNumber;
        _kind = header.Keyword(header.Count - 1) switch
        {
            "QUAD" => ConeKind.SecondOrder,
            "RQUAD" => ConeKind.Rotated,
            "PEXP" or "DEXP" => throw source.Refusal("exponential cones"),
            "PPOW" or "DPOW" => throw source.Refusal("power cones"),
            _ => throw source.Error("expected CSECTION, the cone's name, 0.0, and QUAD or RQUAD"),
        };
    }

    public void Add(ReadOnlySpan<byte> name)
    {
        int column = columns.Find(name);
        if (column < 0)
            throw source.Error($"the cone names the unknown column '{TextSource.Excerpt(name)}'; expected one name from COLUMNS a line");
        _members.Add(column);
    }

    public void Close()
    {
        if (_members.Count < _kind.Heads())
            throw source.ErrorAt(_line, "the cone is too short: QUAD needs at least one member, and RQUAD two");
        var members = new ConeMember[_members.Count];
        for (int k = 0; k < members.Length; k++)
            members[k] = new ConeMember(IsRow: false, _members[k]);
        draft.Cones.Add(new Cone(_kind, members));
        _members.Clear();
    }
}
