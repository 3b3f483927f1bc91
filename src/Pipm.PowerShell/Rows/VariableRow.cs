namespace Pipm;

/// <summary>One variable of a result, or of a program that has not been solved.</summary>
public sealed class VariableRow
{
    internal VariableRow(LinearProgram program, Result? result, int column)
    {
        Problem = program.Name;
        Name = program.ColumnNames[column];
        Value = result?.X[column] ?? double.NaN;
        ReducedCost = result?.Z[column] ?? double.NaN;
        Cost = program.Folded.Data.Cost[column];
        LowerBound = program.Data.ColumnLower[column];
        UpperBound = program.Data.ColumnUpper[column];
        Basis = result?.Solution.Basis?.Columns[column].ToString() ?? "";
        IsInteger = program.Data.IsInteger(column);
    }

    /// <summary>The program's name.</summary>
    public string Problem { get; }

    /// <summary>The variable's name.</summary>
    public string Name { get; }

    /// <summary>Its value; NaN when the program is infeasible or unsolved.</summary>
    public double Value { get; }

    /// <summary>Its cost less what the constraints' duals charge for it.</summary>
    public double ReducedCost { get; }

    /// <summary>Its coefficient in the objective; of several, in the last.</summary>
    public double Cost { get; }

    /// <summary>Its lower bound, or −∞.</summary>
    public double LowerBound { get; }

    /// <summary>Its upper bound, or ∞.</summary>
    public double UpperBound { get; }

    /// <summary><c>Basic</c>, <c>Lower</c>, <c>Upper</c>, <c>Fixed</c> or <c>Zero</c>; empty without a vertex.</summary>
    public string Basis { get; }

    /// <summary>Whether it must be a whole number.</summary>
    public bool IsInteger { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
