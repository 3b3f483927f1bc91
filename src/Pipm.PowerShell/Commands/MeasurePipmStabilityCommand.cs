using System.Management.Automation;
using Pipm.Analysis;
using Pipm.Model;
using Pipm.PowerShell.Hosting;
using Pipm.PowerShell.Storage;
using Pipm.PowerShell.Wording;

namespace Pipm.PowerShell.Commands;

/// <summary>Solves programs with each algorithm, or repeats the solves of results, and emits a row of measures for each run.</summary>
[Cmdlet(VerbsDiagnostic.Measure, "PipmStability")]
[OutputType(typeof(StabilityRow))]
public sealed class MeasurePipmStabilityCommand : SolveCmdlet
{
    // Plain conjugate gradients can take hours on a large program, and a study must still end.
    private static readonly SolveOptions StudyDefaults = new() { TimeLimit = 60 };

    /// <summary>Programs to run with all eight algorithms, or results whose solve is repeated with its options and start.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("LinearProgram", "Result")]
    public PSObject[] InputObject { get; set; } = [];

    /// <summary>The algorithms to run. The three switches choose just one.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ValidateSet("Basic", "Precondition", "Qr", "Precondition+Qr", "Cg", "Cg+Precondition", "Cg+Qr", "Cg+Precondition+Qr")]
    public string[]? Algorithm { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (PSObject input in InputObject)
            Attempt(input, () => Measure(StoredObject.Revive(input)));
    }

    private static Algorithm[] Parse(string[] names) =>
        [.. names.Select(name => AlgorithmNames.TryParse(name, out Algorithm algorithm) ? algorithm : default).Distinct()];

    private void Measure(object? input)
    {
        (LinearProgram program, SolveOptions basis, Algorithm[] usual) = input switch
        {
            LinearProgram given => (given, StudyDefaults, Parse(AlgorithmNames.All)),
            Result result => (result.LinearProgram, result.Options, [result.AlgorithmUsed]),
            _ => throw new PipmException(
                "InvalidArgument", $"'{input}' is neither a program nor a result. Read a model file with Import-LinearProgram first."),
        };
        Algorithm[] algorithms = Algorithm is not null ? Parse(Algorithm) : SwitchedAlgorithm is { } switched ? [switched] : usual;
        SolveOptions options = OptionsOver(basis);
        program = Stability.Studied(program, WriteWarning);
        bool verbose = IsVerbose;
        Run($"Measuring {program.Name}", work =>
        {
            for (int k = 0; k < algorithms.Length; k++)
                Measure(program, algorithms[k], options, 100 * k / algorithms.Length, verbose, work);
        });
    }

    private static void Measure(LinearProgram program, Algorithm algorithm, SolveOptions options, int percent, bool verbose, Work work)
    {
        string name = AlgorithmNames.NameOf(algorithm);
        void Warn(string text) => work.Warning($"{program.Name} with {name}: {text}");
        void Log(IterationRecord record)
        {
            work.Progress($"{name}: {SolveLog.ProgressText(record)}", percent);
            if (verbose)
                work.Verbose(SolveLog.Line(record));
        }

        work.Progress(name, percent);
        if (verbose)
        {
            work.Verbose($"{program.Name} with {name}");
            work.Verbose(SolveLog.Header);
        }

        StabilityRow row = Stability.Measure(program, algorithm, options, Log, Warn, work.Cancellation);
        if (!row.IsOptimal && row.Status != StabilityRow.TooLarge)
        {
            string advice = row.Status switch
            {
                nameof(Status.TimeLimit) => " Raise -TimeLimit to let it finish.",
                nameof(Status.IterationLimit) => " Raise -MaxIterations to let it go on.",
                _ => "",
            };
            Warn($"{row.Status} after {row.Iterations} iterations, so the analyses count this run as failed.{advice}");
        }

        work.Emit(row);
    }
}
