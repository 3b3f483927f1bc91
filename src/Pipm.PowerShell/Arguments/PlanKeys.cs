using Pipm.Model;
using Pipm.PowerShell.Rows;
using Pipm.Tables;

namespace Pipm.PowerShell.Arguments;

/// <summary>
/// Finds a row of a plan whose key was edited in its column and not in its Name. A plan comes without a program, so a column counts
/// as a key's when it repeats that key in at least half of a family's rows.
/// </summary>
internal static class PlanKeys
{
    private static readonly string[] NoKeys = KeyProperties.PropertiesOf(typeof(VariableRow));

    /// <summary>A warning about the first such row, or null.</summary>
    public static string? Doubt(Table table, TableColumn names)
    {
        TableColumn[] columns = Array.FindAll(table.Columns, column => !NoKeys.Contains(column.Header, KeyComparer.Instance));
        if (columns.Length == 0)
            return null;

        var members = new MemberName?[table.Rows];
        for (int row = 0; row < members.Length; row++)
            members[row] = MemberName.TrySplit(names.TextOf(row), out MemberName? member) ? member : null;
        var families = Enumerable.Range(0, table.Rows)
            .Where(row => members[row] is not null)
            .GroupBy(row => (members[row]!.Family, KeyCount: members[row]!.Keys.Length));
        foreach (var family in families)
        {
            List<Match> matches = [];
            foreach (TableColumn column in columns)
            {
                int[] filled = [.. family.Where(row => column.Cells[row] is not null)];
                for (int key = 0; key < family.Key.KeyCount && filled.Length > 0; key++)
                {
                    int[] differing = Array.FindAll(filled, row => !KeyComparer.Same(column.TextOf(row), members[row]!.Keys[key]));
                    if (2 * differing.Length <= filled.Length)
                        matches.Add(new Match(column, key, differing));
                }
            }

            if (matches.Find(match => !matches.Exists(match.IsExplainedBy)) is Match edited)
            {
                string others = edited.Differing.Length > 1 ? $" (rows that differ so: {edited.Differing.Length})" : "";
                return table.Describe(
                    edited.Differing[0],
                    edited.Column,
                    $"that disagrees with its Name{others}. Only Name and Value are read, so change the key in Name too");
            }
        }

        return null;
    }

    /// <param name="Differing">The rows in which the column does not repeat the key.</param>
    private sealed record Match(TableColumn Column, int Key, int[] Differing)
    {
        /// <summary>Beside a perfect match of its column or its key, a partial one is chance.</summary>
        public bool IsExplainedBy(Match other) => other.Differing.Length == 0 && (other.Column == Column || other.Key == Key);
    }
}
