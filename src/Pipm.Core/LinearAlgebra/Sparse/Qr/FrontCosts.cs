namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>What the shapes of fronts cost: the operations that a large front does in the same time.</summary>
internal static class FrontCosts
{
    // For a front, a row and an entry loaded, a reflection, and a row in a reflection.
    private const double FrontWork = 4000, RowWork = 600, EntryWork = 16, ReflectionWork = 2000, ActiveRowWork = 70;

    // An entry is multiplied and added twice in a reflection.
    private const double EntryFlops = 4;

    /// <summary>Setting up a front, and loading its rows.</summary>
    public static double Loading(double rows, double columns) => FrontWork + ((RowWork + (EntryWork * columns)) * rows);

    public static double FlopsOfReflection(double rows, double length) => EntryFlops * rows * length;

    public static double Reflection(double rows, double length) =>
        ReflectionWork + (ActiveRowWork * rows) + FlopsOfReflection(rows, length);

    /// <summary>Taking one row through every column of a front.</summary>
    public static double Sweep(double columns) => columns * (ActiveRowWork + (EntryFlops * columns / 2));

    /// <summary>What is saved on the rows that a front of some columns turns to zero, and so keeps out of a wide one.</summary>
    public static double GainOnSurplus(double rows, double columns, double wide) =>
        Math.Max(rows - columns, 0) * (Sweep(wide) - Sweep(columns));

    /// <summary>What one more front adds: the rows that it keeps each take a reflection, and are loaded again.</summary>
    public static double Overhead(double rows, double columns)
    {
        double kept = Math.Min(rows, columns);
        return Loading(kept, columns) + (ReflectionWork * kept);
    }

    /// <summary>
    /// What is saved by reducing rows over <paramref name="below"/> columns before they enter a front of <paramref name="wide"/>.
    /// </summary>
    public static double GainOfOwnFront(double rows, double pivots, double below, double wide)
    {
        double kept = Math.Min(rows, below);
        double narrower = EntryFlops * (wide - below) * (((rows + 1) * pivots) + (kept * kept / 2));
        return GainOnSurplus(rows, below, wide) + narrower - Overhead(rows, below);
    }
}
