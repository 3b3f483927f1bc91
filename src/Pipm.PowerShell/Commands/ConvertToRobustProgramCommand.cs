using System.Management.Automation;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Storage;

namespace Pipm.PowerShell.Commands;

/// <summary>Makes the program whose plans withstand errors in the data.</summary>
[Cmdlet(VerbsData.ConvertTo, "RobustProgram")]
[OutputType(typeof(LinearProgram))]
public sealed class ConvertToRobustProgramCommand : PipmCmdlet
{
    private Uncertainty _uncertainty = null!;

    /// <summary>The programs to protect.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [FromStoredForm(typeof(LinearProgram))]
    public LinearProgram[] LinearProgram { get; set; } = [];

    /// <summary>The share of its size by which each uncertain number may move.</summary>
    [Parameter(Mandatory = true)]
    [ToNumber]
    public double Uncertainty { get; set; }

    /// <inheritdoc cref="Pipm.Uncertainty.Budget"/>
    [Parameter]
    [ToNumber]
    public double Budget { get; set; }

    /// <inheritdoc cref="Pipm.Uncertainty.Ellipsoid"/>
    [Parameter]
    [ToNumber]
    public double Ellipsoid { get; set; }

    /// <inheritdoc cref="Pipm.Uncertainty.Target"/>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ValidateSet("Matrix", "Rhs", "Cost")]
    public string[] Target { get; set; } = [];

    /// <summary>The names, families or wildcards of the constraints whose numbers are uncertain; by default all.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(ConstraintNames))]
    public string[] Constraint { get; set; } = [];

    /// <inheritdoc/>
    protected override void BeginProcessing() =>
        Require(MyInvocation.BoundParameters, () => _uncertainty = UncertaintyChoice.From(MyInvocation.BoundParameters)!);

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (LinearProgram program in LinearProgram)
        {
            Attempt(program, () => WriteObject(
                Run($"Protecting {program.Name}", work => Planner.MakeRobust(program, _uncertainty, work.Warning, work.Cancellation))));
        }
    }
}
