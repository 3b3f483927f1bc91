using Pipm.Model;

namespace Pipm.Tables;

/// <summary>A program's families, each read once, and only when it is needed.</summary>
internal sealed class FamilyCatalog(LinearProgram program, CancellationToken cancellation)
{
    private readonly Dictionary<Family, FamilyMembers> _read = [];
    private readonly List<Family> _implied = [];

    public LinearProgram Program => program;

    /// <summary>The remembered tables that rules have looked into.</summary>
    public IEnumerable<Table> OpenedTables => _read.Values.SelectMany(members => members.OpenedTables);

    public FamilyMembers MembersOf(Family family)
    {
        if (!_read.TryGetValue(family, out FamilyMembers? members))
            _read.Add(family, members = new FamilyMembers(program, family, cancellation));
        return members;
    }

    /// <summary>
    /// The family of variables with this name, or null. Variables such as <c>x[1]</c> from text or a file serve as one
    /// whose keys have no names.
    /// </summary>
    public FamilyMembers? FindVariables(string name, int keyCount)
    {
        Family? family = Array.Find(program.Families, known => !known.OfRows && known.Name == name)
            ?? _implied.Find(known => known.Name == name && known.KeyNames.Length == keyCount);
        if (family is not null)
            return MembersOf(family);

        family = new Family(name, OfRows: false, [.. Enumerable.Repeat("", keyCount)]);
        FamilyMembers members = MembersOf(family);
        if (members.Count == 0)
            return null;
        if (new KeyGroups(members.Keys, members.Count).FirstRepeat() is [int first, int second, ..])
        {
            throw new PipmException(
                "AmbiguousName", $"Keys ignore case, so a rule cannot tell '{members.NameOf(first)}' from '{members.NameOf(second)}'.");
        }

        _implied.Add(family);
        return members;
    }

    /// <summary>The keys of this name in the program's families, oldest family first.</summary>
    public IEnumerable<KeyColumn> KeysCalled(string name) => program.Families
        .Where(family => family.KeyNames.Contains(name, KeyComparer.Instance))
        .SelectMany(family => MembersOf(family).Keys.Where(key => KeyComparer.Same(key.Name, name)));
}
