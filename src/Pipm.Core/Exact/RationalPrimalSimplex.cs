using System.Numerics;

namespace Pipm.Exact;

/// <summary>Takes a feasible basis to an optimum, or to an edge without end.</summary>
internal static class RationalPrimalSimplex
{
    /// <returns>The reduced costs of the last basis, and a ray from it unless it is optimal.</returns>
    public static (RationalVector ReducedCosts, RationalVector? Ray) Run(RationalTableau tableau)
    {
        IntegerProgram program = tableau.Program;
        var rule = new AntiCyclingRule();
        RationalVector reduced = tableau.ReducedCosts(program.Cost);
        IEnumerable<int> improving = Enumerable.Range(0, program.Variables).Where(v => tableau.CanMove(v, -reduced.SignAt(v)));
        while (rule.Choose(improving, v => LogSize(reduced, v) + program.LogScale(v)) is int entering)
        {
            RationalVector column = tableau.Column(entering, -reduced.SignAt(entering));
            Ratio[] blocking = FirstToBlock(tableau, column);
            if (rule.Choose(blocking.Select(ratio => ratio.Variable), v => LogSize(column, v) - program.LogScale(v)) is not int leaving)
                return (reduced, column);

            bool isDegenerate = blocking[0].Room.IsZero;
            rule.Record(gained: !isDegenerate);
            if (leaving == entering)
            {
                tableau.Flip(entering);
                continue;
            }

            tableau.Pivot(entering, leaving, leavesAtUpper: column.SignAt(leaving) > 0, isDegenerate);
            reduced = tableau.ReducedCosts(program.Cost);
        }

        return (reduced, null);
    }

    private static double LogSize(RationalVector vector, int variable) => BigInteger.Log(BigInteger.Abs(vector.Numerators[variable]));

    /// <summary>The variables that reach a limit first along a column, the entering one among them.</summary>
    private static Ratio[] FirstToBlock(RationalTableau tableau, RationalVector column)
    {
        (BigInteger[] values, BigInteger denominator) = tableau.Values;
        List<Ratio> first = [];
        for (int v = 0; v < values.Length; v++)
        {
            if (column.SignAt(v) == 0 || tableau.Program.LimitAhead(v, column.SignAt(v)) is not { } limit)
                continue;
            var ratio = new Ratio(v, (limit * denominator) - values[v], column.Numerators[v]);
            int order = first.Count == 0 ? 0 : Ratio.Compare(ratio, first[0]);
            if (order < 0)
                first.Clear();
            if (order <= 0)
                first.Add(ratio);
            tableau.Meter.SpendOnProducts(ratio.Room, limit, 2);
        }

        return [.. first];
    }
}
