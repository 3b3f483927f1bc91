using Pipm.LinearAlgebra;
using Pipm.Model;
using Pipm.Model.Quadratics;

namespace Pipm.Finishing;

/// <summary>The program whose optimum is another's best ray. Unlike the embedding, it need not run off to infinity.</summary>
internal static class DirectionProgram
{
    /// <summary>The directions that the limits leave open, within a unit box; the best is a ray if it improves at all.</summary>
    public static ProgramData Of(ProgramData program, CancellationToken cancellation)
    {
        ProgramData flat = WithFlatObjective(new QuadraticRowCones(program, cancellation).Program);
        return flat.WithObjective(NearOne(flat.Cost), quadratic: null, offset: 0, flat.Maximize)
            .WithRowLimits(Homogeneous(flat.RowLower, double.NegativeInfinity), Homogeneous(flat.RowUpper, double.PositiveInfinity))
            .WithBounds(Homogeneous(flat.ColumnLower, -1), Homogeneous(flat.ColumnUpper, 1))
            .WithCones(Array.ConvertAll(flat.Cones, WithoutOffsets));
    }

    /// <summary>The program with the equations Q x = 0 in place of its quadratic objective, so that it has the same rays.</summary>
    public static ProgramData WithFlatObjective(ProgramData program)
    {
        if (program.Quadratic is not { } q)
            return program;
        ProgramDraft draft = ProgramDraft.From(program.WithObjective(program.Cost, quadratic: null, offset: 0, program.Maximize));
        for (int j = 0; j < q.Columns; j++)
        {
            int row = q.CountIn(j) > 0 ? draft.AddRow(0, 0) : -1;
            double[] entries = NearOne(q.Value[q.Start[j]..q.Start[j + 1]]);
            for (int k = 0; k < entries.Length; k++)
                draft.Entries.Add(row, q.Index[q.Start[j] + k], entries[k]);
        }

        return draft.ToData();
    }

    /// <summary>Takes the objective's unit, which means nothing to a direction, out of its numbers without rounding them.</summary>
    private static double[] NearOne(double[] values)
    {
        double largest = Vectors.MaxAbs(values);
        return largest > 0 ? Array.ConvertAll(values, value => Math.ScaleB(value, -Math.ILogB(largest))) : values;
    }

    private static Cone WithoutOffsets(Cone cone) =>
        cone with { Members = Array.ConvertAll(cone.Members, member => member with { Offset = 0 }) };

    private static double[] Homogeneous(double[] limits, double open) =>
        Array.ConvertAll(limits, limit => double.IsFinite(limit) ? 0 : open);
}
