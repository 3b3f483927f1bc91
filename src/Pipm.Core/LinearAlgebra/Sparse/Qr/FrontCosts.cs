namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>What the shapes of fronts cost, in rough cycles.</summary>
internal static class FrontCosts
{
    // For a front, a reflection, a row in a reflection, an entry in a reflection, and an entry handed on.
    private const double FrontCost = 500;
    private const double ReflectionCost = 100;
    private const double RowCost = 2.5;
    private const double EntryCost = 0.1;
    private const double CopyCost = 1.5;

    /// <summary>Taking one row through every column of a front.</summary>
    public static double Sweep(double columns) => columns * (RowCost + EntryCost * columns / 2);

    /// <summary>What is saved on the rows that a front of some columns turns to zero, and so keeps out of a wide one.</summary>
    public static double GainOnSurplus(double rows, double columns, double wide) =>
        Math.Max(rows - columns, 0) * (Sweep(wide) - Sweep(columns));

    /// <summary>Setting up a front, and handing on the rows that it keeps.</summary>
    public static double Overhead(double rows, double columns) =>
        FrontCost + Math.Min(rows, columns) * (ReflectionCost + CopyCost * columns);

    /// <summary>
    /// What is saved by reducing rows over <paramref name="below"/> columns before they enter a front of <paramref name="wide"/>.
    /// </summary>
    public static double GainOfOwnFront(double rows, double pivots, double below, double wide)
    {
        double kept = Math.Min(rows, below), narrower = EntryCost * (wide - below) * ((rows + 1) * pivots + kept * kept / 2);
        return GainOnSurplus(rows, below, wide) + narrower - Overhead(rows, below);
    }
}
