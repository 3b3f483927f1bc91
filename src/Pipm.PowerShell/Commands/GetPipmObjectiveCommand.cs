using System.Management.Automation;
using Pipm.Model;
using Pipm.PowerShell.Storage;
using Pipm.PowerShell.Wording;

namespace Pipm.PowerShell.Commands;

/// <summary>Lists the objectives of results or programs, in the order in which they are met.</summary>
[Cmdlet(VerbsCommon.Get, "PipmObjective")]
[OutputType(typeof(ObjectiveRow))]
public sealed class GetPipmObjectiveCommand : PipmCmdlet
{
    /// <summary>The results to read, or unsolved programs.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("LinearProgram")]
    public PSObject[] Result { get; set; } = [];

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (PSObject input in Result)
            Attempt(input, () => WriteRows(StoredObject.Revive(input)!));
    }

    private void WriteRows(object input)
    {
        IReadOnlyList<ObjectiveRow> rows = input switch
        {
            Result result => ObjectiveRow.Of(result),
            LinearProgram program => ObjectiveRow.Of(program),
            _ => throw InputChecks.Invalid(WrongInput.Explain(input, typeof(Result))),
        };
        foreach (ObjectiveRow row in rows)
            WriteObject(row);
    }
}
