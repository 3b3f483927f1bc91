using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static Pipm.LinearAlgebra.Vectors;

namespace Pipm.Cones;

/// <summary>The nonnegative variables, from <paramref name="start"/> to the end of x and z.</summary>
internal sealed class Orthant(int start, int count, Slices slices) : ICone
{
    /// <summary>z / x, the diagonal of D⁻², counted from the start of the range.</summary>
    public readonly double[] Curvature = new double[count];

    public int Degree => count;

    /// <summary>The entries that the search for a boundary passes over at once.</summary>
    private static int Stretch
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => 2 * Vector<double>.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddIdentity(double[] v, double amount)
    {
        foreach (ref Vector<double> lane in WritableLanes(v.AsSpan(start)))
            lane += new Vector<double>(amount);
        foreach (ref double value in v.AsSpan(start + Tail(v.Length - start)))
            value += amount;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Trace(double[] v)
    {
        Vector<double> sums = default;
        foreach (Vector<double> lane in Lanes(v.AsSpan(start)))
            sums += lane;
        double sum = Vector.Sum(sums);
        foreach (double value in v.AsSpan(start + Tail(v.Length - start)))
            sum += value;
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Margin(double[] v)
    {
        var least = new Vector<double>(double.PositiveInfinity);
        foreach (Vector<double> lane in Lanes(v.AsSpan(start)))
            least = Vector.Min(least, lane);
        double smallest = -Largest(-least);
        foreach (double value in v.AsSpan(start + Tail(v.Length - start)))
            smallest = Math.Min(smallest, value);
        return smallest;
    }

    /// <summary>The positive x with x − μ / x = difference, without cancellation.</summary>
    public static double CentredValue(double difference, double mu)
    {
        double larger = (Math.Abs(difference) + Math.Sqrt((difference * difference) + (4 * mu))) / 2;
        return difference >= 0 ? larger : mu / larger;
    }

    public void Recentre(Iterate point, double mu)
    {
        for (int j = start; j < start + count; j++)
        {
            point.X[j] = CentredValue(point.X[j] - point.Z[j], mu);
            point.Z[j] = mu / point.X[j];
        }
    }

    public Boundary StepToBoundary(double[] v, double[] direction) =>
        slices.Reduce(
            (Cone: this, From: v, Along: direction), static (slice, o) => o.Cone.StepToBoundary(slice, o.From, o.Along), Boundary.Nearer);

    public void Scale(Iterate point) =>
        slices.Run((Curvature, point, start),
            static (slice, o) => slice.Orthant.Divide(o.Curvature, o.point.Z.AsSpan(o.start), o.point.X.AsSpan(o.start)));

    public void Aim(Iterate point, double mu, Iterate predictor, double weight, double[] target) =>
        slices.Run((Cone: this, point, mu, predictor, weight, target),
            static (slice, o) => o.Cone.Aim(slice, o.point, o.mu, o.predictor, o.weight, o.target));

    public void Correct(Iterate point, Iterate direction, double primalStep, double dualStep, double low, double high, double[] target) =>
        slices.Run(
            (Cone: this, point, direction, primalStep, dualStep, low, high, target),
            static (slice, o) => o.Cone.Correct(slice, o.point, o.direction, o.primalStep, o.dualStep, o.low, o.high, o.target));

    /// <summary>The way from a product into [low, high]; a fall is capped, so that one outlier cannot rule the step.</summary>
    public static double Correction(double product, double low, double high) =>
        Math.Max(Math.Min(Math.Max(product, low), high) - product, -high);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Boundary StepToBoundary(Slice slice, double[] v, double[] direction)
    {
        // The steepest relative fall. Comparing products first keeps the division off all but a few entries.
        double fall = 0;
        int blocker = -1;
        foreach ((int from, int length) in slice.Orthant.Ranges)
        {
            ReadOnlySpan<double> values = v.AsSpan(start + from, length), changes = direction.AsSpan(start + from, length);
            for (int first = 0; first < length; first += Stretch)
            {
                first = SkipGentle(values, changes, first, fall);
                for (int k = first, end = Math.Min(first + Stretch, length); k < end; k++)
                {
                    if (changes[k] < values[k] * fall)
                        (fall, blocker) = (changes[k] / values[k], start + from + k);
                }
            }
        }

        return new Boundary(blocker < 0 ? double.PositiveInfinity : -1 / fall, blocker);
    }

    /// <summary>The first whole stretch from a place on that has a steeper fall, or else where the whole stretches end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipGentle(ReadOnlySpan<double> values, ReadOnlySpan<double> changes, int first, double fall)
    {
        ref double value = ref MemoryMarshal.GetReference(values), change = ref MemoryMarshal.GetReference(changes[..values.Length]);
        var falls = new Vector<double>(fall);
        nuint k = (nuint)first, half = (nuint)Vector<double>.Count;
        for (; k + (2 * half) <= (nuint)values.Length; k += 2 * half)
        {
            Vector<long> steeper = Vector.LessThan(Vector.LoadUnsafe(ref change, k), Vector.LoadUnsafe(ref value, k) * falls)
                | Vector.LessThan(Vector.LoadUnsafe(ref change, k + half), Vector.LoadUnsafe(ref value, k + half) * falls);
            if (steeper != Vector<long>.Zero)
                break;
        }

        return (int)k;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Aim(Slice slice, Iterate point, double mu, Iterate predictor, double weight, double[] target)
    {
        foreach ((int from, int length) in slice.Orthant.Ranges)
        {
            int at = start + from;
            ReadOnlySpan<double> x = point.X.AsSpan(at), z = point.Z.AsSpan(at), dx = predictor.X.AsSpan(at), dz = predictor.Z.AsSpan(at);
            ReadOnlySpan<Vector<double>> xLanes = Lanes(x), zLanes = Lanes(z), dxLanes = Lanes(dx), dzLanes = Lanes(dz);
            Span<Vector<double>> targets = WritableLanes(target.AsSpan(at, length));
            for (int k = 0; k < targets.Length; k++)
                targets[k] = ((new Vector<double>(mu) - (weight * dxLanes[k] * dzLanes[k])) / xLanes[k]) - zLanes[k];
            for (int k = Tail(length); k < length; k++)
                target[at + k] = ((mu - (weight * dx[k] * dz[k])) / x[k]) - z[k];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Correct(
        Slice slice, Iterate point, Iterate direction, double primalStep, double dualStep, double low, double high, double[] target)
    {
        Vector<double> lows = new(low), highs = new(high);
        foreach ((int from, int length) in slice.Orthant.Ranges)
        {
            int at = start + from;
            ReadOnlySpan<double> x = point.X.AsSpan(at), z = point.Z.AsSpan(at), dx = direction.X.AsSpan(at), dz = direction.Z.AsSpan(at);
            ReadOnlySpan<Vector<double>> xLanes = Lanes(x), zLanes = Lanes(z), dxLanes = Lanes(dx), dzLanes = Lanes(dz);
            Span<Vector<double>> targets = WritableLanes(target.AsSpan(at, length));
            for (int k = 0; k < targets.Length; k++)
            {
                Vector<double> product = (xLanes[k] + (primalStep * dxLanes[k])) * (zLanes[k] + (dualStep * dzLanes[k]));
                Vector<double> wanted = Vector.MinNative(Vector.MaxNative(product, lows), highs);
                targets[k] += Vector.MaxNative(wanted - product, -highs) / xLanes[k];
            }

            for (int k = Tail(length); k < length; k++)
                target[at + k] += Correction((x[k] + (primalStep * dx[k])) * (z[k] + (dualStep * dz[k])), low, high) / x[k];
        }
    }
}
