namespace Pipm.Presolve;

/// <summary>
/// Finds the dependent equations that take no elimination, such as the flow balances of a network. In a vanishing
/// combination, a column that is in one equation rules it out, and a column that is in two fixes the ratio of their
/// weights. So each group that such columns connect has one candidate, which a single sum settles.
/// </summary>
internal sealed class DependentEquation
{
    private readonly MutableProgram _program;

    /// <summary>For each column, how many equations that may still take part it is in, and the XOR of their numbers.</summary>
    private readonly int[] _count, _partners;
    private readonly bool[] _open;
    private readonly int[] _pending;

    private DependentEquation(MutableProgram program)
    {
        _program = program;
        _count = new int[program.ColumnCount];
        _partners = new int[program.ColumnCount];
        _open = new bool[program.RowCount];
        _pending = new int[program.RowCount];
    }

    public static void Sweep(MutableProgram program)
    {
        var search = new DependentEquation(program);
        if (search.RuleOutSingles() > 0)
            search.SettleGroups();
    }

    /// <summary>Returns how many equations are left.</summary>
    private int RuleOutSingles()
    {
        int left = 0, waiting = 0;
        for (int row = 0; row < _open.Length; row++)
        {
            if (_program.Rows.Length[row] == 0 || !_program.IsEquation(row))
                continue;
            _open[row] = true;
            left++;
            foreach (ref readonly Entry entry in _program.Rows[row])
            {
                _count[entry.Index]++;
                _partners[entry.Index] ^= row;
            }
        }

        for (int column = 0; column < _count.Length; column++)
            RuleOutIfSingle(column, ref waiting);
        for (; waiting > 0; left--)
        {
            int row = _pending[--waiting];
            foreach (ref readonly Entry entry in _program.Rows[row])
            {
                _count[entry.Index]--;
                _partners[entry.Index] ^= row;
                RuleOutIfSingle(entry.Index, ref waiting);
            }
        }

        return left;
    }

    private void RuleOutIfSingle(int column, ref int waiting)
    {
        if (_count[column] == 1 && _open[_partners[column]])
        {
            _open[_partners[column]] = false;
            _pending[waiting++] = _partners[column];
        }
    }

    private void SettleGroups()
    {
        var group = new Entry[_open.Length];
        var sum = new double[_count.Length];
        for (int row = 0; row < _open.Length && !_program.HasProof; row++)
        {
            if (!_open[row])
                continue;
            Span<Entry> members = group.AsSpan(0, Collect(row, group, sum));
            bool vanishes = true;
            foreach (ref readonly Entry member in members)
            {
                foreach (ref readonly Entry entry in _program.Rows[member.Index])
                {
                    vanishes &= sum[entry.Index] == 0;
                    sum[entry.Index] = 0;
                }
            }

            if (vanishes)
                RemoveOne(members);
        }
    }

    /// <summary>Lists a group with its weights, adds up its weighted rows, and returns its size.</summary>
    private int Collect(int first, Entry[] group, double[] sum)
    {
        int size = 1;
        group[0] = new Entry(first, 0, 1);
        _open[first] = false;
        for (int k = 0; k < size; k++)
        {
            int row = group[k].Index;
            foreach (ref readonly Entry entry in _program.Rows[row])
            {
                int column = entry.Index, other = _partners[column] ^ row;
                double term = group[k].Value * entry.Value, total = sum[column] + term;

                // A weight that has underflowed must not pass for a cancellation.
                sum[column] = term == 0 ? double.NaN : Math.Abs(total) < Precision.Cancellation * Math.Abs(term) ? 0 : total;
                if (_count[column] == 2 && _open[other])
                {
                    _open[other] = false;
                    group[size++] = new Entry(other, 0, -term / _program.Rows.Pool[_program.Matrix.Find(other, column)].Value);
                }
            }
        }

        return size;
    }

    /// <summary>The equation of the largest weight goes, so that the residuals of the others are not magnified in it.</summary>
    private void RemoveOne(Span<Entry> members)
    {
        Entry heaviest = members[0];
        foreach (ref readonly Entry member in members)
        {
            if (Math.Abs(member.Value) > Math.Abs(heaviest.Value)
                || (Math.Abs(member.Value) == Math.Abs(heaviest.Value)
                    && _program.Rows.Length[member.Index] > _program.Rows.Length[heaviest.Index]))
            {
                heaviest = member;
            }
        }

        double conflict = 0, size = 0;
        foreach (ref Entry member in members)
        {
            member.Value /= -heaviest.Value;
            conflict += member.Value * _program.RowLower[member.Index];
            size += Math.Abs(member.Value) * (Math.Abs(_program.RowLower[member.Index]) + _program.RowSize[member.Index]);
        }

        if (Math.Abs(conflict) <= _program.FeasibilityTolerance(size))
        {
            ImpliedRow.Remove(_program, heaviest.Index, _program.Stack.Save(members, heaviest.Index));
            return;
        }

        PostsolvePoint certificate = _program.NewDirection();
        foreach (ref readonly Entry member in members)
            certificate.Y[member.Index] = conflict > 0 ? member.Value : -member.Value;
        _program.ProveInfeasible(certificate);
    }
}
