using Pipm.Model;

namespace Pipm.Formats;

/// <summary>What a file asks beyond its convex relaxation: kept if the user wants it, and otherwise relaxed or refused.</summary>
internal sealed class DiscreteMarks(TextSource source, WarningLog warnings, ProgramDraft draft, bool keep)
{
    private const string Relaxed = "Integer and binary markers are ignored without -Integer: the continuous relaxation is solved";

    private readonly HashSet<int> _integers = [];

    /// <summary>The columns that the file calls integer, whether or not they stay so.</summary>
    public IReadOnlySet<int> Integers => _integers;

    public void MarkInteger(int column)
    {
        if (_integers.Add(column) && !keep)
            warnings.Add(Relaxed, source.LineNumber);
    }

    public void Finish()
    {
        if (!keep)
            return;
        foreach (int column in _integers)
            draft.IsInteger[column] = true;
    }
}
