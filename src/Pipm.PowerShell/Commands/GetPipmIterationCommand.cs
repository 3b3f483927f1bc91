using System.Management.Automation;
using Pipm.Analysis;
using Pipm.Model;
using Pipm.PowerShell.Storage;

namespace Pipm.PowerShell.Commands;

/// <summary>Lists the iterations of results or of stability rows.</summary>
[Cmdlet(VerbsCommon.Get, "PipmIteration")]
[OutputType(PlainRow, MeasuredRow)]
public sealed class GetPipmIterationCommand : PipmCmdlet
{
    private const string PlainRow = "Pipm.IterationRow";
    private const string MeasuredRow = "Pipm.MeasuredIterationRow";

    /// <summary>Results, or rows of <c>Measure-PipmStability</c>.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("Result")]
    public PSObject[] InputObject { get; set; } = [];

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (PSObject input in InputObject)
            Attempt(input, () => WriteRows(StoredObject.Revive(input)));
    }

    private void WriteRows(object? input)
    {
        switch (input)
        {
            case Result result:
                foreach (IterationRecord record in result.History)
                    WriteObject(RowOf(PlainRow, result.Problem, result.Algorithm, record));
                break;
            case StabilityRow run:
                foreach (MeasuredIteration measured in run.History)
                    WriteObject(RowOf(run, measured));
                break;
            default:
                throw new PipmException(
                    "NoHistory",
                    "Only a result or a row of Measure-PipmStability has iterations. "
                    + "Export-Clixml keeps them; CSV, JSON and Select-Object do not.");
        }
    }

    private static PSObject RowOf(StabilityRow run, MeasuredIteration measured)
    {
        PSObject row = RowOf(MeasuredRow, run.Problem, run.Algorithm, measured.Record);
        Add(row, nameof(measured.Condition), measured.Condition);
        Add(row, nameof(measured.ScalingCondition), measured.ScalingCondition);
        return row;
    }

    // Not a class and its subclass, whose added columns the shell would list first.
    private static PSObject RowOf(string typeName, string problem, string algorithm, IterationRecord record)
    {
        var row = new PSObject();
        row.TypeNames.Insert(0, typeName);
        Add(row, "Problem", problem);
        Add(row, "Algorithm", algorithm);
        Add(row, nameof(record.Iteration), record.Iteration);
        Add(row, nameof(record.Mu), record.Mu);
        Add(row, nameof(record.Objective), record.Objective);
        Add(row, nameof(record.DualObjective), record.DualObjective);
        Add(row, nameof(record.PrimalResidual), record.PrimalResidual);
        Add(row, nameof(record.DualResidual), record.DualResidual);
        Add(row, nameof(record.PrimalStep), record.PrimalStep);
        Add(row, nameof(record.DualStep), record.DualStep);
        Add(row, nameof(record.CgIterations), record.CgIterations);
        Add(row, nameof(record.CgTolerance), record.CgTolerance);
        return row;
    }

    private static void Add(PSObject row, string name, object value) => row.Properties.Add(new PSNoteProperty(name, value));
}
