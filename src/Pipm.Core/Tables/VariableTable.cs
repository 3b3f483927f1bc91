using Pipm.Formats;
using Pipm.Model;

namespace Pipm.Tables;

/// <summary>A variable for each row of a table. Each cost and bound is a column's name, or else a number as text.</summary>
internal sealed class VariableTable
{
    public required string Name { get; init; }

    /// <summary>Null for one variable.</summary>
    public Table? From { get; init; }

    public IReadOnlyList<string> Key { get; init; } = [];

    public string? Cost { get; init; }

    /// <summary>The factor of x² in the objective.</summary>
    public string? SquareCost { get; init; }

    public string? LowerBound { get; init; }

    public string? UpperBound { get; init; }

    /// <summary>The least value that the variable may have unless it is 0.</summary>
    public string? MinimumLot { get; init; }

    public bool IsInteger { get; init; }

    public bool IsBinary { get; init; }

    public LinearProgram AddTo(LinearProgram program, Action<string> warn, CancellationToken cancellation)
    {
        var family = new NewFamily(new FamilyCatalog(program, cancellation), Name, ofRows: false, From, Key, warn);
        Func<int, double> cost = Factors(Cost, "-Cost"), squareCost = Factors(SquareCost, "-SquareCost");
        Func<int, double> lower = Bounds(LowerBound, "-LowerBound", 0, double.PositiveInfinity);
        Func<int, double> upper = Bounds(UpperBound, "-UpperBound", double.PositiveInfinity, double.NegativeInfinity);
        Func<int, double> lot = Bounds(MinimumLot, "-MinimumLot", 0, double.PositiveInfinity);

        ProgramDraft draft = ProgramDraft.From(program.Data);
        List<string> crossed = [];
        for (int row = 0; row < family.Names.Length; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            int column = IsBinary
                ? draft.AddColumn(cost(row), Math.Max(lower(row), 0), Math.Min(upper(row), 1), isInteger: true)
                : draft.AddColumn(cost(row), lower(row), upper(row), IsInteger);
            if (lot(row) is not 0 and double least)
                draft.Lots.Add(new Lot(column, least));
            if (squareCost(row) is not 0 and double square)
                draft.Quadratic.Add(column, column, square);
            if (draft.ColumnLower[column] > draft.ColumnUpper[column])
                crossed.Add(family.Names[row]);
        }

        if (From?.Numbers.Doubt is string doubt)
            warn(doubt);
        if (crossed.Count > 0)
            warn($"The lower bound lies above the upper bound for {Listing.Quoted(crossed)}, so the program is infeasible.");
        string[] names = [.. program.ColumnNames, .. family.Names];
        var grown = new LinearProgram(program.Name, draft.ToData(), program.RowNames, names, program.ObjectiveName)
        {
            Families = family.Families,
        };
        return ModelChecks.Checked(grown, warn, cancellation, isKnownConvex: SquareCost is null);
    }

    private Func<int, double> Factors(string? given, string parameter)
    {
        if (given is not null && From?.Find(given) is TableColumn column)
            return row => From.Numbers.ReadFinite(row, column);
        double number = given is null ? 0 : NumberOf(given, parameter);
        return double.IsFinite(number) ? _ => number : throw InputChecks.Invalid($"{parameter} is '{given}'; expected a finite number.");
    }

    /// <param name="impossible">The infinity that this bound cannot be.</param>
    private Func<int, double> Bounds(string? given, string parameter, double blank, double impossible)
    {
        if (given is not null && From?.Find(given) is TableColumn column)
        {
            return row =>
            {
                double bound = column.Cells[row] is null ? blank : Limits.Normalize(From.Numbers.Read(row, column));
                return bound != impossible ? bound : throw From.InvalidCell(row, column, Limits.UnusableReason);
            };
        }

        double number = given is null ? blank : Limits.Normalize(NumberOf(given, parameter));
        return number != impossible ? _ => number : throw InputChecks.Invalid($"{parameter} is '{given}'; {Limits.UnusableReason}.");
    }

    private double NumberOf(string given, string parameter)
    {
        if (NumberReader.Parse(given) is double number)
            return number;
        throw From is null
            ? InputChecks.Invalid($"{parameter} is '{given}'; expected a number, or a column of a table given as -From.")
            : Table.UnknownColumn([From], given, $"{parameter} is '{given}', which is neither a column nor a number.");
    }
}
