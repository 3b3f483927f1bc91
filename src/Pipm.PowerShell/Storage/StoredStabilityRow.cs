using Pipm.Analysis;

namespace Pipm.PowerShell.Storage;

/// <summary>The stored form of a stability row, with the history and program that plots and reports draw on.</summary>
internal static class StoredStabilityRow
{
    public static void WriteStabilityRow(this StoredWriter writer, StabilityRow row)
    {
        writer.WriteText(row.Problem);
        writer.WriteAlgorithm(row.Switches);
        writer.WriteText(row.Status);
        writer.Write(row.Objective);
        writer.Write(row.Iterations);
        writer.Write(row.Seconds);
        writer.Write(row.Condition);
        writer.Write(row.ConditionIsEstimate);
        writer.Write(row.XVariability);
        writer.Write(row.YVariability);
        writer.Write(row.ZVariability);
        writer.WriteList(row.History, measured =>
        {
            writer.WriteIteration(measured.Record);
            writer.Write(measured.Condition);
            writer.Write(measured.ScalingCondition);
        });
        writer.WriteOptional(row.Program, writer.WriteProgram);
    }

    public static StabilityRow ReadStabilityRow(this StoredReader reader) =>
        new(reader.ReadText(), reader.ReadAlgorithm(), reader.ReadText())
        {
            Objective = reader.ReadDouble(),
            Iterations = reader.ReadDouble(),
            Seconds = reader.ReadDouble(),
            Condition = reader.ReadDouble(),
            ConditionIsEstimate = reader.ReadBoolean(),
            XVariability = reader.ReadDouble(),
            YVariability = reader.ReadDouble(),
            ZVariability = reader.ReadDouble(),
            History = reader.ReadList(() => new MeasuredIteration(reader.ReadIteration(), reader.ReadDouble(), reader.ReadDouble())),
            Program = reader.ReadOptional(reader.ReadProgram),
        };
}
