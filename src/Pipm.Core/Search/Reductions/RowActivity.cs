using Pipm.Verification;

namespace Pipm.Search.Reductions;

/// <summary>One end of a row's activity within the bounds. The sum is compensated, so a big M leaves no error in the other terms.</summary>
internal struct RowActivity
{
    private CompensatedSum _finite;
    private int _infinite;

    /// <summary>The size of its finite terms.</summary>
    public readonly double Terms => _finite.Size;

    /// <summary>Null when it has no end.</summary>
    public readonly double? Value => _infinite == 0 ? _finite.Value : null;

    public void Add(double coefficient, double bound)
    {
        if (double.IsFinite(bound))
            _finite.Add(coefficient, bound);
        else
            _infinite++;
    }

    /// <summary>The same without one of its terms.</summary>
    public readonly double? Without(double coefficient, double bound)
    {
        if (!double.IsFinite(bound))
            return _infinite == 1 ? _finite.Value : null;
        CompensatedSum rest = _finite;
        rest.Add(-coefficient, bound);
        return _infinite == 0 ? rest.Value : null;
    }
}
