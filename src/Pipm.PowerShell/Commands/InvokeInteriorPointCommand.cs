using System.Management.Automation;
using Pipm.Model;
using Pipm.Planning;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Storage;
using Pipm.PowerShell.Wording;
using Pipm.Solving;

namespace Pipm.PowerShell.Commands;

/// <summary>Solves programs, and emits a result for each.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "InteriorPoint")]
[OutputType(typeof(Result))]
public sealed class InvokeInteriorPointCommand : SolveCmdlet
{
    private Plan? _near;

    /// <summary>The programs to solve.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [FromStoredForm(typeof(LinearProgram))]
    public LinearProgram[] LinearProgram { get; set; } = [];

    /// <summary>The linear algebra by name, in place of the three switches.</summary>
    [Parameter]
    [ValidateSet("Basic", "Precondition", "Qr", "Precondition+Qr", "Cg", "Cg+Precondition", "Cg+Qr", "Cg+Precondition+Qr")]
    public string? Algorithm { get; set; }

    /// <inheritdoc cref="SolveOptions.Vertex"/>
    [Parameter]
    [Alias("Crossover")]
    public SwitchParameter Vertex { get; set; }

    /// <inheritdoc cref="SolveOptions.Exact"/>
    [Parameter]
    public SwitchParameter Exact { get; set; }

    /// <inheritdoc cref="SolveOptions.AllowedGap"/>
    [Parameter]
    [ToNumber]
    public double AllowedGap { get; set; }

    /// <inheritdoc cref="SolveOptions.StayFeasible"/>
    [Parameter]
    public SwitchParameter StayFeasible { get; set; }

    /// <inheritdoc cref="SolveOptions.MaxNodes"/>
    [Parameter]
    [ValidateRange(0L, long.MaxValue)]
    public long MaxNodes { get; set; } = long.MaxValue;

    /// <summary>Emit each better plan of a search for whole numbers when it is found, before the final result.</summary>
    [Parameter]
    public SwitchParameter EveryPlan { get; set; }

    /// <summary>An earlier plan to disturb least: a result, a dictionary, or rows with Name and Value.</summary>
    [Parameter]
    public PSObject? Near { get; set; }

    /// <summary>The charge for each unit that a variable moves from the -Near plan.</summary>
    [Parameter]
    [ToNumber]
    public double ChangeCost { get; set; }

    /// <summary>The names, families or wildcards of the variables whose moves from the -Near plan count.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(VariableNames))]
    public string[]? Keep { get; set; }

    private ReplanOptions Replan => new() { ChangeCost = IsGiven(nameof(ChangeCost)) ? ChangeCost : null, Keep = Keep };

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        if (WrongInput.ExplainGap(AllowedGap) is string warning)
            WriteWarning(warning);
        Require(Replan, CheckReplan);
        if (Near is not null)
            Require(Near, () => _near = ShellPlans.Read(Near, "-Near", WriteWarning, Cancellation));
    }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        SolveOptions options = OptionsOver(new SolveOptions());
        if (Algorithm is not null && AlgorithmNames.TryParse(Algorithm, out Algorithm named))
            options = options with { Algorithm = named };

        foreach (LinearProgram program in LinearProgram)
            Attempt(program, () => Solve(program, options));
    }

    private protected override SolveOptions OptionsOver(SolveOptions basis) =>
        base.OptionsOver(basis) with
        {
            Vertex = Vertex,
            Exact = Exact,
            AllowedGap = AllowedGap,
            StayFeasible = StayFeasible,
            MaxNodes = MaxNodes,
        };

    private void CheckReplan()
    {
        Replan.Validate();
        if (!IsGiven(nameof(Near)) && Array.Find([nameof(ChangeCost), nameof(Keep)], IsGiven) is string stray)
            throw new PipmException("InvalidOption", $"-{stray} needs -Near, the old plan that changes are measured from.");
    }

    private void Solve(LinearProgram program, SolveOptions options)
    {
        bool verbose = IsVerbose;
        if (verbose)
        {
            WriteVerbose(SolveLog.Opening(program));
            WriteVerbose(SolveLog.Header);
        }

        if (options.Textbook && program.Data.Discrete is not null)
            WriteWarning(DiscreteRules.RelaxationWarning(program.Name, "-Textbook"));
        if (SoftRules.Warning(program) is string uncharged)
            WriteWarning(uncharged);

        bool adviseOfLimits = !IsGiven(nameof(TimeLimit)) && !IsGiven(nameof(AllowedGap)) && !IsGiven(nameof(MaxNodes));
        PhaseTimes? phases = verbose ? new PhaseTimes() : null;
        ReplanOptions replan = Replan;
        Result result = Run($"Solving {program.Name}", work =>
        {
            work.Progress("Preparing");
            SolveListeners listeners = SolveLog.Listeners(work, verbose, adviseOfLimits ? program.Name : null) with
            {
                Phases = phases,
                Plan = EveryPlan ? work.Emit : null,
            };
            return _near is null
                ? Solver.Solve(program, options, listeners, work.Cancellation)
                : new Replanning(_near, replan, work.Warning, work.Cancellation).Solve(program, options, listeners);
        });

        if (phases is not null)
        {
            foreach (string line in SolveLog.PhaseLines(phases).Prepend(SolveLog.Closing(result)))
                WriteVerbose(line);
        }

        // A nearest plan need not be a vertex, and its search gives its own warnings.
        if ((_near is null || result.Outcome != Status.Optimal) && Advice.Warning(result) is string warning)
            WriteWarning(warning);
        WriteObject(result);
    }
}
