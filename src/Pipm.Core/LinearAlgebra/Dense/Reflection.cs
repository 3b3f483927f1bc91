namespace Pipm.LinearAlgebra.Dense;

/// <summary>One Householder step on rows that lie anywhere in memory: all but one of them become zero in <see cref="Column"/>.</summary>
internal unsafe struct Reflection
{
    /// <summary>The most rows in one step or one block of steps; they then stay in cache.</summary>
    public const int MaxRows = 224;

    /// <summary>The steps gathered into a block: three of the widest vectors.</summary>
    public const int BlockWidth = 24;

    /// <summary>The rows, padded to whole vectors. Entries before <see cref="Column"/> are left meaningless.</summary>
    public double** Rows;

    /// <summary>Unless null, receives v of H = I − τ v vᵀ, with <see cref="BlockWidth"/> doubles between entries.</summary>
    public double* Vector;

    public int Count, Column, End;
    public double Tau;
}
