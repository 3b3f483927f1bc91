using Pipm.LinearAlgebra;

namespace Pipm.Analysis;

/// <summary>The largest eigenvalue of a positive semidefinite operator, from below, with three vectors of memory.</summary>
/// <remarks>Without reorthogonalisation Ritz values repeat, which does the largest no harm.</remarks>
internal static class Lanczos
{
    // Even at the edge of a continuous spectrum the error is then near 1e-4.
    private const int MostSteps = 200;

    // Each halving gains a bit, and the bracket starts within a factor of three.
    private const int Halvings = 48;

    // What is left of a vector below this share of the eigenvalue is rounding: the Krylov space is exhausted.
    private const double Exhausted = 1e-14;

    /// <param name="apply">Overwrites a vector with its image.</param>
    /// <param name="order">The length of the vectors.</param>
    /// <param name="steadySteps">The number of steps over which the value must have settled.</param>
    /// <param name="tolerance">The relative growth that counts as settled.</param>
    /// <param name="cancellation">Checked at each step.</param>
    public static double Largest(Action<double[]> apply, int order, int steadySteps, double tolerance, CancellationToken cancellation)
    {
        // A fixed seed gives the same bits each time; a smooth start could be orthogonal to the wanted vector by symmetry.
        var random = new Random(1);
        double[] previous = new double[order], current = new double[order], next = new double[order];
        for (int i = 0; i < order; i++)
            current[i] = random.NextDouble() - 0.5;
        Vectors.Scale(current, 1 / Vectors.Norm(current), current);

        List<double> diagonal = [], coupling = [0], ritz = [0];
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            current.CopyTo(next, 0);
            apply(next);
            Vectors.Add(next, -coupling[^1], previous);
            diagonal.Add(Vectors.Dot(next, current));
            Vectors.Add(next, -diagonal[^1], current);
            double rest = Vectors.Norm(next);
            if (!double.IsFinite(rest))
                return double.PositiveInfinity;

            double value = LargestOfTridiagonal(diagonal, coupling, ritz[^1]);
            ritz.Add(value);
            bool settled = diagonal.Count > steadySteps && value - ritz[^(steadySteps + 1)] <= tolerance * value;
            if (settled || rest <= Exhausted * value || diagonal.Count == MostSteps)
                return value;

            coupling.Add(rest);
            Vectors.Scale(next, 1 / rest, next);
            (previous, current, next) = (current, next, previous);
        }
    }

    /// <summary>Bisects on the fact that s is above every eigenvalue just when s I − T has positive pivots.</summary>
    private static double LargestOfTridiagonal(List<double> diagonal, List<double> coupling, double lowerBound)
    {
        double low = Math.Max(lowerBound, diagonal[^1]), high = low + coupling[^1];
        for (int halving = 0; halving < Halvings; halving++)
        {
            double shift = (low + high) / 2, pivot = 1;
            for (int k = 0; k < diagonal.Count && pivot > 0; k++)
                pivot = shift - diagonal[k] - (coupling[k] * coupling[k] / pivot);
            (low, high) = pivot > 0 ? (low, shift) : (shift, high);
        }

        return low;
    }
}
