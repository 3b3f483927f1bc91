using System.Text.RegularExpressions;
using Pipm.Model;
using Pipm.Stages;

namespace Pipm.Planning;

/// <summary>
/// Builds the robust counterpart of a program: each uncertain inequality keeps in reserve the most that its errors can add
/// up to, and the objective counts its own. With dⱼ the deviation of a coefficient, that reserve is
/// <list type="bullet">
/// <item>for the box (Soyster): Σ dⱼ|xⱼ|;</item>
/// <item>for a budget Γ (Bertsimas and Sim): Γ·level + Σ excessⱼ, with level + excessⱼ ≥ dⱼ|xⱼ|;</item>
/// <item>for an ellipsoid of radius Ω (after Ben-Tal and Nemirovski): Ω·norm, with norm ≥ ‖(dⱼxⱼ)‖.</item>
/// </list>
/// </summary>
internal sealed partial class RobustProgram
{
    private static readonly Family Size = new("robust_size", OfRows: false, ["Variable"]);
    private static readonly Family Unit = new("robust_unit", OfRows: false, ["Variable"]);
    private static readonly Family Level = new("robust_level", OfRows: false, ["Constraint", "Side"]);
    private static readonly Family Excess = new("robust_excess", OfRows: false, ["Constraint", "Side", "Variable"]);
    private static readonly Family Norm = new("robust_norm", OfRows: false, ["Constraint", "Side"]);
    private static readonly Family SizeRow = new("robust_sign", OfRows: true, ["Variable", "Side"]);
    private static readonly Family ExcessRow = new("robust_cover", OfRows: true, ["Constraint", "Side", "Variable"]);
    private static readonly Family ErrorRow = new("robust_error", OfRows: true, ["Constraint", "Side", "Variable"]);
    private static readonly Family SideRow = new("robust_side", OfRows: true, ["Constraint", "Side"]);

    private readonly LinearProgram _program;
    private readonly Uncertainty _uncertainty;
    private readonly Deviations _deviations;
    private readonly ProgramExtension _robust;
    private readonly Dictionary<int, int> _sizes = [];
    private int? _unit;

    private RobustProgram(LinearProgram program, Uncertainty uncertainty, Action<string>? warn)
    {
        _program = program;
        _uncertainty = uncertainty;
        _deviations = new Deviations(program.Folded, uncertainty, warn);
        _robust = new ProgramExtension(program);
    }

    private ProgramDraft Draft => _robust.Draft;

    public static LinearProgram Of(LinearProgram program, Uncertainty uncertainty, Action<string>? warn, CancellationToken cancellation)
    {
        var builder = new RobustProgram(program, uncertainty, warn);
        for (int row = 0; row < program.Rows; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            builder.ProtectRow(row);
        }

        builder.ProtectObjectives();
        return builder._robust.ToProgram();
    }

    /// <summary>
    /// Whether a variable is one that a robust program adds. The name must tell, for a plan from a CSV file has nothing else.
    /// </summary>
    public static bool IsHelper(string name) => HelperName().IsMatch(name);

    /// <summary>
    /// Whether a row only defines a helper. One that protects a side of a range has the price of that limit, and is not such.
    /// </summary>
    public static bool IsHelperRow(string name) => HelperRowName().IsMatch(name);

    [GeneratedRegex(@"^robust_(sign|cover|error)(_\d+)?\[")]
    private static partial Regex HelperRowName();

    [GeneratedRegex(@"^robust_(size|unit|level|excess|norm)(_\d+)?\[")]
    private static partial Regex HelperName();

    private void ProtectRow(int row)
    {
        double lower = _program.Data.RowLower[row], upper = _program.Data.RowUpper[row];
        List<Deviation> deviations = _deviations.OfRow(row);

        // The row itself can hold one reserve. The other side of a range needs a row of its own.
        bool isSpare = !_robust.IsInCone(row);
        if (double.IsFinite(upper))
            ProtectSide(row, "Upper", +1, upper, deviations, inPlace: isSpare);
        if (double.IsFinite(lower))
            ProtectSide(row, "Lower", -1, lower, deviations, inPlace: isSpare && !double.IsFinite(upper));
    }

    /// <param name="sign">+1 for an upper limit, −1 for a lower one.</param>
    private void ProtectSide(int row, string side, int sign, double limit, List<Deviation> deviations, bool inPlace)
    {
        string[] keys = [_program.RowNames[row], side];
        Reserve reserve = ReserveFor(keys, deviations, _deviations.OfLimit(row, limit));
        int holder = row;
        if (!inPlace && reserve.Terms.Count > 0)
        {
            holder = _robust.AddRow(SideRow, keys);
            _robust.CopyTerms(row, holder);
        }

        (sign > 0 ? Draft.RowUpper : Draft.RowLower)[holder] = limit - (sign * reserve.Constant);
        foreach (Term term in reserve.Terms)
            _robust.AddTerm(holder, term.Column, sign * term.Coefficient);
    }

