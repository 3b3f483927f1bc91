using System.Numerics;
using Pipm.Exact;
using Pipm.Model;

namespace Pipm.Proving;

/// <summary>Finds a rule that a point of a region breaks, and the split that parts the point from the region.</summary>
internal sealed class Splits(ProgramData program, Region region)
{
    /// <summary>Below this, a whole number is a double that is its own shortest decimal.</summary>
    public const long LargestWhole = 1_000_000_000_000_000;

    /// <summary>In doubles, a rule that is missed by less is left to rationals.</summary>
    private const double Noise = 1e-9;

    private readonly DiscreteRules _rules = program.Discrete!;

    /// <summary>The integer columns and the combinations.</summary>
    private readonly int[] _whole =
    [
        .. Enumerable.Range(0, program.Columns).Where(program.IsInteger),
        .. Enumerable.Range(program.Columns + program.Rows, region.Root.Rows - program.Rows),
    ];

    /// <returns>Null for a value out of reach.</returns>
    public static WholeSplit? Around(int variable, Fraction value) =>
        value.Floor() is var floor && BigInteger.Abs(floor) < LargestWhole ? new WholeSplit(variable, (long)floor, (long)floor + 1) : null;

    /// <summary>The variables that should be whole, and are not at the simplex's point.</summary>
    public List<(int Variable, double Value)> Fractional()
    {
        List<(int, double)> fractional = [];
        foreach (int variable in _whole)
        {
            double value = Math.Clamp(region.Simplex.Value(variable), region.Lower[variable], region.Upper[variable]);
            if (Math.Abs(value - Math.Round(value)) > Noise * (1 + Math.Abs(value)))
                fractional.Add((variable, value));
        }

        return fractional;
    }

    /// <summary>For the logic at the simplex's point; null if that seems to keep it.</summary>
    public ProofStep? OfLogic()
    {
        double Value(int v) => Math.Clamp(region.Simplex.Value(v), region.Lower[v], region.Upper[v]);
        bool BreaksRow(int i) =>
            Value(program.Columns + i) is var sum && (sum < program.RowLower[i] - Noise || sum > program.RowUpper[i] + Noise);
        return OfLogic(
            isUsed: j => Math.Abs(Value(j)) > Noise,
            reaches: lot => Value(lot.Column) / lot.Least > 1 - Noise,
            needs: indicator => (Value(indicator.Column) > 0.5) == indicator.WhenOne && BreaksRow(indicator.Row));
    }

    /// <summary>For an exact point and its ray, if it has one; null if they keep every rule.</summary>
    /// <exception cref="ProofAbandonedException">The value to split at is out of reach.</exception>
    public ProofStep? Of(RationalVector point, BigInteger[] ray)
    {
        if (_whole.FirstOrDefault(j => j < program.Columns && !point[j].IsWhole, -1) is >= 0 and int fractional)
            return Around(fractional, point[fractional]) ?? throw new ProofAbandonedException(ProvingSolver.TooLarge);

        int MoveOf(int j) => ray.Length > 0 ? ray[j].Sign : 0;
        return OfLogic(
            isUsed: j => point.SignAt(j) != 0 || MoveOf(j) != 0,
            reaches: lot => point[lot.Column].Minus(Fraction.Of(lot.Least)).Sign * lot.Least >= 0 && MoveOf(lot.Column) * lot.Least >= 0,
            needs: indicator => (point.SignAt(indicator.Column) > 0) == indicator.WhenOne);
    }

    /// <param name="needs">Whether an indicator is on, and its row may be broken.</param>
    private ProofStep? OfLogic(Predicate<int> isUsed, Predicate<Lot> reaches, Predicate<Indicator> needs)
    {
        foreach (Indicator indicator in _rules.Indicators)
        {
            if (region.Lower[indicator.Column] < region.Upper[indicator.Column] && needs(indicator))
                return new WholeSplit(indicator.Column, 0, 1);
        }

        if (Array.FindIndex(_rules.Lots, lot => isUsed(lot.Column) && !reaches(lot)) is >= 0 and int unreached)
            return new LotSplit(unreached);
        foreach ((int index, OrderedSet set) in _rules.Sets.Index())
        {
            int first = Array.FindIndex(set.Columns, isUsed), last = Array.FindLastIndex(set.Columns, isUsed);
            if (last - first >= set.Width)
                return new SetSplit(index, (first + last - set.Width) / 2);
        }

        return null;
    }
}
