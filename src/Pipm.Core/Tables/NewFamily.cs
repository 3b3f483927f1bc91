using Pipm.Model;

namespace Pipm.Tables;

/// <summary>The names that a table brings to a program: one for each row, or just one where there are no keys.</summary>
internal sealed class NewFamily
{
    private const char Undecodable = '\uFFFD';

    public NewFamily(FamilyCatalog catalog, string name, bool ofRows, Table? from, IReadOnlyList<string> keyNames, Action<string> warn)
    {
        LinearProgram program = catalog.Program;
        NameIndex existing = ofRows ? NameIndex.OfConstraints(program) : NameIndex.OfVariables(program);
        string kind = ofRows ? "constraint" : "variable";
        name = existing.ProperName(name.Trim());
        if (name.Length == 0)
            throw InputChecks.Invalid("-Name is blank.");
        existing.RequireFree(name);

        Keys = ReadKeys(from, keyNames, kind);
        if (from is null || Keys.Length == 0)
        {
            Names = [name];
            Families = program.Families;
            return;
        }

        CheckFamilyName(name, ofRows);
        from.IndexBy(Keys, $"Each {kind} needs a key of its own; keys ignore letter case and outer spaces.");
        string[] firstKeyNames = Array.ConvertAll(Keys, key => FirstSpelling(program, key.Name));
        var family = new Family(name, ofRows, firstKeyNames);
        if (Array.Find(ofRows ? program.RowNames : program.ColumnNames, other => family.KeysOf(other) is not null) is string claimed)
            throw InputChecks.Duplicate(kind, claimed);

        Names = Compose(name, Array.ConvertAll(Keys, key => FirstSpellings(catalog, key)), from.Rows);
        Families = [.. program.Families, ofRows ? family : family with { Cells = new MemberCells(Names, [from.ToCells(null)]) }];
        if (Keys.SelectMany(key => key.Values).FirstOrDefault(key => key.Contains(Undecodable)) is string garbled)
            warn($"The key '{garbled}' of {from.Source} lost a letter in reading. Give Import-Csv the file's -Encoding, such as 1252.");
    }

    public KeyColumn[] Keys { get; }

    public string[] Names { get; }

    /// <summary>The program's families, with this one.</summary>
    public Family[] Families { get; }

    private static KeyColumn[] ReadKeys(Table? from, IReadOnlyList<string> keyNames, string kind)
    {
        if (from is null)
            return keyNames.Count == 0 ? [] : throw InputChecks.Invalid("-Key names columns of a table, so it needs -From.");
        if (keyNames.Count == 0 && from.Rows > 1)
        {
            string headers = Listing.Quoted([.. from.Columns.Select(column => column.Header)]);
            throw InputChecks.Invalid($"-From needs -Key: the columns that tell one {kind} from another. It has {headers}.");
        }

        TableColumn[] columns = [.. keyNames.Select(name => from.Require(name, "-Key"))];
        if (columns.Distinct().Count() < columns.Length)
            throw InputChecks.Invalid("-Key names a column twice.");
        return Array.ConvertAll(columns, from.KeysOf);
    }

    private static void CheckFamilyName(string name, bool ofRows)
    {
        if (MemberName.NeedsQuotes(name))
            throw InputChecks.Invalid($"-Name is '{name}'; a family's name cannot hold any of , [ ] ' * ?");
        if (!ofRows && RuleParser.WordLength(name) < name.Length)
            throw InputChecks.Invalid($"-Name is '{name}', which no rule could name; use letters, digits and _, and start with a letter.");
    }

    private static string FirstSpelling(LinearProgram program, string keyName) =>
        program.Families.SelectMany(family => family.KeyNames).FirstOrDefault(known => KeyComparer.Same(known, keyName), keyName);

    private static string[] FirstSpellings(FamilyCatalog catalog, KeyColumn key)
    {
        var spellings = new string?[key.Values.Count];
        foreach (KeyColumn known in catalog.KeysCalled(key.Name))
        {
            int[] ids = key.IdsIn(known);
            for (int k = 0; k < ids.Length; k++)
                spellings[k] ??= ids[k] == KeyColumn.Absent ? null : known.Values[ids[k]];
            if (!spellings.Contains(null))
                break;
        }

        return [.. spellings.Select((spelling, k) => spelling ?? key.Values[k])];
    }

    private string[] Compose(string family, string[][] spellings, int rows)
    {
        var names = new string[rows];
        var keys = new string[Keys.Length];
        for (int row = 0; row < rows; row++)
        {
            for (int k = 0; k < keys.Length; k++)
                keys[k] = spellings[k][Keys[k].Ids[row]];
            names[row] = MemberName.Compose(family, keys);
        }

        return names;
    }
}
