using System.Text;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Formats;

/// <summary>Writes MPS. Both forms use the fixed columns; in the free form, long names and numbers push the rest along.</summary>
internal sealed class MpsWriter
{
    private const int FixedNameLength = 8;

    private const int NameColumn = 4, SecondNameColumn = 14, NumberColumn = 24, ThirdNameColumn = 39;

    private readonly LinearProgram _program;
    private readonly ProgramData _data;
    private readonly TextSink _sink;
    private readonly bool _isFixed, _maximize;
    private readonly LegalNames _names;
    private readonly WrittenBounds _bounds;
    private readonly FileObjective[] _ranked;
    private readonly string[] _rows, _columns, _objectives;
    private readonly string? _constant;
    private string? _pendingSection;
    private int _rounded;
    private string _firstRounded = "";

    public MpsWriter(LinearProgram program, TextSink sink, bool isFixed)
    {
        _program = ConeColumns.Introduce(program, sink, ModelFormat.Mps);
        (_data, _sink, _isFixed) = (_program.Data, sink, isFixed);
        (_ranked, _maximize) = FileObjective.Of(_program);
        _bounds = new WrittenBounds(_program, sink);
        _names = new LegalNames(IsLegal, c => LegalNames.IsVisible(c) ? c : '_', isFixed ? FixedNameLength : LegalNames.PortableLength);
        _rows = _names.Convert(NameNotes.Row, _program.RowNames);
        _objectives = _ranked.Length == 0
            ? [_names.ConvertObjective(program.ObjectiveName)]
            : Array.ConvertAll(_ranked, objective => _names.ConvertObjective(objective.Name));
        _columns = _names.Convert(NameNotes.Column, _program.ColumnNames);
        _constant = _data.Offset == 0 || _ranked.Length > 0 ? null : _names.Invent(NameNotes.Column, ConstantColumn.Name);
    }

    public void Write()
    {
        // Clp takes a file for fixed unless the word FREE follows its name.
        string title = TextSink.Title(_program);
        _sink.Add("NAME").Tab(SecondNameColumn).EndLine(_isFixed ? LegalNames.Plain(title, FixedNameLength) : title + " FREE");
        if (_maximize)
            _sink.EndLine("OBJSENSE\n    MAX");
        WriteRows();
        WriteColumns();
        WriteLimits();
        WriteBounds();
        WriteSets();
        WriteQuadratics();
        WriteCones();
        WriteIndicators();
        _names.WriteNotes(_sink, '*');
        _sink.EndLine("ENDATA");

        if (_isFixed)
            _names.Report(_sink);
        if (_rounded > 0)
            _sink.Warnings.Add($"Numbers were rounded to the 12 characters of fixed MPS ({_rounded} in all, "
                + $"starting with {_firstRounded}). Free MPS keeps every digit.");
    }

    // Some readers take a section's word for its header wherever it stands, and Cbc joins a lone sign to the next word.
    private bool IsReserved(string word) =>
        word is "'MARKER'" or "\"MARKER\"" or "+" or "-"
        || MpsKeywords.SectionOf(word) != MpsSection.None
        || (word is "S1" or "S2" && _data.Discrete is { Sets.Length: > 0 });

    private bool IsLegal(string name) =>
        name.All(LegalNames.IsVisible) && name[0] != '$' && (!_isFixed || Ascii.IsValid(name)) && !IsReserved(name.ToUpperInvariant());

    private char TypeOf(int row)
    {
        double lower = _data.RowLower[row], upper = _data.RowUpper[row];
        if (lower > upper || (double.IsFinite(upper - lower) && upper - lower >= ProgramData.InfiniteLimit))
            throw TextSink.CannotHold(_program,
                $"MPS has no range for the limits of '{_program.RowNames[row]}', which cross or lie too far apart; write it as LP");
        if (lower == upper)
            return 'E';
        if (!double.IsFinite(upper - lower))
            return double.IsFinite(lower) ? 'G' : 'L';

        // A reader computes the far limit. Start from the side that gives it exactly, or else from the smaller one.
        bool exactFromLower = lower + (upper - lower) == upper, exactFromUpper = upper - (upper - lower) == lower;
        return (exactFromLower == exactFromUpper ? Math.Abs(lower) <= Math.Abs(upper) : exactFromLower) ? 'G' : 'L';
    }

