using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Formats;

/// <summary>Reads the Conic Benchmark Format. Nothing is sized by a declared count until the whole file has been seen.</summary>
internal sealed class CbfReader(TextSource source, WarningLog warnings, bool keepDiscrete)
{
    private readonly Words _words = new(source);
    private readonly NumberReader _numbers = new(source);
    private readonly ProgramDraft _draft = new();
    private readonly EntryList _costs = new(), _offsets = new();
    private readonly List<CbfDomain> _columnDomains = [], _rowDomains = [];
    private readonly HashSet<string> _seen = [];
    private int _columns, _rows, _largestCountLine, _offsetLine;

    public LinearProgram Read(string name)
    {
        var discrete = new DiscreteMarks(source, warnings, _draft, keepDiscrete);
        while (NextLine())
        {
            string keyword = _words.Count == 1 ? _words.Keyword(0) : "";
            if (_seen.Count == 0 && keyword != "VER")
                throw source.Error("expected VER, which opens a CBF file");
            if (!_seen.Add(keyword))
                throw source.Error($"{keyword} appears twice");
            ReadSection(keyword, discrete);
        }

        foreach (string needed in new[] { "VER", "OBJSENSE", "VAR" })
        {
            if (!_seen.Contains(needed))
                throw source.CutShort(needed);
        }

        _numbers.Finish();
        if ((long)_rows + _columns > ReadLimits.UnbackedCount + source.BytesRead)
        {
            throw source.ErrorAt(_largestCountLine, $"the file declares {_columns} variables and {_rows} constraints; the limit is "
                + $"{ReadLimits.UnbackedCount} and one more for each byte of the file", ModelFormatException.TooLarge);
        }

        AddColumns();
        AddRows();
        string[] columnNames = DefaultNames.Columns(_columns);
        discrete.Finish(column => columnNames[column]);
        return new LinearProgram(name, _draft.Complete(columnNames, source, warnings), DefaultNames.Rows(_rows), columnNames);
    }

    private void ReadSection(string keyword, DiscreteMarks discrete)
    {
        switch (keyword)
        {
            case "VER":
                Expect(1, "the version");
                if (Whole(0) is < 1 or > 4)
                    throw source.Error("expected CBF version 1, 2, 3 or 4", ModelFormatException.Unsupported);
                break;
            case "OBJSENSE":
                Expect(1, "MIN or MAX");
                _draft.Maximize = MpsKeywords.Maximizes(_words.Keyword(0)) ?? throw source.Error("expected MIN or MAX");
                break;
            case "VAR":
                _columns = ReadDomains(_columnDomains);
                break;
            case "CON":
                _rows = ReadDomains(_rowDomains);
                break;
            case "INT":
                for (int left = ReadCount(); left > 0; left--)
                {
                    Expect(1, "a variable's index");
                    discrete.MarkInteger(Index(0, _columns, "VAR"));
                }

                break;
            case "OBJACOORD":
                ReadVector(_costs, _columns, "VAR");
                break;
            case "OBJBCOORD":
                Expect(1, "the objective's constant");
                _draft.Offset = _numbers.ReadFinite(_words[0]);
                break;
            case "ACOORD":
                ReadMatrix();
                break;
            case "BCOORD":
                _offsetLine = source.LineNumber;
                ReadVector(_offsets, _rows, "CON");
                break;
            case "PSDVAR" or "PSDCON" or "OBJFCOORD" or "FCOORD" or "HCOORD" or "DCOORD":
                throw source.Refusal($"semidefinite cones ({keyword})");
            case "POWCONES" or "POW*CONES":
                throw source.Refusal($"power cones ({keyword})");
            case "CHANGE":
                throw source.Refusal("sequences of programs (CHANGE)");
            default:
                throw source.Error("expected a keyword (OBJSENSE, VAR, INT, CON, OBJACOORD, OBJBCOORD, "
                    + "ACOORD or BCOORD); check the count of the section before");
        }
    }

    private int ReadDomains(List<CbfDomain> domains)
    {
        Expect(2, "the number of members and of cones");
        int size = Whole(0), line = source.LineNumber;
        long total = 0;
        if (size > Math.Max(_rows, _columns))
            _largestCountLine = line;
        for (int left = Whole(1); left > 0; left--)
        {
            Expect(2, "a cone's type and size");
            var domain = new CbfDomain(DomainName(), Whole(1));
            if (domain.Size < domain.Kind?.Heads())
                throw source.Error("the cone is too short: Q needs at least one member, and QR two");
            domains.Add(domain);
            total += domain.Size;
        }

        return total == size ? size : throw source.ErrorAt(line, $"{size} members are declared, but the cones that follow hold {total}");
    }

