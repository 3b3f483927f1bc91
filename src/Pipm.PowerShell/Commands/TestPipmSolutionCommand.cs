using System.Management.Automation;
using Pipm.Model;
using Pipm.PowerShell.Rows;
using Pipm.PowerShell.Storage;
using Pipm.PowerShell.Wording;
using Pipm.Solving;

namespace Pipm.PowerShell.Commands;

/// <summary>Checks the proof of each result afresh.</summary>
[Cmdlet(VerbsDiagnostic.Test, "PipmSolution")]
[OutputType(typeof(bool), typeof(VerdictRow))]
public sealed class TestPipmSolutionCommand : PipmCmdlet
{
    /// <summary>The results to check.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [FromStoredForm(typeof(Result))]
    public Result[] Result { get; set; } = [];

    /// <summary>Another program to check against, matched by name.</summary>
    [Parameter]
    [ValidateNotNull]
    [FromStoredForm(typeof(LinearProgram))]
    public LinearProgram? LinearProgram { get; set; }

    /// <summary>The tolerance of the check; by default that of each result's solve.</summary>
    [Parameter]
    public double Tolerance { get; set; }

    /// <summary>Emit the figures behind the answer.</summary>
    [Parameter]
    public SwitchParameter Detailed { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        if (IsGiven(nameof(Tolerance)))
            Require(Tolerance, new SolveOptions { Tolerance = Tolerance }.Validate);
    }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (Result result in Result)
            Attempt(result, () => Check(result));
    }

    private void Check(Result result)
    {
        LinearProgram program = LinearProgram ?? result.LinearProgram;
        double tolerance = IsGiven(nameof(Tolerance)) ? Tolerance : result.Options.Tolerance;
        VerdictRow row = Run($"Checking {result.Problem}", work =>
        {
            Solution solution = program == result.LinearProgram ? result.Solution : SolutionByName.For(program, result);
            return new VerdictRow(result, program, ResultCheck.Of(result, program, solution, tolerance, work.Cancellation));
        });
        if (result.Outcome == Status.Infeasible && row.Checked == "Plan" && !SearchAdvice.IsRelaxationInfeasible(result))
        {
            WriteWarning($"{result.Problem}: That no whole plan exists rests on the search alone, so there is no proof to check. "
                + "For a linear program, solve with -Exact to keep one.");
        }

        WriteObject(Detailed ? row : row.Valid);
    }
}
