using Pipm.Finishing;
using Pipm.InteriorPoint;
using Pipm.Model;

namespace Pipm.Solving;

/// <summary>What an iterate is worth checking as.</summary>
internal enum Candidate
{
    /// <summary>An optimum, once it is finished onto the optimal face.</summary>
    Face,

    /// <summary>The same on the face that a warm start comes from.</summary>
    EarlierFace,

    /// <summary>An optimum as it stands or, with cones or squares, once it is projected onto its equations.</summary>
    Point,

    /// <summary>A plan that keeps every limit.</summary>
    Plan,

    /// <summary>Such a plan, with duals that prove it within the allowed gap, or optimal where the face does not show.</summary>
    PlanWithinGap,
    Certificate,
    Ray,
}

/// <summary>Tells when an iterate is worth checking, and when an attempt has nothing more to gain. It decides no status.</summary>
internal sealed class Termination(ProgramData program, Strategy strategy, SolveOptions options)
{
    /// <summary>A certificate or ray is first tried at this error, since its finish removes most of it, and again at each tenth.</summary>
    private const double FirstProofError = 1e-5, ProofErrorFall = 0.1;

    /// <summary>
    /// The form's residuals include slacks that the user never sees, so the verifier is asked this many tolerances early.
    /// </summary>
    private const double ResidualAllowance = 1000;

    /// <summary>The projections move both objectives, so a plan is tried at this many times the allowed gap.</summary>
    private const double GapAllowance = 2;

    /// <summary>From this error in the form's own units, an iterate mostly shows the optimal face.</summary>
    private const double FaceError = 1e-8;

    /// <summary>A guess that leaves a variable in doubt nearly always fails. Only below this error is it the best that will come.</summary>
    private const double DoubtfulError = 1e-11;

    /// <summary>An earlier one may, when its step left only this share of xᵀz. A warm start is nearer to the face throughout.</summary>
    private const double FastFall = 0.01, WarmFastFall = 0.1;

    /// <summary>The first step often leaves doubt. After the second, the iterates soon show their own face.</summary>
    private const int EarlierFaceSteps = 2;

    /// <summary>
    /// Below this error, a face that does not soon show is that of a nearby program, or finer than the iterates can tell.
    /// </summary>
    private const double TinyError = 1e-9;

    /// <summary>So many iterates at a tiny error, or with a valid answer in hand, may fail to be conclusive.</summary>
    private const int MostLateIterates = 5;

    /// <summary>Below this error the iterates have nothing left to show, so only the second number of them are tried.</summary>
    private const double RoundingError = 1e-13;

    private const int MostIteratesAtRounding = 2;

    private double _certificateDue = FirstProofError, _rayDue = FirstProofError;
    private int _lateIterates, _iteratesAtRounding;

    public StallDetector Stall { get; } = new(strategy.Loop, strategy.WarmStart is not null);

    /// <summary>
    /// Whether the form itself is solved. The user's figures can be met without that where a row's numbers are all tiny, and
    /// no attempt vouches for such a point.
    /// </summary>
    public bool HasConverged(double scaledError) => strategy.Loop.Textbook || scaledError <= ResidualAllowance * options.Tolerance;

    public IEnumerable<Candidate> Candidates(PathFollower path, Measures measures, bool hasValidAnswer)
    {
        if (!double.IsFinite(measures.Error))
            yield break;
        double tolerance = options.Tolerance;
        bool smallResiduals = measures.Error <= ResidualAllowance * tolerance
            || (program.Quadratic is not null && measures.ScaledError <= tolerance / ResidualAllowance);
        bool withinTolerance = measures.Gap <= tolerance && smallResiduals && HasConverged(measures.ScaledError);
        if (strategy.WarmStart is not null && path.Steps is > 0 and <= EarlierFaceSteps)
            yield return Candidate.EarlierFace;
        if (program.IsLinear && !strategy.Loop.Textbook && MayShowFace(path, measures, withinTolerance))
            yield return Candidate.Face;

        // Beside large terms, the figures of an iterate are mostly rounding, which the finish takes out.
        bool onlyRounding = measures.ScaledError <= DoubtfulError
            && path.Residuals.Complementarity <= tolerance * Math.Abs(path.Residuals.Objective);
        bool takesIterate = strategy.Loop.Textbook || tolerance > SolveOptions.DefaultTolerance;
        if (program.IsLinear ? withinTolerance && takesIterate : withinTolerance || onlyRounding)
            yield return Candidate.Point;

        // A linear program's iterate is projected into its limits; any other must have got there by itself.
        bool mayBeFeasible = program.IsLinear || measures.Primal <= ResidualAllowance * tolerance;
        bool faceIsOverdue = program.IsLinear && withinTolerance && _lateIterates > 0 && !hasValidAnswer;
        if (faceIsOverdue || (mayBeFeasible && measures.RelativeDistance < GapAllowance * options.EffectiveGap))
            yield return Candidate.PlanWithinGap;
        else if (mayBeFeasible && options.StayFeasible)
            yield return Candidate.Plan;

        if (measures.CertificateError <= _certificateDue)
        {
            _certificateDue = measures.CertificateError * ProofErrorFall;
            yield return Candidate.Certificate;
        }

        if (measures.RayError <= _rayDue)
        {
            _rayDue = measures.RayError * ProofErrorFall;
            yield return Candidate.Ray;
        }
    }

    public bool HasEnded(PathFollower path, Measures measures, bool hasValidAnswer)
    {
        bool seeksFace = program.IsLinear && !strategy.Loop.Textbook;
        if (hasValidAnswer || (seeksFace && measures.ScaledError <= TinyError))
            _lateIterates++;
        if (seeksFace && measures.ScaledError <= RoundingError)
            _iteratesAtRounding++;
        return Stall.HasStalled(path, measures) || _lateIterates > MostLateIterates
            || _iteratesAtRounding >= MostIteratesAtRounding;
    }

    /// <summary>A finish that fails costs most of an iteration, so it waits for a sign that the face is known.</summary>
    private bool MayShowFace(PathFollower path, Measures measures, bool withinTolerance)
    {
        if (measures.ScaledError <= DoubtfulError)
            return true;

        double fastFall = strategy.WarmStart is null ? FastFall : WarmFastFall;
        bool isDue = withinTolerance || measures.ScaledError <= FaceError || path.LastFall < fastFall;
        return isDue && (path.LastStep is null || OptimalFace.IsDistinct(path.Kkt.Weights.Layout, path.Point, path.Previous));
    }
}
