namespace Pipm.Model;

/// <summary>The numbers of a program while they are being collected.</summary>
internal sealed class ProgramDraft
{
    public readonly List<double> Cost = [], ColumnLower = [], ColumnUpper = [], RowLower = [], RowUpper = [];
    public readonly EntryList Entries = new();
    public readonly List<Cone> Cones = [];
    public double Offset;
    public bool Maximize;

    public int AddColumn(double cost = 0, double lower = 0, double upper = double.PositiveInfinity)
    {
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

        var data = new ProgramData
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
        };
        return data;
    }

    private static double[] Normalized(List<double> limits)
    {
        double[] result = limits.ToArray();
        for (int i = 0; i < result.Length; i++)
            result[i] = Limits.Normalize(result[i]);
        return result;
    }
}
