using Pipm.Model;
using Pipm.Tables.Binding;
using Pipm.Tables.Slips;
using Pipm.Tables.Syntax;

namespace Pipm.Tables;

/// <summary>A variable for each row of a table. Each cost and bound is a column's name, a number, or an expression of cells.</summary>
internal sealed record VariableTable : TableAddition
{
    public string? Cost { get; init; }

    /// <summary>The factor of x² in the objective.</summary>
    public string? SquareCost { get; init; }

    public string? LowerBound { get; init; }

    public string? UpperBound { get; init; }

    /// <summary>The least value that the variable may have unless it is 0.</summary>
    public string? MinimumLot { get; init; }

    /// <summary>The value of the step before the first.</summary>
    public string? Initial { get; init; }

    public bool IsInteger { get; init; }

    public bool IsBinary { get; init; }

    protected override string Kind => "variable";

    private protected override LinearProgram Grow(RuleContext context, Action<string> warn)
    {
        MemberKeys keys = context.Keys;
        var program = new GrowingProgram(context.Catalog.Program);
        string name = program.Claim(Name, ofRows: false, keys);
        if (keys.Keys.Length > 0 && RuleScanner.WordLength(name) < name.Length)
            throw InputChecks.Invalid($"-Name is '{name}', which no rule could name; use letters, digits and _, and start with a letter.");
        if (keys.Keys.Length == 0 && Initial is not null)
            throw InputChecks.Invalid("-Initial is the step before the first along a key, so it needs -From and -Key.");

        string[] names = keys.NamesOf(name);
        double[]? initial = AddColumns(context, program.Draft, names);
        program.AddVariableNames(name, names, keys, context.From, initial);
        return ModelChecks.Checked(program.ToProgram(), warn, context.Cancellation, isKnownConvex: SquareCost is null);
    }

    /// <summary>Returns the initial values, if any were given.</summary>
    private double[]? AddColumns(RuleContext context, ProgramDraft draft, string[] names)
    {
        var numbers = new RowNumbers(context);
        Func<int, double> cost = numbers.Factor(Cost, "-Cost"), squareCost = numbers.Factor(SquareCost, "-SquareCost");
        Func<int, double> lower = numbers.Bound(LowerBound, "-LowerBound", 0, impossible: double.PositiveInfinity);
        Func<int, double> upper = numbers.Bound(UpperBound, "-UpperBound", double.PositiveInfinity, impossible: double.NegativeInfinity);
        Func<int, double> lot = numbers.Amount(MinimumLot, "-MinimumLot"), initial = numbers.Amount(Initial, "-Initial");

        List<string> crossed = [];
        for (int row = 0; row < names.Length; row++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            int column = IsBinary
                ? draft.AddColumn(cost(row), Math.Max(lower(row), 0), Math.Min(upper(row), 1), isInteger: true)
                : draft.AddColumn(cost(row), lower(row), upper(row), IsInteger);
            if (lot(row) is not 0 and double least)
                draft.Lots.Add(new Lot(column, least));
            if (squareCost(row) is not 0 and double square)
                draft.Quadratic.Add(column, column, square);
            if (draft.ColumnLower[column] > draft.ColumnUpper[column])
                crossed.Add(names[row]);
        }

        if (crossed.Count > 0)
        {
            context.Slips.WarnAsIs(
                Slip.CrossedBounds,
                $"The lower bound lies above the upper bound for {Listing.Quoted(crossed)}, so the program is infeasible.");
        }

        return Initial is null ? null : [.. Enumerable.Range(0, names.Length).Select(initial)];
    }
}
