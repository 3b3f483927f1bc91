using System.Management.Automation;
using Pipm.PowerShell.Hosting;
using Pipm.PowerShell.Wording;
using Pipm.Reporting.Page;

namespace Pipm.PowerShell.Commands;

/// <summary>Writes one self-contained HTML page about stability rows (also as Import-Csv returns them) or results.</summary>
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
            _results.Add(result);
        else
            AddRun(_rows, input, needsProblem: true);
    }

    private protected override string Compose(Work work) => Report.Write(_rows, _results, work.Cancellation);
}
