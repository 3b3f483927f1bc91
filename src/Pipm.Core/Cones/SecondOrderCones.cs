using System.Runtime.CompilerServices;

namespace Pipm.Cones;

/// <summary>
/// All second-order cones of a program, in flat arrays. Each is scaled by D = η W, where W is the hyperbolic
/// rotation of a unit point w, so that λ = D z = D⁻¹ x.
/// </summary>
internal sealed class SecondOrderCones : ICone
{
    private readonly int[] _start;
    private readonly double[] _w, _lambda, _eta, _lambdaDeterminant, _first, _second;

    public SecondOrderCones(int[] start)
    {
        _start = start;
        Degree = start.Length - 1;
        _w = new double[start[^1]];
        _lambda = new double[start[^1]];
        _eta = new double[Degree];
        _lambdaDeterminant = new double[Degree];
        int longest = 0;
        for (int cone = 0; cone < Degree; cone++)
            longest = Math.Max(longest, start[cone + 1] - start[cone]);
        _first = new double[longest];
        _second = new double[longest];
    }

    public int Degree { get; }

    public double Eta(int cone) => _eta[cone];

    public ReadOnlySpan<double> UnitPoint(int cone) => Block(_w, cone);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Block(double[] v, int cone) => v.AsSpan(_start[cone], _start[cone + 1] - _start[cone]);

    public void AddIdentity(double[] v, double amount)
    {
        for (int cone = 0; cone < Degree; cone++)
            v[_start[cone]] += amount;
    }

    public double Trace(double[] v)
    {
        double sum = 0;
        for (int cone = 0; cone < Degree; cone++)
            sum += v[_start[cone]];
        return sum;
    }

    public double Margin(double[] v)
    {
        double smallest = double.PositiveInfinity;
        for (int cone = 0; cone < Degree; cone++)
            smallest = Math.Min(smallest, v[_start[cone]] - Lorentz.TailNorm(Block(v, cone)));
        return smallest;
    }

    public void Recentre(Iterate point, double mu)
    {
        for (int cone = 0; cone < Degree; cone++)
        {
            Span<double> x = Block(point.X, cone), z = Block(point.Z, cone);
            for (int k = 0; k < x.Length; k++)
                z[k] = x[k] -= z[k];
            double tail = Lorentz.TailNorm(x);
            double upper = Orthant.CentredValue(x[0] + tail, mu), lower = Orthant.CentredValue(x[0] - tail, mu);
            Lorentz.SetEigenvalues(x, tail, upper, lower);
            Lorentz.SetEigenvalues(z, tail, mu / upper, mu / lower);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Boundary StepToBoundary(double[] v, double[] direction)
    {
        double fall = 0;
        for (int cone = 0; cone < Degree; cone++)
            fall = Math.Max(fall, Lorentz.Fall(Block(v, cone), Block(direction, cone)));
        return new Boundary(1 / fall);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Scale(Iterate point)
    {
        for (int cone = 0; cone < Degree; cone++)
        {
            Span<double> x = Block(point.X, cone), z = Block(point.Z, cone), w = Block(_w, cone), lambda = Block(_lambda, cone);
            double xSize = Lorentz.RootDeterminant(x), zSize = Lorentz.RootDeterminant(z), size = Math.Sqrt(xSize * zSize);
            double xUnit = 1 / xSize, zUnit = 1 / zSize, xHead = x[0] * xUnit, zHead = z[0] * zUnit;

            // Unit points have an inner product of at least 1; rounding may say otherwise.
            double gamma = Math.Sqrt((1 + Math.Max(1, ((x[0] * z[0]) + Lorentz.TailDot(x, z)) * xUnit * zUnit)) / 2);
            double half = 0.5 / gamma, share = size / (xHead + zHead + (2 * gamma));
            for (int k = 1; k < x.Length; k++)
            {
                double xEntry = x[k] * xUnit, zEntry = z[k] * zUnit;
                w[k] = (xEntry - zEntry) * half;
                lambda[k] = (((gamma + zHead) * xEntry) + ((gamma + xHead) * zEntry)) * share;
            }

            w[0] = Math.Sqrt(1 + Lorentz.TailDot(w, w));
            lambda[0] = gamma * size;
            _eta[cone] = size * zUnit;
            _lambdaDeterminant[cone] = xSize * zSize;
        }
    }

    /// <summary>Multiplies the cones' part of v by D.</summary>
    public void ApplyScaling(double[] v)
    {
        for (int cone = 0; cone < Degree; cone++)
            Lorentz.Rotate(Block(v, cone), Block(_w, cone), 1, _eta[cone]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Aim(Iterate point, double mu, Iterate predictor, double weight, double[] target)
    {
        for (int cone = 0; cone < Degree; cone++)
        {
            Span<double> change = ScaledProduct(cone, predictor, 0, -weight, 1);
            change[0] += mu;
            Span<double> t = Block(target, cone), z = Block(point.Z, cone);
            for (int k = 0; k < t.Length; k++)
                t[k] = -z[k];
            AddToTarget(cone, change, t);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Correct(Iterate point, Iterate direction, double primalStep, double dualStep, double low, double high, double[] target)
    {
        for (int cone = 0; cone < Degree; cone++)
        {
            Span<double> product = ScaledProduct(cone, direction, 1, primalStep, dualStep);
            double tail = Lorentz.TailNorm(product);
            double upper = Orthant.Correction(product[0] + tail, low, high), lower = Orthant.Correction(product[0] - tail, low, high);
            if (upper == 0 && lower == 0)
                continue;
            Lorentz.SetEigenvalues(product, tail, upper, lower);
            AddToTarget(cone, product, Block(target, cone));
        }
    }

    /// <summary>(origin · λ + primalStep · D⁻¹ Δx) ∘ (origin · λ + dualStep · D Δz), in scratch space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<double> ScaledProduct(int cone, Iterate direction, double origin, double primalStep, double dualStep)
    {
        Span<double> w = Block(_w, cone), lambda = Block(_lambda, cone), dx = Block(direction.X, cone), dz = Block(direction.Z, cone);
        Span<double> primal = _first.AsSpan(0, w.Length), dual = _second.AsSpan(0, w.Length);
        for (int k = 0; k < w.Length; k++)
            (primal[k], dual[k]) = (dx[k], dz[k]);
        Lorentz.Rotate(primal, w, -1, primalStep / _eta[cone]);
        Lorentz.Rotate(dual, w, 1, dualStep * _eta[cone]);
        for (int k = 0; k < w.Length; k++)
        {
            primal[k] += origin * lambda[k];
            dual[k] += origin * lambda[k];
        }

        Lorentz.Multiply(primal, dual);
        return primal;
    }

    /// <summary>t += D⁻¹ (λ \ change): what moves the scaled product by <paramref name="change"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddToTarget(int cone, Span<double> change, Span<double> t)
    {
        Lorentz.Divide(change, Block(_lambda, cone), _lambdaDeterminant[cone]);
        Lorentz.Rotate(change, Block(_w, cone), -1, 1 / _eta[cone]);
        for (int k = 0; k < t.Length; k++)
            t[k] += change[k];
    }
}
