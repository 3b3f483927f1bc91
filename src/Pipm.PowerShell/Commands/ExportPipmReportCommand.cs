using System.Management.Automation;
using Pipm.PowerShell.Hosting;
using Pipm.PowerShell.Wording;
using Pipm.Reporting.Page;

namespace Pipm.PowerShell.Commands;

/// <summary>Writes one self-contained HTML page about results, or stability rows (also as Import-Csv returns them).</summary>
[Cmdlet(VerbsData.Export, "PipmReport", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportPipmReportCommand : DocumentCmdlet
{
    private readonly List<StabilityRow> _rows = [];
    private readonly List<Result> _results = [];

    private protected override bool IsEmpty => _rows.Count + _results.Count == 0;

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        if (WrongInput.ExplainExtension(Path, "HTML", ".html", ".htm") is { } warning)
            WriteWarning(warning);
    }

    private protected override void Take(object? input)
    {
        if (input is LinearProgram)
        {
            throw new PipmException(
                "InvalidArgument",
                $"'{input}' is a program that has not been solved. Pass it through Invoke-InteriorPoint for a report of its plan, "
                + "or through Measure-PipmStability to compare the algorithms.");
        }

        if (input is Result result)
        {
            _results.Add(result);
            return;
        }

        try
        {
            AddRun(_rows, input, needsProblem: true);
        }
        catch (PipmException fault) when (fault.ErrorId == "MissingColumn" && WrongInput.IsPartOfResult(CellsOf(input)))
        {
            throw new PipmException(
                fault.ErrorId,
                "A report needs a result, not rows or columns taken from one. Pipe the result of Invoke-InteriorPoint straight to "
                + "Export-PipmReport, or the rows of Measure-PipmStability for a study.");
        }
    }

    private protected override string Compose(Work work) => Report.Write(_rows, _results, work.Cancellation);
}
