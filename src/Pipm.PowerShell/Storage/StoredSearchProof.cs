using System.Numerics;
using Pipm.Model;
using static Pipm.PowerShell.Storage.StoredReader;

namespace Pipm.PowerShell.Storage;

/// <summary>The stored form of the proof of a search. Whether its indices fit the program is left to its check.</summary>
internal static class StoredSearchProof
{
    private const byte LeafTag = 0, WholeTag = 1, LotTag = 2, SetTag = 3;

    public static void WriteProof(this StoredWriter writer, SearchProof proof)
    {
        writer.WriteList(proof.Combinations, sum =>
        {
            writer.WriteArray<int>(sum.Columns);
            writer.WriteArray<long>(sum.Coefficients);
        });
        writer.WriteList(proof.Steps, writer.WriteStep);
        writer.WriteList(proof.Plan, writer.WriteWhole);
        writer.WriteWhole(proof.Denominator);
        writer.WriteList(proof.Ray, writer.WriteWhole);
    }

    public static SearchProof ReadProof(this StoredReader reader) =>
        new(reader.ReadList(() => new Combination(reader.ReadArray<int>(), reader.ReadArray<long>())), reader.ReadList(reader.ReadStep))
        {
            Plan = reader.ReadList(reader.ReadWhole),
            Denominator = reader.ReadWhole(),
            Ray = reader.ReadList(reader.ReadWhole),
        };

    private static void WriteStep(this StoredWriter writer, ProofStep step)
    {
        switch (step)
        {
            case Leaf leaf:
                writer.Write(LeafTag);
                writer.WriteWhole(leaf.Weight);
                writer.WriteArray<int>(leaf.Rows);
                writer.WriteList(leaf.Multipliers, writer.WriteWhole);
                break;
            case WholeSplit split:
                writer.Write(WholeTag);
                writer.Write(split.Variable);
                writer.Write(split.AtMost);
                writer.Write(split.AtLeast);
                break;
            case LotSplit split:
                writer.Write(LotTag);
                writer.Write(split.Lot);
                break;
            case SetSplit split:
                writer.Write(SetTag);
                writer.Write(split.Set);
                writer.Write(split.Position);
                break;
        }
    }

    private static ProofStep ReadStep(this StoredReader reader) => reader.ReadByte() switch
    {
        LeafTag => new Leaf(reader.ReadWhole(), reader.ReadArray<int>(), reader.ReadList(reader.ReadWhole)),
        WholeTag => new WholeSplit(reader.ReadInt32(), reader.ReadInt64(), reader.ReadInt64()),
        LotTag => new LotSplit(reader.ReadInt32()),
        SetTag => new SetSplit(reader.ReadInt32(), reader.ReadInt32()),
        _ => throw Damaged(),
    };

    private static void WriteWhole(this StoredWriter writer, BigInteger number) => writer.WriteArray<byte>(number.ToByteArray());

    private static BigInteger ReadWhole(this StoredReader reader) => new(reader.ReadArray<byte>());
}
