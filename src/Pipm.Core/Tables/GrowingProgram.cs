using Pipm.Model;

namespace Pipm.Tables;

/// <summary>A program while a table adds to it. Names are appended in the order in which the draft gets their numbers.</summary>
internal sealed class GrowingProgram(LinearProgram program)
{
    private readonly List<string> _newRows = [], _newColumns = [];
    private readonly List<Family> _families = [.. program.Families];

    public ProgramDraft Draft { get; } = ProgramDraft.From(program.Data);

    /// <summary>The name in its proper spelling, unless it is blank, taken, or unfit for a family with these keys.</summary>
    public string Claim(string name, bool ofRows, MemberKeys keys)
    {
        NameIndex existing = ofRows ? NameIndex.OfConstraints(program) : NameIndex.OfVariables(program);
        name = existing.ProperName(name.Trim());
        if (name.Length == 0)
            throw InputChecks.Invalid("-Name is blank.");
        existing.RequireFree(name);
        if (keys.FamilyOf(name, ofRows) is not Family family)
            return name;

        if (MemberName.NeedsQuotes(name))
            throw InputChecks.Invalid($"-Name is '{name}'; a family's name cannot hold any of , [ ] ' * ?");
        string? claimed = Array.Find(ofRows ? program.RowNames : program.ColumnNames, other => family.KeysOf(other) is not null);
        return claimed is null ? name : throw InputChecks.Duplicate(existing.Kind, claimed);
    }

    /// <param name="family">Null for an item of a plain name.</param>
    public void AddNames(bool ofRows, string[] names, Family? family)
    {
        (ofRows ? _newRows : _newColumns).AddRange(names);
        if (family is not null)
            _families.Add(family);
    }

    /// <summary>Names a variable for each row, which remembers the cells of that row.</summary>
    /// <param name="initial">For each, the value of the step before it; null if none was given.</param>
    public void AddVariableNames(string stem, string[] names, MemberKeys keys, RowSet? from, double[]? initial = null)
    {
        Family? family = keys.FamilyOf(stem, ofRows: false, names);
        AddNames(ofRows: false, names, family is null ? null : family with { Cells = new MemberCells(names, from!.ToCells(), initial) });
    }

    public LinearProgram ToProgram()
    {
        string[] rowNames = _newRows.Count == 0 ? program.RowNames : [.. program.RowNames, .. _newRows];
        string[] columnNames = _newColumns.Count == 0 ? program.ColumnNames : [.. program.ColumnNames, .. _newColumns];
        return new LinearProgram(program.Name, Draft.ToData(), rowNames, columnNames, program.ObjectiveName) { Families = [.. _families] };
    }
}
