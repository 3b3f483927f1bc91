using System.Management.Automation;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Wording;
using Pipm.Tables;

namespace Pipm.PowerShell.Commands;

/// <summary>Makes a copy of a program with one more objective, which is met after its others and before its costs.</summary>
[Cmdlet(VerbsCommon.Add, "PipmObjective", DefaultParameterSetName = nameof(Minimize))]
[OutputType(typeof(LinearProgram))]
public sealed class AddPipmObjectiveCommand : RuleCmdlet
{
    /// <summary>The terms to make least, summed over the rows of -From.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Minimize))]
    public string Minimize { get; set; } = "";

    /// <summary>The terms to make greatest, summed over the rows of -From.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Maximize))]
    public string Maximize { get; set; } = "";

    /// <summary>The share of its optimum that later objectives may give up.</summary>
    [Parameter]
    [ToNumber]
    public double AllowedGap { get; set; }

    /// <summary>Add the least multiple of the identity that makes the objective convex.</summary>
    [Parameter]
    public SwitchParameter Convexify { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        if (WrongInput.ExplainGap(AllowedGap) is string warning)
            WriteWarning(warning);
    }

    private protected override TableAddition PrepareRule() => new ObjectiveTable
    {
        Name = Name,
        Rule = IsGiven(nameof(Maximize)) ? Maximize : Minimize,
        Maximize = IsGiven(nameof(Maximize)),
        AllowedGap = AllowedGap,
        Convexify = Convexify,
    };
}
