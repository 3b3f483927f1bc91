namespace Pipm.LinearAlgebra.Dense;

/// <summary>
/// The operands of C += A B, all stored by rows. Row i of C lies at <c>RowOffset[i]</c> from each of <see cref="C0"/>,
/// <see cref="C1"/> and <see cref="C2"/>, one vector at each, so a sparse update lands in place.
/// A must be readable for <see cref="Overread"/> rows past its last.
/// </summary>
internal unsafe struct Product
{
    /// <summary>A tile reads up to eight rows, whether or not the operand has them.</summary>
    public const int Overread = 7;

    public double* A, B, C0, C1, C2;
    public nint* RowOffset;
    public nint AStride, BStride;
    public int Rows, Depth;

    /// <summary>Makes it C = A B.</summary>
    public bool Overwrites;

    /// <summary>Aims at three adjacent vectors.</summary>
    public void SetTarget(double* c, int lanes)
    {
        C0 = c;
        C1 = c + lanes;
        C2 = c + 2 * lanes;
    }
}
