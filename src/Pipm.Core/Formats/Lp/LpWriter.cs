using System.Text;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Formats;

/// <summary>
/// Writes the CPLEX LP format. Clp misreads and GLPK refuses both a range and a constant in the objective, so a range
/// becomes two rows and the constant a fixed variable, each under a note by which our reader puts them back.
/// </summary>
/// <param name="program">Without cones, for which there is <see cref="ConesAsQuadraticRows"/>.</param>
internal sealed class LpWriter(LinearProgram program, TextSink sink)
{
    // With the longest name and number after it, a line stays below the 510 characters that CPLEX reads.
    private const int WrapColumn = 80;

    // Leaves room below those 510 characters for a relation and its number.
    private const int LongestLine = 450;

    // The longest name that Clp reads.
    private const int LongestReplacement = 100;

    private readonly ProgramData _data = program.Data;
    private readonly SparseMatrix _byRow = program.Data.Matrix.Transpose();
    private readonly LegalNames _names = new(IsLegal, LongestReplacement);
    private readonly HashSet<string> _takenRows = [], _takenColumns = [];
    private readonly Dictionary<int, QuadraticTerm[]> _products = program.Data.QuadraticRows.ToDictionary(row => row.Row, row => row.Terms);
    private string[] _rows = [], _columns = [];

    public void Write()
    {
        _rows = _names.Convert(program.RowNames, _takenRows);
        _columns = _names.Convert(program.ColumnNames, _takenColumns);
        string? constant = _data.Offset == 0 ? null : _names.Invent("constant", _takenColumns);

        sink.Add("\\ Problem name: ").EndLine(TextSink.Title(program));
        sink.EndLine(program.Sense);
        WriteObjective(constant);
        sink.EndLine("Subject To");
        for (int i = 0; i < _data.Rows; i++)
            WriteConstraint(i);
        WriteBounds(constant);
        sink.EndLine("End");
        _names.Report(sink);
    }

    private static bool IsLegal(string name)
    {
        if (!LegalNames.IsWord(name) || char.IsAsciiDigit(name[0]) || name[0] is '.' or ',' or ';' or '(' or '[' or '/')
            return false;

        byte[] text = Encoding.UTF8.GetBytes(name);
        for (int p = 0; p < text.Length; p++)
        {
            if (LpSyntax.IsOperator(text[p]) || (text[p] >= 0xC2 && LpSyntax.SymbolAt(text.AsSpan(p), out _) != LpToken.Name))
                return false;
        }

        for (int p = 0; p < text.Length; p++)
        {
            if (text[p] == ']' || (text[p] == '[' && (p = LpNames.IndexEnd(text, p)) < 0))
                return false;
        }

        string word = Words.KeywordOf(text);
        return !LpNames.HasOpenQuote(text) && !LpSyntax.IsInfinity(text) && word is not ("FREE" or "NAN" or "SUBJECT" or "SUCH")
            && LpSyntax.SectionOf(word, default, out _) == LpSection.None;
    }

    private void WriteObjective(string? constant)
    {
        if (program.ObjectiveName.Length > 0 || _data.Columns > 0)
            sink.Add(" ").Add(_names.ConvertObjective(program.ObjectiveName, _takenRows)).Add(":");
        int listed = constant == null && _data.IsLinear ? ColumnsToList() : _data.Columns;
        for (int j = 0; j < listed; j++)
            WriteTerm(_data.Cost[j], _columns[j]);
        if (constant != null)
        {
            WriteNote("the next variable is fixed at 1, and carries the objective's constant");
            WriteTerm(_data.Offset, constant);
        }

        if (_data.Quadratic != null)
            WriteProducts(QuadraticSum.TermsOf(_data.Quadratic), factor: 2, " ] / 2");
        sink.EndLine();
    }

