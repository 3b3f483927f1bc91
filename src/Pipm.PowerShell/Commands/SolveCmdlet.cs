using System.Management.Automation;
using Pipm.Model;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Storage;

namespace Pipm.PowerShell.Commands;

/// <summary>The parameters of a solve, for the cmdlets that solve.</summary>
public abstract class SolveCmdlet : PipmCmdlet
{
    private static readonly SolveOptions Defaults = new();

    private protected SolveCmdlet()
    {
    }

    /// <summary>Solve the normal equations by conjugate gradients.</summary>
    [Parameter]
    public SwitchParameter Cg { get; set; }

    /// <summary>Multiply the normal equations by (AAᵀ)⁻¹.</summary>
    [Parameter]
    public SwitchParameter Precondition { get; set; }

    /// <summary>Take the factor from a QR factorization.</summary>
    [Parameter]
    public SwitchParameter Qr { get; set; }

    /// <inheritdoc cref="SolveOptions.Textbook"/>
    [Parameter]
    public SwitchParameter Textbook { get; set; }

    /// <inheritdoc cref="SolveOptions.WarmStart"/>
    [Parameter]
    [FromStoredForm(typeof(Result))]
    public Result? WarmStart { get; set; }

    /// <inheritdoc cref="SolveOptions.Tolerance"/>
    [Parameter]
    public double Tolerance { get; set; } = Defaults.Tolerance;

    /// <inheritdoc cref="SolveOptions.MaxIterations"/>
    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int MaxIterations { get; set; } = Defaults.MaxIterations;

    /// <inheritdoc cref="SolveOptions.TimeLimit"/>
    [Parameter]
    [ToSeconds]
    public double TimeLimit { get; set; } = Defaults.TimeLimit;

    /// <inheritdoc cref="SolveOptions.ThreadCount"/>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThreadCount { get; set; } = Defaults.ThreadCount;

    /// <inheritdoc cref="SolveOptions.NoPresolve"/>
    [Parameter]
    public SwitchParameter NoPresolve { get; set; }

    /// <inheritdoc cref="SolveOptions.NoScaling"/>
    [Parameter]
    public SwitchParameter NoScaling { get; set; }

    /// <summary>The algorithm that the switches choose, or null without any. <c>-Cg:$false</c> is a choice too.</summary>
    private protected Algorithm? SwitchedAlgorithm =>
        IsGiven(nameof(Cg)) || IsGiven(nameof(Precondition)) || IsGiven(nameof(Qr))
            ? AlgorithmNames.FromSwitches(Cg, Precondition, Qr)
            : null;

    /// <inheritdoc/>
    protected override void BeginProcessing() => Require(MyInvocation.BoundParameters, () =>
    {
        if (IsGiven(nameof(Algorithm)) && SwitchedAlgorithm is not null)
        {
            throw new PipmException(
                "ConflictingParameters", "Choose the algorithm by -Algorithm or by -Cg, -Precondition and -Qr, not by both.");
        }

        OptionsOver(Defaults).Validate();
    });

    /// <summary>The given options, changed by each parameter that the user gave.</summary>
    private protected virtual SolveOptions OptionsOver(SolveOptions basis) => basis with
    {
        Algorithm = SwitchedAlgorithm ?? basis.Algorithm,
        Textbook = IsGiven(nameof(Textbook)) ? Textbook : basis.Textbook,
        WarmStart = IsGiven(nameof(WarmStart)) ? WarmStart : basis.WarmStart,
        Tolerance = IsGiven(nameof(Tolerance)) ? Tolerance : basis.Tolerance,
        MaxIterations = IsGiven(nameof(MaxIterations)) ? MaxIterations : basis.MaxIterations,
        TimeLimit = IsGiven(nameof(TimeLimit)) ? TimeLimit : basis.TimeLimit,
        ThreadCount = IsGiven(nameof(ThreadCount)) ? ThreadCount : basis.ThreadCount,
        NoPresolve = IsGiven(nameof(NoPresolve)) ? NoPresolve : basis.NoPresolve,
        NoScaling = IsGiven(nameof(NoScaling)) ? NoScaling : basis.NoScaling,
    };
}
