using System.Runtime.CompilerServices;

namespace Pipm.Presolve;

/// <summary>The range of each row's activity, summed afresh after a change because updates would gather error.</summary>
internal sealed class Activities(MutableProgram program)
{
    /// <summary>A row is summed again while that has cost less than this many entries in the round, which keeps a round linear.</summary>
    private const int EntriesPerRound = 256;

    public readonly ActivityBound[] Least = new ActivityBound[program.RowCount];
    public readonly ActivityBound[] Greatest = new ActivityBound[program.RowCount];

    private readonly bool[] _known = new bool[program.RowCount];
    private readonly int[] _spent = new int[program.RowCount];

    public void Forget(int row) => _known[row] = false;

    /// <summary>Renews each row's allowance, and queues the rows that had run out of it.</summary>
    public void StartRound()
    {
        for (int row = 0; row < _spent.Length; row++)
        {
            if (_spent[row] >= EntriesPerRound && !_known[row])
                program.ChangedRows.Add(row);
            _spent[row] = 0;
        }
    }

    /// <summary>Brings a row's range up to date, unless it is a long row that has had its turn in this round.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryUpdate(int row) => _known[row] || TrySum(row);

    /// <summary>
    /// Whether a row and the bounds of its other columns keep a column from passing its own bound in a direction.
    /// </summary>
    public bool Implies(int row, int column, double coefficient, double direction)
    {
        bool rises = coefficient * direction > 0;
        double limit = rises ? program.RowUpper[row] : program.RowLower[row];
        if (double.IsInfinity(limit) || !TryUpdate(row))
            return false;

        ref readonly ActivityBound extreme = ref rises ? ref Least[row] : ref Greatest[row];
        double others = extreme.Rest, size = extreme.RestSize;
        if (extreme.PeakIndex != column)
        {
            size += Math.Abs(extreme.Peak);
            others += extreme.Peak - coefficient * program.BoundTowards(column, -direction);
        }

        if (double.IsInfinity(size))
            return false;
        double own = coefficient * program.BoundTowards(column, direction), room = limit - (others + own);
        return (rises ? room : -room) <= Precision.Allowance(size + Math.Abs(own));
    }

    private bool TrySum(int row)
    {
        if (_spent[row] >= EntriesPerRound)
            return false;

        _spent[row] += ActivityBound.Find(program.Rows[row], program.Lower, program.Upper, out Least[row], out Greatest[row]);
        return _known[row] = true;
    }
}
