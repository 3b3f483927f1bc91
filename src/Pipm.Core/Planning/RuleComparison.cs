using Pipm.Model;

namespace Pipm.Planning;

/// <summary>Lists what differs in the whole numbers, lots, indicators, ordered sets and ranked objectives of two programs.</summary>
/// <param name="rows">The constraints of both.</param>
/// <param name="columns">The variables of both.</param>
internal sealed class RuleComparison(NameUnion rows, NameUnion columns)
{
    public IEnumerable<ProgramChange> Compare(ProgramData before, ProgramData after)
    {
        Dictionary<Fact, object> was = FactsOf(before, i => rows.Names[i], j => columns.Names[j]);
        Dictionary<Fact, object> now = FactsOf(after, i => rows.Names[rows.OfAfter[i]], j => columns.Names[columns.OfAfter[j]]);
        HashSet<string> inBefore = [.. columns.Names.Take(before.Columns)], inAfter = [.. columns.OfAfter.Select(j => columns.Names[j])];
        foreach (Fact fact in was.Keys.Union(now.Keys))
        {
            object? first = was.GetValueOrDefault(fact) ?? Usual(fact, inBefore);
            object? second = now.GetValueOrDefault(fact) ?? Usual(fact, inAfter);
            if (!Equals(first, second))
                yield return new ProgramChange(fact.Kind, fact.Name, fact.Property, first, second);
        }
    }

    /// <summary>What a program that is silent about a fact means by that; null if it lacks the thing itself.</summary>
    private static object? Usual(Fact fact, HashSet<string> variables)
    {
        if (fact.Kind != "Variable" || !variables.Contains(fact.Name))
            return null;
        return fact.Property == "IsInteger" ? false : 0.0;
    }

    private static Dictionary<Fact, object> FactsOf(ProgramData data, Func<int, string> row, Func<int, string> column)
    {
        var facts = new Dictionary<Fact, object>();
        foreach (int j in Enumerable.Range(0, data.Columns).Where(data.IsInteger))
            facts[new("Variable", column(j), "IsInteger")] = true;
        foreach (Lot lot in data.Discrete?.Lots ?? [])
            facts[new("Variable", column(lot.Column), "MinimumLot")] = lot.Least;
        foreach (Indicator indicator in data.Discrete?.Indicators ?? [])
            facts[new("Constraint", row(indicator.Row), "If")] = indicator.Describe(column(indicator.Column));
        foreach (OrderedSet set in data.Discrete?.Sets ?? [])
        {
            // The order matters only where neighbours do.
            IEnumerable<string> members = set.Columns.Select(column);
            facts[new("Set", set.Name, $"Sos{set.Width}")] =
                string.Join(", ", set.Width == 1 ? members.Order(StringComparer.Ordinal) : members);
        }

        foreach ((int rank, RankedObjective objective) in data.Objectives.Index())
            AddObjective(facts, objective, rank, column);
        return facts;
    }

    private static void AddObjective(Dictionary<Fact, object> facts, RankedObjective objective, int rank, Func<int, string> column)
    {
        facts[new("Objective", objective.Name, "Rank")] = rank + 1;
        facts[new("Objective", objective.Name, "Sense")] = objective.Maximize ? "Maximize" : "Minimize";
        AddNumber("Objective", "AllowedGap", objective.AllowedGap);
        AddNumber("Objective", "Constant", objective.Offset);
        foreach ((int j, double coefficient) in objective.Terms)
            AddNumber("Coefficient", column(j), coefficient);
        foreach ((int first, int second, double coefficient) in objective.Products)
        {
            string[] factors = [.. new[] { column(first), column(second) }.Order(StringComparer.Ordinal)];
            AddNumber("Quadratic", first == second ? $"{factors[0]}^2" : string.Join('*', factors), coefficient);
        }

        void AddNumber(string kind, string property, double value)
        {
            if (value != 0)
                facts[new(kind, objective.Name, property)] = value;
        }
    }

    private readonly record struct Fact(string Kind, string Name, string Property);
}
