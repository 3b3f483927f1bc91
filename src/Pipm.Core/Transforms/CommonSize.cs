using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Transforms;

/// <summary>
/// Divides the limits and the costs each by a power of two that brings their typical size near 1. What follows may then call
/// a limit far, or a difference small, whatever the units of the model.
/// </summary>
internal sealed class CommonSize : IProgramTransform
{
    /// <summary>Typical sizes between these powers of two are ordinary already, and save the copy.</summary>
    private const int LeastOrdinary = -7, MostOrdinary = 14;

    private CommonSize(ProgramData program, double valueUnit, double costUnit)
    {
        ValueUnit = valueUnit;
        CostUnit = costUnit;
        SparseMatrix? q = program.Quadratic is { } full
            ? new SparseMatrix(full.Rows, full.Columns, full.Start, full.Index, Times(valueUnit / costUnit, full.Value))
            : null;
        Transformed = program
            .WithObjective(Times(1 / costUnit, program.Cost), q, program.Offset / (valueUnit * costUnit), program.Maximize)
            .WithRowLimits(Times(1 / valueUnit, program.RowLower), Times(1 / valueUnit, program.RowUpper))
            .WithBounds(Times(1 / valueUnit, program.ColumnLower), Times(1 / valueUnit, program.ColumnUpper))
            .WithCones(Array.ConvertAll(program.Cones, Sized));

        Cone Sized(Cone cone) =>
            cone with { Members = Array.ConvertAll(cone.Members, member => member with { Offset = member.Offset / valueUnit }) };
    }

    public ProgramData Transformed { get; }

    public double ValueUnit { get; }

    public double CostUnit { get; }

    /// <summary>Null when the sizes are ordinary.</summary>
    public static CommonSize? Of(ProgramData program)
    {
        double[] offsets =
            program.Cones.Length == 0 ? [] : [.. program.Cones.SelectMany(cone => cone.Members, (_, member) => member.Offset)];
        double valueUnit = UnitOf(program.RowLower, program.RowUpper, offsets) ?? UnitOf(program.ColumnLower, program.ColumnUpper) ?? 1;
        double costUnit = UnitOf(program.Cost) ?? (program.Quadratic is { } q ? valueUnit * (UnitOf(q.Value) ?? 1) : 1);
        return valueUnit == 1 && costUnit == 1 ? null : new CommonSize(program, valueUnit, costUnit);
    }

    public Solution Forward(Solution start) => Scaled(start, 1 / ValueUnit, 1 / CostUnit);

    public Solution Back(Solution solution, SolutionKind kind) =>
        kind == SolutionKind.Point ? Scaled(solution, ValueUnit, CostUnit) : solution;

    /// <summary>
    /// The lower quartile of the finite sizes that are not zero, or null without any. Stand-ins for "no limit" and penalties
    /// can be the majority, while few numbers are far below the ordinary ones.
    /// </summary>
    private static double? UnitOf(params ReadOnlySpan<double[]> vectors)
    {
        const int Bias = 1023, Infinite = 2047, MantissaBits = 52;
        Span<int> counts = stackalloc int[Infinite + 1];
        int total = 0;
        foreach (double[] vector in vectors)
        {
            total += vector.Length;
            foreach (double value in vector)
                counts[(int)(BitConverter.DoubleToInt64Bits(value) >> MantissaBits) & Infinite]++;
        }

        total -= counts[0] + counts[Infinite];
        for (int exponent = 1, seen = 0; total > 0; exponent++)
        {
            seen += counts[exponent];
            if (4L * seen > total)
                return exponent - Bias is >= LeastOrdinary and <= MostOrdinary ? 1 : Math.ScaleB(1, exponent - Bias);
        }

        return null;
    }

    private static Solution Scaled(Solution solution, double values, double multipliers) => solution with
    {
        X = Times(values, solution.X),
        Y = Times(multipliers, solution.Y),
        Z = Times(multipliers, solution.Z),
        ConeDuals = Array.ConvertAll(solution.ConeDuals, duals => Times(multipliers, duals)),
    };

    private static double[] Times(double factor, double[] values)
    {
        var product = new double[values.Length];
        Vectors.Add(product, factor, values);
        return product;
    }
}
