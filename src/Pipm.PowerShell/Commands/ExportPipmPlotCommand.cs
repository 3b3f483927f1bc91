using System.Management.Automation;
using System.Text;
using Pipm.PowerShell.Hosting;
using Pipm.PowerShell.Wording;
using Pipm.Reporting.Plots;

namespace Pipm.PowerShell.Commands;

/// <summary>Draws programs, results or stability rows as an SVG file, with a panel for each problem.</summary>
[Cmdlet(VerbsData.Export, "PipmPlot", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(void))]
public sealed class ExportPipmPlotCommand : DocumentCmdlet
{
    private readonly List<LinearProgram> _programs = [];
    private readonly List<PlottedRun> _runs = [];
    private PlotKind? _kind;

    private enum PlotKind
    {
        Sparsity,
        Convergence,
        Condition,
        ScalingCondition,
    }

    /// <summary>What to draw; by default Sparsity for a program, Convergence for a result and Condition for a stability row.</summary>
    [Parameter]
    [ValidateSet(nameof(PlotKind.Sparsity), nameof(PlotKind.Convergence), nameof(PlotKind.Condition), nameof(PlotKind.ScalingCondition))]
    public string? Kind { get; set; }

    /// <summary>Draw the sparsity of textbook mode's matrix: with slacks, split free variables and a row for each upper bound.</summary>
    [Parameter]
    public SwitchParameter StandardForm { get; set; }

    private protected override bool IsEmpty => _programs.Count + _runs.Count == 0;

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        if (WrongInput.ExplainExtension(Target, "SVG", ".svg") is { } warning)
            WriteWarning(warning);
        _kind = Kind is not null ? Enum.Parse<PlotKind>(Kind, ignoreCase: true) : StandardForm ? PlotKind.Sparsity : null;
        Require(Kind, () =>
        {
            if (StandardForm && _kind != PlotKind.Sparsity)
                throw new PipmException("ConflictingParameters", $"-StandardForm is for -Kind Sparsity, not for -Kind {_kind}.");
        });
    }

    private protected override void Take(object? input)
    {
        _kind ??= input switch
        {
            LinearProgram => PlotKind.Sparsity,
            Result => PlotKind.Convergence,
            StabilityRow => PlotKind.Condition,
            _ => null,
        };
        switch (input, _kind)
        {
            case (LinearProgram program, PlotKind.Sparsity):
                _programs.Add(program);
                break;
            case (Result result, PlotKind.Sparsity):
                _programs.Add(result.LinearProgram);
                break;
            case (StabilityRow row, PlotKind.Sparsity):
                _programs.Add(row.Program ?? throw Unsuited(row, "does not carry its program. Pass the program itself"));
                break;
            case (Result result, PlotKind.Convergence):
                _runs.Add(PlottedRun.Of(result));
                break;
            case (StabilityRow row, _):
                _runs.Add(PlottedRun.Of(row));
                break;
            case (LinearProgram, PlotKind.Convergence):
                throw Unsuited(input, "has not been solved. Pass it through Invoke-InteriorPoint first");
            case (LinearProgram or Result, _):
                throw Unsuited(input, "has no condition numbers. Pass it through Measure-PipmStability first");
            default:
                throw new PipmException(
                    "InvalidArgument",
                    "Only programs, results and rows of Measure-PipmStability can be plotted. "
                    + "Rows from CSV have no history; Export-Clixml keeps it.");
        }
    }

    private protected override void Write(Stream file, Work work) => file.Write(Encoding.UTF8.GetBytes(Draw()));

    private string Draw() => _kind switch
    {
        PlotKind.Sparsity => SparsityPlot.Draw(_programs, StandardForm),
        PlotKind.Convergence => HistoryPlots.Convergence(_runs),
        PlotKind.Condition => HistoryPlots.Condition(_runs),
        _ => HistoryPlots.ScalingCondition(_runs),
    };

    private PipmException Unsuited(object? input, string reason) => new("InvalidArgument", $"Cannot draw {_kind}: '{input}' {reason}.");
}
