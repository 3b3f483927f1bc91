using Pipm.Model;

namespace Pipm.Formats;

/// <summary>The last step of every reader.</summary>
internal static class DraftCompletion
{
    /// <summary>Assembles the numbers, reports repeated coefficients, and checks that no sum of them overflowed.</summary>
    public static ProgramData Complete(this ProgramDraft draft, string[] columnNames, TextSource source, WarningLog? warnings)
    {
        ProgramData data = draft.ToData();
        EntryList entries = draft.Entries;
        if (entries.Repeats > 0)
            warnings?.Add(WarningLog.Summed, entries.FirstRepeat.Line, columnNames[entries.FirstRepeat.Column], entries.Repeats);
        if (!double.IsFinite(data.Offset) || !AreFinite(data.Cost) || (entries.Repeats > 0 && !AreFinite(data.Matrix.Value)))
            throw source.ErrorAt(entries.Repeats > 0 ? entries.FirstRepeat.Line : source.LineNumber,
                "repeated coefficients sum to more than the largest finite number");
        if (!AreFinite(data.Quadratic?.Value ?? [])
            || data.QuadraticRows.Any(row => row.Terms.Any(term => !double.IsFinite(term.Coefficient))))
            throw source.ErrorAt(source.LineNumber, "a quadratic term comes to more than the largest finite number");
        return data;
    }

    private static bool AreFinite(double[] values)
    {
        foreach (double value in values)
        {
            if (!double.IsFinite(value))
                return false;
        }

        return true;
    }
}
