using System.Text;
using Pipm.Model;

namespace Pipm.Formats;

/// <summary>Reads MPS in one of its two forms: finds the sections, and hands each data line to its section.</summary>
internal sealed class MpsReader
{
    // Netlib's compressed form has this many counts on the line after NAME.
    private const int NetlibCounts = 8;

    private readonly TextSource _source;
    private readonly WarningLog _warnings;
    private readonly bool _isFixed;
    private readonly ProgramDraft _draft = new();
    private readonly NameTable _columnNames = new();
    private readonly Words _words;
    private readonly NumberReader _numbers;
    private readonly MpsFields _fields;
    private readonly DiscreteMarks _discrete;
    private readonly MpsRows _rows;
    private readonly MpsColumns _columns;
    private readonly MpsBounds _bounds;
    private readonly MpsCones _cones;
    private readonly MpsQuadratics _quadratics;
    private readonly MpsLogic _logic;
    private readonly NameNotes _notes = new();
    private readonly MpsSet _rhsSet, _rangeSet;

    private MpsSection _section;
    private string _keyword = "";
    private bool _sawRows, _sawColumns, _awaitsValue, _commentMaximizes;
    private bool? _maximizes;
    private byte[]? _objectiveName;
    private int _objectiveNameLine, _notedColumn = -1;

    public MpsReader(TextSource source, WarningLog warnings, bool isFixed, bool keepDiscrete)
    {
        (_source, _warnings, _isFixed) = (source, warnings, isFixed);
        _words = new Words(source);
        _numbers = new NumberReader(source);
        _discrete = new DiscreteMarks(source, warnings, _draft, keepDiscrete);
        _rows = new MpsRows(source, _draft);
        _fields = new MpsFields(source, _words, _numbers, _rows.Names, _columnNames);
        _columns = new MpsColumns(source, _fields, _numbers, _columnNames, _rows, _draft, _discrete, warnings);
        _bounds = new MpsBounds(source, _fields, _numbers, _columnNames, _draft, _discrete, warnings);
        _cones = new MpsCones(source, _columnNames, _draft);
        _quadratics = new MpsQuadratics(source, _fields, _numbers, _columnNames, _rows, _draft, warnings);
        _logic = new MpsLogic(source, _words, _fields, _numbers, _columnNames, _rows, _discrete);
        _rhsSet = new MpsSet("RHS", source, warnings);
        _rangeSet = new MpsSet("RANGES", source, warnings);
    }

    private ReadOnlySpan<byte> TrimmedLine => _source.Line.Trim(" \t"u8);

    private bool ListsColumns => _section is MpsSection.Cone or MpsSection.Sets;

    /// <summary>What follows a section's keyword, which in fixed form may be a name with spaces.</summary>
    private ReadOnlySpan<byte> Argument => _words.Count > 1 ? _source.Line[_words.Indent(1)..].Trim(" \t"u8) : default;

    public LinearProgram Read(string name)
    {
        while (_section != MpsSection.End)
        {
            if (!NextLine())
                throw _source.CutShort("ENDATA");
            if (!TryOpenSection())
                ReadData();
        }

        if (!_sawColumns)
            throw _source.Error("expected the sections ROWS and COLUMNS before ENDATA");
        CheckRest();
        _numbers.Finish();
        _bounds.Finish();
        _discrete.Finish(column => _columnNames[column]);
        _draft.Maximize = _maximizes ?? _commentMaximizes;
        string[] rowNames = _rows.Finish(), columnNames = _columnNames.ToArray();
        string objectiveName = _rows.Ranked.Count > 0 ? _draft.Rank(_rows.Ranked, _source) : _rows.ObjectiveName;
        var program = new LinearProgram(name, _draft.Complete(columnNames, _source, _warnings), rowNames, columnNames, objectiveName);
        return _notes.Restore(ConstantColumn.Restore(program, _notedColumn));
    }

    private bool NextLine()
    {
        while (_source.NextLine())
        {
            _words.Split();
            if (_words.Count == 0)
                continue;
            if (_source.Bytes[_source.Start] != '*')
                return true;
            ReadComment(_source.Line[1..].Trim(" \t"u8));
        }

        return false;
    }

    private void ReadComment(ReadOnlySpan<byte> comment)
    {
        _notes.Read(comment);
        if (Ascii.Equals(comment, NameNotes.Prefix + ConstantColumn.Note))
            _notedColumn = _columnNames.Count;

        // PuLP gives the sense in a comment alone.
        if (comment.Length > 6 && Ascii.EqualsIgnoreCase(comment[..6], "SENSE:"))
            _commentMaximizes = MpsKeywords.Maximizes(Words.KeywordOf(comment[6..].Trim(" \t"u8))) ?? _commentMaximizes;
    }

