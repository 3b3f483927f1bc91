using Pipm.Model;

namespace Pipm.Planning;

/// <summary>What a repair may have done that its user did not mean.</summary>
internal static class RepairDoubts
{
    /// <summary>Whoever relaxes a variable mostly thinks of its upper bound, and a stock below 0 is no plan.</summary>
    public static void Warn(LinearProgram program, LinearProgram repaired, Action<string>? warn)
    {
        string[] lowered = [.. program.ColumnNames.Where((_, j) => program.Data.ColumnLower[j] == 0 && repaired.Data.ColumnLower[j] < 0)];
        if (lowered.Length > 0)
        {
            warn?.Invoke(
                $"{program.Name}: The repair lets {Listing.Quoted(lowered)} go below 0, because both bounds of a variable in -Relax may "
                + "move. To prevent that, add a constraint that keeps it at 0 or more, and leave that out of -Relax.");
        }
    }
}
