namespace Pipm.LinearAlgebra.Sparse;

/// <summary>Everything about a sparse QR that depends on the pattern alone: which row enters which front, where, and in what order.</summary>
internal sealed class FrontPlan
{
    public readonly Front[] Fronts;

    /// <summary>For each front, the supernodes that it eliminates.</summary>
    public readonly Buckets Members;

    /// <summary>Columns within a front: first for each entry of B, then for the columns that each front hands to its parent.</summary>
    public readonly int[] Places;

    /// <summary>For each entry of <see cref="SymbolicFactor.Rows"/>, its column in the supernode's front.</summary>
    public readonly int[] FactorPlaces;

    private readonly SymbolicFactor symbolic;
    private readonly SparseMatrix matrix;
    private readonly FrontTree tree;

    // Each front's columns after its pivots, as a range of Places. They are the factor's numbers until the parent is planned.
    private readonly int[] handedStart;

    // For the present front: the place of each column of the factor, the column at each place, and the rows that start there.
    private readonly int[] place, columns, starting;

    // The rows that wait on the stack, and how many each front left there.
    private readonly int[] left;
    private FrontRow[] rows, waiting = new FrontRow[16];
    private int rowCount, waitingCount;
    private long stackTop;

    public FrontPlan(SymbolicFactor symbolic, SparseMatrix matrix, CancellationToken cancellation)
    {
        (this.symbolic, this.matrix) = (symbolic, matrix);
        tree = new FrontTree(symbolic, matrix, cancellation);
        Members = tree.Members;
        Fronts = new Front[tree.Parent.Length];
        FactorPlaces = new int[symbolic.Rows.Length];
        (place, columns, starting) = (new int[symbolic.Order], new int[symbolic.Order], new int[symbolic.Order + 1]);
        (handedStart, left) = (new int[Fronts.Length + 1], new int[Fronts.Length]);
        handedStart[0] = matrix.Nonzeros;
        for (int f = 0; f < Fronts.Length; f++)
            handedStart[f + 1] = checked(handedStart[f] + (Members[f].IsEmpty ? ListGroupColumns(f) : symbolic.Supernodes.Below[Members[f][^1]]));
        Places = new int[handedStart[^1]];
        rows = new FrontRow[2 * tree.Rows.Items.Length];
        for (int f = 0; f < Fronts.Length; f++)
        {
            cancellation.ThrowIfCancellationRequested();
            ref Front front = ref Fronts[f];
            PlaceColumns(f, ref front);
            GatherRows(f, ref front);
            LeaveRows(f, ref front);
            WidestFront = Math.Max(WidestFront, front.Columns);
            FrontLength = Math.Max(FrontLength, (long)front.Slots * front.Stride);
        }
    }

    /// <summary>The rows of each front in turn, sorted by their first column: the staircase.</summary>
    public FrontRow[] Rows => rows;

    public int WidestFront { get; }

    /// <summary>The doubles that the largest front needs.</summary>
    public long FrontLength { get; }

    /// <summary>The doubles that the stack needs.</summary>
    public long StackLength { get; private set; }

    public double Flops { get; private set; }

    private static void Reserve(ref FrontRow[] array, int length)
    {
        if (length > array.Length)
            Array.Resize(ref array, Math.Max(length, (int)Math.Min(Array.MaxLength, 2L * array.Length)));
    }

    private bool IsListed(int column, int count) => place[column] < count && columns[place[column]] == column;

    /// <summary>Lists, unsorted, the columns of a front without pivots, and returns their number.</summary>
    private int ListGroupColumns(int f)
    {
        int count = 0;
        foreach (int row in tree.Rows[f])
        {
            for (int p = matrix.Start[row]; p < matrix.Start[row + 1]; p++)
            {
                if (!IsListed(matrix.Index[p], count))
                    columns[place[matrix.Index[p]] = count++] = matrix.Index[p];
            }
        }

        return count;
    }

    private void PlaceColumns(int f, ref Front front)
    {
        int[] first = symbolic.Supernodes.First, rowStart = symbolic.RowStart, factorRows = symbolic.Rows;
        Span<int> members = Members[f];
        int count = 0, handed = handedStart[f + 1] - handedStart[f];
        foreach (int s in members)
        {
            for (int j = first[s]; j < first[s + 1]; j++)
                columns[count++] = j;
        }

        if (members.IsEmpty)
            Array.Sort(columns, 0, ListGroupColumns(f));
        else
            Array.Copy(factorRows, rowStart[members[^1] + 1] - handed, columns, count, handed);
        Array.Copy(columns, count, Places, handedStart[f], handed);
        (front.Pivots, front.Columns) = (count, count + handed);
        for (int k = 0; k < front.Columns; k++)
            place[columns[k]] = k;
        foreach (int s in members)
        {
            for (int p = rowStart[s]; p < rowStart[s + 1]; p++)
                FactorPlaces[p] = place[factorRows[p]];
        }
    }

    private void Translate(int[] source, int from, int to, int count)
    {
        for (int p = from; p < to; p++)
        {
            if (!IsListed(source[p], count) || (p > from && place[source[p]] <= Places[p - 1]))
                throw new ArgumentException("A row is unsorted or reaches outside the analysed graph.");
            Places[p] = place[source[p]];
        }
    }

    private void GatherRows(int f, ref Front front)
    {
        int bottom = waitingCount;
        foreach (int child in tree.Children[f])
        {
            Translate(Places, handedStart[child], handedStart[child + 1], front.Columns);
            bottom -= left[child];
            stackTop = Math.Min(stackTop, Fronts[child].StackStart);
        }

        Reserve(ref waiting, waitingCount + tree.Rows[f].Length + front.Columns);
        foreach (int row in tree.Rows[f])
        {
            Translate(matrix.Index, matrix.Start[row], matrix.Start[row + 1], front.Columns);
            waiting[waitingCount++] = new FrontRow { ValueStart = matrix.Start[row], PlaceStart = matrix.Start[row], Length = matrix.CountIn(row) };
        }

        (front.RowStart, front.RowEnd) = (rowCount, checked(rowCount + waitingCount - bottom));
        Reserve(ref rows, front.RowEnd);
        Array.Clear(starting, 0, front.Columns + 1);
        for (int r = bottom; r < waitingCount; r++)
            starting[(waiting[r].First = Places[waiting[r].PlaceStart]) + 1]++;
        for (int k = 0; k < front.Columns; k++)
            starting[k + 1] += starting[k];
        for (int r = bottom; r < waitingCount; r++)
            rows[rowCount + starting[waiting[r].First]++] = waiting[r];
        (rowCount, waitingCount) = (front.RowEnd, bottom);
    }

    /// <summary>Walks down the staircase. A pivot column has a row of its own; any other keeps one of the rows that reach it.</summary>
    private void LeaveRows(int f, ref Front front)
    {
        front.StackStart = stackTop;
        for (int k = 0; k < front.Columns; k++)
        {
            int active = starting[k] - left[f] + (k < front.Pivots ? 1 : 0), length = front.Columns - k;
            if (active > 1)
                Flops += 4.0 * active * length;
            if (k < front.Pivots || active == 0)
                continue;
            waiting[waitingCount++] = new FrontRow { ValueStart = stackTop, PlaceStart = handedStart[f + 1] - length, Length = length, IsOnStack = true };
            stackTop += length;
            left[f]++;
        }

        StackLength = Math.Max(StackLength, stackTop);
    }
}
