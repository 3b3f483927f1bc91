using System.Numerics;
using Pipm.Model;

namespace Pipm.Exact;

/// <summary>How an exact solve ended.</summary>
/// <param name="Status">Optimal, Infeasible or Unbounded; IterationLimit if the budget ran out, and then the solution is NaN.</param>
/// <param name="Solution">The nearest doubles. A ray comes with a feasible X.</param>
/// <param name="Basis">The last basis, from which <see cref="ExactCheck"/> repeats the proof.</param>
internal sealed record ExactAnswer(Status Status, Solution Solution, Basis Basis)
{
    /// <summary>The optimum in lowest terms, such as <c>-406659/875</c> or <c>8</c>; empty if there is none.</summary>
    public string Objective { get; init; } = "";

    /// <summary>The double nearest to <see cref="Objective"/>.</summary>
    public double NearestObjective { get; init; } = double.NaN;

    /// <summary>The exact signs of an optimum's X, whose doubles may have been rounded to zero.</summary>
    public int[] ValueSigns { get; init; } = [];

    /// <summary>The exact X of an optimum, or that at which a ray starts.</summary>
    public RationalVector? Values { get; init; }

    /// <summary>The exact Z and then Y of an optimum or a certificate, with the signs of minimising. Crossed limits have none.</summary>
    public RationalVector? Multipliers { get; init; }

    /// <summary>The exact ray, at some length.</summary>
    public BigInteger[] Ray { get; init; } = [];

    public int Pivots { get; init; }

    public long Operations { get; init; }
}
