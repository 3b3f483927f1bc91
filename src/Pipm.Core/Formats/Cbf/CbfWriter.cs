using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Formats;

/// <summary>
/// Writes CBF, in which each variable and row lies in exactly one cone and has no other limit. What does not fit that
/// (a second limit, a cone over scattered or bounded members) becomes further rows after the program's own.
/// </summary>
internal sealed class CbfWriter(LinearProgram program, TextSink sink)
{
    private readonly ProgramData _data = program.Data;
    private readonly List<CbfDomain> _columnDomains = [], _rowDomains = [];

    // What each row of the file is: one of the program's rows or variables, plus a constant.
    private readonly List<ConeMember> _rows = [];

    public void Write()
    {
        if (_data.Quadratic != null || _data.QuadraticRows.Length > 0)
            throw TextSink.CannotHold(program, "CBF has no quadratic terms; write it as MPS or LP");
        if (_data.Discrete is { HasLogic: true })
            throw TextSink.CannotHold(program, "CBF has no indicators, ordered sets or minimum lots; write it as MPS or LP");
        if (_data.Objectives.Length > 0)
            throw TextSink.CannotHold(program, "CBF has one objective; write it as MPS or LP");
        Arrange();
        sink.Add("# ").EndLine(TextSink.Title(program));
        sink.EndLine("VER\n3");
        sink.Add("\nOBJSENSE\n").EndLine(_data.Maximize ? "MAX" : "MIN");
        WriteDomains("VAR", _data.Columns, _columnDomains);
        WriteIntegers();
        if (_rows.Count > 0)
            WriteDomains("CON", _rows.Count, _rowDomains);
        WriteVector("OBJACOORD", _data.Cost);
        if (_data.Offset != 0)
            sink.Add("\nOBJBCOORD\n").Add(_data.Offset).EndLine();
        WriteMatrix();
        WriteVector("BCOORD", _rows.ConvertAll(row => row.Offset).ToArray());

        if (!program.RowNames.AsSpan().SequenceEqual(DefaultNames.Rows(_data.Rows))
            || !program.ColumnNames.AsSpan().SequenceEqual(DefaultNames.Columns(_data.Columns)))
            sink.Warnings.Add("CBF holds no names, so they are replaced: the variables are read back as x1, "
                + "x2, ... and the constraints as r1, r2, ..., in the same order.");
    }

    private static CbfDomain DomainOf(Cone cone) =>
        new(cone.Kind switch { ConeKind.SecondOrder => "Q", ConeKind.Rotated => "QR" }, cone.Members.Length);

    private static void AddLinear(List<CbfDomain> domains, string name)
    {
        if (domains.Count > 0 && domains[^1].Name == name)
            domains[^1] = new CbfDomain(name, domains[^1].Size + 1);
        else
            domains.Add(new CbfDomain(name, 1));
    }

    private void Arrange()
    {
        Cone?[] columnCones = new Cone?[_data.Columns], rowCones = new Cone?[_data.Rows];
        List<Cone> otherCones = [];
        foreach (Cone cone in _data.Cones)
        {
            if (!TryPlace(cone, cone.Members[0].IsRow ? rowCones : columnCones))
                otherCones.Add(cone);
        }

        for (int i = 0; i < _data.Rows; i = _rows.Count)
        {
            double lower = _data.RowLower[i], upper = _data.RowUpper[i];
            if (rowCones[i] is Cone cone)
                AddCone(cone);
            else if (double.IsFinite(lower))
                AddRow(lower == upper ? "L=" : "L+", isRow: true, i, lower);
            else
                AddRow(double.IsFinite(upper) ? "L-" : "F", isRow: true, i, double.IsFinite(upper) ? upper : 0);
        }

        for (int i = 0; i < _data.Rows; i++)
        {
            if (double.IsFinite(_data.RowLower[i]) && double.IsFinite(_data.RowUpper[i]) && _data.RowLower[i] != _data.RowUpper[i])
                AddRow("L-", isRow: true, i, _data.RowUpper[i]);
        }

        for (int j = 0; j < _data.Columns; j += columnCones[j]?.Members.Length ?? 1)
        {
            if (columnCones[j] is Cone cone)
                _columnDomains.Add(DomainOf(cone));
            else
                AddColumn(j);
        }

        otherCones.ForEach(AddCone);
    }

