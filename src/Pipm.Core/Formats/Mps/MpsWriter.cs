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

    private readonly LinearProgram program;
    private readonly ProgramData data;
    private readonly TextSink sink;
    private readonly bool isFixed;
    private readonly LegalNames names;
    private readonly string[] rows, columns;
    private readonly string objective, boundSet;
    private readonly HashSet<string> takenRows = [];
    private string? pendingSection;
    private int rounded;
    private string firstRounded = "";

    public MpsWriter(LinearProgram program, TextSink sink, bool isFixed)
    {
        this.program = ConeColumns.Introduce(program, sink);
        (data, this.sink, this.isFixed) = (this.program.Data, sink, isFixed);
        names = isFixed ? new LegalNames(IsLegalFixed, FixedNameLength) : new LegalNames(IsLegalFree, LongestFreeReplacement);
        HashSet<string> takenColumns = [];
        rows = names.Convert(this.program.RowNames, takenRows);
        objective = names.ConvertObjective(program.ObjectiveName, takenRows);
        columns = names.Convert(this.program.ColumnNames, takenColumns);
        boundSet = names.Invent("BND", takenColumns);
    }

    public void Write()
    {
        // Clp takes a file for fixed unless the word FREE follows its name.
        string title = TextSink.Title(program);
        sink.Add("NAME").Tab(SecondNameColumn).EndLine(isFixed ? LegalNames.Plain(title, FixedNameLength) : title + " FREE");
        if (data.Maximize)
            sink.EndLine("OBJSENSE\n    MAX");
        WriteRows();
        WriteColumns();
        WriteLimits();
        WriteBounds();
        WriteCones();
        sink.EndLine("ENDATA");

        names.Report(sink);
        if (rounded > 0)
            sink.Warnings.Add($"Numbers were rounded to the 12 characters of fixed MPS ({rounded} in all, starting with {firstRounded}). Free MPS keeps every digit.");
    }

    // A few readers take the section words that have arguments for headers wherever they stand.
    private static bool IsLegalFree(string name) => LegalNames.IsWord(name) && name[0] != '$'
        && name.ToUpperInvariant() is not ("'MARKER'" or "\"MARKER\"" or "NAME" or "OBJSENSE" or "CSECTION" or "QSECTION" or "QCMATRIX" or "ENDATA");

    // A column called "x r 1" would make its line one of free MPS if r is a row.
    private bool IsLegalFixed(string name) => name.Length <= FixedNameLength && System.Text.Ascii.IsValid(name)
        && name.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [_, ..] parts && name.Trim() == name && Array.TrueForAll(parts, IsLegalFree)
        && !(parts.Length == 3 && takenRows.Contains(parts[1]));

    private char TypeOf(int row)
    {
        double lower = data.RowLower[row], upper = data.RowUpper[row];
        if (lower > upper || (double.IsFinite(upper - lower) && upper - lower >= ProgramData.InfiniteLimit))
            throw TextSink.CannotHold(program, $"MPS has no range for the limits of '{program.RowNames[row]}', which cross or lie too far apart; write it as LP");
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
        sink.EndLine("ROWS");
        sink.Add(" N  ").EndLine(objective);
        for (int i = 0; i < data.Rows; i++)
            sink.Add($" {TypeOf(i)}  ").EndLine(rows[i]);
    }

    private void WriteColumns()
    {
        sink.EndLine("COLUMNS");
        SparseMatrix matrix = data.Matrix;
        for (int j = 0; j < data.Columns; j++)
        {
            if (data.Cost[j] != 0 || matrix.CountIn(j) == 0)
                WriteLine("", columns[j], objective, data.Cost[j]);
            for (int p = matrix.Start[j]; p < matrix.Start[j + 1]; p++)
                WriteLine("", columns[j], rows[matrix.Index[p]], matrix.Value[p]);
        }
    }

    // A free row is an L row with no limit, because readers drop every N row but the first.
    private void WriteLimits()
    {
        sink.EndLine("RHS");
        if (data.Offset != 0)
            WriteLine("", "RHS", objective, -data.Offset);
        for (int i = 0; i < data.Rows; i++)
        {
            double rhs = TypeOf(i) == 'G' ? data.RowLower[i] : Math.Min(data.RowUpper[i], Limits.WrittenInfinity);
            if (rhs != 0)
                WriteLine("", "RHS", rows[i], rhs);
        }

        pendingSection = "RANGES";
        for (int i = 0; i < data.Rows; i++)
        {
            double range = data.RowUpper[i] - data.RowLower[i];
            if (range > 0 && double.IsFinite(range))
                WriteLine("", "RNG", rows[i], range);
        }
    }

    private void WriteBounds()
    {
        pendingSection = "BOUNDS";
        for (int j = 0; j < data.Columns; j++)
        {
            double lower = data.ColumnLower[j], upper = data.ColumnUpper[j];
            if (lower == upper)
            {
                WriteLine("FX", boundSet, columns[j], lower);
                continue;
            }

            if (!double.IsFinite(lower))
                WriteLine(double.IsFinite(upper) ? "MI" : "FR", boundSet, columns[j], null);
            else if (lower != 0 || upper < 0)
                WriteLine("LO", boundSet, columns[j], lower);
            if (double.IsFinite(upper))
                WriteLine("UP", boundSet, columns[j], upper);
        }
    }

    private void WriteCones()
    {
        for (int k = 0; k < data.Cones.Length; k++)
        {
            Cone cone = data.Cones[k];
            sink.Add("CSECTION").Tab(SecondNameColumn).Add("K").Add(k + 1).Tab(NumberColumn).Add("0.0").Tab(ConeTypeColumn);
            sink.EndLine(cone.Kind == ConeKind.Rotated ? "RQUAD" : "QUAD");
            foreach (ConeMember member in cone.Members)
                sink.Tab(NameColumn).EndLine(columns[member.Index]);
        }
    }

    private void WriteLine(string type, string owner, string name, double? value)
    {
        if (pendingSection != null)
            sink.EndLine(pendingSection);
        pendingSection = null;
        sink.Add(" ").Add(type).Tab(NameColumn).Add(owner).Tab(SecondNameColumn).Add(name);
        if (value is double number)
            sink.Tab(NumberColumn).Add(isFixed ? Shortened(number) : TextSink.Exact(number));
        sink.EndLine();
    }

    private string Shortened(double value)
    {
        string text = FixedNumber.Format(value, out bool exact);
        if (!exact && rounded++ == 0)
            firstRounded = $"{TextSink.Exact(value)} to {text}";
        return text;
    }
}
