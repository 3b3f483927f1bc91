using Pipm.LinearAlgebra;

namespace Pipm.Newton.Qr;

/// <summary>
/// A solution v of the normal equations, kept as the first guess for the next right-hand side with the same weights. An
/// iteration's right-hand sides differ only in their targets, so the guess removes the part that the largest weights swell.
/// </summary>
internal sealed class EarlierSolution(ReducedSystem system)
{
    /// <summary>A solution with less than this share of the kept one's energy is a refinement's, which no later one resembles.</summary>
    private const double LeastEnergyShare = 1e-3;

    private double[] _nextImage = new double[system.Matrix.Columns];

    /// <summary>vᵀ N v; zero while nothing is kept.</summary>
    private double _energy;

    public bool IsKept => _energy > 0;

    public double[] V { get; } = new double[system.Matrix.Rows];

    /// <summary>Weight ∘ Cᵀ v, which the solve has already found.</summary>
    public double[] Image { get; private set; } = new double[system.Matrix.Columns];

    /// <summary>The largest entry of the right-hand side that v answers.</summary>
    public double RightSideSize { get; private set; }

    public void Forget() => _energy = 0;

    /// <param name="solved">A right-hand side with its solution.</param>
    public void Keep(KktVectors solved, double rightSideSize)
    {
        Vectors.Multiply(_nextImage, system.Weight, solved.F);
        Vectors.Add(_nextImage, 1, solved.Dx);
        double energy = Vectors.Dot(solved.Dy.AsSpan(0, V.Length), solved.G) + Vectors.Dot(_nextImage, solved.F);
        if (!(energy > LeastEnergyShare * _energy && double.IsFinite(energy)))
            return;
        (Image, _nextImage) = (_nextImage, Image);
        solved.Dy.CopyTo(V, 0);
        _energy = energy;
        RightSideSize = rightSideSize;
    }

    /// <summary>The multiple of v that is nearest to the solution for a right-hand side, in the norm of N.</summary>
    public double BestMultiple(KktVectors vectors) => (Vectors.Dot(V, vectors.G) + Vectors.Dot(Image, vectors.F)) / _energy;
}
