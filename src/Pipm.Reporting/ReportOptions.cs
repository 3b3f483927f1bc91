namespace Pipm.Reporting;

/// <param name="Before">An earlier plan, against which each result's changes are shown.</param>
/// <param name="All">Whether a page shows every row and every result, however many. A workbook always does.</param>
internal sealed record ReportOptions(Plan? Before = null, bool All = false);
