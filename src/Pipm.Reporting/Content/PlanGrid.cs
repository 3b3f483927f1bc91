namespace Pipm.Reporting.Content;

/// <summary>A family with one key across, and a row for each combination of its other keys.</summary>
internal sealed class PlanGrid
{
    public const int Absent = -1;

    /// <summary>A grid with fewer members than this share of its cells is all but blank, and outgrows the list that it shows.</summary>
    private const double SparsestShare = 0.05;

    /// <summary>A grid this small costs nothing, however sparse.</summary>
    private const int FewCells = 100_000;

    private readonly PlanPart _part;
    private readonly KeyValues _across;
    private readonly int[] _placeOfId;

    public PlanGrid(PlanPart part, int acrossKey)
    {
        _part = part;
        _across = part.Keys[acrossKey];
        Across = _across.Order();
        _placeOfId = new int[Across.Length];
        for (int place = 0; place < Across.Length; place++)
            _placeOfId[Across[place]] = place;
        KeyValues[] down = [.. part.Keys.Where(key => key != _across)];
        Rows = [.. Enumerable.Range(0, part.Columns.Length)
            .GroupBy(member => string.Join(',', down.Select(key => key.IdOf(member))))
            .Select(members => members.ToArray())];
    }

    /// <summary>The ids of the values of the key across, in its order.</summary>
    public int[] Across { get; }

    /// <summary>The members of each row, as positions in the part.</summary>
    public int[][] Rows { get; }

    /// <summary>
    /// The grid of a family of two keys, with the second across, or the first if only that fits. Null for any other family, and
    /// for one that is too wide or too sparse.
    /// </summary>
    public static PlanGrid? OfTwoKeys(PlanPart part, int mostColumns, out int acrossKey)
    {
        acrossKey = part.Keys.Length == 2 && part.Keys[1].Distinct.Count > mostColumns ? 0 : 1;
        if (part.Keys.Length != 2 || part.Keys[acrossKey].Distinct.Count > mostColumns)
            return null;
        double cells = (double)part.Keys[0].Distinct.Count * part.Keys[1].Distinct.Count;
        return cells <= FewCells || SparsestShare * cells <= part.Columns.Length ? new PlanGrid(part, acrossKey) : null;
    }

    /// <summary>For each place across, the program's column that stands there in this row, or <see cref="Absent"/>.</summary>
    public int[] ColumnsOf(int[] row)
    {
        var columns = new int[Across.Length];
        Array.Fill(columns, Absent);
        foreach (int member in row)
            columns[_placeOfId[_across.IdOf(member)]] = _part.Columns[member];
        return columns;
    }
}
