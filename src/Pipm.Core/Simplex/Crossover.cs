using System.Runtime.CompilerServices;
using Pipm.Model;
using Pipm.Simplex.Lu;

namespace Pipm.Simplex;

/// <summary>
/// Goes from a point on the optimal face to a vertex (Megiddo; Bixby and Saltzman). A basis is chosen among the variables that are
/// off their bounds. Then each basic reduced cost is pushed to zero, and each nonbasic value to a bound, with a pivot where
/// another variable blocks. The simplex method removes what the point's own errors leave.
/// </summary>
/// <remarks>Meanwhile <see cref="BasisStatus.Zero"/> stands for any nonbasic variable that is off its bounds.</remarks>
internal sealed class Crossover
{
    /// <summary>A push passes over smaller entries: the clean-up costs less than an ill-conditioned basis would.</summary>
    private const double SmallestPivot = 1e-5;

    /// <summary>What a push may overshoot by, for the sake of a larger pivot.</summary>
    private const double Overshoot = 1e-9;

    /// <summary>More candidates than this many a row add fill to the first factorization, and hardly any rank.</summary>
    private const int CandidatesPerRow = 2;

    /// <summary>Distances are sorted by their power of two, of which this many are told apart.</summary>
    private const int Ranks = 128;

    private readonly Tableau _tableau;

    /// <summary>Whether the duals alone chose the basis. A variable inside then takes the place of one on a bound if it can.</summary>
    private bool _mayLackInside;

    private Crossover(Tableau tableau) => _tableau = tableau;

    /// <param name="point">Near an optimum. A poor one costs more pivots, and an infeasible or unbounded program ends as such.</param>
    public static SimplexOutcome Run(ProgramData program, Solution point, SimplexControl control)
    {
        var simplex = new SimplexSolver(program, control);
        Push(simplex, point);
        return simplex.Finish();
    }

    /// <summary>Gives a simplex the basis that the pushes end with.</summary>
    public static void Push(SimplexSolver simplex, Solution point)
    {
        var crossover = new Crossover(simplex.Tableau);
        int[] inside = crossover.Partition(point);

        // A pivot costs in proportion to the rows, of which the dual face has one for each column.
        if (simplex.Program.Rows > simplex.Program.Columns)
        {
            crossover.ChooseBasis(crossover.PushOnDualFace(), inside, PivotLimits.Usual);
            crossover._mayLackInside = true;
        }
        else
        {
            crossover.ChooseBasis(crossover.Farthest(inside), inside, PivotLimits.Choosing);
            crossover.PushDuals();
        }

        crossover.PushValues(inside);
        crossover.LeaveNoneInside();
    }

    /// <summary>Makes the point complementary, and returns the variables that are off their bounds, the farthest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Partition(Solution point)
    {
        Tableau t = _tableau;
        double[] values = t.Program.ValuesOf(point.X), reducedCosts = t.Program.ReducedCostsOf(point);
        var rank = new int[values.Length];
        for (int j = 0; j < values.Length; j++)
        {
            double lower = t.Data.Lower[j], upper = t.Data.Upper[j];
            double value = Math.Max(lower, Math.Min(double.IsFinite(values[j]) ? values[j] : 0, upper));
            double reduced = double.IsFinite(reducedCosts[j]) ? reducedCosts[j] : 0;
            double distance = Math.Min(value - lower, upper - value);
            t.Value[j] = value;
            rank[j] = -1;
            if (lower == upper || (reduced > 0 ? value - lower : upper - value) < Math.Abs(reduced))
            {
                t.Status[j] = t.Data.Suit(j, reduced > 0 ? BasisStatus.Lower : BasisStatus.Upper);
                t.Value[j] = t.Data.Bound(j, t.Status[j]);
                t.Reduced[j] = reduced;
            }
            else if (distance > Overshoot)
            {
                t.Status[j] = BasisStatus.Zero;
                rank[j] = Math.Clamp(Ranks / 2 - ScaledMatrix.Exponent(distance), 0, Ranks - 1);
            }
            else
            {
                t.Status[j] = t.NearestBound(j);
                t.Value[j] = t.Data.Bound(j, t.Status[j]);
            }
        }

        return new LinearAlgebra.Sparse.Buckets(rank, rank.Length, Ranks).Items;
    }

    private ReadOnlySpan<int> Farthest(int[] inside) =>
        inside.AsSpan(0, (int)Math.Min(inside.Length, (long)CandidatesPerRow * _tableau.Basic.Length));

    private void ChooseBasis(ReadOnlySpan<int> candidates, int[] inside, PivotLimits limits)
    {
        Tableau t = _tableau;
        t.ChooseBasis(candidates, limits);
        foreach (int j in inside)
        {
            if (t.Status[j] != BasisStatus.Basic)
                t.Status[j] = BasisStatus.Zero;
        }
    }

