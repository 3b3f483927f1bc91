using System.Management.Automation;
using Pipm.Analysis;
using Pipm.Model;
using Pipm.PowerShell.Arguments;

namespace Pipm.PowerShell.Commands;

/// <summary>Lists the variables of results or programs.</summary>
[Cmdlet(VerbsCommon.Get, "PipmVariable")]
[OutputType(typeof(VariableRow))]
public sealed class GetPipmVariableCommand : ResultRowCmdlet
{
    /// <inheritdoc/>
    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(VariableNames))]
    public override object[]? Name { get; set; }

    /// <summary>Leave out the variables that are zero.</summary>
    [Parameter]
    public SwitchParameter NonZero { get; set; }

    private protected override void WriteRows(LinearProgram program, Result? result)
    {
        NameIndex names = NameIndex.OfVariables(program);
        int[] columns = Pick(names, program.Name);
        if (NonZero)
        {
            var zeros = new ZeroValues(Solved(program, result, "-NonZero"));
            columns = Array.FindAll(columns, column => !zeros.Contains(column));
        }

        (double, double)[]? ranges = RangesOf(program, result, columns, (vertex, column) => vertex.CostRange(column));
        WriteAll(columns, names, column => new VariableRow(program, result, column), result is not null, "Cost", ranges);
    }
}
