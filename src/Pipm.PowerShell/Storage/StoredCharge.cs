using Pipm.Solving;

namespace Pipm.PowerShell.Storage;

/// <summary>The stored form of what a result was charged for its changes, which its proof needs.</summary>
internal static class StoredCharge
{
    public static void WriteCharge(this StoredWriter writer, ChangeCharge charge)
    {
        writer.Write(charge.Cost);
        writer.WriteArray<double>(charge.Before);
        writer.WriteArray<double>(charge.MovePrices);
    }

    public static ChangeCharge ReadCharge(this StoredReader reader, int columns)
    {
        var charge = new ChangeCharge(reader.ReadDouble(), reader.ReadVector(columns), reader.ReadVector(columns));
        StoredReader.Ensure(charge.Cost >= 0 && double.IsFinite(charge.Cost) && !Array.Exists(charge.Before, double.IsInfinity));
        return charge;
    }
}
