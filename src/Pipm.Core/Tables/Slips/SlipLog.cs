namespace Pipm.Tables.Slips;

/// <summary>The kinds of likely slip. Their names are the ids that <c>-Expect</c> takes.</summary>
internal enum Slip
{
    CrossedBounds,
    EmptySum,
    EmptyTable,
    HiddenColumn,
    KeyOrder,
    KeySpelling,
    LeftOut,
    LongStep,
    LostLetter,
    NoPartner,
    NumberFormat,
    NumberJoin,
    SharedColumn,
    TotalRow,
    UnmatchedKey,
    UnusedTable,
}

/// <summary>Warns of each slip once, with its id, unless that kind is expected.</summary>
/// <param name="name">What is being added.</param>
internal sealed class SlipLog(string name, IReadOnlyList<Slip> expected, Action<string> warn)
{
    private readonly HashSet<string> _said = [];

    public bool Expects(Slip slip) => expected.Contains(slip);

    /// <param name="cause">Sentences, of which the first continues "In 'name',".</param>
    public void Warn(Slip slip, string cause) => WarnAsIs(slip, $"In '{name}', {cause}");

    public void WarnAsIs(Slip slip, string message)
    {
        if (!Expects(slip) && _said.Add(message))
            warn($"{message} If it is meant, add -Expect {slip}.");
    }
}
