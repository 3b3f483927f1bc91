namespace Pipm.Model;

/// <summary>Variables or constraints made from one table, named <c>Name[key,key]</c>. Their names alone tell who belongs.</summary>
/// <param name="KeyNames">The table's key columns, in the order in which a member's name holds their values.</param>
internal sealed record Family(string Name, bool OfRows, string[] KeyNames)
{
    /// <summary>The cells of the rows that the variables were made from; null for constraints, and where none are known.</summary>
    public MemberCells? Cells { get; init; }

    /// <summary>For each key, its values if all were typed dates or times; null when no key's were.</summary>
    public TimeKeys?[]? Times { get; init; }

    /// <summary>Null where they are not known, as after the stored form.</summary>
    public OriginalMembers? Original { get; init; }

    /// <summary>The keys in a member's name; null for any other name.</summary>
    public string[]? KeysOf(string name)
    {
        if (name.Length <= Name.Length || name[Name.Length] != '[' || !name.StartsWith(Name, StringComparison.Ordinal)
            || !MemberName.TrySplit(name, out MemberName? member) || member.Keys.Length != KeyNames.Length || member.Wildcards is not null)
        {
            return null;
        }

        string[] keys = member.Keys;
        for (int k = 0; k < Times?.Length; k++)
            keys[k] = Times[k]?.Proper(keys[k]) ?? keys[k];
        return keys;
    }
}
