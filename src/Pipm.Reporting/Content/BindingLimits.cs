using Pipm.Model;
using Pipm.Planning;
using Pipm.Verification;

namespace Pipm.Reporting.Content;

/// <summary>
/// The constraints that a plan uses to their limit, with their prices and, for a vertex, their ranges. They are given by family,
/// since thousands of balances would otherwise crowd out the few capacities.
/// </summary>
internal sealed class BindingLimits
{
    /// <summary>A row binds when its slack is below this share of its terms, which is more than a solve leaves.</summary>
    private const double SlackShare = 1e-7;

    private readonly Result _result;
    private readonly ProgramData _data;
    private readonly CompensatedSum[] _activity;
    private readonly HashSet<int> _switchedOff;
    private readonly VertexReport? _vertex;

    public BindingLimits(Result result, CancellationToken cancellation)
    {
        _result = result;
        _data = result.LinearProgram.Folded.Data;
        _activity = Sums.Activities(_data, result.X);
        _switchedOff = [.. (_data.Discrete?.Indicators ?? []).Where(rule => !rule.IsOn(result.X)).Select(rule => rule.Row)];
        HasPrices = result.Outcome == Status.Optimal && !Array.Exists(result.Y, double.IsNaN)
            && (_data.Discrete is null || Array.Exists(result.Y, price => price != 0));
        _vertex = HasPrices && result.IsVertex ? new VertexReport(result, cancellation) : null;
    }

    /// <summary>Only an optimum has prices, and with whole numbers they may all be zero, which says nothing.</summary>
    public bool HasPrices { get; }

    public bool HasRanges => _vertex is not null;

    /// <summary>The headers of <see cref="Figures"/>.</summary>
    public string[] FigureNames => HasRanges ? ["Price", "From", "To"] : HasPrices ? ["Price"] : [];

    /// <summary>What the prices mean; empty without them.</summary>
    public string Explanation => !HasPrices ? "" : string.Concat(
        $"A price is the change in the {(_data.Objectives.Length > 0 ? "last " : "")}objective when the limit rises by one unit",
        _data.Discrete is null ? "." : " and the whole numbers stay as they are.",
        HasRanges ? " It holds while that limit, alone, stays between From and To."
        : _data.IsLinear && !_result.Options.WantsVertex ? " Solve with -Vertex to see how far each price holds." : "");

    /// <summary>The program's own rows, under their family or null.</summary>
    public IEnumerable<IGrouping<Family?, int>> RowsByFamily()
    {
        LinearProgram program = _result.LinearProgram;
        var index = NameIndex.OfConstraints(program);
        HashSet<string> sums = DefinedSums.NamesIn(program);
        return Enumerable.Range(0, program.Rows)
            .Where(row => !RobustProgram.IsHelperRow(program.RowNames[row]) && !sums.Contains(program.RowNames[row]))
            .GroupBy(row => index.FamilyOf(program.RowNames[row], out _));
    }

    /// <summary>
    /// With cones a priced row may stop a little short of its limit, and one with a limit of 0 then has no terms to speak of.
    /// </summary>
    public bool Binds(int row)
    {
        double limit = Limit(row), slack = Math.Abs(_activity[row].Value - limit);
        double terms = _activity[row].Size + Math.Abs(limit) + (_data.IsLinear ? 0 : 1);
        return double.IsFinite(limit) && !_switchedOff.Contains(row) && (IsEquation(row) || slack <= SlackShare * terms);
    }

    public string Relation(int row) => IsEquation(row) ? "=" : IsAtUpper(row) ? "≤" : "≥";

    public double Limit(int row) => IsAtUpper(row) ? _data.RowUpper[row] : _data.RowLower[row];

    public double[] Figures(int row) =>
        _vertex?.RhsRange(row) is (double from, double to) ? [_result.Y[row], from, to] : HasPrices ? [_result.Y[row]] : [];

    private bool IsEquation(int row) => _data.RowLower[row] == _data.RowUpper[row];

    private bool IsAtUpper(int row) => _data.RowUpper[row] - _activity[row].Value <= _activity[row].Value - _data.RowLower[row];
}
