using System.Management.Automation;
using Pipm.PowerShell.Storage;

namespace Pipm.PowerShell.Commands;

/// <summary>Emits a row for each difference between two programs.</summary>
[Cmdlet(VerbsData.Compare, "LinearProgram")]
[OutputType(typeof(ProgramChange))]
public sealed class CompareLinearProgramCommand : PipmCmdlet
{
    /// <summary>The earlier program.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [FromStoredForm(typeof(LinearProgram))]
    public LinearProgram Before { get; set; } = null!;

    /// <summary>The later program.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    [Alias("LinearProgram")]
    [FromStoredForm(typeof(LinearProgram))]
    public LinearProgram After { get; set; } = null!;

    /// <inheritdoc/>
    protected override void ProcessRecord() => Attempt(After, () =>
    {
        foreach (ProgramChange change in Run($"Comparing {After.Name}", work => Planner.ComparePrograms(Before, After, work.Cancellation)))
            WriteObject(change);
    });
}
