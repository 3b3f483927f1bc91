using Pipm.LinearAlgebra.Ordering;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Qr;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using Pipm.Newton.Structure;

namespace Pipm.Newton.Qr;

/// <summary>
/// Decides how exact each factor is. Where QR costs many steps of conjugate gradients it is done in single precision, and where
/// it costs very many it takes only the columns that carry weight, in an order of their own, and while the weights change slowly it
/// is kept. Each saving is held against the
/// steps that it causes, in operation counts.
/// </summary>
internal sealed class QrPreconditioner
{
    /// <summary>What a step takes for an entry of C, a column of C, an entry of R, a row, and a row of a low-rank update.</summary>
    private const double EntryWork = 20, ColumnWork = 36, FactorEntryWork = 12, RowWork = 150, UpdateWork = 40;

    /// <summary>Single precision adds about this many steps to an iteration, and is not tried where it saves less.</summary>
    private const double SingleSteps = 4;

    /// <summary>The most that its steps are expected to grow from one iteration to the next.</summary>
    private const double MostGrowth = 3;

    /// <summary>Early iterations take tens of steps with the factor of the one before, so a cheaper factor than this is not kept.</summary>
    private const double WorthKeeping = 150;

    /// <summary>Leverage scores and the analysis of a selection take as long as this many steps.</summary>
    private const double SelectionSteps = 60;

    /// <summary>With those and its further steps, a selection seldom beats a whole factor that costs fewer steps than this.</summary>
    private const double WorthSelecting = 220;

    /// <summary>The first selection has only the diagonal to go by, and takes many more steps.</summary>
    private const double WorthSelectingBlind = 800;

    /// <summary>A selection with more than these shares of the columns, or of the work, saves too little.</summary>
    private const double MostColumns = 0.9, MostWork = 0.7;

    /// <summary>
    /// The columns that carry weight grow fewer as a solve goes on, so no wait for the next selection is longer than this.
    /// </summary>
    private const int LongestWait = 8;

    /// <summary>
    /// The leverage that a column needs: at first, and at most. Above that the steps multiply, and the factor hardly shrinks.
    /// </summary>
    private const double FirstLeverage = 0.15, MostLeverage = 0.21;

    /// <summary>It moves by the first factor towards where steps and factor cost alike, and falls by the second after a failure.</summary>
    private const double LeverageMove = 1.4, LeverageFall = 4;

    /// <summary>Conjugate gradients that need a lower one than this are held up by something else.</summary>
    private const double LeastLeverage = 0.004;

    /// <summary>A solve may take this many steps with an inexact factor, however cheap that is: whole, or of a selection.</summary>
    private const int WholeSteps = 6, SelectedSteps = 100;

    /// <summary>
    /// A solve with a whole factor takes about this many steps. A selection's factor takes as long as the second many solves.
    /// </summary>
    private const double StepsPerSolve = 3, SelectedUpdateCost = 4;

    private readonly WeightedColumns _system;
    private readonly int[] _border;
    private readonly SolveContext _context;
    private readonly QrFactor _whole;
    private readonly LeverageScores? _scores;
    private QrFactor? _factor;

    /// <summary>For the whole factor and for selections. The weights only spread further, so single precision does not come back.</summary>
    private Precision _precision, _selectedPrecision;
    private double _leverage = FirstLeverage, _stepsPerSolve = double.PositiveInfinity;

    /// <summary>Whether the factor is that of the weights before, and whether keeping one has paid so far.</summary>
    private bool _isKept, _mayKeep = true;

    /// <summary>The solves with the present factor, and their steps.</summary>
    private int _solves, _steps;

    /// <summary>After a selection that did not pay, the next one waits, twice as many updates each time.</summary>
    private int _wait, _nextWait = 1;

    public QrPreconditioner(WeightedColumns system, QrAnalysis analysis, SolveContext context)
    {
        (_system, _border, _context) = (system, analysis.Border, context);
        int[] columns = Patterns.Without(Patterns.ColumnsWith(system.Matrix, 2, int.MaxValue), _border);
        _whole = new QrFactor(system, columns, _border, analysis.Symbolic, context);
        _precision = SavedBySingle(_whole) > SingleSteps ? Precision.Single : Precision.Double;
        _selectedPrecision = _precision;
        _scores = InSteps(_whole) > WorthSelecting ? new LeverageScores(system) : null;
        _wait = InSteps(_whole) > WorthSelectingBlind ? 0 : 1;
        UpdateCost = _scores is not null ? SelectedUpdateCost : 1 + (InSteps(_whole) / StepsPerSolve);
    }

    /// <inheritdoc cref="IKktSolver.UpdateCost"/>
    public double UpdateCost { get; }

    /// <summary>Whether no better factor can be had.</summary>
    public bool IsExact => _factor == _whole && _precision == Precision.Double && !_isKept;

    /// <summary>The steps after which a solve is better served by <see cref="Improve"/>.</summary>
    public int MostSteps => (int)(_factor == _whole ? WholeSteps + (InSteps(_whole) / 4) : SelectedSteps + InSteps(_factor!));

    /// <summary>Factors for new weights.</summary>
    public void Update()
    {
        bool keep = IsWorthKeeping();
        if (_factor == _whole && !_isKept)
            ReviewPrecision();
        else if (_factor != _whole && _factor is not null)
            ReviewSelection(_factor);

        _wait = Math.Max(_wait - 1, -1);
        if (keep)
            (_isKept, _solves, _steps) = (true, 0, 0);
        else
            Factor(maySelect: _wait < 0);
    }

