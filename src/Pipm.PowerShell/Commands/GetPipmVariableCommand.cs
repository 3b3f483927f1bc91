using System.Management.Automation;

namespace Pipm.PowerShell.Commands;

/// <summary>Lists the variables of results.</summary>
[Cmdlet(VerbsCommon.Get, "PipmVariable")]
[OutputType(typeof(VariableRow))]
public sealed class GetPipmVariableCommand : ResultRowCmdlet
{
    private protected override void WriteRows(Result result)
    {
        foreach (int column in Pick(result.LinearProgram.ColumnNames, "Variable", result.Problem))
            WriteObject(new VariableRow(result, column));
    }
}
