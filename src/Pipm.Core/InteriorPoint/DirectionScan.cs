using System.Numerics;
using System.Runtime.CompilerServices;
using Pipm.Cones;
using static Pipm.LinearAlgebra.Vectors;

namespace Pipm.InteriorPoint;

/// <summary>What one reading of a direction shows: where it leaves the orthant, and what it does to xᵀz.</summary>
/// <param name="AlongPrimal">Δxᵀz.</param>
/// <param name="AlongDual">xᵀΔz.</param>
/// <param name="AlongBoth">ΔxᵀΔz.</param>
internal readonly record struct DirectionScan(Boundary Primal, Boundary Dual, double AlongPrimal, double AlongDual, double AlongBoth)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static DirectionScan Of(Slice slice, Orthant orthant, Iterate point, Iterate direction)
    {
        double primal = 0, dual = 0, both = 0;
        foreach ((int start, int length) in slice.Variables.Ranges)
        {
            ReadOnlySpan<double> x = point.X.AsSpan(start, length), z = point.Z.AsSpan(start);
            ReadOnlySpan<double> dx = direction.X.AsSpan(start), dz = direction.Z.AsSpan(start);
            ReadOnlySpan<Vector<double>> xLanes = Lanes(x), zLanes = Lanes(z), dxLanes = Lanes(dx), dzLanes = Lanes(dz);
            Vector<double> primals = default, duals = default, boths = default;
            for (int k = 0; k < xLanes.Length; k++)
            {
                primals += dxLanes[k] * zLanes[k];
                duals += xLanes[k] * dzLanes[k];
                boths += dxLanes[k] * dzLanes[k];
            }

            (primal, dual, both) = (primal + Vector.Sum(primals), dual + Vector.Sum(duals), both + Vector.Sum(boths));
            for (int k = Tail(length); k < length; k++)
                (primal, dual, both) = (primal + (dx[k] * z[k]), dual + (x[k] * dz[k]), both + (dx[k] * dz[k]));
        }

        return new DirectionScan(
            orthant.StepToBoundary(slice, point.X, direction.X), orthant.StepToBoundary(slice, point.Z, direction.Z), primal, dual, both);
    }

    public static DirectionScan Join(DirectionScan a, DirectionScan b) => new(
        Boundary.Nearer(a.Primal, b.Primal), Boundary.Nearer(a.Dual, b.Dual),
        a.AlongPrimal + b.AlongPrimal, a.AlongDual + b.AlongDual, a.AlongBoth + b.AlongBoth);

    /// <summary>The change of xᵀz.</summary>
    public double After(StepLengths step) => (step.Primal * AlongPrimal) + (step.Dual * (AlongDual + (step.Primal * AlongBoth)));
}
