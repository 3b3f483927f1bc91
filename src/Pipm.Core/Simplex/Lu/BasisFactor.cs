using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Simplex.Lu;

/// <summary>The factors of a basis B, kept up to date by the method of Forrest and Tomlin.</summary>
/// <remarks>
/// L and U are indexed by slot, the rank in pivot order. An update gives the entering column a new slot after all others and
/// retires the leaving one's. A retired slot has an inverse diagonal of zero, so its entries never need to be removed.
/// </remarks>
internal sealed class BasisFactor
{
    /// <summary>With entries and right-hand sides near 1, anything smaller is rounding and would only fill the vectors.</summary>
    public const double Negligible = 1e-14;

    /// <summary>The new pivot is known in two ways; when they differ by this share, the factors have lost too many digits.</summary>
    private const double UpdateError = 1e-8;

    /// <summary>Bounds on the updates between factorizations: errors gather, and each update takes a slot.</summary>
    private const int FewUpdates = 50, MostUpdates = 2000;

    private readonly int _rows, _maxUpdates;
    private readonly Elimination _elimination;
    private readonly PackedLines _lower, _lowerRows, _upper, _upperRows, _etas;
    private readonly double[] _inverseDiagonal;
    private readonly int[] _slotOfPosition, _positionOfSlot, _retired;
    private readonly TriangularSweep _sweep;

    /// <summary>Kept from the last solves for the update: L⁻¹ times the entering column, and the leaving row of U⁻¹.</summary>
    private readonly PackedLines _spike, _inverseRow;

    /// <summary>New factors are followed by new values, reduced costs and lists, each a pass over the variables.</summary>
    private readonly long _recomputeWork;

    private int _inverseRowPosition = -1;
    private long _factorWork, _updateWork, _otherWork;
    private bool _isInaccurate;

    /// <param name="columns">Ends with the slacks' columns, −I.</param>
    public BasisFactor(SparseMatrix columns, CancellationToken cancellation)
    {
        _rows = columns.Rows;
        _maxUpdates = Math.Min(FewUpdates + (_rows / 8), MostUpdates);
        _recomputeWork = columns.Nonzeros + (4L * columns.Columns);
        int slots = _rows + _maxUpdates;
        _elimination = new Elimination(columns, cancellation);
        _lower = new PackedLines(_rows, 0);
        _lowerRows = new PackedLines(_rows, 0);
        _upper = new PackedLines(slots, 0);
        _upperRows = new PackedLines(_rows, 0);
        _etas = new PackedLines(_maxUpdates, 0);
        _spike = new PackedLines(0, 0);
        _inverseRow = new PackedLines(0, 0);
        _inverseDiagonal = new double[slots];
        _slotOfPosition = new int[_rows];
        _positionOfSlot = new int[slots];
        _retired = new int[_maxUpdates];
        _sweep = new TriangularSweep(slots);
    }

    public int Updates => _etas.Lines;

    /// <summary>Whether to factor anew: the updates have cost as much as that would, or have lost accuracy.</summary>
    public bool IsStale => _isInaccurate || Updates == _maxUpdates || _updateWork > _factorWork + _recomputeWork;

    public long Work => _sweep.Work + _otherWork;

    /// <summary>Factors as many of the candidates as are independent, with slacks for the rows that are left.</summary>
    /// <param name="basic">Receives the column at each position. It may be the candidates' own array.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(ReadOnlySpan<int> candidates, PivotLimits limits, int[] basic)
    {
        _elimination.Run(candidates, limits);
        _elimination.Write(_lower, _upper, _inverseDiagonal, basic);
        _lowerRows.Transpose(_lower);
        _upperRows.Transpose(_upper);
        for (int slot = 0; slot < _rows; slot++)
        {
            _slotOfPosition[slot] = slot;
            _positionOfSlot[slot] = slot;
        }

        _etas.Clear();
        _inverseRowPosition = -1;
        _isInaccurate = false;
        _updateWork = 0;
        _factorWork = _elimination.Work;
        _otherWork += _factorWork;
    }

    /// <summary>Turns a vector by row into B⁻¹ times it, by position.</summary>
    /// <param name="isEntering">Whether <see cref="Update"/> may follow with this column.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(IndexedVector vector, double negligible = Negligible, bool isEntering = false)
    {
        TriangularSweep sweep = _sweep;
        Take(vector, _elimination.SlotOfRow);
        sweep.Forward(_lower, null, negligible);
        double[] x = sweep.Values;
        for (int update = 0; update < _etas.Lines; update++)
        {
            double value = sweep.Dot(_etas, update);
            x[_retired[update]] = 0;
            if (Math.Abs(value) > negligible)
            {
                x[_rows + update] = value;
                sweep.Listed[sweep.Count++] = _rows + update;
            }
        }

        if (isEntering)
            Keep(_spike);
        sweep.MarkListed();
        sweep.Backward(_upper, _inverseDiagonal, negligible);
        Give(vector, _positionOfSlot);
        CountUpdateWork(_etas.Entries);
    }