    /// <summary>Pushes the duals as the values of another program, and returns a basis of this one on which they are zero.</summary>
    private int[] PushOnDualFace()
    {
        Tableau t = _tableau;
        var face = new DualFace(t);
        var simplex = new SimplexSolver(face.Program, t.Control with { WorkLimit = t.WorkLimit - t.Work });
        var crossover = new Crossover(simplex.Tableau);
        int[] inside = crossover.Partition(face.Point);
        crossover.ChooseBasis(crossover.Farthest(inside), inside, PivotLimits.Choosing);
        crossover.PushValues(inside);
        t.Pivots += simplex.Tableau.Pivots;
        t.Count(simplex.Tableau.Work);
        return face.Complement(simplex.Tableau.Basic);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PushDuals()
    {
        Tableau t = _tableau;
        var positionOf = new int[t.Value.Length];
        int[] priced = Array.FindAll(t.Basic, j => t.Reduced[j] != 0);
        Locate(positionOf);
        foreach (int j in priced)
        {
            if (!t.MayContinue())
                return;
            if (t.Factor.IsStale)
            {
                t.Refactor();
                Locate(positionOf);
            }

            if (t.Status[j] == BasisStatus.Basic)
                PushDual(j, positionOf[j]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Locate(int[] positionOf)
    {
        for (int position = 0; position < _tableau.Basic.Length; position++)
            positionOf[_tableau.Basic[position]] = position;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PushDual(int pushed, int position)
    {
        Tableau t = _tableau;
        t.Factor.InverseRow(position, t.InverseRow);
        t.ComputeRow();
        double[] row = t.Row.Values, reduced = t.Reduced;
        BasisStatus[] status = t.Status;
        double whole = reduced[pushed], sign = Math.Sign(whole);
        (int entering, double step) = FindBlockingDual(sign, Math.Abs(whole));
        if (step > 0)
        {
            foreach (int j in t.Row.Nonzeros)
            {
                double moved = reduced[j] - (sign * step * row[j]);
                reduced[j] = Tableau.WrongSign(status[j], moved) > 0 ? 0 : moved;
            }
        }

        reduced[pushed] = whole - (sign * step);
        if (entering < 0)
            return;
        reduced[entering] = 0;
        t.ComputeColumn(entering);
        if (Math.Abs(t.Column.Values[position]) > SmallestPivot / 2)
            t.Pivot(position, entering, t.Data.Suit(pushed, sign > 0 ? BasisStatus.Lower : BasisStatus.Upper));
    }

    /// <summary>Harris's two passes over the row. The variable is −1 when the whole step can be taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Variable, double Step) FindBlockingDual(double sign, double whole)
    {
        Tableau t = _tableau;
        double[] row = t.Row.Values, reduced = t.Reduced;
        BasisStatus[] status = t.Status;
        double reach = whole;
        foreach (int j in t.Row.Nonzeros)
        {
            double size = Tableau.WrongSign(status[j], -sign * row[j]), room = Math.Abs(reduced[j]) + Overshoot;
            if (room < reach * size && size > SmallestPivot)
                reach = room / size;
        }

        if (reach == whole)
            return (-1, whole);
        int best = -1;
        double largest = SmallestPivot;
        foreach (int j in t.Row.Nonzeros)
        {
            double size = Tableau.WrongSign(status[j], -sign * row[j]);
            if (size > largest && Math.Abs(reduced[j]) / size <= reach)
                (best, largest) = (j, size);
        }

        return (best, Math.Abs(reduced[best]) / largest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PushValues(int[] inside)
    {
        Tableau t = _tableau;
        for (int k = inside.Length - 1; k >= 0 && t.MayContinue(); k--)
        {
            if (t.Factor.IsStale)
                t.Refactor();
            if (t.Status[inside[k]] == BasisStatus.Zero)
                PushValue(inside[k]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PushValue(int pushed)
    {
        Tableau t = _tableau;
        BasisStatus goal = t.NearestBound(pushed);
        double whole = t.Data.Bound(pushed, goal) - t.Value[pushed], sign = whole < 0 ? -1 : 1;
        t.ComputeColumn(pushed);
        if (_mayLackInside && FindBasicOnBound() is >= 0 and int idle)
        {
            t.Pivot(idle, pushed, t.NearestBound(t.Basic[idle]));
            return;
        }

        (int position, double step) = PrimalRatioTest.Choose(t, sign, Math.Abs(whole), SmallestPivot, Overshoot);
        if (step > 0)
            t.MoveValues(pushed, sign * step);
        if (position < 0)
            t.Status[pushed] = goal;
        else
            t.Pivot(position, pushed, t.BoundMet(position, sign));
    }

    /// <summary>The position of the column's largest sound entry at a variable that is on a bound, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindBasicOnBound()
    {
        Tableau t = _tableau;
        int best = -1;
        double largest = PivotLimits.Choosing.Computed;
        foreach (int position in t.Column.Nonzeros)
        {
            double size = Math.Abs(t.Column.Values[position]);
            if (size > largest && t.PrimalViolation(t.Basic[position]) == 0)
                (best, largest) = (position, size);
        }

        return best;
    }

    /// <summary>The work limit may have ended the pushes.</summary>
    private void LeaveNoneInside()
    {
        Tableau t = _tableau;
        for (int j = 0; j < t.Status.Length; j++)
        {
            if (t.Status[j] == BasisStatus.Zero)
                t.Status[j] = t.NearestBound(j);
        }
    }
}
