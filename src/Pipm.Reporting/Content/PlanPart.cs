using Pipm.Model;
using Pipm.Planning;

namespace Pipm.Reporting.Content;

/// <summary>The variables of one family, or those of none.</summary>
/// <param name="Columns">Their positions in the program.</param>
/// <param name="Keys">For each key of the family, its values.</param>
internal sealed record PlanPart(Family? Family, int[] Columns, KeyValues[] Keys)
{
    public string[] KeyNames => Family?.KeyNames ?? [];

    /// <summary>All of a program's variables but its helpers.</summary>
    public static List<PlanPart> Of(LinearProgram program, CancellationToken cancellation) =>
        Of(program, Enumerable.Range(0, program.Columns).Where(column => !program.IsHelper(column)), cancellation);

    /// <summary>In the order in which the families first appear among the columns.</summary>
    public static List<PlanPart> Of(LinearProgram program, IEnumerable<int> columns, CancellationToken cancellation)
    {
        var index = NameIndex.OfVariables(program);
        var parts = new OrderedDictionary<string, (Family? Family, List<int> Columns, KeyValues[] Keys)>();
        foreach (int column in columns)
        {
            cancellation.ThrowIfCancellationRequested();
            Family? family = index.FamilyOf(program.ColumnNames[column], out string[] keys);
            if (!parts.TryGetValue(family?.Name ?? "", out var part))
                parts.Add(family?.Name ?? "", part = (family, [], Array.ConvertAll(keys, _ => new KeyValues())));
            part.Columns.Add(column);
            for (int key = 0; key < keys.Length; key++)
                part.Keys[key].Add(keys[key]);
        }

        return [.. parts.Values.Select(part => new PlanPart(part.Family, [.. part.Columns], part.Keys))];
    }
}