    private void ProtectObjectives()
    {
        if (!_uncertainty.Target.HasFlag(UncertainNumbers.Cost) || _uncertainty.Share == 0)
            return;
        foreach ((int rank, RankedObjective objective) in _program.Data.Objectives.Index())
            Draft.Objectives[rank] = objective.WithTerms([.. objective.Terms, .. ReserveOf(objective, [objective.Name, "Objective"])]);
        foreach ((int column, double coefficient) in ReserveOf(RankedObjective.OfCosts(_program.Data, ""), ["objective", "Cost"]))
            Draft.Cost[column] += coefficient;
    }

    /// <summary>The terms by which an objective is worse at its worst.</summary>
    private List<(int Column, double Coefficient)> ReserveOf(RankedObjective objective, string[] keys)
    {
        List<Deviation> deviations =
            [.. objective.Terms.Select(term => new Deviation(term.Column, _uncertainty.Share * Math.Abs(term.Coefficient)))];
        return ReserveFor(keys, deviations, 0).Terms.ConvertAll(term => (term.Column, (objective.Maximize ? -1 : 1) * term.Coefficient));
    }

    private Reserve ReserveFor(string[] keys, List<Deviation> deviations, double ofLimit)
    {
        int count = deviations.Count + (ofLimit > 0 ? 1 : 0);
        double reach = _uncertainty.Ellipsoid ?? _uncertainty.Budget ?? count;
        if (count == 0 || reach == 0)
            return new Reserve([], 0);

        // With one uncertain number, or a budget that covers all, the set of errors is a box and needs no helpers.
        if (_uncertainty.Ellipsoid is null && reach >= count)
            return Box(deviations, ofLimit, 1);
        if (count == 1)
            return Box(deviations, ofLimit, reach);

        // An uncertain limit is the coefficient of a variable that is fixed at 1.
        if (ofLimit > 0)
            deviations = [.. deviations, new Deviation(_unit ??= _robust.AddColumn(Unit, ["limit"], lower: 1, upper: 1), ofLimit)];
        return _uncertainty.Ellipsoid is null ? Budget(keys, deviations, reach) : Ellipsoid(keys, deviations, reach);
    }

    private Reserve Box(List<Deviation> deviations, double ofLimit, double scale) =>
        new(deviations.ConvertAll(deviation => Magnitude(deviation.Column, scale * deviation.Size)), scale * ofLimit);

    private Reserve Budget(string[] keys, List<Deviation> deviations, double budget)
    {
        int level = _robust.AddColumn(Level, keys);
        List<Term> terms = [new Term(level, budget)];
        foreach (Deviation deviation in deviations)
        {
            string[] ownKeys = [.. keys, _robust.ColumnName(deviation.Column)];
            Term error = Magnitude(deviation.Column, deviation.Size);
            int excess = _robust.AddColumn(Excess, ownKeys), cover = _robust.AddRow(ExcessRow, ownKeys, lower: 0);
            _robust.AddTerm(cover, level, 1);
            _robust.AddTerm(cover, excess, 1);
            _robust.AddTerm(cover, error.Column, -error.Coefficient);
            terms.Add(new Term(excess, 1));
        }

        return new Reserve(terms, 0);
    }

    private Reserve Ellipsoid(string[] keys, List<Deviation> deviations, double radius)
    {
        int norm = _robust.AddColumn(Norm, keys);
        List<ConeMember> members = [new ConeMember(IsRow: false, norm)];
        foreach (Deviation deviation in deviations)
        {
            int error = _robust.AddRow(ErrorRow, [.. keys, _robust.ColumnName(deviation.Column)]);
            _robust.AddTerm(error, deviation.Column, deviation.Size);
            members.Add(new ConeMember(IsRow: true, error));
        }

        Draft.Cones.Add(new Cone(ConeKind.SecondOrder, [.. members]));
        return new Reserve([new Term(norm, radius)], 0);
    }

    /// <summary>A term that stands for factor × |x|. Only a variable that can have either sign needs a helper.</summary>
    private Term Magnitude(int column, double factor)
    {
        if (Draft.ColumnLower[column] >= 0)
            return new Term(column, factor);
        if (Draft.ColumnUpper[column] <= 0)
            return new Term(column, -factor);
        if (!_sizes.TryGetValue(column, out int size))
        {
            size = _robust.AddColumn(Size, [_robust.ColumnName(column)]);
            _sizes.Add(column, size);
            foreach (int sign in (int[])[+1, -1])
            {
                int row = _robust.AddRow(SizeRow, [_robust.ColumnName(column), sign > 0 ? "Upper" : "Lower"], lower: 0);
                _robust.AddTerm(row, size, 1);
                _robust.AddTerm(row, column, -sign);
            }
        }

        return new Term(size, factor);
    }

    private readonly record struct Term(int Column, double Coefficient);

    /// <summary>A linear expression that is at least the sum of the errors at their worst, and can equal it.</summary>
    private sealed record Reserve(List<Term> Terms, double Constant);
}
