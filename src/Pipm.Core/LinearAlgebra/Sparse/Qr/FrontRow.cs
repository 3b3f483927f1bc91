namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>A row that enters a front: a row of B, or one that a child left on the stack.</summary>
internal struct FrontRow
{
    public const int OfMatrix = -1;

    /// <summary>Where its values start, in B or in its child's contribution.</summary>
    public long ValueStart;

    /// <summary>Where the front's column for each value is listed in <see cref="FrontPlan.Places"/>.</summary>
    public int PlaceStart;

    public int Length;

    /// <summary>The front's column for its first value.</summary>
    public int First;

    /// <summary>The front that left it, or <see cref="OfMatrix"/>.</summary>
    public int Child;
}
