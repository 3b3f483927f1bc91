using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>The diagonal of LDLᵀ and the rule that keeps each pivot on its own side of zero. One copy to a thread.</summary>
internal unsafe struct Pivots
{
    public sbyte* Sign;
    public double* Floor, Replacement, Value, Inverse;
    public int Replaced;

    /// <summary>Records the pivot of a column, replaced if need be, and returns its inverse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Accept(int column, double pivot)
    {
        if (!(Sign[column] * pivot > Floor[column]))
        {
            double size = Math.Abs(pivot);
            pivot = Sign[column] * (size > Replacement[column] ? size : Replacement[column]);
            Replaced++;
        }

        Value[column] = pivot;
        return Inverse[column] = 1 / pivot;
    }
}
