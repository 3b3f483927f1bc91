using System.Management.Automation;
using Pipm.Model;
using Pipm.Reporting.Content;

namespace Pipm.PowerShell.Rows;

/// <summary>Variables as a grid: a property for each value of one key, and a row for each combination of the others.</summary>
internal static class GridRows
{
    /// <param name="valueOf">The cell of a variable; null leaves it empty, and a row of such cells is left out.</param>
    public static IEnumerable<PSObject> Of(
        LinearProgram program, int[] columns, string across, Func<int, double?> valueOf, CancellationToken cancellation)
    {
        List<PlanPart> parts = PlanPart.Of(program, columns, cancellation);
        int[] acrossKeys = [.. parts.Select(part => KeyOf(part, across) is >= 0 and int key ? key : throw Lacks(part, across, program))];
        var values = new KeyValues();
        foreach ((PlanPart part, int key) in parts.Zip(acrossKeys))
            part.Keys[key].Distinct.ForEach(values.Add);
        string[] headers = [.. values.Order().Select(id => values.Distinct[id])];
        var places = headers.Index().ToDictionary(header => header.Item, header => header.Index, KeyComparer.Instance);
        string[] down = [.. parts.SelectMany(part => part.KeyNames).Except([across.Trim()], KeyComparer.Instance)];
        string[] labels = parts.Count > 1 ? ["Family", .. down] : down;
        var shape = new PlainRows([.. labels, .. headers]);

        foreach ((PlanPart part, int key) in parts.Zip(acrossKeys))
        {
            int[] downKeys = Array.ConvertAll(down, name => KeyOf(part, name));
            foreach (int[] members in new PlanGrid(part, key).Rows)
            {
                var cells = new object?[headers.Length];
                foreach (int member in members)
                    cells[places[part.Keys[key][member]]] = valueOf(part.Columns[member]);
                string[] keys = Array.ConvertAll(downKeys, own => own < 0 ? "" : part.Keys[own][members[0]]);
                if (Array.Exists(cells, cell => cell is not null))
                    yield return shape.Make(parts.Count > 1 ? [part.Family!.Name, .. keys, .. cells] : [.. keys, .. cells]);
            }
        }
    }

    private static int KeyOf(PlanPart part, string name) => Array.FindIndex(part.KeyNames, key => KeyComparer.Same(key, name.Trim()));

    private static PipmException Lacks(PlanPart part, string across, LinearProgram program) => new(
        "UnknownColumn",
        part.Family is null
            ? $"-Across needs families with the key '{across}', but '{program.ColumnNames[part.Columns[0]]}' belongs to none. "
                + "Name the family."
            : $"-Across names '{across}', but the keys of '{part.Family.Name}' are {Listing.Quoted(part.KeyNames)}.");
}
