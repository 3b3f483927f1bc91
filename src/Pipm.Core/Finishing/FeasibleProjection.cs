using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.Newton;

namespace Pipm.Finishing;

/// <summary>
/// Takes an iterate of a linear program to a point that keeps every limit, long before the iterates themselves do. Each side
/// goes in turn onto its equations, by the shortest way in the iteration's own weights, and back within its bounds.
/// </summary>
internal sealed class FeasibleProjection(StandardForm form)
{
    /// <summary>The turns close in at a steady rate, so more than these would not end.</summary>
    private const int MostRounds = 12;

    /// <summary>A round that leaves more than this share of a residual has bounds in its way.</summary>
    private const double PoorProgress = 0.5;

    /// <summary>The equations are met at this share of the largest value, and as well as doubles allow at the second.</summary>
    private const double Met = 1e-11, Closed = 1e-15;

    /// <summary>A value that has fallen to this share of the iterate's is one that the equations force to zero.</summary>
    private const double Forced = 1e-7;

    /// <summary>A move towards a bound stops short of it, to leave room for the next.</summary>
    private const double StepShare = 0.9;

    private readonly Layout _layout = form.Layout;
    private readonly KktVectors _primal = Projections.NewVectors(form), _dual = Projections.NewVectors(form);

    /// <summary>The latest x that kept every limit.</summary>
    private double[]? _feasible;

    /// <summary>
    /// A point that keeps every limit, or null while there is none. Its duals are the iterate's, or feasible ones on request.
    /// </summary>
    public Iterate? Project(KktSystem kkt, Iterate point, bool withDuals)
    {
        if (Primal(kkt, point) is not { } x)
            return null;
        Iterate projected = form.NewIterate();
        x.CopyTo(projected.X, 0);
        ((withDuals ? Dual(kkt, point) : null) ?? point.Y).CopyTo(projected.Y, 0);
        form.Cost.CopyTo(projected.Z, 0);
        form.Matrix.AddTransposedProduct(-1, projected.Y, projected.Z);
        return projected;
    }

    private static bool IsLastRound(int round, double miss, double before) =>
        miss <= Closed || (round > 1 && !(miss < PoorProgress * before));

    /// <summary>Where the bounds stay in the way, the last feasible point moves as far towards the new one as they allow.</summary>
    private double[]? Primal(KktSystem kkt, Iterate point)
    {
        double[] x = point.X[.._layout.Columns];
        double[]? onEquations = null;
        double before = double.PositiveInfinity, miss = before;
        for (int round = 0; round < MostRounds; round++)
        {
            for (int j = _layout.OrthantStart; j < x.Length; j++)
                x[j] = WithinBounds(j, x[j], point);
            form.Rhs.CopyTo(_primal.G, 0);
            form.Matrix.AddProduct(-1, x, _primal.G);
            miss = Vectors.MaxAbs(_primal.G) / (1 + Vectors.MaxAbs(x));
            if (IsLastRound(round, miss, before))
                break;
            before = miss;
            kkt.SolveRegularized(_primal, Projections.Accuracy);
            Vectors.Add(x, 1, _primal.Dx);
            onEquations = [.. x];
        }

        if (miss <= Met)
            _feasible = x;
        else if (_feasible is not null && onEquations is not null)
            _feasible = Towards(_feasible, onEquations);
        return _feasible;
    }

    /// <summary>A y whose reduced costs all have the right sign, or null.</summary>
    private double[]? Dual(KktSystem kkt, Iterate point)
    {
        double[] y = [.. point.Y], f = _dual.F;
        double before = double.PositiveInfinity, miss = before;
        for (int round = 0; round < MostRounds; round++)
        {
            form.Cost.CopyTo(f, 0);
            form.Matrix.AddTransposedProduct(-1, y, f);

            // The first round aims at the iterate's own z; the others only at the signs, which a boxed column always has.
            for (int j = _layout.OrthantStart; j < f.Length; j++)
            {
                bool boxed = j >= _layout.BoxedStart;
                if (round == 0)
                    f[j] -= point.Z[j] - (boxed ? point.Z[j + _layout.Boxed] : 0);
                else
                    f[j] -= boxed ? f[j] : Math.Max(f[j], 0);
            }

            miss = Vectors.MaxAbs(f) / (1 + Vectors.MaxAbs(y));
            if (IsLastRound(round, miss, before))
                break;
            before = miss;
            kkt.SolveRegularized(_dual, Projections.Accuracy);
            Vectors.Add(y, 1, _dual.Dy);
        }

        return miss <= Met ? y : null;
    }

    private double Upper(int column) => column < _layout.BoxedStart ? double.PositiveInfinity : form.Upper[column - _layout.BoxedStart];

    private double WithinBounds(int column, double value, Iterate point)
    {
        if (value <= Forced * point.X[column])
            return 0;
        return column >= _layout.BoxedStart && Upper(column) - value <= Forced * point.X[column + _layout.Boxed] ? Upper(column) : value;
    }

    private double[] Towards(double[] from, double[] to)
    {
        double share = 1;
        for (int j = _layout.OrthantStart; j < to.Length; j++)
        {
            double reached = Math.Clamp(to[j], 0, Upper(j));
            if (Math.Abs(reached - to[j]) > Met)
                share = Math.Min(share, StepShare * (reached - from[j]) / (to[j] - from[j]));
        }

        var x = new double[to.Length];
        Vectors.Combine(x, 1 - share, from, share, to);
        return x;
    }
}
