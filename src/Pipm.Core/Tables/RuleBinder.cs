using Pipm.Model;

namespace Pipm.Tables;

/// <summary>Decides what each word of a rule means: a variable, a cell of the row, or a cell of a table of coefficients.</summary>
internal sealed class RuleBinder(FamilyCatalog catalog, Table? from, KeyColumn[] constraintKeys, IReadOnlyList<Table> with)
{
    private readonly NameIndex _variables = NameIndex.OfVariables(catalog.Program);
    private readonly Table[] _tables = from is null ? [.. with] : [from, .. with];

    public List<MemberSelection> Selections { get; } = [];

    public List<JoinedColumn> Joins { get; } = [];

    public BoundTerm Bind(RuleTerm term)
    {
        var bound = new BoundTerm { Number = term.Number };
        RuleWord[] variables = Array.FindAll(term.Words, IsVariable);
        if (variables is [RuleWord first, RuleWord second, ..])
            throw Invalid($"multiplies '{first.Text}' by '{second.Text}'; a term has at most one variable, or its square, as in x^2");
        if (variables is [RuleWord variable])
            BindVariable(variable, bound);

        foreach (RuleWord word in term.Words.Where(word => !variables.Contains(word)))
            BindCell(word, bound);
        return bound;
    }

    private static PipmException Invalid(string cause) => new("InvalidRule", $"-Rule {cause}.");

    private bool IsVariable(RuleWord word)
    {
        if (word.Keys is not null || word.Spelling == Spelling.Braced)
            return word.Keys is not null;
        bool isVariable = _variables.IndexOf(word.Name) >= 0 || Array.Exists(_variables.Families, family => family.Name == word.Name);
        if (isVariable && Array.Find(_tables, table => table.Find(word.Name) is not null) is Table table)
        {
            throw new PipmException(
                "AmbiguousName",
                $"-Rule has '{word.Name}', which is both a column of {table.Source} and a variable. "
                + $"Write {{{word.Name}}} for the column, or rename one of them.");
        }

        return isVariable;
    }

    private void BindVariable(RuleWord word, BoundTerm bound)
    {
        bound.IsSquared = word.IsSquared;
        if (word.Keys is null && _variables.IndexOf(word.Name) is >= 0 and int single)
        {
            bound.Variable = single;
            return;
        }

        FamilyMembers members = catalog.FindVariables(word.Name, word.Keys?.Length ?? 0) ?? throw UnknownFamily(word);
        string[] keyNames = members.Family.KeyNames;
        if (keyNames.Length != word.Keys?.Length)
        {
            string all = string.Join(',', keyNames.Select(_ => "*"));
            throw Invalid(
                $"has '{word.Text}', but a member is {word.Name}[{string.Join(',', keyNames)}], and the sum of all is {word.Name}[{all}]");
        }

        bound.Selection = new MemberSelection(word, members, from, Selections);
        Selections.Add(bound.Selection);
    }

    private void BindCell(RuleWord word, BoundTerm bound)
    {
        Table[] holders = Array.FindAll(_tables, table => table.Find(word.Name) is not null);
        if (holders.Length == 0)
        {
            bool isInfinity = word.Spelling == Spelling.Bare && word.Name.ToUpperInvariant() is "INF" or "INFINITY";
            bound.Number *= isInfinity ? double.PositiveInfinity : throw UnknownWord(word);
            return;
        }

        if (word.IsSquared)
            throw Invalid($"squares the column '{word.Name}'; only a variable has a square, so write {word.Text} * {word.Text}");
        TableColumn column = holders[0].Find(word.Name)!;
        if (holders[0] == from)
        {
            bound.Cells.Add(column);
            return;
        }

        if (holders.Length > 1)
            throw new PipmException(
                "AmbiguousColumn", $"-Rule has '{word.Name}', which is a column of both {holders[0].Source} and {holders[1].Source}.");
        var join = new JoinedColumn(holders[0], column, bound.Selection?.Members.Keys ?? [], constraintKeys);
        bound.Joins.Add(join);
        Joins.Add(join);
    }

    private PipmException UnknownFamily(RuleWord word)
    {
        string advice = _variables.IndexOf(word.Name) >= 0 ? $" '{word.Name}' is a single variable, so it takes no keys."
            : _tables.Any(table => table.Find(word.Name) is not null) ? $" '{word.Name}' is a column, so it takes no keys."
            : _variables.Families.Length == 0 ? " Add-PipmVariable makes one."
            : Suggestion(word.Name, _variables.Families.Select(family => family.Name));
        return new PipmException(
            "UnknownVariable", $"-Rule has '{word.Text}', but the program has no family of variables '{word.Name}'.{advice}");
    }

    private PipmException UnknownWord(RuleWord word)
    {
        if (word.Spelling == Spelling.Braced)
            return Table.UnknownColumn(_tables, word.Name, $"-Rule names the unknown column '{word.Name}'.");

        IEnumerable<string> known = _tables.SelectMany(table => table.Columns, (_, column) => column.Header)
            .Concat(_variables.Families.Select(family => family.Name))
            .Concat(catalog.Program.ColumnNames.Where(name => !name.EndsWith(']')));
        string complaint = $"-Rule has '{word.Name}', which is neither a column nor a variable.{Suggestion(word.Name, known)}";
        return _tables.Length == 0 ? new PipmException("UnknownVariable", complaint) : Table.UnknownColumn(_tables, word.Name, complaint);
    }

    private static string Suggestion(string name, IEnumerable<string> known) => NearestName.Among(known, name) switch
    {
        null => "",
        string nearest when KeyComparer.Same(nearest, name) => $" Did you mean '{nearest}'? The names of variables are case-sensitive.",
        string nearest => $" Did you mean '{(RuleParser.WordLength(nearest) < nearest.Length ? $"{{{nearest}}}" : nearest)}'?",
    };
}
