using System.Buffers;
using Pipm.Model;

namespace Pipm.Reporting.Content;

/// <summary>The limits of a conflict that belong to one family and lie on one side.</summary>
internal sealed record ConflictGroup(string Name, string Kind, string Relation, int Count, double Total);

/// <summary>Why an infeasible result has no plan: the limits that cannot hold together, and what they come to by family.</summary>
internal sealed class ConflictSummary
{
    /// <summary>A report should not keep its writer waiting; a conflict that is cut short is still a conflict.</summary>
    private const double ConflictSeconds = 20;

    /// <summary>Weights that agree to this share differ only by rounding.</summary>
    private const double SameWeight = 1e-9;

    private static readonly SearchValues<char> StemEnds = SearchValues.Create("[(_0123456789");

    private readonly LinearProgram _program;
    private readonly bool _isIrreducible;
    private readonly string? _obstacle;

    public ConflictSummary(Result result, CancellationToken cancellation)
    {
        _program = result.LinearProgram;
        try
        {
            var conflict = Conflict.Find(result, ConflictSeconds, cancellation);
            (Limits, _isIrreducible) = (conflict.Limits, conflict.IsIrreducible);
        }
        catch (PipmException obstacle)
        {
            _obstacle = obstacle.Message;
        }
    }

    /// <summary>Empty when the conflict could not be found.</summary>
    public IReadOnlyList<ConflictRow> Limits { get; } = [];

    /// <summary>A conflict that rests on whole numbers has no weighted sum to show.</summary>
    public bool HasWeights =>
        Limits.All(limit => limit.Weight > 0) && (_program.Data.Discrete is null || Limits.Any(limit => limit.Weight != 1));

    public string Sentence => _obstacle is not null ? $"The conflict cannot be shown. {_obstacle}"
        : $"These limits, {PlainText.Number(Limits.Count, "N0")} in all, cannot hold together. "
            + (_isIrreducible ? "Without any one of them, the others can." : "Fewer of them may be enough to show it.");

    public static string RelationOf(ConflictRow limit) => limit.Side == "Upper" ? "≤" : "≥";

    public List<ConflictGroup> Groups()
    {
        NameIndex rows = NameIndex.OfConstraints(_program), columns = NameIndex.OfVariables(_program);
        string FamilyOf(ConflictRow limit) =>
            (limit.Kind == "Variable" ? columns : rows).FamilyOf(limit.Name, out _)?.Name ?? StemOf(limit.Name);
        return
        [
            .. from limit in Limits
               group limit by (Family: FamilyOf(limit), limit.Kind, Relation: RelationOf(limit)) into members
               let name = members.Count() == 1 ? members.First().Name : members.Key.Family
               select new ConflictGroup(name, members.Key.Kind, members.Key.Relation, members.Count(), members.Sum(limit => limit.Limit)),
        ];
    }

    /// <summary>The size of the shortage, where the limits simply add up to it, as needs and supplies in one unit do; else null.</summary>
    public string? Shortage()
    {
        ConflictRow[] amounts = [.. Limits.Where(limit => limit.Limit != 0)];
        if (amounts.Length == 0 || !_program.Data.IsLinear || !AddsUp()
            || amounts.Any(limit => limit.Limit < 0 || !(Math.Abs(limit.Weight - amounts[0].Weight) <= SameWeight * limit.Weight)))
        {
            return null;
        }

        double Total(string side) => amounts.Where(limit => limit.Side == side).Sum(limit => limit.Limit);
        double asked = Total("Lower"), allowed = Total("Upper");
        return asked <= allowed ? null : $"Together, the lower limits ask for {Amounts.Text(asked)} and the upper ones allow "
            + $"{Amounts.Text(allowed)}, which is {Amounts.Text(asked - allowed)} too few. "
            + "The whole program may lack more; Repair-LinearProgram finds how much.";
    }

    /// <summary>A model file has no families, but its names tend to be a word with keys or a number after it.</summary>
    private static string StemOf(string name) =>
        name.AsSpan().IndexOfAny(StemEnds) is > 0 and int end ? name[..end] + "…" : "others";

    /// <summary>Whether the weighted limits cancel in every variable, as they need not in a conflict of whole numbers.</summary>
    private bool AddsUp()
    {
        if (_program.Data.Discrete is null)
            return true;
        NameIndex rows = NameIndex.OfConstraints(_program), columns = NameIndex.OfVariables(_program);
        double[] y = new double[_program.Rows], z = new double[_program.Columns];
        foreach (ConflictRow limit in Limits)
        {
            (double[] multipliers, NameIndex names) = limit.Kind == "Variable" ? (z, columns) : (y, rows);
            multipliers[names.IndexOf(limit.Name)] += limit.Side == "Lower" ? limit.Weight : -limit.Weight;
        }

        _program.Data.Matrix.AddTransposedProduct(1, y, z);
        return Array.TrueForAll(z, rest => Math.Abs(rest) <= SameWeight);
    }
}
