using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Model.Quadratics;

namespace Pipm.Analysis;

/// <summary>Multiplies each target number of a program by 1 + Size · u, with u uniform on [−1, 1] and Size at most 1.</summary>
/// <remarks>Quadratic terms stay as they are, since a change of each by itself would not keep them convex.</remarks>
internal sealed record ProgramSampler(double Size, PerturbationTargets Targets, int Seed)
{
    /// <summary>The changed program, which depends on the seed and the sample's number alone.</summary>
    public LinearProgram Apply(LinearProgram program, int sample)
    {
        program = program.Ordinary;
        ProgramData data = program.Data;
        HashSet<int> keptRows = ShiftedConeRows(data);
        if (Targets.HasFlag(PerturbationTargets.Cost))
        {
            // The costs draw first, so that they change alike with ranked objectives and without.
            double[] factors = Factors(data.Columns * (data.Objectives.Length + 1), sample, PerturbationTargets.Cost);
            double[][] ofEach = [.. factors.Chunk(Math.Max(data.Columns, 1)).DefaultIfEmpty([])];
            data = data.WithCost(Scaled(data.Cost, ofEach[0])).WithObjectives([.. data.Objectives.Zip(ofEach.Skip(1), Scaled)]);
        }

        if (Targets.HasFlag(PerturbationTargets.Rhs))
        {
            // One factor to a row, so that an equation stays an equation and the limits of a range never cross.
            double[] factors = Factors(data.Rows, sample, PerturbationTargets.Rhs);
            foreach (int row in keptRows)
                factors[row] = 1;
            data = data.WithRowLimits(Scaled(data.RowLower, factors), Scaled(data.RowUpper, factors))
                .WithCones(Array.ConvertAll(data.Cones, cone => WithScaledRowOffsets(cone, factors)));
        }

        if (Targets.HasFlag(PerturbationTargets.Matrix))
        {
            SparseMatrix a = data.Matrix;
            double[] factors = Factors(a.Nonzeros, sample, PerturbationTargets.Matrix);
            for (int p = 0; p < factors.Length && keptRows.Count > 0; p++)
                factors[p] = keptRows.Contains(a.Index[p]) ? 1 : factors[p];
            data = data.WithMatrix(new SparseMatrix(a.Rows, a.Columns, a.Start, a.Index, Scaled(a.Value, factors)));
        }

        return program.WithData(data);
    }

    /// <summary>Rows like ‖x − p‖² ≤ t², multiplied out. They are cones only while their linear terms and their limit agree.</summary>
    private static HashSet<int> ShiftedConeRows(ProgramData data) =>
    [
        .. QuadraticConstraint.AllOf(data)
            .Where(constraint => !constraint.IsFree && constraint.Linear.Terms.Count > 0 && constraint.Quadratic.Heads is not null)
            .Select(constraint => constraint.Row),
    ];

    /// <summary>A row in a cone keeps its right-hand side in the member's offset.</summary>
    private static Cone WithScaledRowOffsets(Cone cone, double[] factors) => cone with
    {
        Members = Array.ConvertAll(
            cone.Members, member => member.IsRow ? member with { Offset = member.Offset * factors[member.Index] } : member),
    };

    private static RankedObjective Scaled(RankedObjective objective, double[] factors) =>
        objective with { Terms = Array.ConvertAll(objective.Terms, term => (term.Column, term.Coefficient * factors[term.Column])) };

    private static double[] Scaled(double[] values, double[] factors)
    {
        var scaled = new double[factors.Length];
        for (int i = 0; i < scaled.Length; i++)
            scaled[i] = double.IsFinite(values[i]) ? values[i] * factors[i] : values[i];
        return scaled;
    }

    /// <summary>Each target has a stream of its own, so adding a target leaves the changes to the others as they were.</summary>
    private double[] Factors(int count, int sample, PerturbationTargets target)
    {
        // System.Random gives correlated streams for neighbouring seeds, so the seed is a hash.
        byte[] key = SHA256.HashData(Encoding.ASCII.GetBytes(FormattableString.Invariant($"{Seed} {sample} {target}")));
        var random = new Random(BinaryPrimitives.ReadInt32LittleEndian(key));
        var factors = new double[count];
        for (int i = 0; i < count; i++)
            factors[i] = 1 + (Size * ((2 * random.NextDouble()) - 1));
        return factors;
    }
}
