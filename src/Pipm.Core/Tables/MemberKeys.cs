using Pipm.Model;
using Pipm.Tables.Slips;

namespace Pipm.Tables;

/// <summary>The keys that name what is made from each row of <c>-From</c>. Without any, there is one item of a plain name.</summary>
internal sealed class MemberKeys
{
    private const char Undecodable = '\uFFFD';

    private readonly string[][] _spellings;

    private MemberKeys(FamilyCatalog catalog, KeyColumn[] keys, int count)
    {
        Keys = keys;
        Count = count;
        KeyNames = Array.ConvertAll(keys, key => FirstSpelling(catalog.Program, key.Name));
        _spellings = Array.ConvertAll(keys, key => FirstSpellings(catalog, key));
    }

    public KeyColumn[] Keys { get; }

    public string[] KeyNames { get; }

    public int Count { get; }

    /// <param name="kind">What errors call a member.</param>
    public static MemberKeys Read(FamilyCatalog catalog, RowSet? from, IReadOnlyList<string> keyNames, string kind, SlipLog slips)
    {
        if (from is null)
            return keyNames.Count == 0 ? None(catalog) : throw InputChecks.Invalid("-Key names columns of a table, so it needs -From.");
        if (keyNames.Count == 0 && from.Count > 1)
        {
            string[] headers = [.. from.Tables.SelectMany(table => table.Columns, (_, column) => column.Header).Distinct()];
            throw InputChecks.Invalid(
                $"-From needs -Key: the columns that tell one {kind} from another. It has {Listing.Quoted(headers)}.");
        }

        if (keyNames.Select(TableDraft.Trim).Distinct(KeyComparer.Instance).Count() < keyNames.Count)
            throw InputChecks.Invalid("-Key names a column twice.");
        if (from.LacksHeaders)
            return new MemberKeys(catalog, [.. keyNames.Select(name => new KeyColumn(name.Trim()))], 0);

        Cell[] cells = [.. keyNames.Select(name => from.Require(name, "-Key"))];
        KeyColumn[] keys = Array.ConvertAll(cells, from.KeysOf);
        from.RequireDistinct(keys, $"Each {kind} needs a key of its own; keys ignore letter case and outer spaces.");
        foreach ((Cell cell, KeyColumn key) in cells.Zip(keys))
        {
            KeySpellings.WarnWithin(key, slips);
            if (key.Values.Find(value => value.Contains(Undecodable)) is string garbled)
            {
                slips.Warn(
                    Slip.LostLetter,
                    $"the key '{garbled}' of {cell.Table.Source} lost a letter in reading. Give Import-Csv its -Encoding, such as 1252.");
            }
        }

        return new MemberKeys(catalog, keys, from.Count);
    }

    /// <summary>For one item of a plain name.</summary>
    public static MemberKeys None(FamilyCatalog catalog) => new(catalog, [], 1);

    /// <summary>For rows that need no key of their own.</summary>
    public static MemberKeys ByNumber(FamilyCatalog catalog, int count) =>
        new(catalog, [KeyColumn.Of("Row", Enumerable.Range(1, count).Select(row => FormattableString.Invariant($"{row}")))], count);

    public string NameOf(string stem, int row) => Keys.Length == 0 ? stem : Compose(stem, row, new string[Keys.Length]);

    public string[] NamesOf(string stem)
    {
        var names = new string[Count];
        var keys = new string[Keys.Length];
        for (int row = 0; row < names.Length; row++)
            names[row] = keys.Length == 0 ? stem : Compose(stem, row, keys);
        return names;
    }

    /// <summary>Null without keys.</summary>
    public Family? FamilyOf(string stem, bool ofRows)
    {
        TimeKeys?[] times = Array.ConvertAll(
            Keys, key => key.Times is TimeKeys typed && key.Values.TrueForAll(typed.Moments.ContainsKey) ? typed : null);
        bool hasTimes = Array.Exists(times, typed => typed is not null);
        return Keys.Length == 0 ? null : new Family(stem, ofRows, KeyNames) { Times = hasTimes ? times : null };
    }

    /// <summary>The family with a member for each row; null without keys.</summary>
    /// <param name="names">From <see cref="NamesOf"/>.</param>
    public Family? FamilyOf(string stem, bool ofRows, string[] names) => FamilyOf(stem, ofRows) is Family family
        ? family with { Original = new OriginalMembers(names, [.. _spellings.Zip(Keys, (values, key) => (values, key.Ids))]) }
        : null;

    private static string FirstSpelling(LinearProgram program, string keyName) =>
        program.Families.SelectMany(family => family.KeyNames).FirstOrDefault(known => KeyComparer.Same(known, keyName), keyName);

    private static string[] FirstSpellings(FamilyCatalog catalog, KeyColumn key)
    {
        var spellings = new string?[key.Values.Count];
        foreach (KeyColumn known in catalog.KeysCalled(key.Name))
        {
            for (int k = 0; k < spellings.Length; k++)
                spellings[k] ??= known.IdOf(key.Values[k]) is >= 0 and int id ? known.Values[id] : null;
            if (!spellings.Contains(null))
                break;
        }

        return [.. spellings.Select((spelling, k) => spelling ?? key.Values[k])];
    }

    private string Compose(string stem, int row, string[] keys)
    {
        for (int k = 0; k < keys.Length; k++)
            keys[k] = _spellings[k][Keys[k].Ids[row]];
        return MemberName.Compose(stem, keys);
    }
}
