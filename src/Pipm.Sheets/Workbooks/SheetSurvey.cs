using System.Globalization;
using System.Xml;

namespace Pipm.Sheets.Workbooks;

/// <summary>
/// A first pass over a worksheet, for what its values do not tell: where they are, which cells are merged, and what would pass
/// for a blank: a formula that was never calculated, or one of Excel's newer errors.
/// </summary>
internal sealed class SheetSurvey
{
    /// <summary>Stands for a formula that has no stored value. Like a spreadsheet's own errors, it is no number and no blank.</summary>
    private const string NotCalculated = "#NOT CALCULATED";

    private int _row, _column, _valuesInRow;
    private bool _isFormula;
    private string? _type;

    public SheetSurvey(XmlReader sheet, CancellationToken cancellation)
    {
        while (sheet.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            if (sheet.NodeType == XmlNodeType.Element)
                Enter(sheet);
            else if (sheet is { NodeType: XmlNodeType.EndElement, LocalName: "c" } && _isFormula)
                NoteUncalculated();
            else if (sheet is { NodeType: XmlNodeType.EndElement, LocalName: "sheetData" })
                _row = 0;
        }
    }

    /// <summary>The rows that hold something, in order, each with the number of cells up to its last value.</summary>
    public List<(int Number, int Width)> Rows { get; } = [];

    public List<CellBlock> Merged { get; } = [];

    /// <summary>The text of each cell that is an error, or a formula without a stored value.</summary>
    public Dictionary<(int Row, int Column), string> Errors { get; } = [];

    /// <summary>The name of the first cell with such a formula.</summary>
    public string? FirstUncalculated { get; private set; }

    /// <summary>Whether there are formulas, and each has the stored value 0, as some programs write for want of a true one.</summary>
    public bool? FormulasAreZero { get; private set; }

    /// <summary>The number of rows with two values or more.</summary>
    public int WideRows { get; private set; }

    private void Enter(XmlReader sheet)
    {
        switch (sheet.LocalName)
        {
            case "row":
                int next = sheet.GetAttribute("r") is string number ? int.Parse(number, CultureInfo.InvariantCulture) : _row + 1;
                _row = next > _row && next <= CellBlock.MostRows ? next : throw new InvalidDataException("A row is out of place.");
                (_column, _valuesInRow) = (-1, 0);
                break;
            case "c" when _row > 0:
                int column = sheet.GetAttribute("r") is string name ? CellBlock.ColumnOf(name) : _column + 1;
                _column = column > _column && column < CellBlock.MostColumns
                    ? column
                    : throw new InvalidDataException("A cell is out of place.");
                (_isFormula, _type) = (false, sheet.GetAttribute("t"));
                break;
            case "f" when _row > 0:
                _isFormula = true;
                break;
            case "is" when _row > 0:
                NoteValue("");
                break;
            case "v" when _row > 0:
                string value = !sheet.IsEmptyElement && sheet.Read() ? sheet.Value : "";
                if (_type == "e")
                    Errors[(_row, _column)] = value.StartsWith('#') ? value : "#" + value;
                if (value.Length > 0 || _type is "str" or "e")
                    NoteValue(value);
                break;
            case "mergeCell":
                Merged.Add(CellBlock.Parse(sheet.GetAttribute("ref")) ?? throw new InvalidDataException("Merged cells have no place."));
                break;
        }
    }

    private void NoteUncalculated()
    {
        Errors[(_row, _column)] = NotCalculated;
        FirstUncalculated ??= CellBlock.CellName(_row, _column);
        _isFormula = false;
        NoteValue("");
    }

    private void NoteValue(string value)
    {
        if (_isFormula)
            FormulasAreZero = value == "0" && FormulasAreZero != false;
        _isFormula = false;
        if (++_valuesInRow == 1)
            Rows.Add(default);
        Rows[^1] = (_row, _column + 1);
        WideRows += _valuesInRow == 2 ? 1 : 0;
    }
}
