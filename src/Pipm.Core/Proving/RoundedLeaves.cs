using System.Numerics;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Simplex;

namespace Pipm.Proving;

/// <summary>
/// Makes a leaf of the simplex's own multipliers, rounded to whole numbers. Their sum is taken in doubles with a bound on its error
/// (Neumaier and Shcherbina, 2004), so it needs room to spare, and a limit for each residual whose sign is in doubt.
/// </summary>
internal sealed class RoundedLeaves(Region region, BestPlan best)
{
    /// <summary>Twice the relative error of one operation, and of a double against its decimal.</summary>
    private const double Rounding = 2.3e-16;

    /// <summary>The bits of the largest multiplier. The first keeps a proof small, since such a big integer needs no array.</summary>
    private static readonly int[] Precisions = [30, 62];

    private readonly SparseMatrix _byRow = region.Root.Matrix.Transpose();
    private readonly double[] _residual = new double[region.Root.Columns], _size = new double[region.Root.Columns];

    /// <returns>Null if the multipliers of the simplex's latest bound prove too little.</returns>
    public Leaf? Find()
    {
        SimplexSolver simplex = region.Simplex;
        int columns = region.Root.Columns;
        var y = new double[region.Root.Rows];
        double largest = 0;
        for (int i = 0; i < y.Length; i++)
        {
            y[i] = simplex.Bound.Reduced[columns + i] * simplex.Program.CostUnit(columns + i);
            largest = Math.Max(largest, Math.Abs(y[i]));
        }

        if (!double.IsFinite(largest))
            return null;
        foreach (int bits in Precisions)
        {
            double scale = largest == 0 ? 1 : Math.ScaleB(1, Math.Max(bits - 1 - Math.ILogB(largest), 0));
            double weight = simplex.Bound.IsCertificate ? 0 : scale;
            double[] whole = Array.ConvertAll(y, multiplier => Math.Round(multiplier * scale));
            double least = LeastWeightedCost(weight, whole);
            if (double.IsFinite(least) && least > (weight == 0 ? 0 : weight * best.Threshold))
            {
                int[] rows = [.. Enumerable.Range(0, whole.Length).Where(i => whole[i] != 0)];
                return new Leaf(new BigInteger(weight), rows, Array.ConvertAll(rows, i => new BigInteger(whole[i])));
            }
        }

        return null;
    }

    private double LeastWeightedCost(double weight, double[] multipliers)
    {
        ProgramData root = region.Root;
        for (int j = 0; j < root.Columns; j++)
            (_residual[j], _size[j]) = (weight * root.Cost[j], Math.Abs(weight * root.Cost[j]));
        double sum = 0, terms = 0;
        for (int i = 0; i < multipliers.Length; i++)
        {
            if (multipliers[i] == 0)
                continue;
            Add(Least(root.Columns + i, multipliers[i]));
            for (int p = _byRow.Start[i]; p < _byRow.Start[i + 1]; p++)
            {
                double term = multipliers[i] * _byRow.Value[p];
                _residual[_byRow.Index[p]] -= term;
                _size[_byRow.Index[p]] += Math.Abs(term);
            }
        }

        for (int j = 0; j < root.Columns; j++)
        {
            double error = Rounding * (root.Matrix.CountIn(j) + 2) * _size[j];
            Add(Math.Min(Least(j, _residual[j] - error), Least(j, _residual[j] + error)));
        }

        return sum - (Rounding * (root.Columns + root.Rows + 2) * terms);

        void Add(double term) => (sum, terms) = (sum + term, terms + Math.Abs(term));
    }

    private double Least(int variable, double factor) => factor == 0 ? 0 : factor * (factor > 0 ? region.Lower : region.Upper)[variable];
}
