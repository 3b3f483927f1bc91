using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Verification;

/// <summary>
/// Checks a Farkas certificate or a ray. Neither has a unit, so each of its conditions must hold to the rounding of its
/// own terms, and its gain must stand clear of what that rounding could fake.
/// </summary>
internal sealed class ProofCheck
{
    /// <summary>The least gain, as a share of its terms.</summary>
    private const double ClearGain = 10 * Allowance.Rounding;

    /// <summary>
    /// A miss times the value that it meets is a false gain. Values are taken to reach this many times the data in the gain.
    /// </summary>
    private const double ValueReach = 1e3;

    private CompensatedSum _gain;
    private double _largestEntry, _largestDatum, _totalMiss;

    public Violations Violations { get; } = new();

    public double Gain => _gain.Value;

    public bool Holds => Math.Abs(_largestEntry - 1) <= Allowance.Rounding && Violations.LargestShare <= 1
        && Gain > (ClearGain * _gain.Size) + (ValueReach * _largestDatum * _totalMiss);

    /// <summary>The largest entry of a certificate's Y and Z or, where a cone and its limits cancel in them, of its cone duals.</summary>
    public static double LargestEntry(Solution certificate)
    {
        double largest = Math.Max(Sums.LargestFinite(certificate.Y), Sums.LargestFinite(certificate.Z));
        return largest > 0 ? largest : certificate.ConeDuals.Select(Sums.LargestFinite).DefaultIfEmpty().Max();
    }

    /// <summary>AᵀY + Z = 0, each multiplier prices a limit or lies in its cone, and the prices sum to a gain.</summary>
    public static ProofCheck OfCertificate(ProgramData program, Solution certificate, double largestEntry)
    {
        var check = new ProofCheck { _largestEntry = largestEntry };
        var multipliers = new LimitMultipliers(program, certificate, sense: 1);
        for (int c = 0; c < program.Cones.Length; c++)
        {
            double[] duals = certificate.ConeDuals[c];
            check.NoteCone(program.Cones[c], duals, Array.ConvertAll(duals, Math.Abs));
            for (int k = 0; k < duals.Length; k++)
                check.AddGain(-duals[k], program.Cones[c].Members[k].Offset);
        }

        for (int i = 0; i < program.Rows; i++)
        {
            double wrongSign = check.PriceLimit(multipliers.OfRow(i), program.RowLower[i], program.RowUpper[i]);
            check.Note(wrongSign, multipliers.ConeTerms(isRow: true, i), isRow: true, i);
        }

        for (int j = 0; j < program.Columns; j++)
        {
            CompensatedSum residual = default;
            residual.AddColumn(1, program.Matrix, j, certificate.Y);
            double terms = residual.Size + multipliers.ConeTerms(isRow: false, j);
            residual.Add(certificate.Z[j]);
            double wrongSign = check.PriceLimit(multipliers.OfColumn(j), program.ColumnLower[j], program.ColumnUpper[j]);
            check.Note(Math.Abs(residual.Value) + wrongSign, terms, isRow: false, j);
        }

        return check;
    }

    /// <summary>The direction meets no limit, stays in every cone, has Q · ray = 0, and improves the objective.</summary>
    public static ProofCheck OfRay(ProgramData program, double[] ray)
    {
        var check = new ProofCheck { _largestEntry = Sums.LargestFinite(ray) };
        CompensatedSum[] activities = Sums.Product(program.Matrix, ray);
        CompensatedSum[]? curvature = program.Quadratic is { } q ? Sums.Product(q, ray) : null;
        for (int j = 0; j < ray.Length; j++)
        {
            check.AddGain(ray[j], program.Maximize ? program.Cost[j] : -program.Cost[j]);
            check.Note(Overrun(ray[j], program.ColumnLower[j], program.ColumnUpper[j]), 0, isRow: false, j);

            // These misses have the objective's unit, and meet no dual, so they stay out of the total.
            if (curvature?[j] is { } curved)
                check.Violations.Note(Math.Abs(curved.Value), Allowance.Rounding * curved.Size, curved.Size, isRow: false, j);
        }

        if (program.Quadratic is { } hessian)
            check.NoteCurvature(hessian, program.Maximize, ray, curvature!);
        for (int i = 0; i < activities.Length; i++)
            check.Note(Overrun(activities[i].Value, program.RowLower[i], program.RowUpper[i]), activities[i].Size, isRow: true, i);
        foreach (Cone cone in program.Cones)
        {
            check.NoteCone(
                cone,
                Array.ConvertAll(cone.Members, member => member.IsRow ? activities[member.Index].Value : ray[member.Index]),
                Array.ConvertAll(cone.Members, member => member.IsRow ? activities[member.Index].Size : Math.Abs(ray[member.Index])));
        }

        return check;
    }

    /// <summary>How fast a direction runs towards a limit.</summary>
    private static double Overrun(double direction, double lower, double upper) =>
        PrimalSide.Excess(direction, double.IsFinite(lower) ? 0 : lower, double.IsFinite(upper) ? 0 : upper);

    private void AddGain(double entry, double datum)
    {
        _gain.Add(entry, datum);
        _largestDatum = entry == 0 ? _largestDatum : Math.Max(_largestDatum, Math.Abs(datum));
    }

    private void Note(double violation, double terms, bool isRow, int index)
    {
        _totalMiss += Math.Max(violation, 0);
        Violations.Note(violation, Allowance.Rounding * terms, terms, isRow, index);
    }

    /// <summary>A ray's own error enters rayᵀ Q ray only squared, so that may hold no more than the rounding of Q's entries.</summary>
    private void NoteCurvature(SparseMatrix hessian, bool maximize, double[] ray, CompensatedSum[] products)
    {
        CompensatedSum curvature = default;
        double terms = 0;
        for (int j = 0; j < hessian.Columns; j++)
        {
            curvature.Add(maximize ? -ray[j] : ray[j], products[j].Value);
            terms += Math.Abs(ray[j]) * products[j].Size;
        }

        int lead = Array.FindIndex(products, product => product.Size > 0);
        Violations.Note(curvature.Value, Allowance.HalfUlp * terms, terms, isRow: false, lead);
    }

    private void NoteCone(Cone cone, double[] values, double[] terms) =>
        Note(ConeDistance.ViolationOfProof(cone.Kind, values, terms), 0, cone.Members[0].IsRow, cone.Members[0].Index);

    /// <summary>Prices the limit that a multiplier's sign picks, or returns its size when that limit is missing.</summary>
    private double PriceLimit(double multiplier, double lower, double upper)
    {
        double limit = multiplier > 0 ? lower : upper;
        if (!double.IsFinite(limit) || !double.IsFinite(multiplier))
            return double.IsFinite(multiplier) ? Math.Abs(multiplier) : double.NaN;
        AddGain(multiplier, limit);
        return 0;
    }
}
