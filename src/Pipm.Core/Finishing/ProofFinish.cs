using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Model.Quadratics;
using Pipm.Verification;

namespace Pipm.Finishing;

/// <summary>
/// Brings a rough ray or certificate of the user's program to rounding error, with largest entry 1, or as near as it can.
/// </summary>
internal sealed class ProofFinish(ProgramData program, LeastNormSolver solver, CancellationToken cancellation)
{
    /// <summary>
    /// Small entries may be meant or may be noise, so they are taken at their word first, and then more and more for zeros.
    /// </summary>
    private static readonly (double LeastEntry, bool OnEdges)[] Cutoffs = [(0, false), (1e-9, false), (1e-9, true), (1e-5, true)];

    private readonly QuadraticRowCones _rowCones = new(program, cancellation);

    public double[] OfRay(double[] rough)
    {
        ProgramData conic = _rowCones.Program;
        return Finish(DirectionProgram.WithFlatObjective(conic), rough, ray =>
        {
            double[] unit = Divided(ray, Vectors.MaxAbs(ray));
            return (unit, ProofCheck.OfRay(conic, unit));
        });
    }

    public Solution OfCertificate(Solution rough)
    {
        var dual = new CertificateProgram(_rowCones.Program);
        return Finish(dual.Program, dual.RayOf(_rowCones.Lift(rough)), ray =>
        {
            Solution shown = _rowCones.Restore(dual.CertificateOf(ray), Status.Infeasible);
            double largest = ProofCheck.LargestEntry(shown);
            double[][] coneDuals = Array.ConvertAll(shown.ConeDuals, duals => Divided(duals, largest));
            var unit = new Solution(shown.X, Divided(shown.Y, largest), Divided(shown.Z, largest), coneDuals);
            return (unit, ProofCheck.OfCertificate(_rowCones.Program, _rowCones.Lift(unit), ProofCheck.LargestEntry(unit)));
        });
    }

    /// <summary>Divides, so that the largest entry becomes exactly 1.</summary>
    private static double[] Divided(double[] values, double largest) =>
        Array.ConvertAll(values, value => largest > 0 ? (value / largest) + 0.0 : value);

    private T Finish<T>(ProgramData directions, double[] rough, Func<double[], (T Proof, ProofCheck Check)> judge)
    {
        SparseMatrix byRow = directions.Matrix.Transpose();
        double[] cleaned = RayCleaning.Clean(directions, byRow, rough);
        (T proof, ProofCheck check) = judge(cleaned);

        // Closing small misses gives no gain to what has none.
        if (check.Holds || !(check.Gain > 0))
            return proof;
        foreach ((double least, bool onEdges) in Cutoffs.Where(cutoff => !cutoff.OnEdges || directions.Cones.Length > 0))
        {
            double noise = least * Vectors.MaxAbs(cleaned);
            double[] projected = Array.ConvertAll(cleaned, entry => Math.Abs(entry) > noise ? entry : 0);
            new RayProjection(directions, byRow, solver, onEdges).Project(projected);
            (proof, check) = judge(projected);
            if (check.Holds)
                break;
        }

        return proof;
    }
}
