using Pipm.LinearAlgebra.Ordering;

namespace Pipm.Simplex;

/// <summary>Says when pivots have made no progress for long enough to break the ties, and by how much to break each.</summary>
internal sealed class Perturbation
{
    /// <summary>A restart often ends within so many idle pivots, and a perturbation must be paid for with more.</summary>
    private const int Patience = 40;

    /// <summary>Clear of the tolerance, within which the ratio tests see a tie.</summary>
    private const double Size = 20 * Tableau.Tolerance;

    /// <summary>A shift must also survive being added to a large number.</summary>
    private const double Share = 1e-12;

    private const int Steps = 1 << 20;

    private readonly SeededRandom _random = new(0);
    private int _idlePivots;

    public void Restart() => _idlePivots = 0;

    /// <summary>Notes a pivot, and says whether to perturb.</summary>
    public bool IsDueAfter(bool madeProgress)
    {
        _idlePivots = madeProgress ? Math.Max(_idlePivots - 1, 0) : _idlePivots + 1;
        if (_idlePivots < Patience)
            return false;
        _idlePivots = 0;
        return true;
    }

    /// <summary>A positive amount by which to shift a number.</summary>
    public double Next(double number) => (Size + (Share * Math.Abs(number))) * (1 + (4.0 * _random.Below(Steps) / Steps));
}
