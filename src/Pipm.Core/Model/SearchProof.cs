using System.Numerics;

namespace Pipm.Model;

/// <summary>
/// What proves the status of a linear program with whole numbers or logic (after Cheung, Gleixner and Steffy, 2017). Its rows are the
/// program's and then the combinations, which start without limits. Its variables are the columns and then those rows.
/// </summary>
/// <param name="Steps">The tree: a split, all of its first side, and all of its second. Empty for an unbounded program.</param>
internal sealed record SearchProof(Combination[] Combinations, ProofStep[] Steps)
{
    /// <summary>The plan's values times <see cref="Denominator"/>; empty for an infeasible program.</summary>
    public BigInteger[] Plan { get; init; } = [];

    public BigInteger Denominator { get; init; } = 1;

    /// <summary>Empty unless the program is unbounded.</summary>
    public BigInteger[] Ray { get; init; } = [];
}

/// <summary>A sum of integer variables with whole coefficients, which is whole in every plan.</summary>
internal sealed record Combination(int[] Columns, long[] Coefficients);

internal abstract record ProofStep;

/// <summary>
/// Shows that a part of the tree has no better plan. The objective times <paramref name="Weight"/> is the sum of the rows times their
/// multipliers plus a residual, and the limits of the part bound both. With a weight of zero it shows that the part has no plan at all.
/// </summary>
internal sealed record Leaf(BigInteger Weight, int[] Rows, BigInteger[] Multipliers) : ProofStep
{
    /// <summary>For a part in which some variable's limits cross.</summary>
    public static Leaf OfCrossedLimits { get; } = new(0, [], []);
}

/// <summary>An integer column or a combination is at most one number, or else at least another.</summary>
internal sealed record WholeSplit(int Variable, long AtMost, long AtLeast) : ProofStep;

/// <summary>The variable of a lot is 0, or else it reaches the lot.</summary>
internal sealed record LotSplit(int Lot) : ProofStep;

/// <summary>The members of an ordered set from <paramref name="Position"/> plus its width on are 0, or else those up to it are.</summary>
internal sealed record SetSplit(int Set, int Position) : ProofStep;