    private void WriteRows()
    {
        _sink.EndLine("ROWS");
        for (int k = 0; k < _objectives.Length; k++)
        {
            _sink.Add(" N  ").Add(_objectives[k]);
            if (_ranked.Length > 0)
                _sink.Add(" ").Add(_ranked[k].Priority).Add(" ").Add(_ranked[k].Weight).Add(" 0 ").Add(_ranked[k].RelativeTolerance);
            _sink.EndLine();
        }

        for (int i = 0; i < _data.Rows; i++)
            _sink.Add($" {TypeOf(i)}  ").EndLine(_rows[i]);
    }

    private void WriteColumns()
    {
        _sink.EndLine("COLUMNS");
        SparseMatrix matrix = _data.Matrix;
        ILookup<int, (int Objective, double Value)> rankedTerms = _ranked
            .SelectMany((objective, k) => objective.Terms.Select(term => (term.Column, Entry: (k, term.Coefficient))))
            .ToLookup(term => term.Column, term => term.Entry);
        for (int j = 0; j < _data.Columns; j++)
        {
            if (_data.IsInteger(j) && (j == 0 || !_data.IsInteger(j - 1)))
                WriteMarker("'INTORG'");
            double cost = _ranked.Length == 0 ? _data.Cost[j] : 0;
            if (cost != 0 || (matrix.CountIn(j) == 0 && !rankedTerms.Contains(j)))
                WriteLine("", _columns[j], _objectives[0], cost);
            foreach ((int objective, double value) in rankedTerms[j])
                WriteLine("", _columns[j], _objectives[objective], value);
            for (int p = matrix.Start[j]; p < matrix.Start[j + 1]; p++)
                WriteLine("", _columns[j], _rows[matrix.Index[p]], matrix.Value[p]);
            if (_data.IsInteger(j) && (j == _data.Columns - 1 || !_data.IsInteger(j + 1)))
                WriteMarker("'INTEND'");
        }

        if (_constant == null)
            return;
        _sink.EndLine($"* {NameNotes.Prefix}{ConstantColumn.Note}");
        WriteLine("", _constant, _objectives[0], _data.Offset);
    }

    private void WriteMarker(string kind) =>
        _sink.Tab(NameColumn).Add("MARKER").Tab(SecondNameColumn).Add("'MARKER'").Tab(ThirdNameColumn).EndLine(kind);

    // A free row is an L row with no limit, because readers drop every N row but the first.
    private void WriteLimits()
    {
        // HiGHS takes a set's name for a row's, if there is such a row. RHS is no legal name.
        string rangeSet = _names.Invent(NameNotes.Row, "RNG");
        _sink.EndLine("RHS");
        for (int k = 0; k < _ranked.Length; k++)
        {
            if (_ranked[k].Constant != 0)
                WriteLine("", "RHS", _objectives[k], -_ranked[k].Constant);
        }

        for (int i = 0; i < _data.Rows; i++)
        {
            double rhs = TypeOf(i) == 'G' ? _data.RowLower[i] : Math.Min(_data.RowUpper[i], Limits.WrittenInfinity);
            if (rhs != 0)
                WriteLine("", "RHS", _rows[i], rhs);
        }

        _pendingSection = "RANGES";
        for (int i = 0; i < _data.Rows; i++)
        {
            double range = _data.RowUpper[i] - _data.RowLower[i];
            if (range > 0 && double.IsFinite(range))
                WriteLine("", rangeSet, _rows[i], range);
        }
    }

    // Readers differ on the default bounds of an integer, so it gets both of its own.
    private void WriteBounds()
    {
        string set = _names.Invent(NameNotes.Column, "BND");
        _pendingSection = "BOUNDS";
        for (int j = 0; j < _data.Columns; j++)
        {
            (double lower, double upper) = _bounds[j];
            bool isInteger = _data.IsInteger(j), isSemi = _bounds.IsSemiContinuous(j);
            if (_bounds.IsBinary(j))
                WriteLine("BV", set, _columns[j], null);
            else if (lower == upper && !isSemi)
                WriteLine("FX", set, _columns[j], lower);
            else if (!double.IsFinite(lower) && !double.IsFinite(upper))
                WriteLine("FR", set, _columns[j], null);
            else
                WriteSides(set, _columns[j], lower, upper, isInteger, isSemi);
        }

        if (_constant != null)
            WriteLine("FX", set, _constant, 1);
    }

