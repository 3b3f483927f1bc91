using System.Collections;
using System.Management.Automation;
using Pipm.Planning;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Storage;
using Pipm.PowerShell.Wording;

namespace Pipm.PowerShell.Commands;

/// <summary>Makes a copy of a program whose limits have moved by the least weighted sum that makes it feasible.</summary>
[Cmdlet(VerbsDiagnostic.Repair, "LinearProgram")]
[OutputType(typeof(LinearProgram))]
public sealed class RepairLinearProgramCommand : PipmCmdlet
{
    private Dictionary<string, double> _weights = [];
    private SolveOptions _options = new();

    /// <summary>The programs to repair.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [FromStoredForm(typeof(LinearProgram))]
    public LinearProgram[] LinearProgram { get; set; } = [];

    /// <summary>The constraints whose limits, and the variables whose bounds, may move; by default all constraints.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(LimitNames))]
    public string[]? Relax { get; set; }

    /// <summary>Name, family or wildcard → the price of moving such a limit by one unit; by default 1.</summary>
    [Parameter]
    [ValidateNotNull]
    public IDictionary? Weight { get; set; }

    /// <summary>The most seconds that a repair may take.</summary>
    [Parameter]
    [ToSeconds]
    public double TimeLimit { get; set; } = double.PositiveInfinity;

    /// <inheritdoc/>
    protected override void BeginProcessing() => Require(MyInvocation.BoundParameters, () =>
    {
        _weights = ShellValues.Map(Weight, "-Weight", ShellValues.Number);
        _options = new SolveOptions { TimeLimit = TimeLimit };
        _options.Validate();
    });

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (LinearProgram program in LinearProgram)
            Attempt(program, () => Repair(program));
    }

    private void Repair(LinearProgram program)
    {
        LinearProgram repaired = Run($"Repairing {program.Name}", work =>
        {
            var weights = new RepairWeights(program, Relax, _weights, work.Warning, work.Cancellation);
            return LeastRepair.Of(program, weights, _options, work.Warning, SolveLog.Listeners(work, verbose: false), work.Cancellation);
        });
        RepairDoubts.Warn(program, repaired, WriteWarning);
        if (IsVerbose)
            WriteVerbose($"{program.Name}: limits moved: {Planner.ComparePrograms(program, repaired, Cancellation).Count}.");
        WriteObject(repaired);
    }
}
