using Pipm.Model;

namespace Pipm;

/// <summary>One constraint of a result or of an unsolved program, or the crossed bounds of a variable in a conflict.</summary>
public sealed class ConstraintRow
{
    // A row can have many terms, so their text is made only for one who asks.
    private readonly RowExpressions? _expressions;
    private readonly int _row;
    private readonly bool _isIdle;

    internal ConstraintRow(LinearProgram program, Result? result, int row, double activity, RowExpressions expressions)
    {
        Problem = program.Name;
        Name = program.RowNames[row];
        Activity = activity;
        Dual = result?.Y[row] ?? double.NaN;
        LowerBound = program.Data.RowLower[row];
        UpperBound = program.Data.RowUpper[row];
        Basis = result?.Solution.Basis?.Rows[row].ToString() ?? "";
        _expressions = expressions;
        _row = row;
        _isIdle = result is { Options.Textbook: false } && expressions.IsIdle(row, result.X);
    }

    internal ConstraintRow(VariableRow variable)
    {
        Problem = variable.Problem;
        Name = variable.Name;
        Activity = variable.Value;
        Dual = variable.ReducedCost;
        LowerBound = variable.LowerBound;
        UpperBound = variable.UpperBound;
        Basis = variable.Basis;
    }

    /// <summary>The program's name.</summary>
    public string Problem { get; }

    /// <summary>The constraint's name.</summary>
    public string Name { get; }

    /// <summary>The value of its left-hand side.</summary>
    public double Activity { get; }

    /// <summary>The change in the objective per unit of right-hand side, or its weight in a proof of infeasibility.</summary>
    public double Dual { get; internal init; }

    /// <summary>The distance to the nearest limit; negative when the constraint is violated, and ∞ while its condition is off.</summary>
    public double Slack => _isIdle ? double.PositiveInfinity : Math.Min(Activity - LowerBound, UpperBound - Activity);

    /// <summary>Its lower limit, or −∞.</summary>
    public double LowerBound { get; }

    /// <summary>Its upper limit, or ∞.</summary>
    public double UpperBound { get; }

    /// <summary>
    /// Where its activity stands: <c>Basic</c>, <c>Lower</c>, <c>Upper</c>, <c>Fixed</c> or <c>Zero</c>; empty without a vertex.
    /// </summary>
    public string Basis { get; }

    /// <summary>Its terms as text, after its condition if it has one.</summary>
    public string Expression => _expressions?.Of(_row) ?? Name;

    /// <inheritdoc/>
    public override string ToString() => Name;
}