    private void WriteSides(string set, string column, double lower, double upper, bool isInteger, bool isSemi)
    {
        if (!double.IsFinite(lower))
            WriteLine("MI", set, column, null);
        else if (lower != 0 || upper < 0 || isInteger)
            WriteLine("LO", set, column, lower);

        // HiGHS takes SC between integer markers for a variable that is not an integer.
        if (isSemi)
            WriteLine(isInteger ? "SI" : "SC", set, column, Math.Min(upper, Limits.WrittenInfinity));
        else if (double.IsFinite(upper))
            WriteLine("UP", set, column, upper);
        else if (isInteger)
            WriteLine("PL", set, column, null);
    }

    private void WriteSets()
    {
        OrderedSet[] sets = _data.Discrete?.Sets ?? [];
        if (sets.Length > 0)
            _sink.EndLine("SOS");
        foreach (OrderedSet set in sets)
        {
            _sink.Add(" S").Add(set.Width).Tab(NameColumn).EndLine(_names.Convert(NameNotes.Row, [set.Name])[0]);
            foreach ((int k, int column) in set.Columns.Index())
                _sink.Tab(NameColumn).Add(_columns[column]).Tab(NumberColumn).Add(k + 1).EndLine();
        }
    }

    private void WriteIndicators()
    {
        _pendingSection = "INDICATORS";
        foreach (Indicator rule in _data.Discrete?.Indicators ?? [])
            WriteLine("IF", _rows[rule.Row], _columns[rule.Column], rule.WhenOne ? 1 : 0);
    }

    private void WriteQuadratics()
    {
        _pendingSection = "QUADOBJ";
        foreach ((int first, int second, double coefficient) in QuadraticSum.TermsOf(_data.Quadratic))
            WriteLine("", _columns[first], _columns[second], first == second ? 2 * coefficient : coefficient);

        foreach (QuadraticRow row in _data.QuadraticRows)
        {
            _pendingSection = "QCMATRIX".PadRight(SecondNameColumn) + _rows[row.Row];
            IEnumerable<QuadraticTerm> mirrored = row.Terms
                .Where(term => term.First != term.Second)
                .Select(term => new QuadraticTerm(term.Second, term.First, term.Coefficient));
            foreach ((int first, int second, double coefficient) in row.Terms.Concat(mirrored).OrderBy(term => (term.First, term.Second)))
                WriteLine("", _columns[first], _columns[second], first == second ? coefficient : coefficient / 2);
        }
    }

    private void WriteCones()
    {
        for (int k = 0; k < _data.Cones.Length; k++)
        {
            Cone cone = _data.Cones[k];
            _sink.Add("CSECTION").Tab(SecondNameColumn).Add("K").Add(k + 1).Tab(NumberColumn).Add("0.0").Tab(ThirdNameColumn);
            _sink.EndLine(cone.Kind switch { ConeKind.SecondOrder => "QUAD", ConeKind.Rotated => "RQUAD" });
            foreach (ConeMember member in cone.Members)
                _sink.Tab(NameColumn).EndLine(_columns[member.Index]);
        }
    }

    private void WriteLine(string type, string owner, string name, double? value)
    {
        if (_pendingSection != null)
            _sink.EndLine(_pendingSection);
        _pendingSection = null;
        _sink.Add(" ").Add(type).Tab(NameColumn).Add(owner).Tab(SecondNameColumn).Add(name);
        if (value is double number)
            _sink.Tab(NumberColumn).Add(_isFixed ? Shortened(number) : TextSink.Exact(number));
        _sink.EndLine();
    }

    private string Shortened(double value)
    {
        string text = FixedNumber.Format(value, out bool exact);
        if (!exact && _rounded++ == 0)
            _firstRounded = $"{TextSink.Exact(value)} to {text}";
        return text;
    }
}
