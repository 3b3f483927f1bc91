using static Pipm.Newton.NewtonTuning.CgSteps;
using static Pipm.Newton.NewtonTuning.Checks;

namespace Pipm.Newton.Qr;

/// <summary>
/// The back end of <c>-Cg -Qr</c>: conjugate gradients on the cheaper of the primal's and the dual's normal equations,
/// preconditioned by a QR factor that is only as exact as they need.
/// </summary>
internal sealed class QrCgSolver : IKktSolver
{
    private readonly ReducedSystem _system;
    private readonly StretchedColumns? _stretched;
    private readonly QrPreconditioner _preconditioner;
    private readonly SolveContext _context;
    private readonly CgSolve _cg;
    private EarlierSolution? _earlier;

    /// <summary>Whether the present factor has served no solve yet.</summary>
    private bool _isFresh;

    /// <summary>An accuracy that one step with the present factor has met with room to spare, and the error that it left.</summary>
    private (Accuracy Accuracy, double Error)? _oneStep;

    public QrCgSolver(Weights weights, ColumnSweeps sweeps, SolveContext context)
    {
        QrAnalysis analysis = QrAnalysis.Of(weights, context);
        _context = context;
        _system = analysis.Dual is null ? new PrimalReduction(weights, sweeps) : DualReduction.Of(weights, analysis.Dual, context.Team);
        _stretched = analysis.Stretching is null ? null : new StretchedColumns(_system, analysis.Stretching);
        _preconditioner = new QrPreconditioner((WeightedColumns?)_stretched ?? _system, analysis, context);
        _cg = new CgSolve(_system);
    }

    public int[] Border => _system.Border;

    public double UpdateCost => _preconditioner.UpdateCost;

    public double KnownError { get; private set; }

    public void Update()
    {
        _system.Update();
        _stretched?.Update();
        _preconditioner.Update();
        _earlier?.Forget();
        _oneStep = null;
        _isFresh = true;
    }

    public void Solve(KktVectors vectors, Accuracy accuracy)
    {
        KktVectors reduced = _system.Reduce(vectors);
        EarlierSolution? guess = _earlier is { IsKept: true } ? _earlier : null;
        _cg.Start(reduced, guess, ErrorShare * _system.AllowedError(accuracy), accuracy.Relative);
        if (_cg.IsActive)
            _context.Counts.NoteCgTolerance(_cg.RelativeTolerance);

        if (_cg.IsActive && _oneStep is { } earlier && earlier.Accuracy == accuracy)
        {
            _preconditioner.Apply(_cg.Preconditioned);
            _cg.StepOnce();
            KnownError = earlier.Error;
        }
        else
        {
            Iterate();
            NoteError(accuracy);
        }

        _cg.Finish();

        // Where one step from zero is enough, a guess has nothing to save.
        if (_cg.Steps > 1 || guess is not null)
            (_earlier ??= new EarlierSolution(_system)).Keep(reduced, _cg.RightSideSize);
        _system.Expand(reduced, vectors);
        _context.Counts.CgIterations += _cg.Steps;
        _preconditioner.NoteSolve();
    }

    /// <summary>
    /// When one step ends an exact factor's first solve far within its error, its others take one step unchecked. The same holds for
    /// the rounds of a projection, which ask for no absolute error and measure their own.
    /// </summary>
    private void NoteError(Accuracy accuracy)
    {
        KnownError = _cg.Error / _system.AllowedError(accuracy);
        bool isProjection = double.IsInfinity(accuracy.Primal);
        if (_cg.Steps == 1 && _preconditioner.IsExact && KnownError < NegligibleError && (_isFresh || isProjection))
            _oneStep = (accuracy, KnownError);
        _isFresh = false;
    }

    /// <summary>Steps until the solve converges, with a more exact factor each time that one does not get it there.</summary>
    private void Iterate()
    {
        while (!_preconditioner.IsExact)
        {
            Run(_preconditioner.MostSteps, isExact: false);
            if (_cg.HasConverged)
                return;
            _preconditioner.Improve();
            _cg.Restart();
        }

        Run(ExactSteps, isExact: true);
    }

    private void Run(int mostSteps, bool isExact)
    {
        for (int step = 0; step < mostSteps && _cg.IsActive; step++)
        {
            _context.Cancellation.ThrowIfCancellationRequested();
            _preconditioner.Apply(_cg.Preconditioned);
            _cg.Step(isExact);
        }
    }
}
