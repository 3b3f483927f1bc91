namespace Pipm.Model;

/// <summary>Code that depends on the kind switches over all of them, with no catch-all, so a new one must be handled there.</summary>
internal enum ConeKind
{
    /// <summary>v₀ ≥ ‖v₁…‖.</summary>
    SecondOrder,

    /// <summary>2 v₀ v₁ ≥ ‖v₂…‖², with v₀ and v₁ nonnegative.</summary>
    Rotated,
}

internal static class ConeKinds
{
    /// <summary>How many leading members bound the length of the others. They cannot be negative.</summary>
    public static int Heads(this ConeKind kind) => kind switch { ConeKind.SecondOrder => 1, ConeKind.Rotated => 2 };
}

/// <summary>A variable's value, or a row's activity, plus <paramref name="Offset"/>.</summary>
internal readonly record struct ConeMember(bool IsRow, int Index, double Offset = 0)
{
    public RowOrColumn Place => new(IsRow, Index);
}

/// <summary>A cone over variables and rows, head first. Members keep their own limits and may be in several cones.</summary>
internal sealed record Cone(ConeKind Kind, ConeMember[] Members);
