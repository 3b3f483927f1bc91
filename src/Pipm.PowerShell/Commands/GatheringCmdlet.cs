using System.Collections;
using System.Management.Automation;
using Pipm.Analysis;
using Pipm.PowerShell.Storage;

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

    /// <summary>A live stability row as it is; anything else is read by its columns.</summary>
    private protected static StabilityRow ReadRow(object? input, bool needsProblem)
    {
        if (input is StabilityRow row)
            return row;
        if (input is Result or LinearProgram)
            throw new PipmException("InvalidArgument", $"'{input}' is not a stability row. Pass it through Measure-PipmStability first.");
        return StabilityRowParser.Parse(column => CellOf(input, column), needsProblem);
    }

    private static object? CellOf(object? input, string column)
    {
        if (input is IDictionary table)
            return table.Contains(column) ? Unwrap(table[column]) : null;
        return input is not null && PSObject.AsPSObject(input).Properties[column] is { } property ? Unwrap(property.Value) : null;
    }

    private static object Unwrap(object? value) => (value as PSObject)?.BaseObject ?? value ?? "";
}
