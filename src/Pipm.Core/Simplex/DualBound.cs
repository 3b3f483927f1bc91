using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Simplex;

/// <summary>
/// A bound on the objective that holds whatever the errors and shifts of the pivots (Neumaier and Shcherbina, 2004). Any row
/// multipliers y give reduced costs d = c − [A −I]ᵀy from the true costs, and Σ d·v is least with each variable on one of its bounds.
/// </summary>
internal sealed class DualBound(Tableau tableau)
{
    /// <summary>What the last sum may have lost, as a share of its terms.</summary>
    private const double Rounding = 1e-14;

    /// <summary>A reduced cost that prices no bound is rounding up to this share of the largest multiplier.</summary>
    private const double Noise = 1e-12;

    /// <summary>Or up to this much beside costs, whose smaller ones are near 1.</summary>
    private const double CostNoise = 1e-10;

    /// <summary>A certificate's gain must exceed this share of its terms and its largest multiplier, or it is left to refinement.</summary>
    private const double ClearGain = 1e-9;

    private double _terms, _largest;

    /// <summary>The latest d, by variable and scaled. Every point has Σ d·v = c·v, where c is 0 for a certificate.</summary>
    public double[] Reduced { get; } = new double[tableau.Value.Length];

    /// <summary>The latest bound, or a certificate's gain.</summary>
    public double Value { get; private set; }

    public bool IsCertificate { get; private set; }

    /// <summary>The bound from the duals of the present basis; −∞ where one of them prices a bound that does not exist.</summary>
    public double OfBasis()
    {
        tableau.ComputeDuals();
        tableau.Program.Cost.CopyTo(Reduced, 0);
        (Value, IsCertificate) = (Least(tableau.InverseRow.Values, 1, CostNoise), false);
        return Value;
    }

    public bool ProvesInfeasible(ReadOnlySpan<double> multipliers, double sign)
    {
        Array.Clear(Reduced);
        (Value, IsCertificate) = (Least(multipliers, sign, 0), true);
        return Value > ClearGain * (_terms + _largest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Least(ReadOnlySpan<double> multipliers, double sign, double costNoise)
    {
        int columns = tableau.Program.Columns;
        double[] reduced = Reduced, lower = tableau.Program.Lower, upper = tableau.Program.Upper;
        SparseMatrix rows = tableau.Program.Matrix.ByRow;
        int[] start = rows.Start, index = rows.Index;
        double[] value = rows.Value;
        double largest = 0, sum = 0, terms = 0;
        for (int i = 0; i < multipliers.Length; i++)
        {
            double y = sign * multipliers[i];
            if (y == 0 || double.IsInfinity(y > 0 ? lower[columns + i] : upper[columns + i]))
                continue;
            largest = double.MaxNative(largest, Math.Abs(y));
            for (int p = start[i], end = start[i + 1]; p < end; p++)
                reduced[index[p]] -= y * value[p];
            tableau.Count(start[i + 1] - start[i]);
        }

        double noise = costNoise + (Noise * largest);
        for (int j = 0; j < reduced.Length; j++)
        {
            double d = reduced[j], bound = d > 0 ? lower[j] : upper[j];
            if (double.IsInfinity(bound))
            {
                if (!(Math.Abs(d) <= noise))
                    return double.NegativeInfinity;
                reduced[j] = 0;
                continue;
            }

            sum += d * bound;
            terms += Math.Abs(d * bound);
        }

        tableau.Count(reduced.Length);
        (_terms, _largest) = (terms, largest);
        return double.IsNaN(sum) ? double.NegativeInfinity : sum - (Rounding * terms);
    }
}
