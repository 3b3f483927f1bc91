using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Qr;
using static Pipm.Newton.NewtonTuning.InexactFactors;

namespace Pipm.Newton.Qr;

/// <summary>
/// Decides how exact each factor is. The more steps of conjugate gradients a QR costs, the more is saved on it: it is done in
/// single precision, or made by <see cref="Thinning"/> or from a <see cref="ColumnSelection"/>. Each saving is held against
/// the steps that it causes, in operation counts.
/// </summary>
internal sealed class QrPreconditioner
{
    private readonly QrFactor _whole;
    private readonly ColumnSelection? _selection;
    private readonly Thinning? _thinning;
    private QrFactor? _factor;
    private bool _isThinned;

    /// <summary>The weights only spread further, so single precision does not come back, here or in the whole factor.</summary>
    private Precision _selectedPrecision;

    /// <summary>The solves with the present factor, and their steps.</summary>
    private int _solves, _steps;
    private int _reviews;
    private double _earlierStepsPerSolve = double.PositiveInfinity;

    public QrPreconditioner(WeightedColumns system, QrAnalysis analysis, SolveContext context)
    {
        int[] columns = Patterns.Without(Patterns.ColumnsWith(system.Matrix, 2, int.MaxValue), analysis.Border);
        _whole = new QrFactor(system, columns, analysis.Border, analysis.Symbolic, context);
        _whole.Precision = _whole.StepsSavedBySingle > SingleSteps ? Precision.Single : Precision.Double;
        _selectedPrecision = _whole.Precision;
        if (ColumnSelection.MayPay(system, _whole))
            (_selection, _thinning) = (new ColumnSelection(system, _whole, context), new Thinning(system, _whole, context));
    }

    /// <inheritdoc cref="IKktSolver.UpdateCost"/>
    /// <remarks>A solve is priced by the steps that those with the present factor have taken, and one more for its own passes.</remarks>
    public double UpdateCost
    {
        get
        {
            double update = _factor is null || _factor == _whole ? _whole.Steps : _factor.Steps + NewtonTuning.Selections.AnalysisSteps;
            return 1 + (update / (1 + Math.Max((double)_steps / Math.Max(_solves, 1), 1)));
        }
    }

    /// <summary>Whether no better factor can be had.</summary>
    public bool IsExact => _factor == _whole && _whole.Precision == Precision.Double;

    /// <summary>The steps after which a solve is better served by <see cref="Improve"/>.</summary>
    public int MostSteps => _isThinned
        ? (int)Math.Min(_thinning!.StepsFor(_factor!) - _steps, int.MaxValue)
        : (_factor == _whole ? WholeSteps : SelectedSteps) + (int)(_factor!.Steps / SolvesPerFactor);

    /// <summary>Takes in new weights.</summary>
    public void Update()
    {
        if (_factor == _whole)
            ReviewPrecision();
        else if (_factor is not null && !_isThinned)
            ReviewSelection(_factor);
        QrFactor? thinned = _thinning?.Next();
        _isThinned = thinned is not null;
        Use(thinned ?? _selection?.Select(_factor, _selectedPrecision) ?? _whole);
    }

    /// <summary>Factors more exactly for the same weights.</summary>
    public void Improve()
    {
        QrFactor? selected = null;
        if (_factor == _whole)
        {
            EndSinglePrecision();
        }
        else if (_isThinned)
        {
            _thinning!.End();
            _isThinned = false;
            selected = _selection!.Select(_factor, _selectedPrecision);
        }
        else
        {
            if (_factor!.HasLostPivots())
                _selectedPrecision = Precision.Double;
            _selection!.NoteFailure(_factor);
            selected = _selection.Select(_factor, _selectedPrecision);
        }

        Use(selected ?? _whole);
    }

    /// <inheritdoc cref="QrFactor.Solve"/>
    public void Apply(double[] x)
    {
        _steps++;
        _factor!.Solve(x);
    }

    public void NoteSolve() => _solves++;

    private void Use(QrFactor factor)
    {
        _factor = factor;
        (_solves, _steps) = (0, 0);

        factor.Update(factor == _whole || _isThinned ? null : _selection!.LeftOut);
        _selection?.NoteWeights();
    }

    /// <summary>Near the end of single precision's range, the steps grow by about the same factor in each iteration.</summary>
    private void ReviewPrecision()
    {
        if (_steps == 0)
            return;

        double stepsPerSolve = (double)_steps / _solves, growth = Math.Clamp(stepsPerSolve / _earlierStepsPerSolve, 1, MostGrowth);

        // The solves of a cold start ask for few digits, so they are no measure of the next.
        _earlierStepsPerSolve = ++_reviews > 1 ? stepsPerSolve : double.PositiveInfinity;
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