    // A cone stays where it is if its members are neighbours with no limits and no other cone.
    private bool TryPlace(Cone cone, Cone?[] places)
    {
        ConeMember head = cone.Members[0];
        double[] lower = head.IsRow ? _data.RowLower : _data.ColumnLower, upper = head.IsRow ? _data.RowUpper : _data.ColumnUpper;
        for (int k = 0; k < cone.Members.Length; k++)
        {
            (bool isRow, int index, double offset) = cone.Members[k];
            if (isRow != head.IsRow || index != head.Index + k || (!isRow && offset != 0) || places[index] != null
                || double.IsFinite(lower[index]) || double.IsFinite(upper[index]))
                return false;
        }

        Array.Fill(places, cone, head.Index, cone.Members.Length);
        return true;
    }

    private void AddColumn(int column)
    {
        double lower = _data.ColumnLower[column], upper = _data.ColumnUpper[column];
        AddLinear(_columnDomains, lower == 0 ? (upper == 0 ? "L=" : "L+") : upper == 0 ? "L-" : "F");
        if (lower != 0 && double.IsFinite(lower))
            AddRow(lower == upper ? "L=" : "L+", isRow: false, column, lower);
        if (upper != 0 && double.IsFinite(upper) && upper != lower)
            AddRow("L-", isRow: false, column, upper);
    }

    private void AddRow(string domain, bool isRow, int index, double limit)
    {
        AddLinear(_rowDomains, domain);
        _rows.Add(new ConeMember(isRow, index, -limit));
    }

    private void AddCone(Cone cone)
    {
        _rowDomains.Add(DomainOf(cone));
        _rows.AddRange(cone.Members);
    }

    private void WriteDomains(string keyword, int size, List<CbfDomain> domains)
    {
        sink.Add($"\n{keyword}\n").Add(size).Add(" ").Add(domains.Count).EndLine();
        foreach (CbfDomain domain in domains)
            sink.Add(domain.Name).Add(" ").Add(domain.Size).EndLine();
    }

    private void WriteIntegers()
    {
        if (program.Integers > 0)
            sink.Add("\nINT\n").Add(program.Integers).EndLine();
        foreach (int column in Enumerable.Range(0, _data.Columns).Where(_data.IsInteger))
            sink.Add(column).EndLine();
    }

    private void WriteVector(string keyword, double[] values)
    {
        int count = Array.FindAll(values, value => value != 0).Length;
        if (count > 0)
            sink.Add($"\n{keyword}\n").Add(count).EndLine();
        for (int k = 0; k < values.Length; k++)
        {
            if (values[k] != 0)
                sink.Add(k).Add(" ").Add(values[k]).EndLine();
        }
    }

    private void WriteMatrix()
    {
        SparseMatrix byRow = _data.Matrix.Transpose();
        int count = 0;
        foreach (ConeMember row in _rows)
            count += row.IsRow ? byRow.CountIn(row.Index) : 1;
        if (count > 0)
            sink.Add("\nACOORD\n").Add(count).EndLine();

        for (int i = 0; i < _rows.Count; i++)
        {
            (bool isRow, int index, _) = _rows[i];
            if (!isRow)
            {
                sink.Add(i).Add(" ").Add(index).EndLine(" 1");
                continue;
            }

            for (int p = byRow.Start[index]; p < byRow.Start[index + 1]; p++)
                sink.Add(i).Add(" ").Add(byRow.Index[p]).Add(" ").Add(byRow.Value[p]).EndLine();
        }
    }
}
