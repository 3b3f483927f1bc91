namespace Pipm.LinearAlgebra.Dense;

/// <summary>A small number as a type, so that the compiler drops the parts of a kernel that it does not need.</summary>
internal interface ICount
{
    static abstract int Value { get; }
}

internal readonly struct One : ICount
{
    public static int Value => 1;
}

internal readonly struct Two : ICount
{
    public static int Value => 2;
}

internal readonly struct Three : ICount
{
    public static int Value => 3;
}
