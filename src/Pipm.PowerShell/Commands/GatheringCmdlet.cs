using System.Collections;
using System.Management.Automation;
using Pipm.Analysis;
using Pipm.PowerShell.Storage;
using Pipm.PowerShell.Wording;

namespace Pipm.PowerShell.Commands;

/// <summary>A cmdlet that gathers all its input before it answers.</summary>
public abstract class GatheringCmdlet : PipmCmdlet
{
    private readonly HashSet<string> _missingColumns = [];

    private protected GatheringCmdlet()
    {
    }

    /// <summary>Whether some input was refused, and the user has been told why.</summary>
    private protected bool RefusedInput { get; private set; }

    /// <summary>Hands each live object to <paramref name="take"/>; one that it refuses is a non-terminating error.</summary>
    private protected void Gather(PSObject?[] inputs, Action<object?> take)
    {
        foreach (PSObject? input in inputs)
        {
            RefusedInput |= !Attempt(input, () =>
            {
                try
                {
                    take(StoredObject.Revive(input));
                }
                catch (PipmException fault) when (fault.ErrorId == "MissingColumn" && !_missingColumns.Add(fault.Message))
                {
                    // Every row of a table lacks the same columns, and one error says it.
                }
            });
        }
    }

    /// <summary>Adds a live stability row as it is, and reads anything else by its columns. A row of empty cells is no run.</summary>
    private protected static void AddRun(List<StabilityRow> runs, object? input, bool needsProblem)
    {
        if (input is StabilityRow row)
        {
            runs.Add(row);
            return;
        }

        if (input is Result or LinearProgram or string or FileInfo)
            throw new PipmException("InvalidArgument", WrongInput.ExplainForRuns(input));
        Dictionary<string, object> cells = CellsOf(input);
        bool isEmpty = cells.Count > 0 && cells.Values.All(cell => cell is string text && string.IsNullOrWhiteSpace(text));
        if (!isEmpty)
            runs.Add(StabilityRowParser.Parse(cells.GetValueOrDefault, needsProblem));
    }

    /// <summary>By header, without regard to its case or to spaces around it.</summary>
    private protected static Dictionary<string, object> CellsOf(object? input)
    {
        var cells = new Dictionary<string, object>(StringComparer.OrdinalIgnoreCase);
        void Add(string header, object? value) => cells.TryAdd(header.Trim(), (value as PSObject)?.BaseObject ?? value ?? "");
        if (input is IDictionary table)
        {
            foreach (DictionaryEntry entry in table)
                Add($"{entry.Key}", entry.Value);
        }
        else if (input is not null)
        {
            foreach (PSPropertyInfo property in PSObject.AsPSObject(input).Properties.Where(property => property.IsGettable))
                Add(property.Name, property.Value);
        }

        return cells;
    }
}
