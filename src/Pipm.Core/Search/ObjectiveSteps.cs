namespace Pipm.Search;

/// <summary>Where only integer columns have costs, and those have a common divisor, the objective moves in steps.</summary>
internal sealed class ObjectiveSteps
{
    /// <summary>In steps: a bound this little above a possible value still admits it, and a cutoff stands this far above one.</summary>
    private const double Doubt = 1e-4, Margin = 1e-3;

    /// <summary>A count of steps beyond this has lost the digits that the margins need.</summary>
    private const double MostSteps = 1e10;

    private readonly double _offset;
    private readonly double? _step;

    public ObjectiveSteps(SearchModel model)
    {
        _offset = model.Linear.Offset;
        if (Enumerable.Range(0, model.Columns).All(j => model.Cost[j] == 0 || model.IsInteger[j]))
            _step = 1 / WholeNumbers.CommonFactor(model.Cost);
    }

    /// <summary>The least possible objective that is not under a bound.</summary>
    public double RoundUp(double bound) => Steps(bound) is { } steps ? Math.Max(bound, ValueOf(Math.Ceiling(steps - Doubt))) : bound;

    /// <summary>A part of the search whose bound is above the result holds no objective under the one given.</summary>
    public double CutoffFor(double sought) =>
        Steps(sought) is { } steps ? Math.Min(sought, ValueOf(Math.Ceiling(steps) - 1 + Margin)) : sought;

    private double? Steps(double value) =>
        (value - _offset) / _step is { } steps && (Math.Abs(value) + Math.Abs(_offset)) / _step < MostSteps ? steps : null;

    private double ValueOf(double steps) => _offset + (steps * _step!.Value);
}
