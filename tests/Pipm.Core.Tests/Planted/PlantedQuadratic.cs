using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Tests.Model.Quadratics;

namespace Pipm.Tests.Planted;

/// <summary>Which numbers of a planted quadratic program are scaled.</summary>
public enum Scaled
{
    /// <summary>The whole objective.</summary>
    Objective,

    /// <summary>Q alone, against the prices of the limits.</summary>
    Hessian,

    /// <summary>The limits, and so the point.</summary>
    Values,
}

/// <summary>
/// Adds ½ xᵀQx to a planted program and keeps its proof: Q = BᵀB, mostly singular, with the rows of B at right angles to the ray,
/// and the costs of an optimum lose Q times the planted point.
/// </summary>
internal static class PlantedQuadratic
{
    public static PlantedProgram Create(int seed, bool cones, Scaled scaled = Scaled.Objective, double scale = 1)
    {
        var planted = PlantedProgram.Create(seed, cones);
        (ProgramData data, Solution proof) = (planted.Data, planted.Proof);
        double objective = scaled == Scaled.Objective ? scale : 1, values = scaled == Scaled.Values ? scale : 1;
        double curvature = (data.Maximize ? -1 : 1) * (scaled == Scaled.Values ? 1 / scale : scale);
        SparseMatrix q = Gram.Map(Hessian(new Random(seed), data.Columns, proof.Ray), (_, _, entry) => curvature * entry);

        double[] x = Times(values, proof.X), cost = Times(objective, data.Cost), gradient = new double[x.Length];
        if (planted.Status == Status.Optimal)
            q.AddProduct(1, x, gradient);
        cost = [.. cost.Zip(gradient, (own, share) => own - share)];
        double offset = objective * values * data.Offset;
        data = data.WithObjective(cost, q.Nonzeros > 0 ? q : null, offset, data.Maximize)
            .WithRowLimits(Times(values, data.RowLower), Times(values, data.RowUpper))
            .WithBounds(Times(values, data.ColumnLower), Times(values, data.ColumnUpper))
            .WithCones(Array.ConvertAll(data.Cones, cone => cone with
            {
                Members = Array.ConvertAll(cone.Members, member => member with { Offset = values * member.Offset }),
            }));

        double prices = planted.Status == Status.Optimal ? objective : 1;
        proof = proof with
        {
            X = x,
            Y = Times(prices, proof.Y),
            Z = Times(prices, proof.Z),
            ConeDuals = Array.ConvertAll(proof.ConeDuals, duals => Times(prices, duals)),
        };
        return new PlantedProgram(data, planted.Plant, proof, (objective * values * planted.Objective) - (DenseRows.Dot(gradient, x) / 2));
    }

    private static SparseMatrix Hessian(Random random, int order, double[] ray)
    {
        int lever = Array.FindIndex(ray, motion => Math.Abs(motion) == 1), longest = random.Next(1, 5);
        List<(int Column, double Value)[]> rows = [];
        for (int count = random.Next(1, order + 2); count > 0; count--)
        {
            var row = new double[order];
            for (int entry = random.Next(1, longest + 1); entry > 0; entry--)
                row[random.Next(order)] = random.Next(1, 4) * ((2 * random.Next(2)) - 1);
            if (lever >= 0)
                row[lever] -= DenseRows.Dot(row, ray) * ray[lever];
            rows.Add([.. row.Index().Where(entry => entry.Item != 0)]);
        }

        return Gram.Of(rows, order);
    }

    private static double[] Times(double factor, double[] vector) => Array.ConvertAll(vector, value => factor * value);
}
