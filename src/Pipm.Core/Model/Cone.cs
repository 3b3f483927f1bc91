namespace Pipm.Model;

internal enum ConeKind
{
    /// <summary>v₀ ≥ ‖v₁…‖.</summary>
    SecondOrder,

    /// <summary>2 v₀ v₁ ≥ ‖v₂…‖², with v₀ and v₁ nonnegative.</summary>
    Rotated,
}

/// <summary>A variable's value, or a row's activity, plus <paramref name="Offset"/>.</summary>
internal readonly record struct ConeMember(bool IsRow, int Index, double Offset = 0)
{
    public RowOrColumn Place => new(IsRow, Index);
}

/// <summary>A cone over variables and rows, head first. Members keep their own limits and may be in several cones.</summary>
internal sealed record Cone(ConeKind Kind, ConeMember[] Members);
