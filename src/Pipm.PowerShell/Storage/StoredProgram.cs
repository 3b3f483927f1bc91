using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using static Pipm.PowerShell.Storage.StoredReader;

namespace Pipm.PowerShell.Storage;

/// <summary>The stored form of a program. Reading checks all that the solver takes for granted.</summary>
internal static class StoredProgram
{
    public static void WriteProgram(this StoredWriter writer, LinearProgram program)
    {
        writer.WriteText(program.Name);
        writer.WriteText(program.ObjectiveName);
        writer.WriteList(program.RowNames, writer.WriteText);
        writer.WriteList(program.ColumnNames, writer.WriteText);

        ProgramData data = program.Data;
        writer.WriteArray<int>(data.Matrix.Start.AsSpan(0, data.Columns + 1));
        writer.WriteArray<int>(data.Matrix.Index.AsSpan(0, program.Nonzeros));
        writer.WriteArray<double>(data.Matrix.Value.AsSpan(0, program.Nonzeros));
        foreach (double[] vector in new[] { data.Cost, data.RowLower, data.RowUpper, data.ColumnLower, data.ColumnUpper })
            writer.WriteArray<double>(vector);
        writer.Write(data.Offset);
        writer.Write(data.Maximize);
        writer.WriteList(data.Cones, writer.WriteCone);
    }

    public static LinearProgram ReadProgram(this StoredReader reader)
    {
        string name = reader.ReadText(), objectiveName = reader.ReadText();
        string[] rowNames = reader.ReadNames(), columnNames = reader.ReadNames();
        int rows = rowNames.Length, columns = columnNames.Length;
        var data = new ProgramData
        {
            Matrix = reader.ReadMatrix(rows, columns),
            Cost = reader.ReadVector(columns),
            RowLower = reader.ReadLimits(rows),
            RowUpper = reader.ReadLimits(rows),
            ColumnLower = reader.ReadLimits(columns),
            ColumnUpper = reader.ReadLimits(columns),
            Quadratic = null,
            QuadraticRows = [],
            Offset = reader.ReadDouble(),
            Maximize = reader.ReadBoolean(),
            Cones = reader.ReadList(() => reader.ReadCone(rows, columns)),
        };
        Ensure(Array.TrueForAll(data.Cost, double.IsFinite) && double.IsFinite(data.Offset));
        return new LinearProgram(name, data, rowNames, columnNames, objectiveName);
    }

    private static string[] ReadNames(this StoredReader reader)
    {
        string[] names = reader.ReadList(reader.ReadText);
        Ensure(new HashSet<string>(names).Count == names.Length);
        return names;
    }

    private static double[] ReadLimits(this StoredReader reader, int length)
    {
        double[] limits = reader.ReadVector(length);
        Ensure(!Array.Exists(limits, double.IsNaN));
        return limits;
    }

    private static SparseMatrix ReadMatrix(this StoredReader reader, int rows, int columns)
    {
        int[] start = reader.ReadArray<int>(), index = reader.ReadArray<int>();
        double[] value = reader.ReadVector(index.Length);
        Ensure(start.Length == columns + 1 && start[0] == 0 && start[columns] == index.Length && Array.TrueForAll(value, double.IsFinite));
        for (int j = 0; j < columns; j++)
        {
            Ensure(start[j] <= start[j + 1] && start[j + 1] <= index.Length);
            for (int p = start[j], above = -1; p < start[j + 1]; above = index[p++])
                Ensure(above < index[p] && index[p] < rows);
        }

        return new SparseMatrix(rows, columns, start, index, value);
    }

    private static void WriteCone(this StoredWriter writer, Cone cone)
    {
        writer.Write(cone.Kind == ConeKind.Rotated);
        writer.WriteList(cone.Members, member =>
        {
            writer.Write(member.IsRow);
            writer.Write(member.Index);
            writer.Write(member.Offset);
        });
    }

    private static Cone ReadCone(this StoredReader reader, int rows, int columns)
    {
        bool rotated = reader.ReadBoolean();
        ConeMember[] members = reader.ReadList(() => new ConeMember(reader.ReadBoolean(), reader.ReadInt32(), reader.ReadDouble()));
        Ensure(members.Length >= (rotated ? 2 : 1));
        foreach (ConeMember member in members)
            Ensure(member.Index >= 0 && member.Index < (member.IsRow ? rows : columns) && double.IsFinite(member.Offset));
        return new Cone(rotated ? ConeKind.Rotated : ConeKind.SecondOrder, members);
    }
}
