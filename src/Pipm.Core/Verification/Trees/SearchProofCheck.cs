using System.Globalization;
using System.Numerics;
using Pipm.Model;

namespace Pipm.Verification.Trees;

/// <summary>Checks the proof of a search in whole numbers of any length. It solves nothing, and trusts nothing in the proof.</summary>
internal static class SearchProofCheck
{
    /// <summary>Whether the proof shows the status, and the plan, ray and objective shown are its own, to the last bit.</summary>
    /// <param name="exactObjective">As a fraction; empty unless the status is Optimal.</param>
    public static bool Holds(
        ProgramData data, SearchProof proof, Status status, Solution shown, double objective, string exactObjective,
        CancellationToken cancellation)
    {
        if (data is not { IsLinear: true, Discrete: not null } || !Array.TrueForAll(proof.Combinations, sum => IsWhole(data, sum)))
            return false;
        var program = new DecimalProgram(data, proof.Combinations);
        if (status == Status.Infeasible)
            return exactObjective.Length == 0 && new TreeCheck(program, bestCost: null, 1).Closes(proof.Steps, cancellation);

        BigInteger denominator = proof.Denominator;
        if (denominator <= 0 || proof.Plan.Length != data.Columns || !AreNearest(shown.X, proof.Plan, denominator))
            return false;
        if (status == Status.Unbounded)
        {
            return exactObjective.Length == 0 && proof.Ray.Length == data.Columns && program.CostOf(proof.Ray) < 0
                && Keeps(program, proof.Plan, denominator, proof.Ray)
                && AreNearest(shown.Ray, proof.Ray, proof.Ray.Max(BigInteger.Abs));
        }

        BigInteger cost = program.CostOf(proof.Plan), value = (data.Maximize ? -cost : cost) + (program.Of(data.Offset) * denominator);
        return status == Status.Optimal && Keeps(program, proof.Plan, denominator, new BigInteger[data.Columns])
            && exactObjective == InLowestTerms(value, program.One * denominator)
            && AreNearest([objective], [value], program.One * denominator)
            && new TreeCheck(program, cost, denominator).Closes(proof.Steps, cancellation);
    }

    private static bool IsWhole(ProgramData data, Combination sum) =>
        sum.Columns.Length == sum.Coefficients.Length
        && Array.TrueForAll(sum.Columns, j => j >= 0 && j < data.Columns && data.IsInteger(j));

    /// <summary>Whether the plan keeps every rule, and so does the plan plus any whole multiple of the ray.</summary>
    private static bool Keeps(DecimalProgram program, BigInteger[] plan, BigInteger denominator, BigInteger[] ray)
    {
        DiscreteRules rules = program.Rules;
        int columns = program.Columns;
        bool IsUsed(int j) => !plan[j].IsZero || !ray[j].IsZero;
        bool IsWithin(BigInteger value, BigInteger move, BigInteger? lower, BigInteger? upper) =>
            (lower is null || (value >= lower * denominator && move >= 0))
            && (upper is null || (value <= upper * denominator && move <= 0));
        bool KeepsColumn(int j, BigInteger? lower, BigInteger? upper) => IsWithin(plan[j] * program.One, ray[j], lower, upper);
        bool KeepsRow(int i) => IsWithin(
            Activity(program.Rows[i], plan), Activity(program.Rows[i], ray), program.Lower[columns + i], program.Upper[columns + i]);

        IEnumerable<int> idleRows = rules.Indicators
            .Where(indicator => plan[indicator.Column] == (indicator.WhenOne ? 0 : denominator) && ray[indicator.Column].IsZero)
            .Select(indicator => indicator.Row);
        return Enumerable.Range(0, columns).All(j => KeepsColumn(j, program.Lower[j], program.Upper[j]) && IsWholeIfAsked(j))
            && Enumerable.Range(0, program.Data.Rows).Except(idleRows).All(KeepsRow)
            && rules.Lots.Where(lot => IsUsed(lot.Column)).All(Reaches)
            && rules.Sets.All(KeepsSet);

        bool IsWholeIfAsked(int j) => !rules.IsInteger[j] || (plan[j] % denominator).IsZero;

        bool Reaches(Lot lot) =>
            lot.Least > 0 ? KeepsColumn(lot.Column, program.Of(lot.Least), null) : KeepsColumn(lot.Column, null, program.Of(lot.Least));

        bool KeepsSet(OrderedSet set) => Array.FindLastIndex(set.Columns, IsUsed) - Array.FindIndex(set.Columns, IsUsed) < set.Width;
    }

    private static BigInteger Activity((int Column, BigInteger Value)[] row, BigInteger[] values) =>
        row.Aggregate(BigInteger.Zero, (sum, entry) => sum + (entry.Value * values[entry.Column]));

    private static string InLowestTerms(BigInteger numerator, BigInteger denominator)
    {
        var common = BigInteger.GreatestCommonDivisor(numerator, denominator);
        string top = (numerator / common).ToString(CultureInfo.InvariantCulture);
        return common == denominator ? top : string.Create(CultureInfo.InvariantCulture, $"{top}/{denominator / common}");
    }

    private static bool AreNearest(double[] shown, BigInteger[] numerators, BigInteger denominator) =>
        shown.Length == numerators.Length && shown.Zip(numerators).All(pair => IsNearest(pair.First, pair.Second, denominator));

    /// <summary>Whether the fraction lies between the midpoints from the double to its neighbours.</summary>
    private static bool IsNearest(double shown, BigInteger numerator, BigInteger denominator)
    {
        if (!(Math.Abs(shown) < double.MaxValue))
            return false;
        BigInteger twice = 2 * numerator * InLeastDoubles(1), own = InLeastDoubles(shown);
        return twice >= (own + InLeastDoubles(Math.BitDecrement(shown))) * denominator
            && twice <= (own + InLeastDoubles(Math.BitIncrement(shown))) * denominator;
    }

    /// <summary>A double as a multiple of the least positive one, which is 2^−1074.</summary>
    private static BigInteger InLeastDoubles(double value)
    {
        int lastPlace = value == 0 ? 0 : Math.Max(Math.ILogB(value) - 52, -1074);
        return new BigInteger(Math.ScaleB(value, -lastPlace)) << (lastPlace + 1074);
    }
}
