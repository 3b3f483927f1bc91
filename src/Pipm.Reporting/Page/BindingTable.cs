using Pipm.Model;
using Pipm.Model.Quadratics;
using Pipm.Planning;
using Pipm.Simplex;

namespace Pipm.Reporting.Page;

/// <summary>The constraints that an optimal plan uses to their limit, with their prices and, for a vertex, their ranges.</summary>
internal static class BindingTable
{
    /// <summary>A row binds when its slack is below this share of its terms, which is more than a solve leaves.</summary>
    private const double SlackShare = 1e-7;

    public static void Write(HtmlPage page, Result result, CancellationToken cancellation)
    {
        LinearProgram program = result.LinearProgram;
        ProgramData data = program.Data;
        double[] activity = QuadraticActivity.OfRows(data, result.X), terms = TermSizes(data, result.X);
        int[] binding = [.. Enumerable.Range(0, data.Rows).Where(Binds).OrderByDescending(row => Math.Abs(result.Y[row]))];
        if (binding.Length == 0)
        {
            page.Paragraph("No constraint is at its limit.");
            return;
        }

        Ranging? ranging = result.IsVertex ? Ranging.Of(data, result.Solution, cancellation) : null;
        string ranges = ranging is not null ? " It holds while that limit, alone, stays between From and To."
            : data.IsLinear ? " Solve with -Vertex to see how far each price holds." : "";
        page.Paragraph(
            $"At their limit: {PlainText.Number(binding.Length, "N0")} of {PlainText.Count(data.Rows, "constraint")}. "
            + $"A price is the change in the objective when the limit rises by one unit.{ranges}",
            "note");
        string[] headers = ranging is null ? ["Constraint", "Limit", "Price"] : ["Constraint", "Limit", "Price", "From", "To"];
        page.Table(headers, 1, binding.Take(LongTable.MostRows).Select(row => (Cell[])
        [
            Cell.Name(program.RowNames[row]),
            new($"{(data.RowLower[row] == data.RowUpper[row] ? "=" : IsAtUpper(row) ? "≤" : "≥")} {Amounts.Text(Limit(row))}"),
            new(Amounts.Text(result.Y[row]), "lead"),
            .. ranging?.Rhs(row) is (double from, double to) ? [Amounts.Cell(from), Amounts.Cell(to)] : Array.Empty<Cell>(),
        ]));
        LongTable.NoteRest(page, binding.Length, "with the largest prices", "Get-PipmConstraint");

        bool IsAtUpper(int row) => data.RowUpper[row] - activity[row] <= activity[row] - data.RowLower[row];

        double Limit(int row) => IsAtUpper(row) ? data.RowUpper[row] : data.RowLower[row];

        bool Binds(int row) => double.IsFinite(Limit(row)) && !RobustProgram.IsHelperRow(program.RowNames[row])
            && (data.RowLower[row] == data.RowUpper[row] || Math.Abs(activity[row] - Limit(row)) <= SlackShare * (terms[row] + Math.Abs(Limit(row))));
    }

    private static double[] TermSizes(ProgramData data, double[] x)
    {
        var sizes = new double[data.Rows];
        for (int j = 0; j < x.Length; j++)
        {
            for (int p = data.Matrix.Start[j]; p < data.Matrix.Start[j + 1]; p++)
                sizes[data.Matrix.Index[p]] += Math.Abs(data.Matrix.Value[p] * x[j]);
        }

        foreach (QuadraticRow row in data.QuadraticRows)
            sizes[row.Row] += row.Terms.Sum(term => Math.Abs(term.Coefficient * x[term.First] * x[term.Second]));
        return sizes;
    }
}
