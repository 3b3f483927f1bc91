using System.Runtime.CompilerServices;
using Pipm.Model;

namespace Pipm.Simplex;

/// <summary>The refined values and reduced costs of a basis on the true data, and what they still violate.</summary>
internal sealed class RefinedVertex
{
    private readonly ScaledProgram _program;

    /// <param name="isGuessGood">Whether the tableau's own numbers are those of the true data, and so worth starting from.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RefinedVertex(Tableau tableau, double[] cost, ResidualLimit limit, bool isGuessGood)
    {
        _program = tableau.Program;
        var data = new ShiftedData(cost, _program.Lower, _program.Upper);
        BasisStatus[] status = tableau.Status;
        double[] values = GC.AllocateUninitializedArray<double>(status.Length);
        for (int j = 0; j < values.Length; j++)
            values[j] = isGuessGood && status[j] == BasisStatus.Basic ? tableau.Value[j] : data.Bound(j, status[j]);
        Primal = RefinedVector.OfValues(tableau, values, limit);
        double[] guess = isGuessGood ? tableau.Reduced[_program.Columns..] : new double[_program.Rows];
        Dual = RefinedVector.OfDuals(tableau, cost, guess, limit);
        Reduced = Dual.ReducedCosts();

        double primal = 0, dual = 0;
        foreach (int j in tableau.Basic)
            primal = Math.Max(primal, Math.Max(data.Lower[j] - values[j], values[j] - data.Upper[j]));
        for (int j = 0; j < status.Length; j++)
        {
            double violation = Tableau.WrongSign(status[j], Reduced[j]);
            if (!(violation <= dual))
                dual = violation;
        }

        PrimalViolation = primal;
        DualViolation = dual;
    }

    public RefinedVector Primal { get; }

    public RefinedVector Dual { get; }

    public double[] Values => Primal.Entries;

    public double[] Reduced { get; }

    public double PrimalViolation { get; }

    public double DualViolation { get; }

    public bool IsOptimal => PrimalViolation == 0 && DualViolation == 0;

    /// <summary>
    /// The same program seen from this vertex, and magnified: the bounds less the values, and the reduced costs for costs.
    /// It has the same optimal bases, and pivots on it see violations that were below their tolerance.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ShiftedData Magnified(double primalScale, double dualScale)
    {
        double[] values = Values, cost = new double[values.Length], lower = new double[values.Length], upper = new double[values.Length];
        for (int j = 0; j < values.Length; j++)
        {
            cost[j] = Reduced[j] * dualScale;
            lower[j] = (_program.Lower[j] - values[j]) * primalScale;
            upper[j] = (_program.Upper[j] - values[j]) * primalScale;
            if (lower[j] == upper[j] && _program.Lower[j] < _program.Upper[j])
                upper[j] = Math.BitIncrement(upper[j]);
        }

        return new ShiftedData(cost, lower, upper);
    }
}
