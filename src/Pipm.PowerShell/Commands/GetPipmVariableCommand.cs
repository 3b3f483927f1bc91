using System.Management.Automation;
using Pipm.Analysis;
using Pipm.Model;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Rows;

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

    /// <summary>Give a grid of values, with this key across and a row for each combination of the other keys.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Across { get; set; }

    /// <summary>Add the cells of each variable's row, and give keys that are all plain numbers as numbers.</summary>
    [Parameter]
    public SwitchParameter IncludeCells { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        Require(Across, () =>
        {
            if (Across is not null && (Range || IncludeCells))
                throw new PipmException("ConflictingParameters", "A grid holds only values, so -Across takes no -Range or -IncludeCells.");
        });
        base.BeginProcessing();
    }

    private protected override void WriteRows(LinearProgram program, Result? result)
    {
        NameIndex names = NameIndex.OfVariables(program);
        int[] columns = Pick(names, program.Name);
        ZeroValues? zeros = NonZero ? new ZeroValues(Solved(program, result, "-NonZero")) : null;
        bool IsShown(int column) => zeros?.Contains(column) != true;
        if (Across is not null)
        {
            double[] x = Solved(program, result, "-Across").X;
            foreach (PSObject row in GridRows.Of(program, columns, Across, column => IsShown(column) ? x[column] : null, Cancellation))
                WriteObject(row);
            return;
        }

        columns = Array.FindAll(columns, IsShown);
        (double, double)[]? ranges = RangesOf(program, result, columns, (vertex, column) => vertex.CostRange(column));
        Func<string[], CellProperties>? cells = IncludeCells ? own => new CellProperties(program, columns, own, Cancellation) : null;
        WriteAll(columns, names, column => new VariableRow(program, result, column), result is not null, "Cost", ranges, cells);
    }
}
