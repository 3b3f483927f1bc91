using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Formats;

/// <summary>Writes MPS. Both forms use the fixed columns; in the free form, long names and numbers push the rest along.</summary>
internal sealed class MpsWriter
{
    private const int FixedNameLength = 8;

    // The longest name that Clp reads.
    private const int LongestFreeReplacement = 100;

    private const int NameColumn = 4, SecondNameColumn = 14, NumberColumn = 24, ConeTypeColumn = 39;

    private readonly LinearProgram _program;
    private readonly ProgramData _data;
    private readonly TextSink _sink;
    private readonly bool _isFixed;
    private readonly LegalNames _names;
    private readonly string[] _rows, _columns;
    private readonly string _objective, _boundSet;
    private readonly HashSet<string> _takenRows = [];
    private string? _pendingSection;
    private int _rounded;
    private string _firstRounded = "";

    public MpsWriter(LinearProgram program, TextSink sink, bool isFixed)
    {
        _program = ConeColumns.Introduce(program, sink, ModelFormat.Mps);
        (_data, _sink, _isFixed) = (_program.Data, sink, isFixed);
        _names = isFixed ? new LegalNames(IsLegalFixed, FixedNameLength) : new LegalNames(IsLegalFree, LongestFreeReplacement);
        HashSet<string> takenColumns = [];
        _rows = _names.Convert(_program.RowNames, _takenRows);
        _objective = _names.ConvertObjective(program.ObjectiveName, _takenRows);
        _columns = _names.Convert(_program.ColumnNames, takenColumns);
        _boundSet = _names.Invent("BND", takenColumns);
    }

    public void Write()
    {
        // Clp takes a file for fixed unless the word FREE follows its name.
        string title = TextSink.Title(_program);
        _sink.Add("NAME").Tab(SecondNameColumn).EndLine(_isFixed ? LegalNames.Plain(title, FixedNameLength) : title + " FREE");
        if (_data.Maximize)
            _sink.EndLine("OBJSENSE\n    MAX");
        WriteRows();
        WriteColumns();
        WriteLimits();
        WriteBounds();
        WriteQuadratics();
        WriteCones();
        _sink.EndLine("ENDATA");

        _names.Report(_sink);
        if (_rounded > 0)
            _sink.Warnings.Add($"Numbers were rounded to the 12 characters of fixed MPS ({_rounded} in all, "
                + $"starting with {_firstRounded}). Free MPS keeps every digit.");
    }

    // A few readers take the section words that have arguments for headers wherever they stand.
    private static bool IsLegalFree(string name) => LegalNames.IsWord(name) && name[0] != '$'
        && name.ToUpperInvariant()
            is not ("'MARKER'" or "\"MARKER\"" or "NAME" or "OBJSENSE" or "CSECTION" or "QSECTION" or "QCMATRIX" or "ENDATA");

    // A column called "x r 1" would make its line one of free MPS if r is a row.
    private bool IsLegalFixed(string name) => name.Length <= FixedNameLength && System.Text.Ascii.IsValid(name)
        && name.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [_, ..] parts
        && name.Trim() == name && Array.TrueForAll(parts, IsLegalFree)
        && !(parts.Length == 3 && _takenRows.Contains(parts[1]));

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
        _sink.Add(" N  ").EndLine(_objective);
        for (int i = 0; i < _data.Rows; i++)
            _sink.Add($" {TypeOf(i)}  ").EndLine(_rows[i]);
    }

    private void WriteColumns()
    {
        _sink.EndLine("COLUMNS");
        SparseMatrix matrix = _data.Matrix;
        for (int j = 0; j < _data.Columns; j++)
        {
            if (_data.Cost[j] != 0 || matrix.CountIn(j) == 0)
                WriteLine("", _columns[j], _objective, _data.Cost[j]);
            for (int p = matrix.Start[j]; p < matrix.Start[j + 1]; p++)
                WriteLine("", _columns[j], _rows[matrix.Index[p]], matrix.Value[p]);
        }
    }

    // A free row is an L row with no limit, because readers drop every N row but the first.
    private void WriteLimits()
    {
        _sink.EndLine("RHS");
        if (_data.Offset != 0)
            WriteLine("", "RHS", _objective, -_data.Offset);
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
                WriteLine("", "RNG", _rows[i], range);
        }
    }

    private void WriteBounds()
    {
        _pendingSection = "BOUNDS";
        for (int j = 0; j < _data.Columns; j++)
        {
            double lower = _data.ColumnLower[j], upper = _data.ColumnUpper[j];
            if (lower == upper)
            {
                WriteLine("FX", _boundSet, _columns[j], lower);
                continue;
            }

            if (!double.IsFinite(lower))
                WriteLine(double.IsFinite(upper) ? "MI" : "FR", _boundSet, _columns[j], null);
            else if (lower != 0 || upper < 0)
                WriteLine("LO", _boundSet, _columns[j], lower);
            if (double.IsFinite(upper))
                WriteLine("UP", _boundSet, _columns[j], upper);
        }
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
            _sink.Add("CSECTION").Tab(SecondNameColumn).Add("K").Add(k + 1).Tab(NumberColumn).Add("0.0").Tab(ConeTypeColumn);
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