    /// <summary>Factors more exactly for the same weights.</summary>
    public void Improve()
    {
        if (_isKept)
        {
            _mayKeep = false;
            Factor(maySelect: false);
            return;
        }

        bool wasSelection = _factor != _whole;
        if (wasSelection)
            _leverage /= LeverageFall;
        else
            _precision = Precision.Double;

        if (!wasSelection || HasLostPivots(_factor!))
            _selectedPrecision = Precision.Double;
        Factor(maySelect: wasSelection);
    }

    /// <inheritdoc cref="QrFactor.Solve"/>
    public void Apply(double[] x, double[]? y)
    {
        _steps += y is null ? 1 : 2;
        _factor!.Solve(x, y);
    }

    public void NoteSolve() => _solves++;

    private double StepWork(QrFactor factor) =>
        1 + (EntryWork * _system.Matrix.Nonzeros) + (ColumnWork * _system.Matrix.Columns) + (FactorEntryWork * factor.Symbolic.Entries)
        + ((RowWork + (UpdateWork * _border.Length)) * _system.Matrix.Rows);

    private Precision PrecisionOf(QrFactor factor) => factor == _whole ? _precision : _selectedPrecision;

    private double InSteps(QrFactor factor) => factor.Work(PrecisionOf(factor)) / StepWork(factor);

    private double SavedBySingle(QrFactor factor) => (factor.Work(Precision.Double) - factor.Work(Precision.Single)) / StepWork(factor);

    /// <summary>The weights change faster as a solve goes on, so keeping ends for good once it saves little.</summary>
    private bool IsWorthKeeping()
    {
        double steps = InSteps(_whole);
        if (_factor != _whole || steps < WorthKeeping)
            return false;

        _mayKeep &= _isKept ? _steps < steps / 2 : _steps <= WholeSteps * _solves;
        return _mayKeep && (!_isKept || MostGrowth * _steps < steps / 2);
    }

    private void ReviewPrecision()
    {
        if (_steps == 0)
            return;

        // Near the end of its range the steps grow by about the same factor in each iteration.
        double growth = Math.Clamp((double)_steps / _solves / _stepsPerSolve, 1, MostGrowth);
        _stepsPerSolve = (double)_steps / _solves;
        if ((growth * _steps) - _solves > SavedBySingle(_whole))
            (_precision, _selectedPrecision) = (Precision.Double, Precision.Double);
    }

    private void ReviewSelection(QrFactor factor)
    {
        double factorSteps = InSteps(factor);
        if (_steps > factorSteps && HasLostPivots(factor))
            _selectedPrecision = Precision.Double;

        if (_steps > LeverageMove * factorSteps)
            _leverage = Math.Max(_leverage / LeverageMove, LeverageFall * LeastLeverage);
        else if (factorSteps > LeverageMove * _steps)
            _leverage = Math.Min(_leverage * LeverageMove, MostLeverage);

        if ((SelectionSteps + factorSteps + _steps) * StepWork(factor) > _whole.Work(_precision))
            Postpone();
        else
            _nextWait = 1;
    }

    /// <summary>The steps alone do not show whether a selection is held up by its columns or by its precision.</summary>
    private bool HasLostPivots(QrFactor factor) => PrecisionOf(factor) == Precision.Single && factor.CountLostPivots() > 0;

    private void Postpone()
    {
        _wait = _nextWait;
        _nextWait = Math.Min(2 * _nextWait, LongestWait);
    }

    private void Factor(bool maySelect)
    {
        QrFactor? selected = null;
        if (maySelect && _scores is not null)
        {
            selected = _leverage < LeastLeverage ? null : Select(_scores);
            if (selected is null)
                Postpone();
            _leverage = Math.Max(_leverage, LeastLeverage);
        }

        _factor = selected ?? _whole;
        (_isKept, _solves, _steps) = (false, 0, 0);
        _factor.Update(PrecisionOf(_factor), selected is null ? null : _scores!.LeftOut);
        _scores?.NoteWeights();
    }

    /// <summary>Analyses the columns that carry weight. Null if they are too many to pay.</summary>
    private QrFactor? Select(LeverageScores scores)
    {
        SparseMatrix c = _system.Matrix;
        CancellationToken cancellation = _context.Cancellation;
        scores.Estimate(_factor, cancellation);
        int[] kept = scores.Select(_whole.Columns, _leverage);
        if (kept.Length > MostColumns * _whole.Columns.Length)
            return null;

        _factor = null;
        _context.ReleaseScratch();
        SparseMatrix byRow = Patterns.Transpose(c, kept, out _);
        SymmetricPattern graph = SystemGraph.Build(Patterns.Transpose(byRow), byRow, [], asNodes: false, cancellation);
        SymbolicFactor symbolic = SymbolicFactor.Analyze(graph, FillOrdering.Quick(graph, null, cancellation).Permutation, cancellation);

        // The quick order can lose more than the columns gain, and then the whole factor's order is better.
        if (symbolic.Flops > MostWork * _whole.Symbolic.Flops)
        {
            SymbolicFactor inherited = SymbolicFactor.Analyze(graph, _whole.Symbolic.Permutation, cancellation);
            symbolic = inherited.Flops < symbolic.Flops ? inherited : symbolic;
        }

        var factor = new QrFactor(_system, kept, _border, symbolic, _context);
        return factor.Work(_selectedPrecision) > MostWork * _whole.Work(_precision) ? null : factor;
    }
}
