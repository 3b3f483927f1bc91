using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Simplex;

/// <summary>
/// Takes a simplex to the last digit. Each round pivots to the tolerance, refines the vertex on the true data, and magnifies
/// what that still violates for the next round (Gleixner, Steffy and Wolter). Most programs need one round.
/// </summary>
internal sealed class VertexFinish
{
    /// <summary>A round gains seven digits or settles one near-conflict; a program that needs more is going in circles.</summary>
    private const int MostRounds = 200;

    /// <summary>A side that violates nothing is magnified too, so that pivots for the other side do not spoil it.</summary>
    private const double QuietScale = 1e4;

    /// <summary>Keeps the squares of magnified numbers finite.</summary>
    private const double LargestScale = 1e60;

    /// <summary>A gain must exceed this share of its terms to be more than their rounding.</summary>
    private const double GainRounding = 2e-15;

    private readonly SimplexSolver _simplex;
    private readonly Tableau _tableau;
    private readonly ScaledProgram _program;
    private readonly bool _isStrict;
    private readonly ResidualLimit _noise;
    private readonly GainCancellation _cancellation;

    /// <summary>The program's, until a ray leaves only a feasible point to find.</summary>
    private double[] _cost;

    private double[]? _ray;
    private bool _takesTinyPivots;
    private double _primalScale = QuietScale, _dualScale = QuietScale;

    public VertexFinish(SimplexSolver simplex)
    {
        _simplex = simplex;
        _tableau = simplex.Tableau;
        _program = _tableau.Program;
        _cost = _program.Cost;
        _isStrict = _tableau.Control.Strict;
        _noise = _isStrict ? ResidualLimit.Rounding : ResidualLimit.Noise;
        _cancellation = new GainCancellation(_program);
        _takesTinyPivots = _isStrict;
    }

    /// <summary>Leaves the simplex with its own costs and limits, and the last basis.</summary>
    public SimplexOutcome Run()
    {
        ShiftedData own = _tableau.Data;
        SimplexOutcome outcome = PivotInRounds();
        _tableau.Data = own;
        return outcome;
    }

    private SimplexOutcome PivotInRounds()
    {
        if (_program.HasCrossedLimits())
            return Outcome(Status.Infeasible, _program.CertificateOf(new double[_program.Variables]));
        for (int round = 0; ; round++)
        {
            _tableau.ComputeValues();
            _tableau.ComputeReducedCosts();
            PhaseEnd end = _simplex.PivotInTurns(_takesTinyPivots, out SimplexPhase? phase);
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

    /// <summary>Judges the ray or certificate at which a run ended. Where it proves nothing, the data give way if they can.</summary>
    private bool IsProof(SimplexPhase phase, PhaseEnd end)
    {
        bool isCertificate = phase is DualSimplex;
        CompensatedSum gain = isCertificate ? _cancellation.GainOfCertificate(phase.Proof) : _cancellation.GainOfRay(phase.Proof);
        ResidualLimit limit = _isStrict ? ResidualLimit.Rounding : ResidualLimit.Tolerated;
        if (gain.Value > 0 && gain.Value <= limit.Share * gain.Size)
        {
            RefinedVertex vertex = Refine(isGuessGood: false);
            bool gaveWay = isCertificate
                ? _cancellation.TryWidenLimits(phase.Proof, gain.Value, vertex.Primal, limit)
                : _cancellation.TryMoveCosts(phase.Proof, gain.Value, vertex.Dual, limit);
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

    /// <summary>An equation is not fixed while its limits are widened.</summary>
    private void SuitStatuses()
    {
        _tableau.Data = new ShiftedData(_cost, _program.Lower, _program.Upper);
        for (int j = _program.Columns; j < _program.Variables; j++)
        {
            if (_tableau.Status[j] != BasisStatus.Basic)
                _tableau.Status[j] = _tableau.Data.Suit(j, _tableau.Status[j]);
        }
    }

    private SimplexOutcome Outcome(Status status, RefinedVertex vertex)
    {
        Solution solution = _program.SolutionOf(vertex.Values, vertex.Reduced);
        return Outcome(status, status == Status.Unbounded ? solution with { Ray = _ray! } : solution);
    }

    private SimplexOutcome Outcome(Status status, Solution solution)
    {
        if (_cancellation.Undo())
            SuitStatuses();
        Basis basis = _program.BasisOf(_tableau.Status);
        int pivots = int.CreateSaturating(_tableau.Pivots);
        return new SimplexOutcome(status, status == Status.Optimal ? solution with { Basis = basis } : solution, basis, pivots)
        {
            Work = _tableau.Work,
        };
    }
}
