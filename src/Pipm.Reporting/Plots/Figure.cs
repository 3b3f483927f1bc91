using System.Globalization;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;

namespace Pipm.Reporting.Plots;

/// <summary>An SVG picture: a heading, a legend, and a grid of titled charts.</summary>
internal sealed class Figure : IDisposable
{
    public const double LineThickness = 1.5;
    public const double MarkerSize = 3.2;
    public static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private const string Font = "Helvetica, Arial, sans-serif";
    private const double Width = 960;
    private const double Edge = 16;
    private const double HeadingHeight = 58;
    private const double LegendColumns = 4;
    private const double LegendRowHeight = 20;
    private const double PanelTitleHeight = 24;
    private const double PanelTitleSize = 13;
    private static readonly OxyThickness AxisMargins = new(74, 8, 12, 48);
    private static readonly OxyColor Ink = OxyColor.FromRgb(0x1F, 0x23, 0x28);
    private static readonly OxyColor FaintInk = OxyColor.FromRgb(0x59, 0x63, 0x6E);

    private readonly MemoryStream _stream = new();
    private readonly SvgRenderContext _canvas;
    private readonly List<XElement> _overlays = [];
    private readonly string _title;
    private readonly int _columns;
    private readonly double _top;
    private readonly double _panelHeight;
    private readonly double _height;
    private int _drawn;

    public Figure(string title, string subtitle, IReadOnlyList<LineLook> legend, int panels)
    {
        _title = title;
        (_columns, _panelHeight) = panels switch { 1 => (1, 520), 2 or 4 => (2, 350), _ => (3, 280) };
        _top = HeadingHeight + (Math.Ceiling(legend.Count / LegendColumns) * LegendRowHeight) + 6;
        _height = _top + (Math.Ceiling((double)panels / _columns) * _panelHeight) + 6;
        var textMeasurer = new PdfRenderContext(Width, _height, OxyColors.White);
        _canvas = new SvgRenderContext(_stream, Width, _height, true, textMeasurer, OxyColors.White);
        _canvas.DrawRectangle(new OxyRect(0, 0, Width, _height), OxyColors.White, OxyColors.Undefined, 0, EdgeRenderingMode.Automatic);
        Write(Edge, 22, title, Ink, 17, FontWeights.Bold);
        Write(Edge, 43, subtitle, FaintInk, 12.5, FontWeights.Normal);
        for (int k = 0; k < legend.Count; k++)
        {
            double left = Edge + (k % LegendColumns * (Width - (2 * Edge)) / LegendColumns);
            DrawKey(legend[k], left, HeadingHeight + ((Math.Floor(k / LegendColumns) + 0.5) * LegendRowHeight));
        }
    }

    public static LinearAxis Axis(AxisPosition position, string title, double minimum, double maximum, double step) => new()
    {
        Position = position,
        Title = title,
        Minimum = minimum,
        Maximum = maximum,
        MajorStep = step,
        MinorTickSize = 0,
        MajorTickSize = 4,
        TicklineColor = FaintInk,
        AxisTitleDistance = position == AxisPosition.Left ? 17 : 8,
        StringFormat = "0",
    };

    public static LinearAxis WithGridlines(LinearAxis axis)
    {
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.FromRgb(0xE3, 0xE6, 0xEA);
        return axis;
    }

    /// <summary>The least of 1, 2, 5, 10, 20, … that cuts a span into no more than so many parts.</summary>
    public static double WholeStep(double span, int parts)
    {
        double least = Math.Max(1, span / parts), decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
    }

    /// <summary>Draws the next panel, and returns the area inside its axes.</summary>
    public OxyRect Add(string name, string note, PlotModel chart)
    {
        double panelWidth = (Width - Edge) / _columns;
        double x = (Edge / 2) + (_drawn % _columns * panelWidth), y = _top + (_drawn / _columns * _panelHeight);
        _drawn++;

        // Names are drawn here and not as a chart's title, where OxyPlot would take ^{ and _{ for markup.
        double room = panelWidth - AxisMargins.Left - AxisMargins.Right;
        bool hasNote = note.Length > 0;
        Write(x + AxisMargins.Left, y + 14, Shorten(PlainText.Printable(name), room), Ink, PanelTitleSize, FontWeights.Bold);
        if (hasNote)
            Write(x + AxisMargins.Left, y + 30, note, FaintInk, 11.5, FontWeights.Normal);

        double titleHeight = PanelTitleHeight - 6 + (hasNote ? 15 : 0);
        chart.Culture = CultureInfo.InvariantCulture;
        chart.DefaultFont = Font;
        chart.TextColor = Ink;
        chart.PlotAreaBorderColor = FaintInk;
        chart.Padding = new OxyThickness(0);
        chart.PlotMargins = AxisMargins;
        ((IPlotModel)chart).Update(true);
        ((IPlotModel)chart).Render(_canvas, new OxyRect(x, y + titleHeight, panelWidth, _panelHeight - titleHeight));

        // OxyPlot keeps an exception to itself and draws its text in place of the chart.
        if (chart.GetLastPlotException() is { } failure)
            throw new PipmException("PlotFailed", $"The plot of '{name}' could not be drawn.", failure);
        return chart.PlotArea;
    }

    public void Overlay(XElement element) => _overlays.Add(element);

    /// <param name="id">Keeps the picture's own ids apart from those of other pictures on the same page.</param>
    public string Finish(string id)
    {
        _canvas.Complete();
        _canvas.Flush();
        _stream.Position = 0;
        XElement root = XElement.Load(_stream);
        foreach (XAttribute attribute in root.Descendants().Attributes().Where(found => found.Name.LocalName is "id" or "clip-path"))
            attribute.Value = attribute.Value.Replace("clipPath", id + "-clip", StringComparison.Ordinal);
        root.SetAttributeValue("viewBox", FormattableString.Invariant($"0 0 {Width} {_height}"));
        root.SetAttributeValue("role", "img");
        root.AddFirst(new XElement(Svg + "title", _title));
        root.Add(_overlays);
        return root.ToString(SaveOptions.DisableFormatting) + "\n";
    }

    public void Dispose()
    {
        _canvas.Dispose();
        _stream.Dispose();
    }

    private void DrawKey(LineLook look, double x, double y)
    {
        const double Length = 40;
        const EdgeRenderingMode Exact = EdgeRenderingMode.PreferGeometricAccuracy;
        _canvas.DrawLine([new(x, y), new(x + Length, y)], look.Color, LineThickness, Exact, look.Dashes, LineJoin.Round);
        _canvas.DrawMarker(new(x + (Length / 2), y), look.Marker, null, MarkerSize, look.MarkerFill, look.Color, 1, Exact);
        Write(x + Length + 8, y, look.Label, Ink, 12.5, FontWeights.Normal);
    }

    private static string Shorten(string name, double room)
    {
        // The mean width of a bold letter, as a share of the font size; the viewer's font is not known here.
        const double LetterWidth = 0.6;
        var letters = new StringInfo(name);
        int fit = (int)(room / (LetterWidth * PanelTitleSize));
        return letters.LengthInTextElements <= fit ? name : letters.SubstringByTextElements(0, fit - 1) + "…";
    }

    private void Write(double x, double y, string text, OxyColor color, double size, double weight) =>
        _canvas.DrawText(new(x, y), text, color, Font, size, weight, 0, HorizontalAlignment.Left, VerticalAlignment.Middle, null);
}
