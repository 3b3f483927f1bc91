namespace Pipm.Newton.Qr;

/// <summary>
/// The back end of <c>-Cg -Qr</c>: conjugate gradients on the cheaper of the primal's and the dual's normal equations,
/// preconditioned by a QR factor that is only as exact as they need.
/// </summary>
internal sealed class QrCgSolver : IKktSolver
{
    /// <summary>The share of the allowed error that conjugate gradients may leave. The rest is for the regularisation.</summary>
    private const double ErrorShare = 0.3;

    /// <summary>With an exact factor, what these few steps have not removed is rounding error.</summary>
    private const int ExactSteps = 6;

    private readonly ReducedSystem _system;
    private readonly StretchedColumns? _stretched;
    private readonly QrPreconditioner _preconditioner;
    private readonly SolveContext _context;
    private readonly CgSolve _first;
    private readonly FactorTrust _trust = new();
    private CgSolve? _second;
    private EarlierSolution? _earlier;

    /// <summary>Whether the present factor has served no solve yet.</summary>
    private bool _isFresh;

    /// <summary>The accuracy for which one step has been ample with the present factor, if any.</summary>
    private Accuracy? _ampleFor;

    public QrCgSolver(Weights weights, ColumnSweeps sweeps, SolveContext context)
    {
        QrAnalysis analysis = QrAnalysis.Of(weights, context);
        _context = context;
        _system = analysis.Dual is null ? new PrimalReduction(weights, sweeps) : DualReduction.Of(weights, analysis.Dual, context.Team);
        _stretched = analysis.Stretching is null ? null : new StretchedColumns(_system, analysis.Stretching);
        _preconditioner = new QrPreconditioner((WeightedColumns?)_stretched ?? _system, analysis, context);
        _first = new CgSolve(_system);
    }

    public int[] Border => _system.Border;

    public double UpdateCost => _preconditioner.UpdateCost;

    public double KnownError { get; private set; }

    private EarlierSolution? Guess => _earlier is { IsKept: true } ? _earlier : null;

    public void Update()
    {
        _system.Update();
        _stretched?.Update();
        _preconditioner.Update();
        _earlier?.Forget();
        _ampleFor = null;
        _isFresh = true;
    }

    public void Solve(KktVectors vectors, Accuracy accuracy)
    {
        KktVectors reduced = Start(_first, vectors, 0, accuracy);
        bool isChecked = Converge(_first, null, accuracy);
        double error = Finish(_first, reduced, vectors);
        if (isChecked)
            NoteError(error, accuracy, _first.Steps == 1);
    }

    public void Solve(KktVectors first, KktVectors second, Accuracy accuracy)
    {
        _second ??= new CgSolve(_system);
        KktVectors firstReduced = Start(_first, first, 0, accuracy), secondReduced = Start(_second, second, 1, accuracy);
        bool isChecked = Converge(_first, _second, accuracy);
        double error = Math.Max(Finish(_first, firstReduced, first), Finish(_second, secondReduced, second));
        if (isChecked)
            NoteError(error, accuracy, _first.Steps == 1 && _second.Steps == 1);
    }

    /// <summary>Takes one step where that is known to be ample, and else iterates. Returns whether the errors were measured.</summary>
    private bool Converge(CgSolve first, CgSolve? second, Accuracy accuracy)
    {
        double allowed = _system.AllowedError(accuracy);
        if (_isFresh && _trust.TryTrust(allowed, out double expectedError) && _preconditioner.IsExact && double.IsFinite(allowed))
        {
            _ampleFor = accuracy;
            KnownError = expectedError;
            _isFresh = false;
        }

        if (_ampleFor != accuracy || !first.IsActive || second?.IsActive == false)
        {
            Iterate(first, second);
            return true;
        }

        _preconditioner.Apply(first.Preconditioned, second?.Preconditioned);
        first.StepOnce();
        second?.StepOnce();
        return false;
    }

    /// <summary>
    /// When one step ends an exact factor's first solves far within their error, its others are not checked. The same holds for the
    /// rounds of a projection, which ask for no absolute error and measure their own.
    /// </summary>
    private void NoteError(double error, Accuracy accuracy, bool tookOneStep)
    {
        KnownError = error / _system.AllowedError(accuracy);
        bool isAmple = tookOneStep && _preconditioner.IsExact && KnownError < FactorTrust.Ample;
        bool isProjection = double.IsInfinity(accuracy.Primal);
        if (isAmple && (_isFresh || isProjection))
            _ampleFor = accuracy;
        if (isAmple && _isFresh && !isProjection)
            _trust.NoteFirstError(error);
        _isFresh = false;
    }

    private KktVectors Start(CgSolve solve, KktVectors vectors, int slot, Accuracy accuracy)
    {
        KktVectors reduced = _system.Reduce(vectors, slot);
        solve.Start(reduced, Guess, ErrorShare * _system.AllowedError(accuracy), accuracy.Relative);
        if (solve.IsActive)
            _context.Counts.NoteCgTolerance(solve.RelativeTolerance);
        return reduced;
    }

    private double Finish(CgSolve solve, KktVectors reduced, KktVectors vectors)
    {
        solve.Finish();

        // Where one step from zero is enough, a guess has nothing to save.
        if (solve.Steps > 1 || Guess is not null)
            (_earlier ??= new EarlierSolution(_system)).Keep(reduced, solve.RightSideSize);
        _system.Expand(reduced, vectors);
        _context.Counts.CgIterations += solve.Steps;
        _preconditioner.NoteSolve();
        return solve.Error;
    }

    /// <summary>Steps until the solves converge, with a more exact factor each time that one does not get them there.</summary>
    private void Iterate(CgSolve first, CgSolve? second)
    {
        while (!_preconditioner.IsExact)
        {
            Run(first, second, _preconditioner.MostSteps, isExact: false);
            if (first.HasConverged && second?.HasConverged != false)
                return;

            _preconditioner.Improve();
            first.Restart();
            second?.Restart();
        }

        Run(first, second, ExactSteps, isExact: true);
    }

    private void Run(CgSolve first, CgSolve? second, int mostSteps, bool isExact)
    {
        for (int step = 0; step < mostSteps && (first.IsActive || second?.IsActive == true); step++)
        {
            _context.Cancellation.ThrowIfCancellationRequested();
            CgSolve one = first.IsActive ? first : second!;
            CgSolve? other = first.IsActive && second?.IsActive == true ? second : null;
            _preconditioner.Apply(one.Preconditioned, other?.Preconditioned);
            one.Step(isExact);
            other?.Step(isExact);
        }
    }
}