    // Data may start in column 1 and a header may be indented, and sets are often called RHS: the shape of the line decides.
    private bool TryOpenSection()
    {
        int count = _words.Count;
        bool indented = _words.Indent(0) > 0, inData = _section >= MpsSection.Rows;
        if (inData && count > 1 && (indented ? !HasIndentedHeaderShape() : HasDataShape()))
            return false;
        if (count == 1 && indented
            && (_awaitsValue ? _section == MpsSection.ObjectiveName : ListsColumns && _columnNames.Find(_words[0]) >= 0))
            return false;

        string keyword = _words.Keyword(0);
        MpsSection section = MpsKeywords.SectionOf(keyword);
        if (section == MpsSection.None)
            return false;
        if (_awaitsValue)
            throw _source.Error($"expected the value of {_keyword}");
        if (count > 1 && section == _section && section is MpsSection.Rhs or MpsSection.Ranges)
            return false;
        if (_section == MpsSection.Cone)
            _cones.Close();
        if (_section == MpsSection.Quadratic)
            _quadratics.Close();
        (_section, _keyword) = (section, keyword);
        OpenSection();
        return true;
    }

    private bool HasIndentedHeaderShape() => _words.Count switch
    {
        2 when _words.Is(0, "OBJSENSE") => MpsKeywords.Maximizes(_words.Keyword(1)) != null,
        2 => (_words.Is(0, "QSECTION") || _words.Is(0, "QCMATRIX")) && _rows.Names.Find(_words[1]) >= 0 && !_numbers.IsNumber(_words[1]),
        4 => _words.Is(0, "CSECTION") && !_numbers.IsNumber(_words[3]),
        _ => false,
    };

    private bool HasDataShape() => _section switch
    {
        _ when _words.Is(0, "QCMATRIX") && _rows.IsConstraint(Argument) => false,
        MpsSection.Columns or MpsSection.Rhs or MpsSection.Ranges =>
            (_words.Count > 2 || _numbers.IsNumber(_words[1])) && _rows.Names.Find(_words[_words.Count - 2]) >= 0,
        MpsSection.Quadratic => _words.Count > 2 && _columnNames.Find(_words[0]) >= 0 && _columnNames.Find(_words[1]) >= 0,
        _ => false,
    };

    private void OpenSection()
    {
        switch (_section)
        {
            case MpsSection.Name when _sawRows:
                throw _source.Error("a second model starts here; expected ENDATA");
            case MpsSection.ObjectiveName when _sawColumns:
                throw _source.Error("OBJNAME must come before COLUMNS");
            case MpsSection.Sense or MpsSection.ObjectiveName:
                _awaitsValue = true;
                if (_words.Count > 1)
                    ReadValue(Argument);
                break;
            case MpsSection.Quadratic:
                if (!_sawColumns)
                    throw _source.Error($"expected COLUMNS before {_keyword}");
                bool hasComment = _words.Count > 2 && _words.StartsWith(2, '$') && _rows.Names.Find(Argument) < 0;
                _quadratics.Open(_keyword, hasComment ? _words[1] : Argument);
                break;
            case MpsSection.Cone:
                _cones.Open(_words);
                break;
            case MpsSection.Rows or MpsSection.Columns or MpsSection.Rhs or MpsSection.Ranges or MpsSection.Bounds
                when _words.Count > 2 && !_words.StartsWith(1, '$'):
                throw _source.Error($"expected {_keyword} alone on its line, or a declared row and a number after it");
            case MpsSection.Sets or MpsSection.Indicators when !_sawColumns:
                throw _source.Error($"expected COLUMNS before {_keyword}");
            case MpsSection.Rows:
                _sawRows = true;
                break;
            case MpsSection.Columns or MpsSection.Rhs or MpsSection.Ranges or MpsSection.Bounds when !_sawColumns:
                if (!_sawRows || _section != MpsSection.Columns)
                    throw _source.Error($"expected {(_sawRows ? "COLUMNS" : "ROWS")} before {_keyword}");
                _rows.ChooseObjective(_objectiveName, _objectiveNameLine);
                _sawColumns = true;
                break;
        }
    }

