using System.Numerics;

namespace Pipm.Exact;

/// <summary>A candidate of a ratio test: <see cref="Variable"/> blocks the step at <see cref="Room"/> / <see cref="Rate"/>.</summary>
internal readonly struct Ratio
{
    /// <summary>Logarithms that differ by more than this, far above their rounding, decide an order without long products.</summary>
    private const double ClearDifference = 1e-6;

    private readonly double _logarithm;

    /// <summary>The signs of <paramref name="room"/> and <paramref name="rate"/> are dropped.</summary>
    public Ratio(int variable, BigInteger room, BigInteger rate)
    {
        Variable = variable;
        Room = BigInteger.Abs(room);
        Rate = BigInteger.Abs(rate);
        _logarithm = BigInteger.Log(Room) - BigInteger.Log(Rate);
    }

    public int Variable { get; }

    public BigInteger Room { get; }

    public BigInteger Rate { get; }

    /// <summary>Exact.</summary>
    public static int Compare(Ratio left, Ratio right)
    {
        if (left.Room.IsZero || right.Room.IsZero)
            return left.Room.Sign - right.Room.Sign;
        double difference = left._logarithm - right._logarithm;
        return Math.Abs(difference) > ClearDifference ? Math.Sign(difference) : (left.Room * right.Rate).CompareTo(right.Room * left.Rate);
    }
}
