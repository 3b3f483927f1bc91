using Pipm.Model;
using static Pipm.PowerShell.Storage.StoredReader;

namespace Pipm.PowerShell.Storage;

/// <summary>The stored form of a program's whole numbers, lots, indicators and ordered sets, from version 3 on.</summary>
internal static class StoredDiscreteRules
{
    public static void WriteDiscreteRules(this StoredWriter writer, DiscreteRules rules)
    {
        writer.WriteList(rules.IsInteger, writer.Write);
        writer.WriteList(rules.Lots, lot =>
        {
            writer.Write(lot.Column);
            writer.Write(lot.Least);
        });
        writer.WriteList(rules.Indicators, indicator =>
        {
            writer.Write(indicator.Row);
            writer.Write(indicator.Column);
            writer.Write(indicator.WhenOne);
        });
        writer.WriteList(rules.Sets, set =>
        {
            writer.WriteText(set.Name);
            writer.Write(set.Width);
            writer.WriteArray<int>(set.Columns);
        });
    }

    /// <param name="data">The rest of the program.</param>
    public static DiscreteRules ReadDiscreteRules(this StoredReader reader, ProgramData data)
    {
        var rules = new DiscreteRules(
            reader.ReadList(reader.ReadBoolean),
            reader.ReadList(() => new Lot(ReadColumn(), reader.ReadFinite())),
            reader.ReadList(() => new Indicator(reader.ReadIndex(data.Rows), ReadColumn(), reader.ReadBoolean())),
            reader.ReadList(() => new OrderedSet(reader.ReadText(), reader.ReadInt32(), reader.ReadList(ReadColumn))));
        Ensure(rules.IsInteger.Length == data.Columns && (rules.HasLogic || rules.Integers > 0));
        Ensure(AreDistinct(rules.Lots.Select(lot => lot.Column)) && AreDistinct(rules.Indicators.Select(indicator => indicator.Row)));
        Ensure(rules.Sets.All(set => set.Width is 1 or 2 && AreDistinct(set.Columns)));

        ProgramData whole = data.WithDiscrete(rules);
        HashSet<int> nonlinear = data.NonlinearRows();
        Ensure(rules.Indicators.All(indicator => ModelChecks.IsBinary(whole, indicator.Column) && !nonlinear.Contains(indicator.Row)));
        return rules;

        int ReadColumn() => reader.ReadIndex(data.Columns);
    }
}