    /// <summary>Turns a vector by position into B⁻ᵀ times it, by row.</summary>
    public void SolveTransposed(IndexedVector vector, double negligible = Negligible)
    {
        Take(vector, _slotOfPosition);
        SolveUpperTransposed(negligible);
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

        int old = _slotOfPosition[position], slot = _upper.Lines;
        double oldDiagonal = 1 / _inverseDiagonal[old];
        _retired[Updates] = old;
        _etas.Reserve(_inverseRow.Entries);
        for (int p = 0; p < _inverseRow.Entries; p++)
            _etas.Add(_inverseRow.Index[p], _inverseRow.Value[p] * oldDiagonal);
        _etas.EndLine();

        _upper.Reserve(_spike.Entries);
        for (int p = 0; p < _spike.Entries; p++)
        {
            x[_spike.Index[p]] = _spike.Value[p];
            if (_spike.Index[p] != old)
                _upper.Add(_spike.Index[p], _spike.Value[p]);
        }

        _upper.EndLine();
        double diagonal = pivot * oldDiagonal;
        _isInaccurate |= !(Math.Abs(_sweep.Dot(_etas, Updates - 1) - diagonal) <= UpdateError * Math.Abs(diagonal));
        foreach (int entry in _spike.Index.AsSpan(0, _spike.Entries))
            x[entry] = 0;

        _inverseDiagonal[old] = 0;
        _inverseDiagonal[slot] = 1 / diagonal;
        _slotOfPosition[position] = slot;
        _positionOfSlot[slot] = position;
        _inverseRowPosition = -1;
    }

    private void FindInverseRowOfUpper(int position)
    {
        int slot = _slotOfPosition[position];
        if (slot < _rows)
            _sweep.Add(slot, 1);
        else
            _sweep.Values[slot] = 1;
        SolveUpperTransposed(Negligible);
        Keep(_inverseRow);
        _inverseRowPosition = position;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveUpperTransposed(double negligible)
    {
        TriangularSweep sweep = _sweep;
        double[] x = sweep.Values;
        sweep.Forward(_upperRows, _inverseDiagonal, negligible);
        int entries = 0;
        for (int slot = _rows; slot < _upper.Lines; slot++)
        {
            double value = x[slot];
            if (sweep.Count > 0 && _inverseDiagonal[slot] != 0)
            {
                value -= sweep.Dot(_upper, slot);
                entries += _upper.Start[slot + 1] - _upper.Start[slot];
            }

            value *= _inverseDiagonal[slot];
            x[slot] = Math.Abs(value) > negligible ? value : 0;
            if (x[slot] != 0)
                sweep.Listed[sweep.Count++] = slot;
        }

        CountUpdateWork(entries);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveLowerTransposed(IndexedVector result, double negligible)
    {
        TriangularSweep sweep = _sweep;
        double[] x = sweep.Values, etaValue = _etas.Value;
        int[] etaStart = _etas.Start, etaIndex = _etas.Index;
        sweep.MarkListed();
        int entries = 0;
        for (int update = _etas.Lines - 1; update >= 0; update--)
        {
            double value = x[_rows + update];
            if (value == 0)
                continue;
            x[_rows + update] = 0;
            entries += etaStart[update + 1] - etaStart[update];
            for (int p = etaStart[update], end = etaStart[update + 1]; p < end; p++)
                sweep.Add(etaIndex[p], value * etaValue[p]);
        }

        sweep.UnmarkFrom(_rows);
        sweep.Backward(_lowerRows, null, negligible);
        Give(result, _elimination.RowOfSlot);
        CountUpdateWork(entries);
    }

    private void CountUpdateWork(int entries)
    {
        _updateWork += entries + (2 * Updates);
        _otherWork += entries + (2 * Updates);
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
    private void Give(IndexedVector vector, int[] indexOfSlot)
    {
        double[] x = _sweep.Values, values = vector.Values;
        int[] index = vector.Index;
        int count = 0;
        foreach (int slot in _sweep.Listed.AsSpan(0, _sweep.Count))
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
            if (x[slot] != 0)
                kept.Add(slot, x[slot]);
        }
    }
}
