using Pipm.Model;
using Pipm.Planning;
using Pipm.Simplex;
using Pipm.Verification;

namespace Pipm.Reporting.Page;

/// <summary>
/// The constraints that an optimal plan uses to their limit, with their prices and, for a vertex, their ranges. Each family has a
/// table of its own, since thousands of balances would otherwise crowd out the few capacities.
/// </summary>
internal sealed class BindingTables
{
    /// <summary>A row binds when its slack is below this share of its terms, which is more than a solve leaves.</summary>
    private const double SlackShare = 1e-7;

    private readonly Result _result;
    private readonly ProgramData _data;
    private readonly CompensatedSum[] _activity;
    private readonly Ranging? _ranging;

    private BindingTables(Result result, CancellationToken cancellation)
    {
        _result = result;
        _data = result.LinearProgram.Data;
        _activity = Sums.Activities(_data, result.X);
        _ranging = result.IsVertex ? Ranging.Of(_data, result.Solution, cancellation) : null;
    }

    public static void Write(HtmlPage page, Result result, CancellationToken cancellation)
    {
        LinearProgram program = result.LinearProgram;
        string ranges = result.IsVertex ? " It holds while that limit, alone, stays between From and To."
            : program.Data.IsLinear && !result.Options.WantsVertex ? " Solve with -Vertex to see how far each price holds." : "";
        page.Paragraph($"A price is the change in the objective when the limit rises by one unit.{ranges}", "note");

        var tables = new BindingTables(result, cancellation);
        var index = NameIndex.OfConstraints(program);
        IEnumerable<int> own = Enumerable.Range(0, program.Rows).Where(row => !RobustProgram.IsHelperRow(program.RowNames[row]));
        foreach (IGrouping<Family?, int> members in own.GroupBy(row => index.FamilyOf(program.RowNames[row], out _)))
        {
            if (index.Families.Length > 0)
                page.Subheading(members.Key?.Name ?? "Other constraints");
            tables.WriteFamily(page, [.. members]);
        }
    }

    private void WriteFamily(HtmlPage page, int[] members)
    {
        int[] binding = Array.FindAll(members, Binds);
        page.Paragraph(
            $"At their limit: {PlainText.Number(binding.Length, "N0")} of {PlainText.Count(members.Length, "constraint")}.", "note");
        if (binding.Length == 0)
            return;

        IEnumerable<int> shown =
            LongTable.Cut(page, binding, row => Math.Abs(_result.Y[row]), "with the largest prices", "Get-PipmConstraint");
        string[] headers = _ranging is null ? ["Constraint", "Limit", "Price"] : ["Constraint", "Limit", "Price", "From", "To"];
        page.Table(headers, 1, shown.Select(CellsOf));
    }

    private Cell[] CellsOf(int row)
    {
        string relation = IsEquation(row) ? "=" : IsAtUpper(row) ? "≤" : "≥";
        Cell[] cells =
        [
            Cell.Name(_result.LinearProgram.RowNames[row]),
            new($"{relation} {Amounts.Text(Limit(row))}"),
            new(Amounts.Text(_result.Y[row]), "lead"),
        ];
        return _ranging?.Rhs(row) is (double from, double to) ? [.. cells, Amounts.Cell(from), Amounts.Cell(to)] : cells;
    }

    private bool IsEquation(int row) => _data.RowLower[row] == _data.RowUpper[row];

    private bool IsAtUpper(int row) => _data.RowUpper[row] - _activity[row].Value <= _activity[row].Value - _data.RowLower[row];

    private double Limit(int row) => IsAtUpper(row) ? _data.RowUpper[row] : _data.RowLower[row];

    /// <summary>
    /// With cones a priced row may stop a little short of its limit, and one with a limit of 0 then has no terms to speak of.
    /// </summary>
    private bool Binds(int row)
    {
        double limit = Limit(row), slack = Math.Abs(_activity[row].Value - limit);
        double terms = _activity[row].Size + Math.Abs(limit) + (_data.IsLinear ? 0 : 1);
        return double.IsFinite(limit) && (IsEquation(row) || slack <= SlackShare * terms);
    }
}
