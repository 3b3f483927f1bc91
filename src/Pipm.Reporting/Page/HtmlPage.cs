using System.Net;
using System.Text;

namespace Pipm.Reporting.Page;

/// <summary>A table cell. <paramref name="Class"/> is one of the page's own style names, never a user's text.</summary>
internal readonly record struct Cell(string Text, string Class = "")
{
    public static Cell Word(string text) => new(text, "word");

    /// <summary>A user's name or key, which may be long and is broken to fit.</summary>
    public static Cell Name(string text) => new(text, "name");

    public static Cell Amount(double value) => new(Amounts.Text(value));

    /// <summary>The amount that its table is about.</summary>
    public static Cell MainAmount(double value) => new(Amounts.Text(value), "lead");
}

/// <summary>Builds one self-contained page. Every text is escaped on the way in.</summary>
internal sealed class HtmlPage
{
    /// <summary>The classes shade0 (best) to shade6 (worst).</summary>
    public const int Shades = 7;

    private const string Style = """
        :root { color-scheme: light; }
        body { font: 15px/1.5 system-ui, Helvetica, Arial, sans-serif; color: #1f2328; background: #fff;
          max-width: 1100px; margin: 2rem auto; padding: 0 1rem; }
        h1 { margin-bottom: .25rem; }
        h2 { margin-top: 2.25rem; padding-bottom: .2rem; border-bottom: 1px solid #d1d9e0; }
        h3 { margin: 1.5rem 0 0; }
        h1, h2, h3, p { overflow-wrap: anywhere; }
        h3 + .note { margin-top: 0; }
        .note { color: #59636e; font-size: 14px; }
        .finding { background: #f0f6fc; border-left: 4px solid #0072b2; padding: .75rem 1rem; font-size: 16px; }
        .failure { background: #fff1ed; border-left-color: #b42300; }
        .caution { background: #fff8e1; border-left-color: #e69f00; }
        .warning { background: #fff8e1; border-left: 4px solid #e69f00; padding: .4rem 1rem; font-size: 14px; }
        .table { overflow-x: auto; margin: 1rem 0; }
        table { border-collapse: collapse; width: 100%; font-size: 13px; font-variant-numeric: tabular-nums; }
        th, td { padding: .25rem .5rem; text-align: right; white-space: nowrap; border-bottom: 1px solid #e8ebef; }
        th { border-bottom: 2px solid #8c959f; }
        .word, .failed, .name { text-align: left; }
        .name { white-space: normal; overflow-wrap: break-word; max-width: min(26rem, 42vw); }
        .lead { font-weight: 600; }
        table:has(.name) { width: auto; min-width: min(100%, 40rem); }
        td.word:first-child { white-space: normal; overflow-wrap: break-word; max-width: 14rem; }
        .grid table { min-width: 0; }
        .grid td, .grid th { min-width: 1.1rem; padding-inline: .35rem; }
        .grid tr > :first-child { position: sticky; left: 0; background: #fff; min-width: 4.5rem; white-space: normal; }
        .used { background: #e2eff8; font-weight: 600; }
        .zero { color: #8c959f; }
        summary { cursor: pointer; color: #0969da; margin: .5rem 0; }
        body > details:last-child { margin-top: 2.25rem; }
        tr.first td { border-top: 2px solid #afb8c1; }
        .failed { color: #b42300; font-weight: 600; }
        .Improves { background: #bfdcf0; font-weight: 600; }
        .Worsens { background: #fbcfa8; font-weight: 600; }
        .NotSignificant { color: #59636e; }
        .shade0 { background: #8fc1e3; } .shade1 { background: #bfdcf0; } .shade2 { background: #e2eff8; } .shade3 { background: #fafafa; }
        .shade4 { background: #fdead7; } .shade5 { background: #fbcfa8; } .shade6 { background: #f5ab6e; }
        figure { margin: 1.5rem 0; break-inside: avoid; }
        svg { width: 100%; height: auto; }
        td { print-color-adjust: exact; }
        @media (max-width: 30rem) {
          body { margin: 1rem auto; padding: 0 .6rem; }
          h1 { font-size: 1.5rem; }
          table { font-size: 11px; }
          th, td { padding: .2rem .25rem; }
          .name { overflow-wrap: anywhere; min-width: 2.5rem; }
        }
        """;

    private readonly StringBuilder _html = new();

    public HtmlPage(string title)
    {
        _html.Append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
        _html.Append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        Element("title", title);
        _html.Append("\n<style>\n").Append(Style).Append("\n</style>\n</head>\n<body>\n");
        Element("h1", title).Append('\n');
    }

    /// <summary>Whether long tables are shown whole.</summary>
    public bool ShowsAll { get; init; }

    public void Heading(string text) => Element("h2", text).Append('\n');

    public void Subheading(string text) => Element("h3", text).Append('\n');

    public void Paragraph(string text, string style = "") => Element("p", text, style).Append('\n');

    /// <summary>The first <paramref name="wordColumns"/> headers align left. A rule parts the groups of rows.</summary>
    public void Table(IEnumerable<string> headers, int wordColumns, params IEnumerable<IEnumerable<Cell[]>> groups) =>
        Table("table", headers, wordColumns, groups);

    /// <summary>A table whose first column stays in view while the others scroll.</summary>
    public void Grid(IEnumerable<string> headers, IEnumerable<Cell[]> rows) => Table("table grid", headers, 1, [rows]);

    /// <summary>Writes a part of the page, and if the condition holds, folds it away under a label.</summary>
    public void FoldIf(bool condition, string label, Action write)
    {
        if (condition)
            _html.Append("<details><summary>").Append(WebUtility.HtmlEncode(label)).Append("</summary>\n");
        write();
        if (condition)
            _html.Append("</details>\n");
    }

    /// <param name="svg">Markup from one of the plots, whose text is escaped already.</param>
    public void Figure(string svg) => _html.Append("<figure>").Append(svg).Append("</figure>\n");

    public override string ToString() => _html + "</body>\n</html>\n";

    private void Table(string style, IEnumerable<string> headers, int wordColumns, IEnumerable<IEnumerable<Cell[]>> groups)
    {
        _html.Append("<div class=\"").Append(style).Append("\"><table>\n<thead><tr>");
        foreach ((int column, string header) in headers.Index())
            Element("th", header, column < wordColumns ? "word" : "");
        _html.Append("</tr></thead>\n<tbody>\n");
        foreach ((int position, Cell[] row) in groups.SelectMany(group => group.Index()))
        {
            _html.Append(position == 0 ? "<tr class=\"first\">" : "<tr>");
            foreach (Cell cell in row)
                Element("td", cell.Text, cell.Class);
            _html.Append("</tr>\n");
        }

        _html.Append("</tbody>\n</table></div>\n");
    }

    private StringBuilder Element(string tag, string text, string style = "") => _html
        .Append('<').Append(tag).Append(style.Length > 0 ? $" class=\"{style}\">" : ">")
        .Append(WebUtility.HtmlEncode(PlainText.Printable(text)))
        .Append("</").Append(tag).Append('>');
}
