namespace Pipm.Tables.Binding;

/// <summary>Finds the members of a group that meet a condition, without trying each for every row.</summary>
internal sealed class MemberLookup
{
    // Each alternative has an index of its own.
    private const int MostAlternatives = 8;

    private readonly KeyGroups _groups;

    // Null without a condition. No member is in two of them.
    private readonly ConditionIndex[]? _indexes;

    public MemberLookup(KeyGroups groups, Condition? condition, CancellationToken cancellation)
    {
        _groups = groups;
        if (condition is not null)
            _indexes = [.. Alternatives(condition.Conjuncts).Select(tests => new ConditionIndex(groups, tests, cancellation))];
    }

    public void Collect(int group, int row, List<int> members)
    {
        if (_indexes is null)
            members.AddRange(_groups[group]);
        foreach (ConditionIndex index in _indexes ?? [])
            index.Collect(group, row, members);
    }

    /// <summary>An <c>or</c> that alone ties the member to the row is split, each part taking what the earlier ones left.</summary>
    private static IEnumerable<Condition[]> Alternatives(Condition[] tests)
    {
        Condition[] jointTests = Array.FindAll(tests, test => test.UsesRow && test.UsesMember);
        if (Array.Exists(jointTests, test => test is CellComparison { IsSeparated: true })
            || jointTests.OfType<AnyOf>().FirstOrDefault(any => any.Parts.Length <= MostAlternatives) is not AnyOf split)
        {
            return [tests];
        }

        return split.Parts.Select((part, k) => (Condition[])
            [.. tests.Where(test => test != split), .. split.Parts[..k].Select(earlier => new Negation(earlier)), .. part.Conjuncts]);
    }
}
