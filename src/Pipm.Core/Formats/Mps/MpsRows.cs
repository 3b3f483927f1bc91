using Pipm.Model;

namespace Pipm.Formats;

/// <summary>The ROWS, RHS and RANGES sections: which rows there are, and their limits.</summary>
internal sealed class MpsRows(TextSource source, ProgramDraft draft)
{
    public const int Objective = -1, Ignored = -2;

    // The places of several objectives count down from here.
    private const int FirstRanked = -3;

    private readonly List<Row> _rows = [];
    private int[] _place = new int[16];
    private int _constraints;

    /// <summary>Every declared row, N rows too.</summary>
    public NameTable Names { get; } = new();

    /// <summary>Empty while there is no objective.</summary>
    public string ObjectiveName { get; private set; } = "";

    /// <summary>The N rows that have a priority, which take the place of the one objective.</summary>
    public List<FileObjective> Ranked { get; } = [];

    /// <summary>Null if the place is not that of one of <see cref="Ranked"/>.</summary>
    public FileObjective? RankedAt(int place) => place <= FirstRanked ? Ranked[FirstRanked - place] : null;

    /// <summary>A constraint's number; negative for an N row, as <see cref="Objective"/> and <see cref="Ignored"/> are.</summary>
    public int PlaceOf(ReadOnlySpan<byte> name) => _place[Find(name)];

    public bool IsConstraint(ReadOnlySpan<byte> name) => Names.Find(name) is >= 0 and int index && _place[index] >= 0;

    public void Declare(ReadOnlySpan<byte> type, ReadOnlySpan<byte> name)
    {
        char kind = type.Length == 1 ? char.ToUpperInvariant((char)type[0]) : ' ';
        if (kind is not ('N' or 'L' or 'G' or 'E') || name.IsEmpty)
            throw source.Error("expected a row's type (N, L, G or E) and its name");
        if (Names.Find(name) >= 0)
            throw source.Error($"the row '{TextSource.Excerpt(name)}' is declared twice");

        int index = Names.Add(name, source);
        if (index == _place.Length)
            Array.Resize(ref _place, 2 * index);
        _place[index] = kind == 'N' ? Ignored : _constraints++;
        _rows.Add(new Row(kind));
    }

    /// <summary>Reads <c>N name priority weight absolute relative</c>; false if the line is not of that form.</summary>
    public bool TryDeclareRanked(Words words, NumberReader numbers)
    {
        if (words.Count != 6 || !words.Is(0, "N") || !numbers.IsNumber(words[2]))
            return false;
        Declare(words[0], words[1]);
        _place[_rows.Count - 1] = FirstRanked - Ranked.Count;
        Ranked.Add(new FileObjective(Names[_rows.Count - 1], source.LineNumber)
        {
            Priority = numbers.ReadFinite(words[2]),
            Weight = numbers.ReadFinite(words[3]),
            AbsoluteTolerance = numbers.ReadFinite(words[4]),
            RelativeTolerance = numbers.ReadFinite(words[5]),
        });
        return true;
    }

    /// <summary>Makes the named N row the objective, or else the first.</summary>
    public void ChooseObjective(byte[]? name, int line)
    {
        int index = name == null ? Array.IndexOf(_place, Ignored, 0, _rows.Count) : Names.Find(name);
        if (Ranked.Count > 0 && index >= 0)
            throw source.ErrorAt(Ranked[0].Line, "with several objectives, expected a priority on every N row, and no OBJNAME");
        if (name != null && (index < 0 || _rows[index].Kind != 'N'))
            throw source.ErrorAt(line, $"OBJNAME names '{TextSource.Excerpt(name)}', but ROWS has no N row of that name");
        if (index >= 0)
            (_place[index], ObjectiveName) = (Objective, Names[index]);
    }

    public void SetValue(ReadOnlySpan<byte> name, double value, bool isRange)
    {
        int index = Find(name);
        Row row = _rows[index];
        ref double target = ref isRange ? ref row.Range : ref row.Rhs;
        if (!double.IsNaN(target) && target != value && _place[index] != Ignored)
            throw source.Error($"the row '{Names[index]}' already has another {(isRange ? "range" : "right-hand side")}");
        target = value;
        row.Line = source.LineNumber;
        if (isRange || _place[index] is >= 0 or Ignored)
            return;
        double constant = double.IsFinite(value) ? -value : throw source.Error("the objective's constant must be finite");
        if (RankedAt(_place[index]) is { } ranked)
            ranked.Constant = constant;
        else
            draft.Offset = constant;
    }

    /// <summary>Adds the constraints to the draft, and returns their names.</summary>
    public string[] Finish()
    {
        var names = new string[_constraints];
        for (int index = 0; index < _rows.Count; index++)
        {
            Row row = _rows[index];
            if (row.Kind == 'N')
                continue;
            double rhs = double.IsNaN(row.Rhs) ? 0 : Limits.Normalize(row.Rhs);
            double range = double.IsNaN(row.Range) ? (row.Kind == 'E' ? 0 : double.PositiveInfinity) : Limits.Normalize(row.Range);
            bool reachesDown = row.Kind == 'L' || (row.Kind == 'E' && range < 0);
            double reach = reachesDown ? -Math.Abs(range) : Math.Abs(range);
            double far = double.IsInfinity(reach) ? reach : rhs + reach;
            double lower = reachesDown ? far : rhs, upper = reachesDown ? rhs : far;
            if (!Limits.AreUsable(lower, upper))
                throw source.ErrorAt(row.Line, $"the row '{Names[index]}' can never hold: {Limits.UnusableReason}");
            names[draft.AddRow(lower, upper)] = Names[index];
        }

        return names;
    }

    private int Find(ReadOnlySpan<byte> name)
    {
        int index = Names.Find(name);
        return index >= 0 ? index : throw UnknownRow(name);
    }

    private ModelFormatException UnknownRow(ReadOnlySpan<byte> name) =>
        source.Error(
            name.IsEmpty ? "a row's name is missing" : $"unknown row '{TextSource.Excerpt(name)}'; expected a name declared in ROWS");

    private sealed class Row(char kind)
    {
        public readonly char Kind = kind;
        public double Rhs = double.NaN, Range = double.NaN;
        public int Line;
    }
}
