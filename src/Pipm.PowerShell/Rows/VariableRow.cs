namespace Pipm;

/// <summary>One variable of a result.</summary>
public sealed class VariableRow
{
    internal VariableRow(Result result, int column)
    {
        LinearProgram program = result.LinearProgram;
        Problem = program.Name;
        Name = program.ColumnNames[column];
        Value = result.X[column];
        ReducedCost = result.Z[column];
        Cost = program.Data.Cost[column];
        LowerBound = program.Data.ColumnLower[column];
        UpperBound = program.Data.ColumnUpper[column];
    }

    /// <summary>The program's name.</summary>
    public string Problem { get; }

    /// <summary>The variable's name.</summary>
    public string Name { get; }

    /// <summary>Its value; NaN when the program is infeasible.</summary>
    public double Value { get; }

    /// <summary>Its cost less what the constraints' duals charge for it.</summary>
    public double ReducedCost { get; }

    /// <summary>Its coefficient in the objective.</summary>
    public double Cost { get; }

    /// <summary>Its lower bound, or −∞.</summary>
    public double LowerBound { get; }

    /// <summary>Its upper bound, or ∞.</summary>
    public double UpperBound { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
