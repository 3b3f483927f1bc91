using Pipm.Cones;
using Pipm.Form;
using Pipm.Newton;
using Pipm.Verification;

namespace Pipm.Finishing;

/// <summary>
/// The finish of a program with cones or squares. Newton steps that leave the products x z alone take an iterate onto its primal and
/// dual equations, until each holds to the rounding of its own terms. The two objectives then enclose the optimum.
/// </summary>
/// <remarks>
/// The steps use the iteration's factor. Where a flat direction leads far away, either a step goes there, or the equations stay
/// open: a small miss cannot pass for a small error.
/// </remarks>
internal sealed class EquationProjection(StandardForm form)
{
    /// <summary>A round mostly gains six digits. It takes more of them to find the variables that the equations force to zero.</summary>
    private const int MostRounds = 12;

    /// <summary>After so many rounds that do not halve the miss, the equations have no solution nearby.</summary>
    private const int MostPoorRounds = 2;

    /// <summary>The share of the miss that a solve may leave.</summary>
    private const double SolveAccuracy = 1e-6;

    /// <summary>A bounded value that the steps cut to this share of the iterate's is one that the equations force to zero.</summary>
    private const double Forced = 0.1;

    /// <summary>The same for any value: only cancellation leaves so little.</summary>
    private const double Cancelled = 1e-6;

    private readonly Layout _layout = form.Layout;
    private readonly OpenEquations _equations = new(form);
    private readonly Iterate _point = form.NewIterate();
    private Iterate? _step, _best;

    /// <summary>The nearest that the steps come; the verifier tells whether that is near enough. The next call writes over it.</summary>
    /// <param name="factored">Asked only if a step is needed.</param>
    /// <param name="toLastPlace">Whether to go on to the last digit, and not just as far as the verifier mostly needs.</param>
    public Iterate Project(Func<KktSystem> factored, Iterate start, bool toLastPlace, CancellationToken cancellation)
    {
        Iterate point = Copied(start, _point), best = start;
        KktSystem? kkt = null;
        double least = double.PositiveInfinity;
        for (int round = 0, poorRounds = 0; ; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            KeepWithinCones(point, start);
            (double primal, double dual) = _equations.Measure(point, toLastPlace);
            double miss = Math.Max(primal, dual);
            poorRounds += miss < least / 2 ? 0 : 1;
            if (!(miss > 0) || round == MostRounds || poorRounds == MostPoorRounds)
                return miss < least ? point : best;
            if (miss < least)
                (best, least) = (round == 0 ? start : Copied(point, _best ??= form.NewIterate()), miss);
            Iterate step = SolveForStep(kkt ??= factored(), point, miss);

            // Without a Hessian the dual equations do not hold x, so a primal side that is closed rests.
            if (primal > 0 || form.Hessian is not null)
                Move(point.X, step.X, start.X);
            Move(point.Y, step.Y, start.Y);
            Move(point.Z, step.Z, start.Z);
        }
    }

    private static void Move(double[] values, double[] change, double[] first)
    {
        for (int k = 0; k < values.Length; k++)
            values[k] = Math.Abs(values[k] + change[k]) > Cancelled * Math.Abs(first[k]) ? values[k] + change[k] : 0;
    }

    private static void KeepWithinCone(Span<double> cone, double firstHead)
    {
        if (cone[0] > Forced * firstHead)
            cone[0] = Math.Max(cone[0], (1 + Allowance.LastPlaces) * Lorentz.TailNorm(cone));
        else
            cone.Clear();
    }

    private Iterate Copied(Iterate point, Iterate copy)
    {
        copy.CopyFrom(point, _equations.Residuals.Slices);
        return copy;
    }

    private Iterate SolveForStep(KktSystem kkt, Iterate point, double miss)
    {
        Accuracy usual = kkt.Accuracy;
        kkt.Accuracy = new Accuracy(SolveAccuracy * miss, SolveAccuracy * miss, SolveAccuracy);
        kkt.Solve(_equations.Residuals, 1, new Target(point.Z, 0), _step ??= form.NewIterate());
        kkt.Accuracy = usual;
        return _step;
    }

    private void KeepWithinCones(Iterate point, Iterate start)
    {
        double[] x = point.X, z = point.Z;
        for (int k = _layout.OrthantStart; k < x.Length; k++)
        {
            x[k] = x[k] > Forced * start.X[k] ? x[k] : 0;
            z[k] = z[k] > Forced * start.Z[k] ? z[k] : 0;
        }

        for (int k = 0, j = _layout.BoxedStart; k < _layout.Boxed; k++, j++)
        {
            x[j] = x[j + _layout.Boxed] == 0 ? form.Upper[k] : Math.Min(x[j], form.Upper[k]);
            x[j + _layout.Boxed] = form.Upper[k] - x[j];
        }

        for (int c = 0; c < _layout.Cones; c++)
        {
            Range cone = _layout.ConeStart[c].._layout.ConeStart[c + 1];
            KeepWithinCone(x.AsSpan(cone), start.X[cone.Start]);
            KeepWithinCone(z.AsSpan(cone), start.Z[cone.Start]);
        }
    }
}
