using Pipm.Model;

namespace Pipm.Formats;

/// <summary>Reads MPS in one of its two forms: finds the sections, and hands each data line to its section.</summary>
internal sealed class MpsReader
{
    private readonly TextSource source;
    private readonly WarningLog warnings;
    private readonly bool isFixed;
    private readonly ProgramDraft draft = new();
    private readonly NameTable columnNames = new();
    private readonly Words words;
    private readonly NumberReader numbers;
    private readonly MpsFields fields;
    private readonly MpsRows rows;
    private readonly MpsColumns columns;
    private readonly MpsBounds bounds;
    private readonly MpsCones cones;
    private readonly MpsSet rhsSet, rangeSet;

    private MpsSection section;
    private string keyword = "";
    private bool sawRows, sawColumns, awaitsValue, commentMaximizes;
    private bool? maximizes;
    private byte[]? objectiveName;
    private int objectiveNameLine;

    public MpsReader(TextSource source, WarningLog warnings, bool isFixed)
    {
        (this.source, this.warnings, this.isFixed) = (source, warnings, isFixed);
        words = new Words(source);
        numbers = new NumberReader(source);
        rows = new MpsRows(source, draft);
        fields = new MpsFields(source, words, numbers, rows.Names, columnNames);
        columns = new MpsColumns(source, fields, numbers, columnNames, rows, draft, warnings);
        bounds = new MpsBounds(source, fields, numbers, columnNames, draft, warnings);
        cones = new MpsCones(source, columnNames, draft);
        rhsSet = new MpsSet("RHS", source, warnings);
        rangeSet = new MpsSet("RANGES", source, warnings);
    }

    private ReadOnlySpan<byte> TrimmedLine => source.Line.Trim(" \t"u8);

    public LinearProgram Read(string name)
    {
        while (section != MpsSection.End)
        {
            if (!NextLine())
                throw source.CutShort("ENDATA");
            if (!TryOpenSection())
                ReadData();
        }

        if (!sawColumns)
            throw source.Error("expected the sections ROWS and COLUMNS before ENDATA");
        CheckRest();
        numbers.Finish();
        bounds.Finish();
        draft.Maximize = maximizes ?? commentMaximizes;
        string[] rowNames = rows.Finish(), columnNames = this.columnNames.ToArray();
        return new LinearProgram(name, draft.Complete(columnNames, source, warnings), rowNames, columnNames, rows.ObjectiveName);
    }

    private bool NextLine()
    {
        while (source.NextLine())
        {
            words.Split();
            if (words.Count == 0)
                continue;
            if (source.Bytes[source.Start] != '*')
                return true;

            // PuLP gives the sense in a comment alone.
            ReadOnlySpan<byte> comment = source.Line[1..].Trim(" \t"u8);
            if (comment.Length > 6 && System.Text.Ascii.EqualsIgnoreCase(comment[..6], "SENSE:"))
                commentMaximizes = MpsKeywords.Maximizes(Words.KeywordOf(comment[6..].Trim(" \t"u8))) ?? commentMaximizes;
        }

        return false;
    }

    // Data may start in column 1 and a header may be indented, and sets are often called RHS: the shape of the line decides.
    private bool TryOpenSection()
    {
        int count = words.Count;
        bool indented = words.Indent(0) > 0, inData = this.section >= MpsSection.Rows;
        if (inData && count > 1 && (indented ? !HasIndentedHeaderShape() : HasDataShape()))
            return false;
        if (count == 1 && (awaitsValue ? this.section == MpsSection.ObjectiveName && indented : this.section == MpsSection.Cone && indented && columnNames.Find(words[0]) >= 0))
            return false;

        string keyword = words.Keyword(0);
        MpsSection section = MpsKeywords.SectionOf(keyword);
        if (section == MpsSection.None)
            return false;
        if (awaitsValue)
            throw source.Error($"expected the value of {this.keyword}");
        if (count > 1 && section == this.section && section is MpsSection.Rhs or MpsSection.Ranges)
            return false;
        if (this.section == MpsSection.Cone)
            cones.Close();
        (this.section, this.keyword) = (section, keyword);
        OpenSection();
        return true;
    }

    private bool HasIndentedHeaderShape() => words.Count switch
    {
        2 when words.Is(0, "OBJSENSE") => MpsKeywords.Maximizes(words.Keyword(1)) != null,
        2 => (words.Is(0, "QSECTION") || words.Is(0, "QCMATRIX")) && rows.Names.Find(words[1]) >= 0 && !numbers.IsNumber(words[1]),
        4 => words.Is(0, "CSECTION") && !numbers.IsNumber(words[3]),
        _ => false,
    };

    private bool HasDataShape() => section is MpsSection.Columns or MpsSection.Rhs or MpsSection.Ranges
        && (words.Count > 2 || numbers.IsNumber(words[1]))
        && rows.Names.Find(words[words.Count - 2]) >= 0;

