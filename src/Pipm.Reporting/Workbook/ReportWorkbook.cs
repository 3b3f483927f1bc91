using Pipm.Analysis;
using Pipm.Reporting.Content;
using Pipm.Sheets.Workbooks;

namespace Pipm.Reporting.Workbook;

/// <summary>A workbook about results, stability rows, or both.</summary>
internal static class ReportWorkbook
{
    public static void Write(
        Stream file, IReadOnlyList<StabilityRow> runs, IReadOnlyList<Result> results, ReportOptions options, CancellationToken cancellation)
    {
        var names = new SheetNames();
        IEnumerable<OutputSheet> sheets = results.SelectMany((result, k) =>
            new ResultSheets(result, names, results.Count > 1 ? PlainText.Number(k + 1, "0 ") : "", cancellation).Compose(options.Before));
        WorkbookWriter.Write(file, runs.Count > 0 ? sheets.Concat(StudySheets(runs, names)) : sheets, cancellation);
    }

    private static List<OutputSheet> StudySheets(IReadOnlyList<StabilityRow> runs, SheetNames names)
    {
        string[] metrics = Array.ConvertAll(Metrics.All, metric => metric.ToString());
        List<object?[]> notes = [];
        void Note(string text) => notes.Add([new Remark(text)]);
        List<OutputSheet> sheets = [new(names.Claim("Study"), ["Findings"], notes, 1) { Kind = SheetKind.Summary }];
        void Add(string name, object[] header, int labels, Func<IEnumerable<object?[]>> rows)
        {
            try
            {
                sheets.Add(new OutputSheet(names.Claim(name), header, [.. rows()], labels) { Kind = SheetKind.Summary });
            }
            catch (PipmException refusal)
            {
                Note($"There is no sheet {name}. {refusal.Message}");
            }
        }

        foreach (string sentence in Finding.OfEffects(runs).Concat(Finding.OfRanks(runs)))
            Note(sentence);
        Add("Effects", ["Metric", "Term", "Verdict", "Estimate", "StandardError", "PValue"], 3, () => Effects
            .Fit(runs, Intercepts.ByProblem, Note)
            .Select(row => (object?[])[row.Metric, row.Term, row.Verdict, row.Estimate, row.StandardError, row.PValue]));
        Add("Ranks", ["Algorithm", .. metrics], 1, () => Ranks
            .ByAlgorithm(runs, Finding.TieTolerance, Note)
            .Select(row => (object?[])[row.Name, .. Metrics.All.Select(row.Under)]));
        Add("Runs", ["Problem", "Algorithm", "Status", "Objective", .. metrics], 3, () => runs
            .Select(run => (object?[])
                [run.Problem, run.Algorithm, run.Status, run.Objective, .. Metrics.All.Select(metric => metric.Of(run))]));
        return sheets;
    }
}
