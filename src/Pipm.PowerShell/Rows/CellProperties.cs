using System.Management.Automation;
using Pipm.Model;
using Pipm.Reporting.Content;

namespace Pipm.PowerShell.Rows;

/// <summary>
/// Gives the rows of variables their keys and the cells of their tables as further properties. A key whose values are all plain
/// numbers holds numbers. Every row gets every property, because <c>Export-Csv</c> takes its columns from the first.
/// </summary>
internal sealed class CellProperties
{
    private readonly OrderedDictionary<string, object?[]> _columns = new(KeyComparer.Instance);
    private readonly List<string> _properties = [];
    private readonly Dictionary<int, int> _rowOf;

    /// <param name="columns">The variables that will be written, in order.</param>
    /// <param name="ownProperties">A key that is called as one of these gets the prefix Key, and a cell the prefix Cell.</param>
    public CellProperties(LinearProgram program, int[] columns, IEnumerable<string> ownProperties, CancellationToken cancellation)
    {
        _rowOf = columns.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        List<PlanPart> parts = PlanPart.Of(program, columns, cancellation);
        parts.ForEach(AddKeys);
        int keys = _columns.Count;
        parts.ForEach(part => AddCells(part, program.ColumnNames));

        var own = new HashSet<string>(ownProperties.Concat(PlainRows.ReservedNames), StringComparer.OrdinalIgnoreCase);
        var taken = new HashSet<string>(own.Concat(_columns.Keys), StringComparer.OrdinalIgnoreCase);
        foreach ((int place, (string header, object?[] cells)) in _columns.Index())
        {
            _properties.Add(own.Contains(header) ? DefaultNames.Claim((place < keys ? "Key" : "Cell") + header, taken) : header);
            if (place < keys && cells.OfType<string>().All(text => KeyValues.PlainNumber(text) is not null))
                ToNumbers(cells);
        }
    }

    public PSObject AddTo(object row, int position)
    {
        var shown = PSObject.AsPSObject(row);
        for (int k = 0; k < _properties.Count; k++)
            shown.Properties.Add(new PSNoteProperty(_properties[k], _columns.GetAt(k).Value[position] ?? ""), preValidated: true);
        return shown;
    }

    private static void ToNumbers(object?[] cells)
    {
        for (int k = 0; k < cells.Length; k++)
            cells[k] = cells[k] is string text ? KeyValues.PlainNumber(text) : cells[k];
    }

    private object?[] ColumnFor(string header) =>
        _columns.TryGetValue(header, out object?[]? cells) ? cells : _columns[header] = new object?[_rowOf.Count];

    private void AddKeys(PlanPart part)
    {
        foreach ((string name, KeyValues key) in part.KeyNames.Zip(part.Keys))
        {
            object?[] cells = ColumnFor(name);
            for (int member = 0; member < part.Columns.Length; member++)
                cells[_rowOf[part.Columns[member]]] = key[member];
        }
    }

    private void AddCells(PlanPart part, string[] columnNames)
    {
        if (part.Family?.Cells is not MemberCells known)
            return;
        int[] members = [.. part.Columns.Select((column, likely) => known.MemberOf(columnNames[column], likely))];
        foreach ((int place, string header) in known.Headers.Index())
        {
            if (header.Length == 0 || part.KeyNames.Contains(header, KeyComparer.Instance))
                continue;
            object?[] cells = ColumnFor(header);
            foreach ((int column, int member) in part.Columns.Zip(members))
                cells[_rowOf[column]] = member == MemberCells.Unknown ? null : known.Cell(member, place);
        }
    }
}
