using System.Management.Automation;
using Pipm.Analysis;

namespace Pipm.PowerShell.Commands;

/// <summary>Fits the effect of each of the three switches on each of the six metrics.</summary>
[Cmdlet(VerbsDiagnostic.Measure, "PipmEffect")]
[OutputType(typeof(EffectRow))]
public sealed class MeasurePipmEffectCommand : GatheringCmdlet
{
    private readonly List<StabilityRow> _runs = [];

    /// <summary>Rows of Measure-PipmStability, also as Import-Csv returns them.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    /// <summary>Fit without a constant term, so that there are no Intercept rows.</summary>
    [Parameter]
    public SwitchParameter NoIntercept { get; set; }

    /// <summary>Fit an intercept for each problem, so that runs are compared only with those of their own problem.</summary>
    [Parameter]
    public SwitchParameter ByProblem { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing() => Require(null, () =>
    {
        if (NoIntercept && ByProblem)
            throw new PipmException("ConflictingParameters", "-ByProblem fits intercepts, so it cannot go with -NoIntercept.");
    });

    /// <inheritdoc/>
    protected override void ProcessRecord() => Gather(InputObject, input => AddRun(_runs, input, needsProblem: ByProblem));

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        Intercepts intercepts = ByProblem ? Intercepts.ByProblem : NoIntercept ? Intercepts.None : Intercepts.One;
        if (_runs.Count > 0 || !RefusedInput)
            Attempt(_runs, () => WriteObject(Effects.Fit(_runs, intercepts, WriteWarning), enumerateCollection: true));
    }
}
