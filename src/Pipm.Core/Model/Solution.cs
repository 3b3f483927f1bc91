using Pipm.Model.Quadratics;

namespace Pipm.Model;

/// <summary>
/// Values and multipliers in a program's own order and units, with Aᵀ Y + Z = Cost + Q X (0 in a certificate).
/// </summary>
/// <remarks>
/// Y and Z are totals: a cone member's entry is the multiplier of its own limits plus its entries in
/// <see cref="ConeDuals"/>. When minimising, a positive multiplier prices the lower limit, a negative one the upper
/// limit, and each cone's duals lie in that cone. Maximising negates them all, except in a Farkas certificate,
/// which does not depend on the objective and always has the signs of minimising. The duals of a
/// quadratic row's cone follow those of the program's own cones.
/// </remarks>
internal sealed record Solution(double[] X, double[] Y, double[] Z, double[][] ConeDuals)
{
    /// <summary>A direction of endless improvement; empty unless the program is unbounded.</summary>
    public double[] Ray { get; init; } = [];

    /// <summary>Null unless the solution is a vertex.</summary>
    public Basis? Basis { get; init; }

    /// <summary>The point nearest to zero within the bounds, with no duals.</summary>
    public static Solution Blank(ProgramData program)
    {
        var x = new double[program.Columns];
        for (int j = 0; j < x.Length; j++)
            x[j] = Math.Max(program.ColumnLower[j], Math.Min(program.ColumnUpper[j], 0));
        Cone[] cones = new QuadraticRowCones(program, CancellationToken.None).Program.Cones;
        double[][] coneDuals = Array.ConvertAll(cones, cone => new double[cone.Members.Length]);
        return new Solution(x, new double[program.Rows], [.. program.Cost], coneDuals);
    }
}
