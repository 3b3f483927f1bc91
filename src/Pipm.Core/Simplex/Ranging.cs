using System.Runtime.CompilerServices;
using Pipm.Model;
using Pipm.Simplex.Lu;

namespace Pipm.Simplex;

/// <summary>
/// How far one cost or limit may move while a basis stays optimal. Each range costs one sparse solve. Not for two threads.
/// </summary>
internal sealed class Ranging
{
    /// <summary>An entry of the tableau under this share of the largest beside it is taken for rounding.</summary>
    private const double Noise = 1e-12;

    private readonly ProgramData _original;
    private readonly Tableau _tableau;
    private readonly ScaledProgram _program;
    private readonly double[] _values, _reduced;
    private readonly int[] _positionOf;
    private readonly CancellationToken _cancellation;

    private Ranging(ProgramData program, Basis basis, CancellationToken cancellation)
    {
        _cancellation = cancellation;
        _original = program;
        _tableau = new SimplexSolver(program, new SimplexControl { Cancellation = cancellation, Strict = true }, basis).FactoredTableau();
        _program = _tableau.Program;
        var refined = new RefinedVertex(_tableau, _program.Cost, ResidualLimit.Noise, isGuessGood: false);
        _values = refined.Values;
        _reduced = refined.Reduced;
        _positionOf = new int[_program.Variables];
        for (int position = 0; position < program.Rows; position++)
            _positionOf[_tableau.Basic[position]] = position;
    }

    /// <param name="vertex">An optimal solution with its basis.</param>
    public static Ranging Of(ProgramData program, Solution vertex, CancellationToken cancellation) =>
        new(program, vertex.Basis ?? throw new ArgumentException("Ranges need a vertex.", nameof(vertex)), cancellation);

    /// <summary>The values between which a variable's cost may lie.</summary>
    public (double From, double To) Cost(int column)
    {
        _cancellation.ThrowIfCancellationRequested();
        double reduced = Math.Abs(_reduced[column]);
        (double fall, double rise) = _tableau.Status[column] switch
        {
            BasisStatus.Basic => RoomOfBasicCost(column),
            BasisStatus.Lower => (reduced, double.PositiveInfinity),
            BasisStatus.Upper => (double.PositiveInfinity, reduced),
            BasisStatus.Fixed => (double.PositiveInfinity, double.PositiveInfinity),
            _ => (0, 0),
        };
        double cost = _original.Cost[column], unit = _program.CostUnit(column);
        double first = Moved(cost, -fall * unit), second = Moved(cost, rise * unit);
        return unit > 0 ? (first, second) : (second, first);
    }

    /// <summary>The values between which a row's binding limit, or else its nearest one, may lie.</summary>
    public (double From, double To) Rhs(int row)
    {
        _cancellation.ThrowIfCancellationRequested();
        int slack = _program.Columns + row;
        double lower = _original.RowLower[row], upper = _original.RowUpper[row], unit = _program.ValueUnit(slack);
        BasisStatus status = _tableau.Status[slack];
        if (double.IsInfinity(lower) && double.IsInfinity(upper))
            return (lower, upper);
        if (status == BasisStatus.Basic)
        {
            double activity = Math.Clamp(_values[slack] * unit, lower, upper) + 0.0;
            if (lower == upper)
                return (lower, upper);
            return upper - activity <= activity - lower ? (activity, double.PositiveInfinity) : (double.NegativeInfinity, activity);
        }

        (double fall, double rise) = RoomOfNonbasicValue(slack);
        double limit = status == BasisStatus.Upper ? upper : lower, from = Moved(limit, -fall * unit), to = Moved(limit, rise * unit);
        return (status == BasisStatus.Upper ? Math.Max(from, lower) : from, status == BasisStatus.Lower ? Math.Min(to, upper) : to);
    }

    /// <summary>A sum, with zero for what cancellation leaves.</summary>
    private static double Moved(double value, double change) => Math.Abs(value + change) <= Noise * Math.Abs(value) ? 0 : value + change;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Largest(IndexedVector vector)
    {
        double largest = 0;
        foreach (int k in vector.Nonzeros)
            largest = Math.Max(largest, Math.Abs(vector.Values[k]));
        return largest;
    }

    /// <summary>As a basic cost rises, each reduced cost falls by its entry in the row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Fall, double Rise) RoomOfBasicCost(int column)
    {
        Tableau t = _tableau;
        t.Factor.InverseRow(_positionOf[column], t.InverseRow);
        t.ComputeRow();
        double noise = Noise * Largest(t.InverseRow), fall = double.PositiveInfinity, rise = double.PositiveInfinity;
        foreach (int j in t.Row.Nonzeros)
        {
            double entry = t.Row.Values[j];
            if (Tableau.WrongSign(t.Status[j], -entry) > noise)
                rise = Math.Min(rise, Math.Abs(_reduced[j] / entry));
            if (Tableau.WrongSign(t.Status[j], entry) > noise)
                fall = Math.Min(fall, Math.Abs(_reduced[j] / entry));
        }

        return (fall, rise);
    }

    /// <summary>As a nonbasic value rises, each basic one falls by its entry in the column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Fall, double Rise) RoomOfNonbasicValue(int variable)
    {
        Tableau t = _tableau;
        t.ComputeColumn(variable);
        double noise = Noise * Largest(t.Column), fall = double.PositiveInfinity, rise = double.PositiveInfinity;
        foreach (int position in t.Column.Nonzeros)
        {
            int j = t.Basic[position];
            double entry = t.Column.Values[position], size = Math.Abs(entry);
            if (size <= noise)
                continue;
            double below = Math.Max(_values[j] - _program.Lower[j], 0), above = Math.Max(_program.Upper[j] - _values[j], 0);
            rise = Math.Min(rise, (entry > 0 ? below : above) / size);
            fall = Math.Min(fall, (entry > 0 ? above : below) / size);
        }

        return (fall, rise);
    }
}
