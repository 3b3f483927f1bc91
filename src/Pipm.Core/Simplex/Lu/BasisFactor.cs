using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Simplex.Lu;

/// <summary>The factors of a basis B, kept up to date by the method of Forrest and Tomlin.</summary>
/// <remarks>
/// L and U are indexed by slot, the rank in pivot order. An update gives the entering column a new slot after all others and
/// retires the leaving one's. U gains that column, and L the row that clears the retired one. A retired slot has an inverse
/// diagonal of zero, so its entries never need to be removed.
/// </remarks>
internal sealed class BasisFactor
{
    /// <summary>With entries and right-hand sides near 1, anything smaller is rounding and would only fill the vectors.</summary>
    public const double Negligible = 1e-14;

    /// <summary>The new pivot is known in two ways; when they differ by this share, the factors have lost too many digits.</summary>
    private const double UpdateError = 1e-8;

    /// <summary>Bounds on the updates between factorizations: errors gather, and each update takes a slot.</summary>
    private const int FewUpdates = 50, MostUpdates = 2000;

    /// <summary>An update's entries also bring in nonzeros that cancel later, so each costs a solve about this many.</summary>
    private const int UpdateBurden = 2;

    private readonly int _rows, _maxUpdates;
    private readonly Elimination _elimination;
    private readonly GrowingTriangle _lower, _upper;
    private readonly double[] _inverseDiagonal;
    private readonly int[] _slotOfPosition, _positionOfSlot;
    private readonly TriangularSweep _sweep;

    /// <summary>Kept from the last solves for the update: L⁻¹ times the entering column, and the leaving row of U⁻¹.</summary>
    private readonly PackedLines _spike, _inverseRow;

    /// <summary>New factors are followed by new values, reduced costs and lists, each a pass over the variables.</summary>
    private readonly long _recomputeWork;

    /// <summary>For each update, the slot that it retired and that slot's inverse diagonal.</summary>
    private readonly (int Slot, double InverseDiagonal)[] _retired;

    private long _factorizations;
    private int _inverseRowPosition = -1;
    private long _factorWork, _allFactorWork;
    private bool _isInaccurate;

    /// <param name="columns">Ends with the slacks' columns, −I.</param>
    public BasisFactor(SparseMatrix columns, CancellationToken cancellation)
    {
        _rows = columns.Rows;
        _maxUpdates = Math.Min(FewUpdates + (_rows / 8), MostUpdates);
        _recomputeWork = columns.Nonzeros + (4L * columns.Columns);
        int slots = _rows + _maxUpdates;
        _elimination = new Elimination(columns, cancellation);
        _lower = new GrowingTriangle(_rows, _maxUpdates);
        _upper = new GrowingTriangle(_rows, _maxUpdates);
        _spike = new PackedLines(0, 0);
        _inverseRow = new PackedLines(0, 0);
        _inverseDiagonal = new double[slots];
        _slotOfPosition = new int[_rows];
        _positionOfSlot = new int[slots];
        _sweep = new TriangularSweep(slots);
        _retired = new (int, double)[_maxUpdates];
    }

    public int Updates { get; private set; }

    /// <summary>Whether to factor anew: the updates have cost as much as that would, or have lost accuracy.</summary>
    public bool IsStale =>
        _isInaccurate || Updates == _maxUpdates || UpdateBurden * (_lower.UpdateWork + _upper.UpdateWork) > _factorWork + _recomputeWork;

    public long Work => _sweep.Work + _allFactorWork;

    /// <summary>Factors as many of the candidates as are independent, with slacks for the rows that are left.</summary>
    /// <param name="basic">Receives the column at each position. It may be the candidates' own array.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(ReadOnlySpan<int> candidates, PivotLimits limits, int[] basic)
    {
        _elimination.Run(candidates, limits);
        _elimination.Write(_lower.Later, _upper.Earlier, _inverseDiagonal, basic);
        _lower.Earlier.Transpose(_lower.Later);
        _upper.Later.Transpose(_upper.Earlier);
        _lower.ForgetUpdates();
        _upper.ForgetUpdates();
        for (int slot = 0; slot < _rows; slot++)
        {
            _slotOfPosition[slot] = slot;
            _positionOfSlot[slot] = slot;
        }

        Updates = 0;
        _factorizations++;
        _inverseRowPosition = -1;
        _isInaccurate = false;
        _factorWork = _elimination.Work;
        _allFactorWork += _factorWork;
    }

    /// <summary>Turns a vector by row into B⁻¹ times it, by position.</summary>
    /// <param name="isEntering">Whether <see cref="Update"/> may follow with this column.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(IndexedVector vector, double negligible = Negligible, bool isEntering = false)
    {
        Take(vector, _elimination.SlotOfRow);
        _lower.SolveForward(_sweep, null, negligible);
        if (isEntering)
            Keep(_spike);
        _sweep.MarkListed();
        _upper.SolveBackward(_sweep, _inverseDiagonal, negligible);
        Give(vector, _positionOfSlot, first: 0);
    }

