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

    private readonly ProgramData _data = program.Data;
    private readonly SparseMatrix _byRow = program.Data.Matrix.Transpose();
    private readonly LegalNames _names = new(LpSpelling.IsLegal, LpSpelling.Respell);
    private readonly WrittenBounds _bounds = new(program, sink);
    private readonly Dictionary<int, QuadraticTerm[]> _products = program.Data.QuadraticRows.ToDictionary(row => row.Row, row => row.Terms);
    private readonly Dictionary<int, Indicator> _indicators = program.Data.IndicatorsByRow();
    private string[] _rows = [], _columns = [];

    public void Write()
    {
        (FileObjective[] objectives, bool maximize) = FileObjective.Of(program);
        _rows = _names.Convert(NameNotes.Row, program.RowNames);
        _columns = _names.Convert(NameNotes.Column, program.ColumnNames);
        string? constant = _data.Offset == 0 || objectives.Length > 0 ? null : _names.Invent(NameNotes.Column, ConstantColumn.Name);

        sink.Add("\\ Problem name: ").EndLine(TextSink.Title(program));
        sink.Add(maximize ? "Maximize" : "Minimize").EndLine(objectives.Length > 0 ? " multi-objectives" : "");
        if (objectives.Length == 0)
            WriteObjective(constant);
        foreach ((int k, FileObjective objective) in objectives.Index())
            WriteObjective(objective, listsAll: k == 0);
        sink.EndLine("Subject To");
        for (int i = 0; i < _data.Rows; i++)
            WriteConstraint(i);
        WriteBounds(constant);
        if (_data.Discrete is { } rules)
            WriteDiscrete(rules);
        _names.WriteNotes(sink, '\\');
        sink.EndLine("End");
    }

    /// <param name="listsAll">Whether to name every variable, which keeps their order.</param>
    private void WriteObjective(FileObjective objective, bool listsAll)
    {
        sink.Add(" ").Add(_names.ConvertObjective(objective.Name)).Add(": Priority=").Add(objective.Priority)
            .Add(" Weight=").Add(objective.Weight).Add(" AbsTol=0 RelTol=").Add(objective.RelativeTolerance).EndLine();
        Dictionary<int, double> coefficients = objective.Terms.ToDictionary();
        foreach (int column in listsAll ? Enumerable.Range(0, _data.Columns) : objective.Terms.Select(term => term.Column))
            WriteTerm(coefficients.GetValueOrDefault(column), _columns[column]);
        if (objective.Constant != 0)
            sink.Add(objective.Constant < 0 ? " - " : " + ").Add(Math.Abs(objective.Constant));
        sink.EndLine();
    }

    private void WriteObjective(string? constant)
    {
        if (program.ObjectiveName.Length > 0 || _data.Columns > 0)
            sink.Add(" ").Add(_names.ConvertObjective(program.ObjectiveName)).Add(":");
        int listed = constant == null && _data.IsLinear && _indicators.Count == 0 ? ColumnsToList() : _data.Columns;
        for (int j = 0; j < listed; j++)
            WriteTerm(_data.Cost[j], _columns[j]);
        if (constant != null)
        {
            WriteNote(ConstantColumn.Note);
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
            WriteRow(_names.Invent(NameNotes.Row, _rows[row] + "_upper"), row, " <= ", upper);
        }
        else
        {
            WriteRow(_rows[row], row, " <= ", double.IsFinite(upper) ? upper : Limits.WrittenInfinity);
        }
    }

    private void WriteRow(string name, int row, string relation, double limit)
    {
        sink.Add(" ").Add(name).Add(":");
        if (_indicators.TryGetValue(row, out Indicator rule))
            sink.Add(" ").Add(_columns[rule.Column]).Add(rule.WhenOne ? " = 1 ->" : " = 0 ->");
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
            sink.Add(first == second ? " ^2" : " * " + _columns[second]);
        }

        sink.Add(closing);
    }

    private void WriteTerm(double coefficient, string name)
    {
        Wrap().Add(coefficient < 0 ? " - " : " + ");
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
            (double lower, double upper) = _bounds[j];
            if (lower == upper)
                sink.Add(" ").Add(_columns[j]).Add(" = ").Add(lower).EndLine();
            else if (double.IsFinite(upper))
                sink.Add(" ").Add(double.IsFinite(lower) ? TextSink.Exact(lower) : "-inf")
                    .Add(" <= ").Add(_columns[j]).Add(" <= ").Add(upper).EndLine();
            else if (!double.IsFinite(lower))
                sink.Add(" ").Add(_columns[j]).EndLine(" free");
            else if (_data.IsInteger(j))
                sink.Add(" ").Add(lower).Add(" <= ").Add(_columns[j]).EndLine(" <= +inf");
            else if (lower != 0)
                sink.Add(" ").Add(_columns[j]).Add(" >= ").Add(lower).EndLine();
        }

        if (constant != null)
            sink.Add(" ").Add(constant).EndLine(" = 1");
    }

    private void WriteDiscrete(DiscreteRules rules)
    {
        // An indicator's variable must be declared binary even where it is fixed.
        HashSet<int> switches = [.. rules.Indicators.Select(rule => rule.Column)];
        WriteList("Binaries", j => _bounds.IsBinary(j) || switches.Contains(j));
        WriteList("Generals", j => rules.IsInteger[j] && !_bounds.IsBinary(j) && !switches.Contains(j));
        WriteList("Semi-Continuous", _bounds.IsSemiContinuous);
        if (rules.Sets.Length > 0)
            sink.EndLine("SOS");
        foreach (OrderedSet set in rules.Sets)
        {
            sink.Add(" ").Add(_names.Convert(NameNotes.Row, [set.Name])[0]).Add(": S").Add(set.Width).Add("::");
            foreach ((int k, int column) in set.Columns.Index())
                Wrap().Add(" ").Add(_columns[column]).Add(":").Add(k + 1);
            sink.EndLine();
        }
    }

    private void WriteList(string section, Func<int, bool> belongs)
    {
        int[] columns = [.. Enumerable.Range(0, _data.Columns).Where(belongs)];
        if (columns.Length == 0)
            return;
        sink.EndLine(section);
        foreach (int column in columns)
            Wrap().Add(" ").Add(_columns[column]);
        sink.EndLine();
    }

    private TextSink Wrap()
    {
        if (sink.Column > WrapColumn)
            sink.EndLine();
        return sink;
    }
}