    private void OpenSection()
    {
        switch (section)
        {
            case MpsSection.Name when sawRows:
                throw source.Error("a second model starts here; expected ENDATA");
            case MpsSection.ObjectiveName when sawColumns:
                throw source.Error("OBJNAME must come before COLUMNS");
            case MpsSection.Sense or MpsSection.ObjectiveName:
                awaitsValue = true;
                if (words.Count > 1)
                    ReadValue(source.Line[words.Indent(1)..].Trim(" \t"u8));
                break;
            case MpsSection.Cone:
                cones.Open(words);
                break;
            case MpsSection.Rows or MpsSection.Columns or MpsSection.Rhs or MpsSection.Ranges or MpsSection.Bounds when words.Count > 2 && !words.StartsWith(1, '$'):
                throw source.Error($"expected {keyword} alone on its line, or a declared row and a number after it");
            case MpsSection.Rows:
                sawRows = true;
                break;
            case MpsSection.Columns or MpsSection.Rhs or MpsSection.Ranges or MpsSection.Bounds when !sawColumns:
                if (!sawRows || section != MpsSection.Columns)
                    throw source.Error($"expected {(sawRows ? "COLUMNS" : "ROWS")} before {keyword}");
                rows.ChooseObjective(objectiveName, objectiveNameLine);
                sawColumns = true;
                break;
        }
    }

    private void ReadData()
    {
        switch (section)
        {
            case MpsSection.Columns:
                if (columns.TryReadMarker(words))
                    break;
                SplitPairs();
                columns.Read();
                break;
            case MpsSection.Rows:
                ReadRow();
                break;
            case MpsSection.Rhs or MpsSection.Ranges:
                ReadRowValues();
                break;
            case MpsSection.Bounds:
                string type = bounds.CheckType(words[0]);
                if (isFixed)
                    fields.SplitFixed(section);
                else
                    fields.SplitFreeBound(MpsBounds.NeedsValue(type), bounds.SetName);
                bounds.Read(type);
                break;
            case MpsSection.Cone:
                cones.Add(TrimmedLine);
                break;
            case MpsSection.Unsupported:
                throw source.Refusal(MpsKeywords.UnsupportedFeature(keyword)!);
            default:
                ReadValue(awaitsValue ? TrimmedLine : throw source.Error("expected a section of an MPS file, such as NAME, OBJSENSE or ROWS"));
                break;
        }
    }

    private void ReadValue(ReadOnlySpan<byte> text)
    {
        awaitsValue = false;
        if (section == MpsSection.ObjectiveName)
        {
            (objectiveName, objectiveNameLine) = (text.ToArray(), source.LineNumber);
            return;
        }

        bool maximizes = MpsKeywords.Maximizes(Words.KeywordOf(text)) ?? throw source.Error("expected MAX, MAXIMIZE, MIN or MINIMIZE after OBJSENSE");
        this.maximizes = this.maximizes != !maximizes ? maximizes : throw source.Error("an earlier OBJSENSE gives the other sense");
    }

    private void ReadRow()
    {
        if (isFixed)
            fields.SplitFixed(section);
        else
            fields.SplitFreeRow();
        for (int field = MpsFields.FirstName; field <= MpsFields.SecondValue; field++)
        {
            if (!fields[field].IsEmpty)
                throw source.Error("expected a row's type (N, L, G or E) and its name");
        }

        if (!fields.HasComment || !fields[MpsFields.Type].IsEmpty || !fields[MpsFields.Owner].IsEmpty)
            rows.Declare(fields[MpsFields.Type], fields[MpsFields.Owner]);
    }

    private void SplitPairs()
    {
        if (!isFixed)
        {
            fields.SplitFreePairs(ownerIsOptional: section != MpsSection.Columns);
            return;
        }

        fields.SplitFixed(section);
        if (!fields[MpsFields.Type].IsEmpty)
            throw source.Error("expected the name to start in column 5, as fixed MPS has it");
    }

    private void ReadRowValues()
    {
        SplitPairs();
        bool isRange = section == MpsSection.Ranges;
        bool accepted = (isRange ? rangeSet : rhsSet).Accepts(fields[MpsFields.Owner]);
        for (int field = MpsFields.FirstName; field <= MpsFields.SecondName; field += 2)
        {
            if (fields[field].IsEmpty && fields[field + 1].IsEmpty && (field == MpsFields.SecondName || fields.HasComment))
                break;
            rows.PlaceOf(fields[field]);
            double value = numbers.Read(fields[field + 1]);
            if (accepted)
                rows.SetValue(fields[field], value, isRange);
        }
    }

    // Some writers put the quadratic part after ENDATA, as a second model.
    private void CheckRest()
    {
        ModelFormatException? secondModel = null;
        while (NextLine())
        {
            string keyword = words.Indent(0) == 0 ? words.Keyword(0) : "";
            if (MpsKeywords.UnsupportedFeature(keyword) is string feature)
                throw source.Refusal(feature);
            if (MpsKeywords.SectionOf(keyword) is not (MpsSection.None or MpsSection.End))
                secondModel ??= source.Error("a section follows ENDATA; expected one model a file");
            warnings.Add("Text after ENDATA is ignored", source.LineNumber);
        }

        if (secondModel != null)
            throw secondModel;
    }
}
