using System.Runtime.CompilerServices;

namespace Pipm.Search;

/// <summary>
/// A literal is a column or its negative: 2j stands for xⱼ and 2j + 1 for −xⱼ. Every bound is then a literal's least value, and every
/// inequality has positive weights, which spares the search its cases by sign.
/// </summary>
internal static class Literals
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Plus(int column) => 2 * column;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Minus(int column) => (2 * column) + 1;

    /// <summary>The literal that a term with this coefficient is a positive multiple of.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(int column, double coefficient) => (2 * column) + (coefficient < 0 ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Column(int literal) => literal >> 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Opposite(int literal) => literal ^ 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sign(int literal) => 1 - (2 * (literal & 1));

    /// <summary>A binary variable's literal is true at its greatest value. This is 1 where it is true, and 0 where it is false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Truth(int literal, double[] x) => (literal & 1) == 0 ? x[literal >> 1] : 1 - x[literal >> 1];
}
