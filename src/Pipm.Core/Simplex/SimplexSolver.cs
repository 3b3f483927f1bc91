using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Simplex;

/// <summary>
/// Solves a linear program from a basis. Each round pivots to the tolerance, refines the vertex on the true data, and magnifies
/// what that still violates for the next round (Gleixner, Steffy and Wolter). Most programs need one round.
/// </summary>
internal sealed class SimplexSolver
{
    /// <summary>A round gains seven digits or settles one near-conflict; a program that needs more is going in circles.</summary>
    private const int MostRounds = 200;

    /// <summary>Restoring what one method shifted may leave work for the other. After this many turns the next round takes over.</summary>
    private const int MostTurns = 6;

    /// <summary>Passing over small pivots is what makes turns repeat, so each turn takes smaller ones, down to the last.</summary>
    private const double FirstSmallestPivot = 1e-7, LastSmallestPivot = 1e-11;

    /// <summary>A side that violates nothing is magnified too, so that pivots for the other side do not spoil it.</summary>
    private const double QuietScale = 1e4;

    /// <summary>Keeps the squares of magnified numbers finite.</summary>
    private const double LargestScale = 1e60;

    /// <summary>A gain must exceed this share of its terms to be more than their rounding.</summary>
    private const double GainRounding = 2e-15;

    private readonly Tableau _tableau;
    private readonly ScaledProgram _program;
    private readonly bool _isStrict;
    private readonly MissLimit _noise;
    private readonly Relaxation _relaxation;

    /// <summary>The program's, until a ray leaves only a feasible point to find.</summary>
    private double[] _cost;

    private double[]? _ray;
    private bool _takesTinyPivots;
    private double _primalScale = QuietScale, _dualScale = QuietScale;

    private SimplexSolver(Tableau tableau, SimplexControl control)
    {
        _tableau = tableau;
        _program = tableau.Program;
        _cost = _program.Cost;
        _noise = control.Strict ? MissLimit.Rounding : MissLimit.Noise;
        _relaxation = new Relaxation(_program);
        _isStrict = control.Strict;
        _takesTinyPivots = control.Strict;
    }

    /// <param name="start">Any statuses of the right lengths, which are mended as needed; null for the slacks' basis.</param>
    public static SimplexOutcome Solve(ProgramData program, Basis? start, SimplexControl control)
    {
        var tableau = new Tableau(new ScaledProgram(program), control);
        Load(tableau, start);
        return Finish(tableau, control);
    }

    /// <summary>Gives a tableau the basis that is nearest to a start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Load(Tableau tableau, Basis? start)
    {
        ScaledProgram program = tableau.Program;
        BasisStatus[] status = tableau.Status;
        if (start is null)
        {
            for (int j = 0; j < program.Columns; j++)
                status[j] = program.Cost[j] < 0 ? BasisStatus.Upper : BasisStatus.Lower;
        }
        else
        {
            start.Columns.CopyTo(status, 0);
            start.Rows.CopyTo(status, program.Columns);
        }

        var candidates = new List<int>(program.Rows);
        for (int j = 0; j < status.Length; j++)
        {
            if (status[j] == BasisStatus.Basic)
                candidates.Add(j);
            else
                status[j] = tableau.Data.Suit(j, status[j]);
        }

        tableau.ChooseBasis(CollectionsMarshal.AsSpan(candidates), tableau.Limits);
    }

    /// <summary>Goes on from a tableau that has a factored basis.</summary>
    public static SimplexOutcome Finish(Tableau tableau, SimplexControl control) => new SimplexSolver(tableau, control).Run();

    private SimplexOutcome Run()
    {
        if (HasCrossedLimits())
            return Outcome(Status.Infeasible, _program.CertificateOf(new double[_program.Variables]));
        for (int round = 0; ; round++)
        {
            PhaseEnd end = Pivot(out SimplexPhase? phase);
            _takesTinyPivots = _isStrict;
            if (end is PhaseEnd.Unblocked or PhaseEnd.BarelyBlocked && IsProof(phase!, end))
            {
                if (phase is DualSimplex)
                    return Outcome(Status.Infeasible, _program.CertificateOf(phase.Proof));
                _ray = _program.RayOf(phase!.Proof);
                _cost = new double[_cost.Length];
            }

            RefinedVertex vertex = Refine(isGuessGood: round == 0 && end == PhaseEnd.Optimal);
            if (vertex.IsOptimal)
                return Outcome(_ray is null ? Status.Optimal : Status.Unbounded, vertex);
            if (end == PhaseEnd.OutOfWork)
                return Outcome(Status.IterationLimit, vertex);
            if (end == PhaseEnd.Stalled || round == MostRounds || !double.IsFinite(vertex.PrimalViolation + vertex.DualViolation))
                return Outcome(Status.Stalled, vertex);
            _primalScale = Magnification(vertex.PrimalViolation, _primalScale);
            _dualScale = Magnification(vertex.DualViolation, _dualScale);
            _tableau.Data = vertex.Magnified(_primalScale, _dualScale);
        }
    }

