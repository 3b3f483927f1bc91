using Pipm.Model;
using Pipm.Tables.Binding;
using Pipm.Tables.Syntax;

namespace Pipm.Tables;

/// <summary>The variables by which a soft rule may be missed: <c>name_short</c> below its limit, and <c>name_over</c> above.</summary>
internal sealed class Misses
{
    private readonly ProgramDraft _draft;

    // The first variable of each family, and the coefficient that takes the activity back to the limit.
    private readonly List<(int First, double Coefficient)> _families = [];

    private Misses(ProgramDraft draft) => _draft = draft;

    public static Misses Add(RuleContext context, GrowingProgram program, string name, Rule rule, string? penalty)
    {
        Func<int, double> charge = new RowNumbers(context).Factor(penalty, "-Penalty");
        double[] charges = [.. Enumerable.Range(0, context.Count).Select(charge)];
        if (Array.FindIndex(charges, value => value < 0) is >= 0 and int negative)
        {
            throw InputChecks.Invalid(
                $"{context.PlaceOf(negative)} has a negative -Penalty. Give it as a positive cost, also when maximising.");
        }

        Relation relation = rule.Sides.Length == 3 ? Relation.Equal
            : context.HasVariable(rule.Sides[0]) ? rule.Relation
            : rule.Relation.Mirrored();
        var misses = new Misses(program.Draft);
        if (relation != Relation.AtMost)
            misses.AddFamily(context, program, name + SoftRules.Short, charges, 1);
        if (relation != Relation.AtLeast)
            misses.AddFamily(context, program, name + SoftRules.Over, charges, -1);
        return misses;
    }

    public void AddTo(int constraint, int row)
    {
        foreach ((int first, double coefficient) in _families)
            _draft.Entries.Add(constraint, first + row, coefficient);
    }

    private void AddFamily(RuleContext context, GrowingProgram program, string name, double[] charges, double coefficient)
    {
        name = program.Claim(name, ofRows: false, context.Keys);
        program.AddVariableNames(name, context.Keys.NamesOf(name), context.Keys, context.From);
        _families.Add((_draft.Cost.Count, coefficient));
        foreach (double charge in charges)
            _draft.AddColumn(_draft.Maximize ? -charge : charge);
    }
}
