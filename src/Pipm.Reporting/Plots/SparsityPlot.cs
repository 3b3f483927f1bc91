using System.Globalization;
using System.Text;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Reporting.Plots;

/// <summary>Where the nonzeros of matrices lie. Entries are gathered into cells, so a file stays small whatever their number.</summary>
internal static class SparsityPlot
{
    // A smaller cell is too faint to see. A full-page panel then has under 170,000 cells, of at most ten bytes each.
    private const double SmallestCell = 1.5;

    // The size from which cells are drawn with a gap around them, so that single entries can be counted.
    private const double SeparateCell = 5;

    // Cells differ by one entry in size, so a count of two or three must not stand out as the darkest.
    private const int DarkestCount = 8;

    private static readonly string[] Shades = ["#5BA3D0", "#2F7FBC", "#105BA4", "#08306B"];

    /// <summary>A panel for each program and for its Q. Runs of one program bring it several times, and it is drawn once.</summary>
    public static string Draw(IEnumerable<LinearProgram> programs, bool standardForm)
    {
        var matrices = new List<(string Name, SparseMatrix Matrix)>();
        bool hasQuadraticRows = false;
        foreach (LinearProgram program in programs.DistinctBy(program => (program.Name, program.Rows, program.Columns, program.Nonzeros)))
        {
            matrices.Add((program.Name, standardForm ? StandardFormPattern.Of(program.Data) : GradientPattern(program.Data)));
            if (program.Data.Quadratic is { } hessian)
                matrices.Add(($"Q of {program.Name}", hessian));
            hasQuadraticRows |= program.Data.QuadraticRows.Length > 0;
        }

        string subject = hasQuadraticRows ? "the constraints, quadratic ones included" : "the constraint matrix";
        using var figure = new Figure(
            standardForm ? "Sparsity in standard form" : "Sparsity",
            $"The nonzeros of {subject}. Where a cell stands for several entries, darker means more nonzeros.",
            [],
            matrices.Count);
        foreach ((string name, SparseMatrix matrix) in matrices)
        {
            var chart = new PlotModel();
            double columnStep = Figure.WholeStep(matrix.Columns, matrices.Count == 1 ? 10 : 5);
            chart.Axes.Add(Figure.Axis(AxisPosition.Bottom, "Column", 0.5, Math.Max(matrix.Columns, 1) + 0.5, columnStep));
            LinearAxis rows = Figure.Axis(AxisPosition.Left, "Row", 0.5, Math.Max(matrix.Rows, 1) + 0.5, Figure.WholeStep(matrix.Rows, 7));
            rows.StartPosition = 1;
            rows.EndPosition = 0;
            chart.Axes.Add(rows);
            string size = string.Create(
                CultureInfo.InvariantCulture, $"{matrix.Rows:N0} × {matrix.Columns:N0}, {PlainText.Count(matrix.Nonzeros, "nonzero")}");
            OxyRect area = figure.Add(name, size, chart);
            if (matrix.Nonzeros > 0)
                figure.Overlay(Cells(matrix, area));
        }

        return figure.Finish("sparsity");
    }

    /// <summary>An entry wherever a variable is in a row, in a linear term or a quadratic one.</summary>
    internal static SparseMatrix GradientPattern(ProgramData program)
    {
        SparseMatrix a = program.Matrix;
        if (program.QuadraticRows.Length == 0)
            return a;
        var entries = new EntryList();
        entries.AddAll(new SparseMatrix(a.Rows, a.Columns, a.Start, a.Index, Array.ConvertAll(a.Value, Math.Abs)));
        foreach (QuadraticRow row in program.QuadraticRows)
        {
            foreach (QuadraticTerm term in row.Terms)
            {
                entries.Add(row.Row, term.First, 1);
                entries.Add(row.Row, term.Second, 1);
            }
        }

        return entries.ToMatrix(a.Rows, a.Columns);
    }

    private static int Shade(int count, int most) =>
        most == 1 ? Shades.Length - 1 : (int)Math.Round((Shades.Length - 1) * Math.Log(count) / Math.Log(Math.Max(most, DarkestCount)));

    private static XElement Cells(SparseMatrix matrix, OxyRect area)
    {
        int across = Math.Min(matrix.Columns, (int)(area.Width / SmallestCell));
        int down = Math.Min(matrix.Rows, (int)(area.Height / SmallestCell));
        var counts = new int[down * across];
        for (int j = 0; j < matrix.Columns; j++)
        {
            for (int p = matrix.Start[j]; p < matrix.Start[j + 1]; p++)
                counts[((long)matrix.Index[p] * down / matrix.Rows * across) + ((long)j * across / matrix.Columns)]++;
        }

        int most = counts.Max();
        int[] shades = Array.ConvertAll(counts, count => count == 0 ? -1 : Shade(count, most));
        double width = area.Width / across, height = area.Height / down;
        bool separate = Math.Min(width, height) >= SeparateCell;

        // A run of cells in a row is one horizontal stroke, one cell thick, in units of cells.
        string transform = FormattableString.Invariant(
            $"translate({area.Left:0.###} {area.Top + (height / 2):0.###}) scale({width:0.######} {height:0.######})");
        XAttribute[] style = separate
            ? [new("stroke-width", "0.84"), new("stroke-dasharray", "0.84 0.16"), new("stroke-dashoffset", "-0.08")]
            : [new("stroke-width", "1"), new("shape-rendering", "crispEdges")];
        XElement PathOf(int shade) =>
            new(Figure.Svg + "path", new XAttribute("stroke", Shades[shade]), new XAttribute("d", Strokes(shades, across, shade)));
        return new XElement(
            Figure.Svg + "g",
            new XAttribute("transform", transform),
            new XAttribute("fill", "none"),
            style,
            shades.Where(shade => shade >= 0).Distinct().Order().Select(PathOf));
    }

    private static string Strokes(int[] shades, int across, int shade)
    {
        var path = new StringBuilder("M0 0");
        int penX = 0, penY = 0;
        for (int cell = 0; cell < shades.Length; cell++)
        {
            if (shades[cell] != shade)
                continue;
            int x = cell % across, y = cell / across, length = 1;
            for (; x + length < across && shades[cell + 1] == shade; length++)
                cell++;
            path.Append(CultureInfo.InvariantCulture, $"m{x - penX} {y - penY}h{length}");
            (penX, penY) = (x + length, y);
        }

        return path.ToString();
    }
}
