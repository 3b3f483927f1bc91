using Pipm.Model;
using Pipm.Tables.Binding;
using Pipm.Tables.Slips;
using Pipm.Tables.Syntax;

namespace Pipm.Tables;

/// <summary>A constraint for each row of a table, all from one rule.</summary>
internal sealed record ConstraintTable : TableAddition
{
    public required string Rule { get; init; }

    /// <summary>The binary variable, and its value, under which the rule holds.</summary>
    public string? If { get; init; }

    /// <summary>Whether the rule may be missed.</summary>
    public bool IsSoft { get; init; }

    /// <summary>The cost of each unit of a miss. It makes the rule soft.</summary>
    public string? Penalty { get; init; }

    protected override string Kind => "constraint";

    private protected override LinearProgram Grow(RuleContext context, Action<string> warn)
    {
        Rule rule = RuleParser.ParseRule(Rule, "-Rule");
        Rule? trigger = If is null ? null : RuleParser.ParseRule(If, "-If");
        return SquaredSums.GrowConvex(context, (program, squares) => Write(context, rule, trigger, program, squares, warn));
    }

    private LinearProgram Write(
        RuleContext context, Rule rule, Rule? trigger, GrowingProgram program, SquaredSums squares, Action<string> warn)
    {
        string name = program.Claim(Name, ofRows: true, context.Keys);
        string[] names = context.Keys.NamesOf(name);
        program.AddNames(ofRows: true, names, context.Keys.FamilyOf(name, ofRows: true, names));
        Misses? misses = IsSoft || Penalty is not null ? Misses.Add(context, program, name, rule, Penalty) : null;
        if (context.From is { LacksHeaders: true })
            return program.ToProgram();

        var binder = new RuleBinder(context, "-Rule");
        var writer = new ConstraintWriter(rule, binder, context, program.Draft, squares);
        RuleSwitch? onlyIf = trigger is null ? null : new RuleSwitch(trigger, context, program.Draft);
        context.RequireCyclesUsed();
        var sums = new EmptySums(binder.Selections);
        var leftOut = new LeftOutMembers(context, binder.Selections);
        for (int row = 0; row < context.Count; row++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            int constraint = writer.Add(row);
            misses?.AddTo(constraint, row);
            onlyIf?.Apply(constraint, row, writer.WasQuadratic);
            sums.Note(row);
        }

        squares.Define();
        RuleSlips.Warn(context, binder.Selections, sums);
        leftOut.Warn();
        LinearProgram grown = program.ToProgram();
        bool isLinear = grown.Data.QuadraticRows.Length == context.Catalog.Program.Data.QuadraticRows.Length;
        return ModelChecks.Checked(grown, warn, context.Cancellation, isKnownConvex: isLinear);
    }
}
