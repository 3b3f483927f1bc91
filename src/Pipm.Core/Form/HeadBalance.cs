using Pipm.Model;

namespace Pipm.Form;

/// <summary>
/// A rotated cone holds (a / β, b β) whenever it holds the heads (a, b). The form keeps only their sum and difference,
/// so a head far below the other loses its digits unless β makes the two alike. Only a point can tell their sizes.
/// </summary>
internal static class HeadBalance
{
    /// <summary>Heads within the square of this ratio lose too few digits to matter.</summary>
    private const double Harmless = 16;

    /// <summary>Heads further apart than the square of this were not both measured: one of them is rounding error.</summary>
    private const double Widest = 1e8;

    /// <summary>Each cone's β at a point, a power of two; null when no cone needs one.</summary>
    public static double[]? At(ProgramData program, double[] x)
    {
        double[] activity = new double[program.Rows], balance = new double[program.Cones.Length];
        program.Matrix.AddProduct(1, x, activity);
        bool needed = false;
        for (int c = 0; c < balance.Length; c++)
        {
            Cone cone = program.Cones[c];
            double ratio = cone.Kind switch
            {
                ConeKind.SecondOrder => 1,
                ConeKind.Rotated => Math.Sqrt(Size(cone.Members[0]) / Size(cone.Members[1])),
            };
            balance[c] = ratio > 0 && double.IsFinite(ratio) ? Math.ScaleB(1, Math.ILogB(Math.Clamp(ratio, 1 / Widest, Widest))) : 1;
            needed |= Math.Max(balance[c], 1 / balance[c]) > Harmless;
        }

        return needed ? balance : null;

        double Size(ConeMember member) => Math.Abs((member.IsRow ? activity : x)[member.Index] + member.Offset);
    }
}
