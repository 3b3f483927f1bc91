using Pipm.Model;

namespace Pipm.Tables;

/// <summary>The members of a family, with their keys read back from their names.</summary>
internal sealed class FamilyMembers
{
    private readonly string[] _names;

    public FamilyMembers(LinearProgram program, Family family, CancellationToken cancellation)
    {
        Family = family;
        _names = family.OfRows ? program.RowNames : program.ColumnNames;
        Keys = Array.ConvertAll(family.KeyNames, name => new KeyColumn(name));
        for (int position = 0; position < _names.Length; position++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (family.KeysOf(_names[position]) is not string[] keys)
                continue;
            Positions.Add(position);
            for (int k = 0; k < keys.Length; k++)
                Keys[k].Add(keys[k]);
        }
    }

    public Family Family { get; }

    public KeyColumn[] Keys { get; }

    /// <summary>Each member's place in the program.</summary>
    public List<int> Positions { get; } = [];

    public int Count => Positions.Count;

    public string NameOf(int member) => _names[Positions[member]];
}