    private void ReadData()
    {
        switch (_section)
        {
            case MpsSection.Columns:
                if (_columns.TryReadMarker(_words))
                    break;
                SplitPairs();
                _columns.Read();
                break;
            case MpsSection.Rows:
                ReadRow();
                break;
            case MpsSection.Rhs or MpsSection.Ranges:
                ReadRowValues();
                break;
            case MpsSection.Bounds:
                string type = _bounds.CheckType(_words[0]);
                if (_isFixed)
                    _fields.SplitFixed(_section);
                else
                    _fields.SplitFreeBound(MpsBounds.NeedsValue(type), _bounds.SetName);
                _bounds.Read(type);
                break;
            case MpsSection.Quadratic:
                SplitPairs();
                _quadratics.Read();
                break;
            case MpsSection.Cone:
                _cones.Add(TrimmedLine);
                break;
            case MpsSection.Sets:
                _logic.ReadSetLine();
                break;
            case MpsSection.Indicators:
                _logic.ReadIndicator(_isFixed);
                break;
            case MpsSection.Unsupported:
                throw _source.Refusal(MpsKeywords.UnsupportedFeature(_keyword)!);
            case MpsSection.Name when _words.Count == NetlibCounts && _numbers.IsNumber(_words[0]):
                throw _source.Error("the file is Netlib's compressed MPS; expand it with emps", ModelFormatException.Unsupported);
            default:
                ReadValue(
                    _awaitsValue ? TrimmedLine : throw _source.Error("expected a section of an MPS file, such as NAME, OBJSENSE or ROWS"));
                break;
        }
    }

    private void ReadValue(ReadOnlySpan<byte> text)
    {
        _awaitsValue = false;
        if (_section == MpsSection.ObjectiveName)
        {
            (_objectiveName, _objectiveNameLine) = (text.ToArray(), _source.LineNumber);
            return;
        }

        bool maximizes = MpsKeywords.Maximizes(Words.KeywordOf(text))
            ?? throw _source.Error("expected MAX, MAXIMIZE, MIN or MINIMIZE after OBJSENSE");
        _maximizes = _maximizes != !maximizes ? maximizes : throw _source.Error("an earlier OBJSENSE gives the other sense");
    }

    private void ReadRow()
    {
        if (_rows.TryDeclareRanked(_words, _numbers))
            return;
        if (_isFixed)
            _fields.SplitFixed(_section);
        else
            _fields.SplitFreeRow();
        for (int field = MpsFields.FirstName; field <= MpsFields.SecondValue; field++)
        {
            if (!_fields[field].IsEmpty)
                throw _source.Error("expected a row's type (N, L, G or E) and its name");
        }

        if (!_fields.HasComment || !_fields[MpsFields.Type].IsEmpty || !_fields[MpsFields.Owner].IsEmpty)
            _rows.Declare(_fields[MpsFields.Type], _fields[MpsFields.Owner]);
    }

    private void SplitPairs()
    {
        if (!_isFixed && _section == MpsSection.Quadratic)
        {
            _fields.SplitFreeProducts();
            return;
        }

        if (!_isFixed)
        {
            _fields.SplitFreePairs(ownerIsOptional: _section != MpsSection.Columns);
            return;
        }

        _fields.SplitFixed(_section);
        if (!_fields[MpsFields.Type].IsEmpty)
            throw _source.Error("expected the name to start in column 5, as fixed MPS has it");
    }

    private void ReadRowValues()
    {
        SplitPairs();
        bool isRange = _section == MpsSection.Ranges;
        bool accepted = (isRange ? _rangeSet : _rhsSet).Accepts(_fields[MpsFields.Owner]);
        for (int field = MpsFields.FirstName; field <= MpsFields.SecondName; field += 2)
        {
            if (_fields.EndsBefore(field))
                break;
            _rows.PlaceOf(_fields[field]);
            double value = _numbers.Read(_fields[field + 1]);
            if (accepted)
                _rows.SetValue(_fields[field], value, isRange);
        }
    }

    // Some writers put the quadratic part after ENDATA, as a second model.
    private void CheckRest()
    {
        ModelFormatException? secondModel = null;
        while (NextLine())
        {
            string keyword = _words.Indent(0) == 0 ? _words.Keyword(0) : "";
            if (MpsKeywords.UnsupportedFeature(keyword) is string feature)
                throw _source.Refusal(feature);
            if (MpsKeywords.SectionOf(keyword) == MpsSection.Quadratic)
                throw _source.Error($"the quadratic terms of {keyword} follow ENDATA; move the section before it");
            if (MpsKeywords.SectionOf(keyword) is not (MpsSection.None or MpsSection.End))
                secondModel ??= _source.Error("a section follows ENDATA; expected one model a file");
            _warnings.Add("Text after ENDATA is ignored", _source.LineNumber);
        }

        if (secondModel != null)
            throw secondModel;
    }
}
