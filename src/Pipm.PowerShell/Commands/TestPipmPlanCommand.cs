using System.Management.Automation;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Storage;

namespace Pipm.PowerShell.Commands;

/// <summary>Checks that a plan keeps every limit of a program. Either of the two may come down the pipeline.</summary>
[Cmdlet(VerbsDiagnostic.Test, "PipmPlan")]
[OutputType(typeof(bool), typeof(BrokenLimit))]
public sealed class TestPipmPlanCommand : PlanCmdlet
{
    private Uncertainty? _uncertainty;
    private bool _isPiped;

    /// <summary>The program whose limits must hold.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [FromStoredForm(typeof(LinearProgram))]
    public LinearProgram LinearProgram { get; set; } = null!;

    /// <summary>A result, a dictionary, or rows with Name and Value.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    public PSObject Plan { get; set; } = null!;

    /// <summary>Check the worst case, in which each uncertain number may move by this share of its size.</summary>
    [Parameter]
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

    /// <summary>A limit may be missed by as much as a result solved to this tolerance may miss it.</summary>
    [Parameter]
    public double Tolerance { get; set; } = new SolveOptions().Tolerance;

    /// <summary>Emit each broken limit, worst first.</summary>
    [Parameter]
    public SwitchParameter Detailed { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing() => Require(MyInvocation.BoundParameters, () =>
    {
        _isPiped = !IsGiven(nameof(Plan));
        if (_isPiped && !IsGiven(nameof(LinearProgram)))
            throw new PipmException("InvalidArgument", "Give -LinearProgram or -Plan; only the other can come down the pipeline.");
        _uncertainty = UncertaintyChoice.From(MyInvocation.BoundParameters);
        new SolveOptions { Tolerance = Tolerance }.Validate();
    });

    /// <inheritdoc/>
    protected override void ProcessRecord() => Take(Plan, "-Plan", _isPiped);

    private protected override void Handle(Plan plan)
    {
        IReadOnlyList<BrokenLimit> broken = Run(
            $"Checking a plan for {LinearProgram.Name}",
            work => Planner.Check(LinearProgram, plan, _uncertainty, Tolerance, work.Warning));
        if (!Detailed)
        {
            WriteObject(broken.Count == 0);
            return;
        }

        foreach (BrokenLimit limit in broken)
            WriteObject(limit);
    }
}
