using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// Everything about a sparse QR that depends on the pattern alone: which row enters which front, where, and in what order.
/// </summary>
internal sealed class FrontPlan
{
    public readonly Front[] Fronts;

    /// <summary>For each front, the supernodes that it eliminates.</summary>
    public readonly Buckets Members;

    /// <summary>Columns within a front: first for each entry of B, then for the columns that each front hands to its parent.</summary>
    public readonly int[] Places;

    /// <summary>Each front's columns after its pivots, as a range of places. They are the factor's until the parent is planned.</summary>
    public readonly int[] HandedStart;

    /// <summary>For each of the places, whether a row starts there.</summary>
    public readonly bool[] StartsRow;

    /// <summary>For each entry of <see cref="SymbolicFactor.Rows"/>, its column in the supernode's front.</summary>
    public readonly int[] FactorPlaces;

    private readonly SymbolicFactor _symbolic;
    private readonly SparseMatrix _matrix;
    private readonly FrontTree _tree;

    // For the present front: its columns, and the rows that start at each.
    private readonly ColumnSet _columns;
    private readonly int[] _starting;

    // The rows that wait on the stack, and how many each front left there.
    private readonly int[] _left;
    private FrontRow[] _rows, _waiting = new FrontRow[16];
    private int _rowCount, _waitingCount;

    public FrontPlan(SymbolicFactor symbolic, SparseMatrix matrix, CancellationToken cancellation)
    {
        (_symbolic, _matrix) = (symbolic, matrix);
        _columns = new ColumnSet(symbolic.Order);
        _tree = new FrontTree(symbolic, matrix, _columns, cancellation);
        Members = _tree.Members;
        Fronts = new Front[_tree.Parent.Length];
        FactorPlaces = new int[symbolic.Rows.Length];
        _starting = new int[symbolic.Order + 1];
        (HandedStart, _left) = (new int[Fronts.Length + 1], new int[Fronts.Length]);
        HandedStart[0] = matrix.Nonzeros;
        for (int f = 0; f < Fronts.Length; f++)
            HandedStart[f + 1] = checked(HandedStart[f] + _tree.CountHanded(f, _columns));
        Places = new int[HandedStart[^1]];
        StartsRow = new bool[Places.Length];
        _rows = new FrontRow[2 * _tree.Rows.Items.Length];
        for (int f = 0; f < Fronts.Length; f++)
        {
            cancellation.ThrowIfCancellationRequested();
            ref Front front = ref Fronts[f];
            PlaceColumns(f, ref front);
            GatherRows(f, ref front);
            LeaveRows(f, ref front);
            WidestFront = Math.Max(WidestFront, front.Columns);
            TallestFront = Math.Max(TallestFront, front.RowEnd - front.RowStart);
        }
    }

    /// <summary>The rows of each front in turn, sorted by their first column: the staircase.</summary>
    public FrontRow[] Rows => _rows;

    public int WidestFront { get; }

    public int TallestFront { get; }

    public int[] Parent => _tree.Parent;

    public Buckets Children => _tree.Children;

    /// <summary>The sum of each <see cref="Front.Work"/>.</summary>
    public double Work { get; private set; }

    public double Flops { get; private set; }

    private static void Reserve(ref FrontRow[] array, int length)
    {
        if (length > array.Length)
            Array.Resize(ref array, Math.Max(length, (int)Math.Min(Array.MaxLength, 2L * array.Length)));
    }

    private void PlaceColumns(int f, ref Front front)
    {
        int[] rowStart = _symbolic.RowStart, factorRows = _symbolic.Rows;
        front.Pivots = _tree.ListColumns(f, _columns);
        front.Columns = _columns.Count;
        _columns.Columns[front.Pivots..].CopyTo(Places.AsSpan(HandedStart[f]));
        foreach (int s in Members[f])
        {
            for (int p = rowStart[s]; p < rowStart[s + 1]; p++)
                FactorPlaces[p] = _columns.PlaceOf(factorRows[p]);
        }
    }

    private void Translate(int[] source, int from, int to)
    {
        for (int p = from, previous = -1; p < to; p++)
        {
            int place = _columns.PlaceOf(source[p]);
            if (place <= previous)
                throw new ArgumentException("A row is unsorted or reaches outside the analysed graph.");
            Places[p] = previous = place;
        }
    }

    private void GatherRows(int f, ref Front front)
    {
        int bottom = _waitingCount;
        foreach (int child in _tree.Children[f])
        {
            Translate(Places, HandedStart[child], HandedStart[child + 1]);
            bottom -= _left[child];
        }

        Reserve(ref _waiting, _waitingCount + _tree.Rows[f].Length + front.Columns);
        foreach (int row in _tree.Rows[f])
        {
            Translate(_matrix.Index, _matrix.Start[row], _matrix.Start[row + 1]);
            _waiting[_waitingCount++] = new FrontRow
            {
                ValueStart = _matrix.Start[row],
                PlaceStart = _matrix.Start[row],
                Length = _matrix.CountIn(row),
                Child = FrontRow.OfMatrix,
            };
        }

        (front.RowStart, front.RowEnd) = (_rowCount, checked(_rowCount + _waitingCount - bottom));
        Reserve(ref _rows, front.RowEnd);
        Array.Clear(_starting, 0, front.Columns + 1);
        foreach (ref FrontRow row in _waiting.AsSpan(bottom.._waitingCount))
        {
            row.First = Places[row.PlaceStart];
            StartsRow[row.PlaceStart] = true;
            _starting[row.First + 1]++;
        }

        for (int k = 0; k < front.Columns; k++)
            _starting[k + 1] += _starting[k];
        for (int r = bottom; r < _waitingCount; r++)
            _rows[_rowCount + _starting[_waiting[r].First]++] = _waiting[r];
        (_rowCount, _waitingCount) = (front.RowEnd, bottom);
    }

    /// <summary>Walks down the staircase. A pivot column has a row of its own; any other keeps one of the rows that reach it.</summary>
    private void LeaveRows(int f, ref Front front)
    {
        front.Work = FrontCosts.Loading(front.RowEnd - front.RowStart + front.Pivots, front.Columns);
        for (int k = 0; k < front.Columns; k++)
        {
            int active = _starting[k] - _left[f] + (k < front.Pivots ? 1 : 0), length = front.Columns - k;
            if (active > 1)
            {
                Flops += FrontCosts.FlopsOfReflection(active, length);
                front.Work += FrontCosts.Reflection(active, length);
            }

            if (k < front.Pivots || active == 0)
                continue;
            _waiting[_waitingCount++] =
                new FrontRow { ValueStart = front.Contribution, PlaceStart = HandedStart[f + 1] - length, Length = length, Child = f };
            front.Contribution += length;
            _left[f]++;
        }

        Work += front.Work;
    }
}
