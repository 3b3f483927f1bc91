using System.Management.Automation;
using Pipm.Analysis;

namespace Pipm.PowerShell.Commands;

/// <summary>Ranks the algorithms within each problem, and averages the ranks over the problems.</summary>
[Cmdlet(VerbsDiagnostic.Measure, "PipmRank")]
[OutputType(typeof(RankRow))]
public sealed class MeasurePipmRankCommand : GatheringCmdlet
{
    private readonly List<StabilityRow> _runs = [];

    /// <summary>Rows of Measure-PipmStability, also as Import-Csv returns them.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    /// <summary>A row for each algorithm, or for each switch with the mean of the algorithms that use it.</summary>
    [Parameter]
    [ValidateSet("Algorithm", "Component")]
    public string By { get; set; } = "Algorithm";

    /// <summary>Values within this share of each other tie.</summary>
    [Parameter]
    public double Tolerance { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing() => Require(Tolerance, () => Ranks.CheckTolerance(Tolerance));

    /// <inheritdoc/>
    protected override void ProcessRecord() => Gather(InputObject, input => AddRun(_runs, input, needsProblem: true));

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        if (_runs.Count > 0 || !RefusedInput)
            Attempt(_runs, () => WriteObject(Rank(), enumerateCollection: true));
    }

    private List<RankRow> Rank() => By.Equals("Component", StringComparison.OrdinalIgnoreCase)
        ? Ranks.ByComponent(_runs, Tolerance, WriteWarning)
        : Ranks.ByAlgorithm(_runs, Tolerance, WriteWarning);
}
