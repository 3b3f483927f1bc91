namespace Pipm.Newton;

/// <summary>
/// When solves may go unchecked, since measuring an error takes a pass over the matrix. A factor's first solve speaks for its
/// others and, if very exact, for all of the next factor's. Never two factors in a row go unchecked.
/// </summary>
internal sealed class FactorTrust
{
    /// <summary>When a factor's first solve is this far within the accuracy, its others are not checked.</summary>
    public const double Ample = 0.03;

    /// <summary>When what it left is this far within the next factor's accuracy, that one's are not checked at all.</summary>
    public const double Trusted = 1e-4;

    private double _earlierError = double.PositiveInfinity;

    /// <summary>Keeps the measured error of a factor's first solve, in absolute terms, to judge the next factor by.</summary>
    public void NoteFirstError(double error) => _earlierError = error;

    /// <summary>Whether a new factor may go unchecked. Asking uses up the noted error, whatever the answer.</summary>
    /// <param name="expectedError">The noted error, in units of the one that is now allowed.</param>
    public bool TryTrust(double allowedError, out double expectedError)
    {
        bool isTrusted = _earlierError < Trusted * allowedError;
        expectedError = _earlierError / allowedError;
        _earlierError = double.PositiveInfinity;
        return isTrusted;
    }
}
