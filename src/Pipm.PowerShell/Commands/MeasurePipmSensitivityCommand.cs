using System.Management.Automation;
using Pipm.Analysis;
using Pipm.Model;
using Pipm.PowerShell.Hosting;
using Pipm.PowerShell.Storage;

namespace Pipm.PowerShell.Commands;

/// <summary>Solves random changes of a program, and reports how far its answer moves.</summary>
[Cmdlet(VerbsDiagnostic.Measure, "PipmSensitivity")]
[OutputType(typeof(SensitivityRow), typeof(SensitivitySample))]
public sealed class MeasurePipmSensitivityCommand : PipmCmdlet
{
    /// <summary>The programs to change.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [FromStoredForm(typeof(LinearProgram))]
    public LinearProgram[] LinearProgram { get; set; } = [];

    /// <summary>p, from 0 to 1: each target number is multiplied by 1 + p·u, with u uniform on [−1, 1].</summary>
    [Parameter]
    public double Perturbation { get; set; } = 0.01;

    /// <summary>The numbers that change. Both limits of a row change by one factor, and bounds do not change.</summary>
    [Parameter]
    [ValidateSet("Cost", "Rhs", "Matrix")]
    public string[] Target { get; set; } = ["Cost", "Rhs"];

    /// <summary>The number of changed programs to solve.</summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Samples { get; set; } = 100;

    /// <summary>The same seed gives the same figures, on any number of threads.</summary>
    [Parameter]
    public int Seed { get; set; }

    /// <summary>The most samples that are solved at once, each on one thread.</summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThreadCount { get; set; } = Environment.ProcessorCount;

    /// <summary>Emit a row for each sample in place of the summary.</summary>
    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private SensitivityOptions Options => new()
    {
        Perturbation = Perturbation,
        Targets = Enum.Parse<PerturbationTargets>(string.Join(',', Target), ignoreCase: true),
        Samples = Samples,
        Seed = Seed,
        ThreadCount = ThreadCount,
    };

    /// <inheritdoc/>
    protected override void BeginProcessing() => Require(Perturbation, () => Options.Validate());

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (LinearProgram program in LinearProgram)
            Attempt(program, () => Run($"Perturbing {program.Name}", work => Measure(program, work)));
    }

    private void Measure(LinearProgram program, Work work)
    {
        void ShowProgress(int done) => work.Progress($"{done} of {Samples} samples", (int)(100L * done / Samples));
        var study = Sensitivity.Measure(program, Options, ShowProgress, work.Cancellation);
        if (study.OriginalStatus != Status.Optimal)
        {
            work.Warning($"{program.Name} is {study.OriginalStatus} before any change, "
                + "so its samples start cold and their moves are measured from the first optimal one.");
        }

        int undecided = study.Samples.Count(
            sample => sample.Status is not (nameof(Status.Optimal) or nameof(Status.Infeasible) or nameof(Status.Unbounded)));
        if (undecided > 0)
        {
            work.Warning($"{undecided} of {Samples} samples of {program.Name} ended without a proof either way, "
                + "and count as not optimal. -Detailed shows them.");
        }

        if (Detailed)
            study.Samples.ForEach(work.Emit);
        else
            work.Emit(study.Summarize());
    }
}
