using System.Globalization;
using Pipm.Conflicts;
using Pipm.Model;

namespace Pipm;

/// <summary>One limit of a <see cref="Conflict"/>.</summary>
public sealed class ConflictRow
{
    /// <param name="multiplier">Positive for a lower limit, negative for an upper one.</param>
    internal ConflictRow(LinearProgram program, RowOrColumn member, double multiplier, bool isIrreducible)
    {
        (double lower, double upper) = Multipliers.LimitsOf(program.Data, member);
        Problem = program.Name;
        Kind = member.IsRow ? "Constraint" : "Variable";
        Name = program.NameOf(member);
        Side = multiplier > 0 ? "Lower" : "Upper";
        Limit = multiplier > 0 ? lower : upper;
        Weight = Math.Abs(multiplier);
        IsIrreducible = isIrreducible;
    }

    /// <summary>The program's name.</summary>
    public string Problem { get; }

    /// <summary><c>Constraint</c> or <c>Variable</c>.</summary>
    public string Kind { get; }

    /// <summary>The name of the constraint or variable.</summary>
    public string Name { get; }

    /// <summary><c>Lower</c> or <c>Upper</c>.</summary>
    public string Side { get; }

    /// <summary>The value of the limit.</summary>
    public double Limit { get; }

    /// <summary>The limits, each times its weight, add up to a contradiction. All are 1 where that rests on whole numbers.</summary>
    public double Weight { get; }

    /// <inheritdoc cref="Conflict.IsIrreducible"/>
    public bool IsIrreducible { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Name} {(Side == "Lower" ? ">=" : "<=")} {Limit.ToString(CultureInfo.InvariantCulture)}";
}
