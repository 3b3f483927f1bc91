using Pipm.Model;

namespace Pipm.Formats;

/// <summary>A run of variables or rows that lie in one of CBF's cones.</summary>
internal sealed record CbfDomain(string Name, int Size)
{
    public double Lower => Name is "L+" or "L=" ? 0 : double.NegativeInfinity;

    public double Upper => Name is "L-" or "L=" ? 0 : double.PositiveInfinity;

    /// <summary>Null where the limits say all.</summary>
    public ConeKind? Kind => Name switch { "Q" => ConeKind.SecondOrder, "QR" => ConeKind.Rotated, _ => null };
}
