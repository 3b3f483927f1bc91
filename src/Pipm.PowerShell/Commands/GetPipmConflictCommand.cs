using System.Management.Automation;
using Pipm.Conflicts;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Storage;

namespace Pipm.PowerShell.Commands;

/// <summary>Lists limits of an infeasible program that cannot all hold, none of which can be spared.</summary>
[Cmdlet(VerbsCommon.Get, "PipmConflict")]
[OutputType(typeof(ConflictRow))]
public sealed class GetPipmConflictCommand : PipmCmdlet
{
    /// <summary>The infeasible results to explain.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [FromStoredForm(typeof(Result))]
    public Result[] Result { get; set; } = [];

    /// <summary>The most seconds that the search may take for each result.</summary>
    [Parameter]
    [ToSeconds]
    public double TimeLimit { get; set; } = double.PositiveInfinity;

    /// <inheritdoc/>
    protected override void BeginProcessing() => Require(TimeLimit, new SolveOptions { TimeLimit = TimeLimit }.Validate);

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (Result result in Result)
            Attempt(result, () => Explain(result));
    }

    private void Explain(Result result)
    {
        Conflict conflict = Run($"Finding a conflict in {result.Problem}", work =>
        {
            void Report(int rows) => work.Progress($"The smallest so far has {rows} constraints");
            return Conflict.Find(result, Effort.Thorough, TimeLimit, Report, work.Cancellation);
        });
        if (conflict.Limits.Count == 0)
            WriteWarning($"No limit of {result.Problem} is to blame: its cones clash with each other, or with its whole numbers.");
        foreach (ConflictRow row in conflict.Limits)
            WriteObject(row);
    }
}