    private static double Magnification(double violation, double last) =>
        violation > 0 ? Math.Clamp(1 / violation, 1, LargestScale) : Math.Max(last, QuietScale);

    /// <summary>The dual method removes the primal violations, and the primal method the dual ones, in turns.</summary>
    private PhaseEnd Pivot(out SimplexPhase? phase)
    {
        Tableau t = _tableau;
        phase = null;
        t.ComputeValues();
        t.ComputeReducedCosts();
        for (int turn = 0; turn < MostTurns; turn++)
        {
            phase = IsPrimalViolated() ? new DualSimplex(t) { TakesTinyPivots = _takesTinyPivots }
                : IsDualViolated() ? new PrimalSimplex(t) { TakesTinyPivots = _takesTinyPivots }
                : null;
            if (phase is null)
                break;
            PhaseEnd end = phase.Run(Math.Max(FirstSmallestPivot * Math.Pow(0.1, turn), LastSmallestPivot));
            bool shiftedCosts = t.Data.HasShiftedCosts, shiftedBounds = t.Data.HasShiftedBounds;
            t.Data.Restore();
            if (end != PhaseEnd.Optimal)
                return end;
            if (shiftedCosts)
                t.ComputeReducedCosts();
            if (shiftedBounds)
                t.ComputeValues();
        }

        return PhaseEnd.Optimal;
    }

    /// <summary>Judges the ray or certificate at which a run ended. Where it proves nothing, the data give way if they can.</summary>
    private bool IsProof(SimplexPhase phase, PhaseEnd end)
    {
        bool isCertificate = phase is DualSimplex;
        CompensatedSum gain = isCertificate ? _relaxation.GainOfCertificate(phase.Proof) : _relaxation.GainOfRay(phase.Proof);
        MissLimit limit = _isStrict ? MissLimit.Rounding : MissLimit.Tolerated;
        if (gain.Value > 0 && gain.Value <= limit.Share * gain.Size)
        {
            RefinedVertex vertex = Refine(isGuessGood: false);
            bool gaveWay = isCertificate
                ? _relaxation.TryWidenLimits(phase.Proof, gain.Value, vertex.Primal, limit)
                : _relaxation.TryMoveCosts(phase.Proof, gain.Value, vertex.Dual, limit);
            if (gaveWay)
            {
                SuitStatuses();
                return false;
            }
        }

        _takesTinyPivots |= end == PhaseEnd.BarelyBlocked;
        return end == PhaseEnd.Unblocked && gain.Value > GainRounding * gain.Size;
    }

    private RefinedVertex Refine(bool isGuessGood)
    {
        var vertex = new RefinedVertex(_tableau, _cost, _noise, isGuessGood);
        if ((vertex.Primal.IsAccurate && vertex.Dual.IsAccurate) || _tableau.Factor.Updates == 0)
            return vertex;
        _tableau.Refactor();
        return new RefinedVertex(_tableau, _cost, _noise, isGuessGood: false);
    }

    /// <summary>An equation whose limits were widened is no longer fixed.</summary>
    private void SuitStatuses()
    {
        _tableau.Data = new ShiftedData(_cost, _program.Lower, _program.Upper);
        for (int j = _program.Columns; j < _program.Variables; j++)
        {
            if (_tableau.Status[j] == BasisStatus.Fixed)
                _tableau.Status[j] = _tableau.Data.Suit(j, BasisStatus.Lower);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasCrossedLimits()
    {
        double[] lower = _program.Lower, upper = _program.Upper;
        for (int j = 0; j < lower.Length; j++)
        {
            if (lower[j] > upper[j])
                return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsPrimalViolated()
    {
        foreach (int j in _tableau.Basic)
        {
            if (_tableau.PrimalViolation(j) > Tableau.Tolerance)
                return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsDualViolated()
    {
        for (int j = 0; j < _tableau.Reduced.Length; j++)
        {
            if (_tableau.DualViolation(j) > Tableau.Tolerance)
                return true;
        }

        return false;
    }

    private SimplexOutcome Outcome(Status status, RefinedVertex vertex)
    {
        Solution solution = _program.SolutionOf(vertex.Values, vertex.Reduced);
        return Outcome(status, status == Status.Unbounded ? solution with { Ray = _ray! } : solution);
    }

    private SimplexOutcome Outcome(Status status, Solution solution)
    {
        Basis basis = _program.BasisOf(_tableau.Status);
        return new SimplexOutcome(status, status == Status.Optimal ? solution with { Basis = basis } : solution, basis, _tableau.Pivots)
        {
            Work = _tableau.Work,
        };
    }
}
