using Pipm.Model;
using static Pipm.PowerShell.Storage.StoredReader;

namespace Pipm.PowerShell.Storage;

/// <summary>The stored form of a program's ranked objectives, from version 3 on.</summary>
internal static class StoredObjectives
{
    public static void WriteObjective(this StoredWriter writer, RankedObjective objective)
    {
        writer.WriteText(objective.Name);
        writer.Write(objective.Maximize);
        writer.WriteList(objective.Terms, term =>
        {
            writer.Write(term.Column);
            writer.Write(term.Coefficient);
        });
        writer.WriteList(objective.Products, writer.WriteProduct);
        writer.Write(objective.Offset);
        writer.Write(objective.AllowedGap);
    }

    public static RankedObjective ReadObjective(this StoredReader reader, int columns)
    {
        var objective = new RankedObjective(
            reader.ReadText(),
            reader.ReadBoolean(),
            reader.ReadList(() => (reader.ReadIndex(columns), reader.ReadFinite())),
            reader.ReadList(() => new QuadraticTerm(reader.ReadIndex(columns), reader.ReadIndex(columns), reader.ReadFinite())),
            reader.ReadFinite(),
            reader.ReadFinite());
        Ensure(objective.AllowedGap >= 0 && AreDistinct(objective.Terms.Select(term => term.Column)));
        return objective;
    }
}