    /// <summary>Turns a vector by position into B⁻ᵀ times it, by row.</summary>
    public void SolveTransposed(IndexedVector vector, double negligible = Negligible)
    {
        Take(vector, _slotOfPosition);
        _upper.SolveForward(_sweep, _inverseDiagonal, negligible);
        SolveLowerTransposed(vector, negligible);
    }

    /// <summary>Gives a row of B⁻¹.</summary>
    public void InverseRow(int position, IndexedVector row)
    {
        row.Clear();
        FindInverseRowOfUpper(position);
        SolveLowerTransposed(row, Negligible);
    }

    /// <summary>Puts the last entering column at a position.</summary>
    /// <param name="pivot">That column's solution at the position.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(int position, double pivot)
    {
        double[] x = _sweep.Values;
        if (_inverseRowPosition != position)
        {
            FindInverseRowOfUpper(position);
            foreach (int listed in _sweep.Listed.AsSpan(0, _sweep.Count))
                x[listed] = 0;
        }

        int old = _slotOfPosition[position], slot = _rows + Updates++;
        double oldDiagonal = 1 / _inverseDiagonal[old], diagonal = pivot * oldDiagonal;
        _lower.Append(_inverseRow, -oldDiagonal);
        _upper.Append(_spike, 1, leftOut: old);

        for (int p = 0; p < _spike.Entries; p++)
            x[_spike.Index[p]] = _spike.Value[p];
        _isInaccurate |= !(Math.Abs(_sweep.Dot(_lower.Earlier, slot) + diagonal) <= UpdateError * Math.Abs(diagonal));
        foreach (int entry in _spike.Index.AsSpan(0, _spike.Entries))
            x[entry] = 0;

        _retired[slot - _rows] = (old, _inverseDiagonal[old]);
        _inverseDiagonal[old] = 0;
        _inverseDiagonal[slot] = 1 / diagonal;
        _slotOfPosition[position] = slot;
        _positionOfSlot[slot] = position;
        _inverseRowPosition = -1;
    }

    public FactorMark Mark() => new(_factorizations, Updates, _lower.UpdateWork, _upper.UpdateWork, _isInaccurate);

    /// <summary>Takes back the updates since a mark. They only appended, so that is quick. False after a new factorization.</summary>
    public bool TryRollBack(FactorMark mark)
    {
        if (mark.Factorization != _factorizations)
            return false;
        while (Updates > mark.Updates)
        {
            (int old, double inverseDiagonal) = _retired[--Updates];
            _inverseDiagonal[old] = inverseDiagonal;
            _slotOfPosition[_positionOfSlot[old]] = old;
        }

        _lower.KeepUpdates(Updates, mark.LowerWork);
        _upper.KeepUpdates(Updates, mark.UpperWork);
        (_isInaccurate, _inverseRowPosition) = (mark.IsInaccurate, -1);
        return true;
    }

    private void FindInverseRowOfUpper(int position)
    {
        int slot = _slotOfPosition[position];
        if (slot < _rows)
            _sweep.Add(slot, 1);
        else
            _sweep.Values[slot] = 1;
        _upper.SolveForward(_sweep, _inverseDiagonal, Negligible);
        Keep(_inverseRow);
        _inverseRowPosition = position;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveLowerTransposed(IndexedVector result, double negligible)
    {
        _sweep.MarkListed();
        int appended = _lower.SolveBackward(_sweep, null, negligible);
        foreach (int slot in _sweep.Listed.AsSpan(0, appended))
            _sweep.Values[slot] = 0;
        Give(result, _elimination.RowOfSlot, first: appended);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(IndexedVector vector, int[] slotOf)
    {
        double[] values = vector.Values;
        foreach (int i in vector.Nonzeros)
        {
            _sweep.Add(slotOf[i], values[i]);
            values[i] = 0;
        }

        _sweep.UnmarkFrom(_rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Give(IndexedVector vector, int[] indexOfSlot, int first)
    {
        double[] x = _sweep.Values, values = vector.Values;
        int[] index = vector.Index;
        int count = 0;
        foreach (int slot in _sweep.Listed.AsSpan(first.._sweep.Count))
        {
            int i = indexOfSlot[slot];
            index[count++] = i;
            values[i] = x[slot];
            x[slot] = 0;
        }

        vector.Count = count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Keep(PackedLines kept)
    {
        double[] x = _sweep.Values;
        kept.Clear();
        kept.Reserve(_sweep.Count);
        foreach (int slot in _sweep.Listed.AsSpan(0, _sweep.Count))
        {
            if (_inverseDiagonal[slot] != 0)
                kept.Add(slot, x[slot]);
        }
    }
}

/// <summary>A state of a <see cref="BasisFactor"/> to come back to.</summary>
internal readonly record struct FactorMark(long Factorization, int Updates, long LowerWork, long UpperWork, bool IsInaccurate);
