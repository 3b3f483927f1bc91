using Pipm.Model;
using Pipm.Tables.Syntax;

namespace Pipm.Tables.Binding;

/// <summary>Decides what a word of a rule means: a variable, or a cell of the row, of the member or of a table of coefficients.</summary>
internal sealed class RuleWords(RuleContext context, string parameter)
{
    private readonly Table[] _tables = context.Tables;

    public int SingleVariable(Word word)
    {
        if (Array.Find(_tables, table => table.Find(word.Name) is not null) is Table holder)
        {
            throw new PipmException(
                "AmbiguousName",
                $"{parameter} has '{word.Name}', which is both a column of {holder.Source} and a variable. "
                + $"Write {{{word.Name}}} for the column, or rename one of them.");
        }

        return context.VariableOf(word) is >= 0 and int column
            ? column
            : throw WrongKeys(word, Array.Find(context.Variables.Families, family => family.Name == word.Name)!);
    }

    public FamilyMembers Family(Reference reference)
    {
        FamilyMembers members = context.Catalog.FindVariables(reference.Family, reference.Slots.Length) ?? throw UnknownFamily(reference);
        return members.Keys.Length == reference.Slots.Length ? members : throw reference.Fault ?? WrongKeys(reference, members.Family);
    }

    /// <param name="members">The family that the word multiplies, if that is its term's only variable.</param>
    /// <returns>Null for <c>inf</c>.</returns>
    public Cell? InCoefficient(Word word, FamilyMembers? members)
    {
        if (!word.IsOwn && context.From?.Find(word.Name) is not null)
            context.With.NoteRowCell(word.Name, members);
        return Find(word, members, "");
    }

    /// <returns>Null for <c>inf</c>.</returns>
    public Cell? InCondition(Word word, FamilyMembers members) => Find(word, members, " Text stands in quotes.");

    private static string Suggestion(string name, IEnumerable<string> known) => NearestName.Among(known, name) switch
    {
        null => "",
        string nearest when KeyComparer.Same(nearest, name) => $" Did you mean '{nearest}'? The names of variables are case-sensitive.",
        string nearest => $" Did you mean '{(RuleScanner.WordLength(nearest) < nearest.Length ? $"{{{nearest}}}" : nearest)}'?",
    };

    private Cell? Find(Word word, FamilyMembers? members, string advice)
    {
        if (word.IsOwn)
            return OwnCell(word, members);
        Cell? cell = context.FindCell(word.Name, members);
        return cell is not null || word.SpellsInfinity
            ? cell
            : context.With.InEmptyTable(word.Name) ?? throw Unknown(word, members, advice);
    }

    /// <summary>An empty family may have any cell, since none is ever read.</summary>
    private Cell? OwnCell(Word word, FamilyMembers? members)
    {
        if (members is null)
        {
            throw new PipmException(
                "InvalidRule",
                $"{parameter} has '{word.Text}', but a cell after a dot belongs to the one variable of a family that it multiplies, "
                + $"as in {word.Text} * x[*]. The row's own cell takes no dot.");
        }

        Cell? cell = members.FindCell(word.Name, context.MissingAsZero);
        if (cell is not null || members.Count == 0)
            return cell;
        string[] headers = members.Headers;
        string known = headers.Length > 0 ? $" They have {Listing.Quoted(headers, shown: 12)}." : "";
        string advice = members.Family.Cells is null ? " They remember no table, so give it to -With, and write no dot." : "";
        throw new PipmException(
            "UnknownColumn",
            $"{parameter} has '{word.Text}', but the members of '{members.Family.Name}' have no such cell.{known}{advice}");
    }

    private PipmException WrongKeys(Expression variable, Family family)
    {
        string keys = string.Join(',', family.KeyNames), stars = string.Join(',', family.KeyNames.Select(_ => "*"));
        return new PipmException(
            "InvalidRule",
            $"{parameter} has '{variable.Text}', but a member is {family.Name}[{keys}], and the sum of all is {family.Name}[{stars}].");
    }

    private PipmException UnknownFamily(Reference reference)
    {
        string name = reference.Family;
        Family[] families = context.Variables.Families;
        string advice = context.Variables.IndexOf(name) >= 0 ? $" '{name}' is a single variable, so it takes no keys."
            : _tables.Any(table => table.Find(name) is not null) ? $" '{name}' is a column, so it takes no keys."
            : families.Length == 0 ? " Add-PipmVariable makes one."
            : Suggestion(name, families.Select(family => family.Name));
        return new PipmException(
            "UnknownVariable", $"{parameter} has '{reference.Text}', but the program has no family of variables '{name}'.{advice}");
    }

    private PipmException Unknown(Word word, FamilyMembers? members, string advice)
    {
        IEnumerable<string> known = _tables.SelectMany(table => table.Columns, (_, column) => column.Header)
            .Concat(context.Variables.Families.Select(family => family.Name))
            .Concat(context.Catalog.Program.ColumnNames.Where(name => !name.EndsWith(']')));
        string remedy = members?.Headers.Contains(word.Name, KeyComparer.Instance) == true
            ? $" Write .{word.Text} for each member's own cell, or give its table to -With."
            : $"{Suggestion(word.Name, known)}{advice} A column of another table needs -With.";
        string complaint = word.IsBraced
            ? $"{parameter} names the unknown column '{word.Name}'.{remedy}"
            : $"{parameter} has '{word.Name}', which is neither a column nor a variable.{remedy}";
        return _tables.Length == 0 && !word.IsBraced
            ? new PipmException("UnknownVariable", complaint)
            : HeaderErrors.UnknownColumn(_tables, word.Name, complaint);
    }
}
