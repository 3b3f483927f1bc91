using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;
using Pipm.Model;

namespace Pipm.Simplex;

/// <summary>
/// A linear program as the simplex method sees it: minimise Cost·v with [A −I] v = 0 and Lower ≤ v ≤ Upper. The variables v
/// are the columns and then the rows' activities, so a row's dual is its activity's reduced cost.
/// </summary>
internal sealed class ScaledProgram
{
    /// <summary>Limits and costs are measured by a smallish one of their own, which a few huge or tiny ones cannot move.</summary>
    private const double TypicalQuantile = 0.25;

    /// <summary>Keeps the units of a program with absurd numbers, and their products, far from overflow.</summary>
    private const int LargestExponent = 300;

    private readonly double _valueUnit, _costUnit;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ScaledProgram(ProgramData program)
    {
        if (!program.IsLinear)
            throw new ArgumentException("Only a linear program has vertices.", nameof(program));
        Columns = program.Columns;
        Matrix = ScaledMatrix.Of(program.Matrix);
        int n = program.Columns;
        double[] unit = Matrix.Unit, cost = new double[unit.Length];
        double[] lower = Scaled(program.ColumnLower, program.RowLower), upper = Scaled(program.ColumnUpper, program.RowUpper);
        Vectors.Multiply(cost.AsSpan(0, n), program.Cost, unit);
        _valueUnit = Typical(lower.AsSpan(n), upper.AsSpan(n)) ?? Typical(lower, upper) ?? 1;
        _costUnit = (Typical(cost, []) ?? 1) * (program.Maximize ? -1 : 1);
        Vectors.Multiply(lower, lower, 1 / _valueUnit);
        Vectors.Multiply(upper, upper, 1 / _valueUnit);
        Vectors.Multiply(cost, cost, 1 / _costUnit);
        Lower = lower;
        Upper = upper;
        Cost = cost;
    }

    /// <summary>Some of another program's rows, and then some new ones.</summary>
    public ScaledProgram(ScaledProgram other, ReadOnlySpan<int> kept, ReadOnlySpan<SparseRow> added)
    {
        (Columns, _valueUnit, _costUnit) = (other.Columns, other._valueUnit, other._costUnit);
        Matrix = other.Matrix.WithRows(kept, added);
        Cost = Rearranged(other.Cost, kept, added.Length, 0.0);
        Lower = Rearranged(other.Lower, kept, added.Length, 0.0);
        Upper = Rearranged(other.Upper, kept, added.Length, 0.0);
        for (int k = 0, j = Columns + kept.Length; k < added.Length; k++, j++)
            (Lower[j], Upper[j]) = (added[k].Lower / ValueUnit(j), added[k].Upper / ValueUnit(j));
    }

    public ScaledMatrix Matrix { get; }

    public double[] Cost { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public int Rows => Variables - Columns;

    public int Columns { get; }

    public int Variables => Cost.Length;

    /// <summary>What an objective of 1 is to the user; negative when maximising.</summary>
    public double ObjectiveUnit => _valueUnit * _costUnit;

    /// <summary>What a value of 1 is to the user.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ValueUnit(int variable) => Matrix.Unit[variable] * _valueUnit;

    /// <summary>What a cost or reduced cost of 1 is to the user; negative when maximising.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostUnit(int variable) => _costUnit / Matrix.Unit[variable];

    /// <summary>The values of all variables at a plan of the user's.</summary>
    public double[] ValuesOf(double[] x)
    {
        var values = new double[Variables];
        for (int j = 0; j < Columns; j++)
            values[j] = x[j] / ValueUnit(j);
        var activities = new double[Rows];
        Matrix.ByColumn.AddProduct(1, values, activities);
        activities.CopyTo(values, Columns);
        return values;
    }

    public double[] ReducedCostsOf(Solution solution)
    {
        double[] reduced = [.. solution.Z, .. solution.Y];
        for (int j = 0; j < reduced.Length; j++)
            reduced[j] /= CostUnit(j);
        return reduced;
    }

    public double[] PlanOf(double[] values)
    {
        double[] x = GC.AllocateUninitializedArray<double>(Columns);
        Vectors.Multiply(x, values, Matrix.Unit);
        Vectors.Multiply(x, x, _valueUnit);
        return x;
    }

    public Solution SolutionOf(double[] values, double[] reduced) =>
        new(PlanOf(values), UnscaledCosts(reduced, Columns, Rows), UnscaledCosts(reduced, 0, Columns), []);

    public Solution CertificateOf(double[] multipliers)
    {
        var unscaled = new double[Variables];
        Vectors.Divide(unscaled, multipliers, Matrix.Unit);
        Normalize(unscaled);
        var x = new double[Columns];
        Array.Fill(x, double.NaN);
        return new Solution(x, unscaled[Columns..], unscaled[..Columns], []);
    }

    public double[] RayOf(double[] direction)
    {
        double[] ray = PlanOf(direction);
        Normalize(ray);
        return ray;
    }

    public Basis BasisOf(BasisStatus[] status) => new(status[..Columns], status[Columns..]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool HasCrossedLimits()
    {
        double[] lower = Lower, upper = Upper;
        for (int j = 0; j < lower.Length; j++)
        {
            if (lower[j] > upper[j])
                return true;
        }

        return false;
    }

    /// <summary>What the variables had before the rows changed, in their new order.</summary>
    public T[] Rearranged<T>(T[] byVariable, ReadOnlySpan<int> keptRows, int addedRows, T ofAdded)
    {
        var result = new T[Columns + keptRows.Length + addedRows];
        Array.Copy(byVariable, result, Columns);
        for (int i = 0; i < keptRows.Length; i++)
            result[Columns + i] = byVariable[Columns + keptRows[i]];
        result.AsSpan(Columns + keptRows.Length).Fill(ofAdded);
        return result;
    }

    private double[] Scaled(double[] ofColumns, double[] ofRows)
    {
        double[] limits = GC.AllocateUninitializedArray<double>(Matrix.Unit.Length);
        Vectors.Divide(limits.AsSpan(0, Columns), ofColumns, Matrix.Unit);
        Vectors.Divide(limits.AsSpan(Columns), ofRows, Matrix.Unit.AsSpan(Columns));
        return limits;
    }

    private double[] UnscaledCosts(double[] reduced, int first, int count)
    {
        double[] costs = GC.AllocateUninitializedArray<double>(count);
        Vectors.Divide(costs, reduced.AsSpan(first), Matrix.Unit.AsSpan(first));
        Vectors.Multiply(costs, costs, _costUnit);
        return costs;
    }

    private static void Normalize(double[] values)
    {
        double largest = Vectors.MaxAbs(values);
        for (int k = 0; k < values.Length && largest > 0; k++)
            values[k] = (values[k] / largest) + 0.0;
    }

    /// <summary>A power of two; null when no number is finite and nonzero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double? Typical(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        Span<int> counts = stackalloc int[(2 * LargestExponent) + 1];
        int total = Tally(first, counts) + Tally(second, counts), seen = 0;
        for (int k = 0; k < counts.Length && total > 0; k++)
        {
            seen += counts[k];
            if (seen > TypicalQuantile * total)
                return Math.ScaleB(1, k - LargestExponent);
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Tally(ReadOnlySpan<double> values, Span<int> counts)
    {
        int total = 0;
        foreach (double value in values)
        {
            if (value == 0 || !double.IsFinite(value))
                continue;
            counts[Math.Clamp(ScaledMatrix.Exponent(value), -LargestExponent, LargestExponent) + LargestExponent]++;
            total++;
        }

        return total;
    }
}
