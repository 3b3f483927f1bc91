using System.Management.Automation;
using System.Text;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Hosting;
using Pipm.PowerShell.Wording;
using Pipm.Reporting;
using Pipm.Reporting.Page;
using Pipm.Reporting.Workbook;

namespace Pipm.PowerShell.Commands;

/// <summary>Writes a workbook or a self-contained HTML page about results, or stability rows (also as Import-Csv returns them).</summary>
[Cmdlet(VerbsData.Export, "PipmReport", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(void))]
public sealed class ExportPipmReportCommand : DocumentCmdlet
{
    private readonly List<StabilityRow> _rows = [];
    private readonly List<Result> _results = [];
    private Plan? _before;

    /// <summary>An earlier plan to show the changes from: a result, a dictionary, or rows with Name and Value.</summary>
    [Parameter]
    [ValidateNotNull]
    public PSObject? Before { get; set; }

    /// <summary>Show every row and every result on a page, however many. A workbook always does.</summary>
    [Parameter]
    public SwitchParameter All { get; set; }

    private bool IsWorkbook => Target.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);

    private protected override bool IsEmpty => _rows.Count + _results.Count == 0;

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        if (!IsWorkbook && WrongInput.ExplainExtension(Target, "HTML", ".html", ".htm") is { } warning)
            WriteWarning(warning + " For a workbook, end it in .xlsx.");
        if (Before is not null)
            Require(Before, () => _before = ShellPlans.Read(Before, "-Before", WriteWarning, Cancellation));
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

    private protected override void Write(Stream file, Work work)
    {
        var options = new ReportOptions(_before, All);
        if (IsWorkbook)
            ReportWorkbook.Write(file, _rows, _results, options, work.Cancellation);
        else
            file.Write(Encoding.UTF8.GetBytes(Report.Write(_rows, _results, options, work.Cancellation)));
    }
}
