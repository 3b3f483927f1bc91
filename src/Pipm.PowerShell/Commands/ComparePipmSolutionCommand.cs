using System.Management.Automation;
using Pipm.Planning;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Rows;

namespace Pipm.PowerShell.Commands;

/// <summary>Emits a row for each variable that differs between two plans, largest change first.</summary>
[Cmdlet(VerbsData.Compare, "PipmSolution")]
[OutputType(typeof(PlanChange))]
public sealed class ComparePipmSolutionCommand : PlanCmdlet
{
    private Plan _before = null!;
    private bool _isPiped;

    /// <summary>The earlier plan: a result, a dictionary, or rows with Name and Value.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    public PSObject Before { get; set; } = null!;

    /// <summary>The later plan.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    [Alias("Result")]
    public PSObject After { get; set; } = null!;

    /// <summary>The largest change that does not count.</summary>
    [Parameter]
    [ToNumber]
    public double Tolerance { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        _isPiped = !IsGiven(nameof(After));
        Require(Before, () => _before = ShellPlans.Read(Before, "-Before", WriteWarning, Cancellation));
    }

    /// <inheritdoc/>
    protected override void ProcessRecord() => Take(After, "-After", _isPiped);

    private protected override void Handle(Plan plan)
    {
        double? tolerance = IsGiven(nameof(Tolerance)) ? Tolerance : null;
        IReadOnlyList<PlanChange> changes = Run("Comparing plans", _ => Planner.ComparePlans(_before, plan, tolerance));
        var keys = new KeyProperties(
            PlanComparison.FamiliesOf(_before, plan),
            changes.Select(change => change.Name),
            KeyProperties.PropertiesOf(typeof(PlanChange)));
        foreach (PlanChange change in changes)
            WriteObject(keys.AddTo(change, change.Name));
    }
}
