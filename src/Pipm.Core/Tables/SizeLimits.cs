namespace Pipm.Tables;

/// <summary>Refuses a join or a rule that would outgrow memory, before it does.</summary>
internal static class SizeLimits
{
    // What a member takes while a program grows by it: its name, its numbers twice over, and its keys.
    private const double BytesPerRow = 400;

    // A coefficient stands in the draft and then in the matrix, and a product of two variables in a dictionary.
    private const double BytesPerCoefficient = 64, BytesPerProduct = 256;

    // Arrays are indexed by an int, and lists double as they grow.
    private const double LargestCount = 1 << 30;

    private static readonly double Memory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    public static double MostRows => Math.Min(LargestCount, Memory / BytesPerRow);

    public static double MostCoefficients => Math.Min(LargestCount, Memory / BytesPerCoefficient);

    public static double MostProducts => Math.Min(LargestCount, Memory / BytesPerProduct);

    /// <param name="what">The start of the message, up to the count.</param>
    public static PipmException TooLarge(string what, double count, string things, double most, string advice) => new(
        "TooLarge", FormattableString.Invariant($"{what} {count:N0} {things}, and there is memory for about {most:N0}. {advice}"));
}
