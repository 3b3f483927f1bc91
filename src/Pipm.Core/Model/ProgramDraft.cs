namespace Pipm.Model;

/// <summary>The numbers of a program while they are being collected.</summary>
internal sealed class ProgramDraft
{
    public readonly List<double> Cost = [], ColumnLower = [], ColumnUpper = [], RowLower = [], RowUpper = [];
    public readonly EntryList Entries = new();
    public readonly List<Cone> Cones = [];
    public readonly QuadraticSum Quadratic = new();
    public readonly List<bool> IsInteger = [];
    public readonly List<Lot> Lots = [];
    public readonly List<Indicator> Indicators = [];
    public readonly List<OrderedSet> Sets = [];
    public readonly List<RankedObjective> Objectives = [];
    public double Offset;
    public bool Maximize;
    private readonly SortedDictionary<int, QuadraticSum> _quadraticRows = [];

    public static ProgramDraft From(ProgramData data)
    {
        ProgramDraft draft = WithoutCones(data);
        draft.Cones.AddRange(data.Cones);
        return draft;
    }

    /// <summary>For a caller that writes the cones in another way.</summary>
    public static ProgramDraft WithoutCones(ProgramData data)
    {
        var draft = new ProgramDraft { Offset = data.Offset, Maximize = data.Maximize };
        for (int i = 0; i < data.Rows; i++)
            draft.AddRow(data.RowLower[i], data.RowUpper[i]);
        for (int j = 0; j < data.Columns; j++)
            draft.AddColumn(data.Cost[j], data.ColumnLower[j], data.ColumnUpper[j], data.IsInteger(j));
        draft.Entries.AddAll(data.Matrix);
        draft.Quadratic.AddAll(QuadraticSum.TermsOf(data.Quadratic));
        foreach (QuadraticRow row in data.QuadraticRows)
            draft.QuadraticOf(row.Row).AddAll(row.Terms);
        draft.Objectives.AddRange(data.Objectives);
        draft.Lots.AddRange(data.Discrete?.Lots ?? []);
        draft.Indicators.AddRange(data.Discrete?.Indicators ?? []);
        draft.Sets.AddRange(data.Discrete?.Sets ?? []);
        return draft;
    }

    /// <summary>The quadratic terms of a row's activity.</summary>
    public QuadraticSum QuadraticOf(int row) => _quadraticRows.TryGetValue(row, out QuadraticSum? sum) ? sum : _quadraticRows[row] = new();

    public int AddColumn(double cost = 0, double lower = 0, double upper = double.PositiveInfinity, bool isInteger = false)
    {
        IsInteger.Add(isInteger);
        Cost.Add(cost);
        ColumnLower.Add(lower);
        ColumnUpper.Add(upper);
        return Cost.Count - 1;
    }

    public int AddRow(double lower, double upper)
    {
        RowLower.Add(lower);
        RowUpper.Add(upper);
        return RowLower.Count - 1;
    }

    public ProgramData ToData()
    {
        double[] cost = Cost.ToArray();
        for (int j = 0; j < cost.Length; j++)
            cost[j] += 0.0; // −0 becomes 0, so that equal programs have equal bits

        return new ProgramData
        {
            Matrix = Entries.ToMatrix(RowLower.Count, Cost.Count),
            Cost = cost,
            RowLower = Normalized(RowLower),
            RowUpper = Normalized(RowUpper),
            ColumnLower = Normalized(ColumnLower),
            ColumnUpper = Normalized(ColumnUpper),
            Offset = Offset + 0.0,
            Maximize = Maximize,
            Cones = Cones.ToArray(),
            Quadratic = Quadratic.ToHessian(cost.Length),
            QuadraticRows = _quadraticRows.Count == 0 ? [] : CollectQuadraticRows(),
            Objectives = [.. Objectives],
            Discrete = DiscreteRules.Of([.. IsInteger], [.. Lots], [.. Indicators], [.. Sets]),
        };
    }

    private QuadraticRow[] CollectQuadraticRows() =>
        [.. _quadraticRows.Select(row => new QuadraticRow(row.Key, row.Value.ToTerms())).Where(row => row.Terms.Length > 0)];

    private static double[] Normalized(List<double> limits)
    {
        double[] result = limits.ToArray();
        for (int i = 0; i < result.Length; i++)
            result[i] = Limits.Normalize(result[i]);
        return result;
    }
}