    private string DomainName() => _words.Keyword(0) switch
    {
        var name and ("F" or "L+" or "L-" or "L=" or "Q" or "QR") => name,
        "EXP" or "EXP*" => throw source.Refusal("exponential cones (EXP)"),
        "SVECPSD" => throw source.Refusal("semidefinite cones (SVECPSD)"),
        var name and ("GMEAN" or "GMEAN*" or "GMEANABS" or "GMEANABS*") => throw source.Refusal($"power cones ({name})"),
        var name and ("ONENORM" or "INFNORM") => throw source.Refusal($"cones of other norms ({name})"),
        ['@', ..] or "POW" or "POW*" => throw source.Refusal("power cones (POW)"),
        _ => throw source.Error($"expected a cone's type (F, L+, L-, L=, Q or QR), but found '{_words.Text(0)}'"),
    };

    private void ReadMatrix()
    {
        for (int left = ReadCount(); left > 0; left--)
        {
            Expect(3, "a row's index, a variable's index and a number");
            _draft.Entries.Add(Index(0, _rows, "CON"), Index(1, _columns, "VAR"), _numbers.ReadFinite(_words[2]), source.LineNumber);
        }
    }

    private void ReadVector(EntryList entries, int size, string section)
    {
        for (int left = ReadCount(); left > 0; left--)
        {
            Expect(2, "an index and a number");
            double value = entries == _offsets ? _numbers.Read(_words[1]) : _numbers.ReadFinite(_words[1]);
            entries.Add(Index(0, size, section), 0, value, source.LineNumber);
        }
    }

    private double[] ToVector(EntryList entries, int size)
    {
        var vector = new double[size];
        SparseMatrix column = entries.ToMatrix(size, 1);
        for (int p = 0; p < column.Nonzeros; p++)
            vector[column.Index[p]] = column.Value[p];
        if (entries.Repeats > 0)
            warnings.Add(WarningLog.Summed, entries.FirstRepeat.Line, null, entries.Repeats);
        return vector;
    }

    private void AddColumns()
    {
        double[] costs = ToVector(_costs, _columns);
        foreach (CbfDomain domain in _columnDomains)
        {
            ConeMember[]? members = AddCone(domain);
            for (int k = 0; k < domain.Size; k++)
            {
                int column = _draft.AddColumn(costs[_draft.Cost.Count], domain.Lower, domain.Upper);
                members?[k] = new ConeMember(IsRow: false, column);
            }
        }
    }

    // It is Ax + b that lies in the domain, so b moves the limits, or becomes the offset of a cone's member.
    private void AddRows()
    {
        double[] offsets = ToVector(_offsets, _rows);
        foreach (CbfDomain domain in _rowDomains)
        {
            ConeMember[]? members = AddCone(domain);
            double lower = domain.Lower, upper = domain.Upper;
            for (int k = 0; k < domain.Size; k++)
            {
                double offset = offsets[_draft.RowLower.Count];
                int row = _draft.AddRow(lower == 0 ? -offset : lower, upper == 0 ? -offset : upper);
                if (!Limits.AreUsable(_draft.RowLower[row], _draft.RowUpper[row]) || (members != null && !double.IsFinite(offset)))
                    throw source.ErrorAt(_offsetLine, $"BCOORD gives row {row} an infinite constant, with which it can never hold");
                members?[k] = new ConeMember(IsRow: true, row, offset);
            }
        }
    }

    private ConeMember[]? AddCone(CbfDomain domain)
    {
        if (domain.Kind is not ConeKind kind)
            return null;
        var members = new ConeMember[domain.Size];
        _draft.Cones.Add(new Cone(kind, members));
        return members;
    }

    private bool NextLine()
    {
        while (source.NextLine())
        {
            int comment = source.Line.IndexOf((byte)'#');
            if (comment >= 0)
                source.End = source.Start + comment;
            _words.Split();
            if (_words.Count > 0)
                return true;
        }

        return false;
    }

    private void Expect(int words, string what)
    {
        if (!NextLine())
            throw source.CutShort(what);
        if (_words.Count != words)
            throw source.Error($"expected {what}");
    }

    private int ReadCount()
    {
        Expect(1, "the number of entries");
        return Whole(0);
    }

    private int Index(int word, int size, string section)
    {
        long index = Digits(word);
        return index < size
            ? (int)index
            : throw source.Error($"the index {_words.Text(word)} is out of range: {section} has declared {size}, and indices start at 0");
    }

    private int Whole(int word)
    {
        long count = Digits(word);
        return count <= ReadLimits.DeclaredCount
            ? (int)count
            : throw source.Error(
                $"the count {_words.Text(word)} is over the limit of {ReadLimits.DeclaredCount}", ModelFormatException.TooLarge);
    }

    private long Digits(int word)
    {
        long value = 0;
        foreach (byte b in _words[word])
        {
            if (b is < (byte)'0' or > (byte)'9')
                throw source.Error($"expected a whole number of 0 or more, but found '{_words.Text(word)}'");
            value = Math.Min(10 * value + (b - '0'), int.MaxValue);
        }

        return value;
    }
}