    // Readers number the variables as they first appear. The objective lists as many as it takes to keep their order.
    private int ColumnsToList()
    {
        SparseMatrix matrix = _data.Matrix;
        int listed = _data.Columns;
        for (int nextRow = int.MaxValue; listed > 1; listed--)
        {
            int j = listed - 1;
            if (_data.Cost[j] != 0 || matrix.CountIn(j) == 0 || matrix.Index[matrix.Start[j]] > nextRow)
                break;
            nextRow = matrix.Index[matrix.Start[j]];
        }

        return listed;
    }

    private void WriteConstraint(int row)
    {
        double lower = _data.RowLower[row], upper = _data.RowUpper[row];
        if (lower == upper)
        {
            WriteRow(_rows[row], row, " = ", lower);
        }
        else if (double.IsFinite(lower))
        {
            WriteRow(_rows[row], row, " >= ", lower);
            if (!double.IsFinite(upper))
                return;
            WriteNote("the next row is the upper limit of the one before");
            WriteRow(_names.Invent(_rows[row] + "_upper", _takenRows), row, " <= ", upper);
        }
        else
        {
            WriteRow(_rows[row], row, " <= ", double.IsFinite(upper) ? upper : Limits.WrittenInfinity);
        }
    }

    private void WriteRow(string name, int row, string relation, double limit)
    {
        sink.Add(" ").Add(name).Add(":");
        for (int p = _byRow.Start[row]; p < _byRow.Start[row + 1]; p++)
            WriteTerm(_byRow.Value[p], _columns[_byRow.Index[p]]);
        if (_products.TryGetValue(row, out QuadraticTerm[]? products))
            WriteProducts(products, factor: 1, " ]");
        else if (_byRow.CountIn(row) == 0 && _columns.Length > 0)
            WriteTerm(0, _columns[0]);
        sink.Add(relation).Add(limit).EndLine();
    }

    private void WriteProducts(IEnumerable<QuadraticTerm> terms, double factor, string closing)
    {
        sink.Add(" + [");
        foreach ((int first, int second, double coefficient) in terms)
        {
            if (!double.IsFinite(factor * coefficient))
                throw TextSink.CannotHold(program, "LP doubles the objective's quadratic terms, and one is too large; write it as MPS");
            WriteTerm(factor * coefficient, _columns[first]);
            if (first != second && sink.Column + _columns[second].Length > LongestLine)
                sink.EndLine();
            sink.Add(first == second ? " ^2" : " * " + _columns[second]);
        }

        sink.Add(closing);
    }

    private void WriteTerm(double coefficient, string name)
    {
        if (sink.Column > WrapColumn)
            sink.EndLine();
        sink.Add(coefficient < 0 ? " - " : " + ");
        if (Math.Abs(coefficient) != 1)
            sink.Add(Math.Abs(coefficient)).Add(" ");
        sink.Add(name);
    }

    private void WriteNote(string note)
    {
        if (sink.Column > 0)
            sink.EndLine();
        sink.Add(Encoding.UTF8.GetString(LpSyntax.NotePrefix)).EndLine(note);
    }

    private void WriteBounds(string? constant)
    {
        sink.EndLine("Bounds");
        for (int j = 0; j < _data.Columns; j++)
        {
            double lower = _data.ColumnLower[j], upper = _data.ColumnUpper[j];
            if (lower == upper)
                sink.Add(" ").Add(_columns[j]).Add(" = ").Add(lower).EndLine();
            else if (double.IsFinite(upper))
                sink.Add(" ").Add(double.IsFinite(lower) ? TextSink.Exact(lower) : "-inf")
                    .Add(" <= ").Add(_columns[j]).Add(" <= ").Add(upper).EndLine();
            else if (!double.IsFinite(lower))
                sink.Add(" ").Add(_columns[j]).EndLine(" free");
            else if (lower != 0)
                sink.Add(" ").Add(_columns[j]).Add(" >= ").Add(lower).EndLine();
        }

        if (constant != null)
            sink.Add(" ").Add(constant).EndLine(" = 1");
    }
}
