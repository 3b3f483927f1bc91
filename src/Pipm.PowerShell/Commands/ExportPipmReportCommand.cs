using System.Management.Automation;
using Pipm.PowerShell.Hosting;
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

    private protected override void Take(object? input)
    {
        if (input is Result result)
            _results.Add(result);
        else
            _rows.Add(ReadRow(input, needsProblem: true));
    }

    private protected override string Compose(Work work) => Report.Write(_rows, _results, work.Cancellation);
}
