using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Qr;

namespace Pipm.Newton.Qr;

/// <summary>
/// Decides how exact each factor is. The more steps of conjugate gradients a QR costs, the more is saved on it: it is done in
/// single precision, kept while the weights change slowly, or made from a <see cref="ColumnSelection"/>. Each saving is held
/// against the steps that it causes, in operation counts.
/// </summary>
internal sealed class QrPreconditioner
{
    /// <summary>Single precision adds about this many steps to an iteration, and is not tried where it saves less.</summary>
    private const double SingleSteps = 4;

    /// <summary>The most that an inexact factor's steps are expected to grow from one iteration to the next.</summary>
    private const double MostGrowth = 3;

    /// <summary>Early iterations take tens of steps with the factor of the one before, so a cheaper factor is not kept.</summary>
    private const double WorthKeeping = 150;

    /// <summary>A solve may take this many steps with an inexact factor, however cheap that is: whole, or of a selection.</summary>
    private const int WholeSteps = 6, SelectedSteps = 120;

    /// <summary>The factor is to serve about this many solves, so one solve may take that share of its cost.</summary>
    private const double SolvesPerFactor = 4;

    private readonly QrFactor _whole;
    private readonly ColumnSelection? _selection;
    private QrFactor? _factor;

    /// <summary>The weights only spread further, so single precision does not come back, here or in the whole factor.</summary>
    private Precision _selectedPrecision;

    /// <summary>Whether the factor is that of earlier weights, and whether keeping one has paid so far.</summary>
    private bool _isKept, _mayKeep = true;

    /// <summary>The solves with the present factor and weights, and their steps.</summary>
    private int _solves, _steps;
    private double _earlierStepsPerSolve = double.PositiveInfinity;

    public QrPreconditioner(WeightedColumns system, QrAnalysis analysis, SolveContext context)
    {
        int[] columns = Patterns.Without(Patterns.ColumnsWith(system.Matrix, 2, int.MaxValue), analysis.Border);
        _whole = new QrFactor(system, columns, analysis.Border, analysis.Symbolic, context);
        _whole.Precision = _whole.StepsSavedBySingle > SingleSteps ? Precision.Single : Precision.Double;
        _selectedPrecision = _whole.Precision;
        _selection = ColumnSelection.MayPay(system, _whole) ? new ColumnSelection(system, _whole, context) : null;
    }

    /// <inheritdoc cref="IKktSolver.UpdateCost"/>
    /// <remarks>A solve is priced by the steps that those with the present factor have taken, and one more for its own passes.</remarks>
    public double UpdateCost
    {
        get
        {
            double update = _factor is null || _factor == _whole ? _whole.Steps : _factor.Steps + ColumnSelection.AnalysisSteps;
            return 1 + (update / (1 + Math.Max((double)_steps / Math.Max(_solves, 1), 1)));
        }
    }

    /// <summary>Whether no better factor can be had.</summary>
    public bool IsExact => _factor == _whole && _whole.Precision == Precision.Double && !_isKept;

    /// <summary>The steps after which a solve is better served by <see cref="Improve"/>.</summary>
    public int MostSteps => (_factor == _whole ? WholeSteps : SelectedSteps) + (int)(_factor!.Steps / SolvesPerFactor);

    /// <summary>Takes in new weights.</summary>
    public void Update()
    {
        bool keep = _factor == _whole && ReviewKeeping();
        if (_factor == _whole && !_isKept)
            ReviewPrecision();
        else if (_factor != _whole && _factor is not null)
            ReviewSelection(_factor);

        if (keep)
            Use(_whole, isKept: true);
        else
            Use(_selection?.Select(_factor, _selectedPrecision) ?? _whole, isKept: false);
    }

    /// <summary>Factors more exactly for the same weights.</summary>
    public void Improve()
    {
        QrFactor? selected = null;
        if (_isKept)
        {
            _mayKeep = false;
        }
        else if (_factor == _whole)
        {
            EndSinglePrecision();
        }
        else
        {
            if (_factor!.HasLostPivots())
                _selectedPrecision = Precision.Double;
            _selection!.NoteFailure(_factor);
            selected = _selection.Select(_factor, _selectedPrecision);
        }

        Use(selected ?? _whole, isKept: false);
    }

    /// <inheritdoc cref="QrFactor.Solve"/>
    public void Apply(double[] x, double[]? y)
    {
        _steps += y is null ? 1 : 2;
        _factor!.Solve(x, y);
    }

    public void NoteSolve() => _solves++;

    private void Use(QrFactor factor, bool isKept)
    {
        (_factor, _isKept) = (factor, isKept);
        (_solves, _steps) = (0, 0);
        if (isKept)
            return;

        factor.Update(factor == _whole ? null : _selection!.LeftOut);
        _selection?.NoteWeights();
    }

    /// <summary>Whether to keep the whole factor. The weights change ever faster, so that ends for good once it saves little.</summary>
    private bool ReviewKeeping()
    {
        double worthwhile = _whole.Steps / 2;
        _mayKeep &= _whole.Steps > WorthKeeping && _steps <= (_isKept ? worthwhile : WholeSteps * _solves);
        return _mayKeep && (!_isKept || MostGrowth * _steps < worthwhile);
    }

    /// <summary>Near the end of single precision's range, the steps grow by about the same factor in each iteration.</summary>
    private void ReviewPrecision()
    {
        if (_steps == 0)
            return;

        double stepsPerSolve = (double)_steps / _solves, growth = Math.Clamp(stepsPerSolve / _earlierStepsPerSolve, 1, MostGrowth);
        _earlierStepsPerSolve = stepsPerSolve;
        if ((growth * _steps) - _solves > _whole.StepsSavedBySingle)
            EndSinglePrecision();
    }

    /// <summary>The steps alone do not show whether a selection is held up by its columns or by its precision.</summary>
    private void ReviewSelection(QrFactor selected)
    {
        if (_steps > selected.Steps && selected.HasLostPivots())
            _selectedPrecision = Precision.Double;
        _selection!.Review(selected, _steps);
    }

    private void EndSinglePrecision()
    {
        _whole.Precision = Precision.Double;
        _selectedPrecision = Precision.Double;
    }
}
