using Pipm.Model;
using Pipm.Model.Quadratics;
using Pipm.Tables.Binding;
using Pipm.Tables.Slips;
using Pipm.Tables.Syntax;

namespace Pipm.Tables;

/// <summary>An objective that is met after the program's others and before its costs: one rule, summed over the rows of a table.</summary>
internal sealed record ObjectiveTable : TableAddition
{
    public required string Rule { get; init; }

    public bool Maximize { get; init; }

    /// <summary>The share of its optimum that later objectives may give up.</summary>
    public double AllowedGap { get; init; }

    /// <summary>Whether to add the least multiple of the identity that makes it convex.</summary>
    public bool Convexify { get; init; }

    protected override string Kind => "term";

    protected override bool SumsRows => true;

    private string Parameter => Maximize ? "-Maximize" : "-Minimize";

    private protected override LinearProgram Grow(RuleContext context, Action<string> warn)
    {
        if (context.Name.Length == 0 || MemberName.NeedsQuotes(context.Name))
            throw InputChecks.Invalid($"-Name is '{Name}'; an objective's name cannot be blank, nor hold any of , [ ] ' * ?");

        Expression rule = RuleParser.ParseSum(Rule, Parameter);
        return SquaredSums.GrowConvex(context, (program, squares) =>
        {
            program.Draft.Objectives.Add(context.From is { LacksHeaders: true } ? Objective([], [], 0) : Sum(context, rule, squares));
            squares.Define();
            LinearProgram grown = program.ToProgram();
            bool isLinear = grown.Data.Objectives[^1].Products.Length == 0;
            grown = Convexify ? ConvexShift.Convexify(grown, warn, context.Cancellation) : grown;
            return ModelChecks.Checked(grown, warn, context.Cancellation, isKnownConvex: isLinear);
        });
    }

    private RankedObjective Sum(RuleContext context, Expression rule, SquaredSums squares)
    {
        var binder = new RuleBinder(context, Parameter);
        TermList bound = binder.Bind(rule);
        if (!bound.HasVariable)
            throw new PipmException("InvalidRule", $"{Parameter} has no variable.");
        context.RequireCyclesUsed();

        var costs = new double[context.Catalog.Program.Columns];
        var products = new QuadraticSum();
        var terms = new Polynomial();
        var sums = new EmptySums(binder.Selections);
        double offset = 0;
        for (int row = 0; row < context.Count; row++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            terms.Clear();
            offset += bound.AddTo(terms, row, 1) + squares.WriteInObjective(terms, row, Maximize);
            foreach ((int column, double coefficient) in terms.Linear)
                costs[column] += coefficient;
            products.AddAll(terms.Products);
            sums.Note(row);
        }

        RuleSlips.Warn(context, binder.Selections, sums);
        if (!double.IsFinite(offset))
            throw new PipmException("InvalidCell", $"{Parameter} adds up to a constant that is not finite.");
        return Objective([.. costs.Index().Where(term => term.Item != 0)], products.ToTerms(), offset);
    }

    private RankedObjective Objective((int, double)[] terms, QuadraticTerm[] products, double offset) =>
        new(Name.Trim(), Maximize, terms, products, offset, AllowedGap);
}
