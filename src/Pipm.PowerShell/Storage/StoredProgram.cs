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
        writer.WriteMatrix(data.Matrix);
        foreach (double[] vector in new[] { data.Cost, data.RowLower, data.RowUpper, data.ColumnLower, data.ColumnUpper })
            writer.WriteArray<double>(vector);
        writer.Write(data.Offset);
        writer.Write(data.Maximize);
        writer.WriteList(data.Cones, writer.WriteCone);
        writer.WriteOptional(data.Quadratic, writer.WriteMatrix);
        writer.WriteList(data.QuadraticRows, writer.WriteQuadraticRow);
        writer.WriteList(program.Families, writer.WriteFamily);
        writer.WriteOptional(data.Discrete, writer.WriteDiscreteRules);
        writer.WriteList(data.Objectives, writer.WriteObjective);
        writer.WriteFamilyCells(program);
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
            Offset = reader.ReadDouble(),
            Maximize = reader.ReadBoolean(),
            Cones = reader.ReadList(() => reader.ReadCone(rows, columns)),
            Quadratic = reader.Version > 1 ? reader.ReadOptional(() => reader.ReadHessian(columns)) : null,
            QuadraticRows = reader.Version > 1 ? reader.ReadQuadraticRows(rows, columns) : [],
            Discrete = null,
        };
        Ensure(Array.TrueForAll(data.Cost, double.IsFinite) && double.IsFinite(data.Offset));
        Family[] families = reader.Version > 1 ? reader.ReadFamilies() : [];
        if (reader.Version > 2)
        {
            data = data.WithDiscrete(reader.ReadOptional(() => reader.ReadDiscreteRules(data)))
                .WithObjectives(reader.ReadList(() => reader.ReadObjective(columns)));
            families = reader.ReadFamilyCells(families, columnNames);
        }

        return new LinearProgram(name, data, rowNames, columnNames, objectiveName) { Families = families };
    }

    public static void WriteProduct(this StoredWriter writer, QuadraticTerm term)
    {
        writer.Write(term.First);
        writer.Write(term.Second);
        writer.Write(term.Coefficient);
    }

    private static void WriteFamily(this StoredWriter writer, Family family)
    {
        writer.WriteText(family.Name);
        writer.Write(family.OfRows);
        writer.WriteList(family.KeyNames, writer.WriteText);
    }

    private static Family[] ReadFamilies(this StoredReader reader)
    {
        Family[] families = reader.ReadList(() => new Family(reader.ReadText(), reader.ReadBoolean(), reader.ReadNames()));
        Ensure(families.All(family => family.Name.Length > 0 && family.KeyNames.Length > 0 && !family.KeyNames.Contains("")));
        Ensure(families.DistinctBy(family => (family.Name, family.OfRows)).Count() == families.Length);
        return families;
    }

    private static SparseMatrix ReadHessian(this StoredReader reader, int columns)
    {
        SparseMatrix hessian = reader.ReadMatrix(columns, columns), transpose = hessian.Transpose();
        Ensure(hessian.Nonzeros > 0 && hessian.Start.SequenceEqual(transpose.Start));
        Ensure(hessian.Index.SequenceEqual(transpose.Index) && hessian.Value.SequenceEqual(transpose.Value));
        return hessian;
    }

    private static void WriteQuadraticRow(this StoredWriter writer, QuadraticRow row)
    {
        writer.Write(row.Row);
        writer.WriteList(row.Terms, writer.WriteProduct);
    }

    private static QuadraticRow[] ReadQuadraticRows(this StoredReader reader, int rows, int columns)
    {
        QuadraticRow[] quadratic = reader.ReadList(() => new QuadraticRow(reader.ReadInt32(), reader.ReadTerms(columns)));
        for (int k = 0; k < quadratic.Length; k++)
            Ensure(quadratic[k].Row > (k > 0 ? quadratic[k - 1].Row : -1) && quadratic[k].Row < rows);
        return quadratic;
    }

    private static QuadraticTerm[] ReadTerms(this StoredReader reader, int columns)
    {
        QuadraticTerm[] terms = reader.ReadList(() => new QuadraticTerm(reader.ReadInt32(), reader.ReadInt32(), reader.ReadDouble()));
        Ensure(terms.Length > 0);
        (int, int) previous = (-1, -1);
        foreach ((int first, int second, double coefficient) in terms)
        {
            Ensure(first >= 0 && first <= second && second < columns && previous.CompareTo((first, second)) < 0);
            Ensure(double.IsFinite(coefficient) && coefficient != 0);
            previous = (first, second);
        }

        return terms;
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

    private static void WriteMatrix(this StoredWriter writer, SparseMatrix matrix)
    {
        writer.WriteArray<int>(matrix.Start.AsSpan(0, matrix.Columns + 1));
        writer.WriteArray<int>(matrix.Index.AsSpan(0, matrix.Nonzeros));
        writer.WriteArray<double>(matrix.Value.AsSpan(0, matrix.Nonzeros));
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
        writer.Write(cone.Kind switch { ConeKind.SecondOrder => false, ConeKind.Rotated => true });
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
