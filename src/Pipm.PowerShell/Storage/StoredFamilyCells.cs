using Pipm.Model;
using static Pipm.PowerShell.Storage.StoredReader;

namespace Pipm.PowerShell.Storage;

/// <summary>The stored form of what families remember of their tables, from version 3 on.</summary>
internal static class StoredFamilyCells
{
    private enum CellType : byte
    {
        Blank,
        Text,
        Number,
        Time,
        TimeWithOffset,
    }

    public static void WriteFamilyCells(this StoredWriter writer, LinearProgram program)
    {
        foreach (Family family in program.Families)
        {
            writer.WriteOptional(family.Times, times => writer.WriteList(times, key => writer.WriteOptional(key, writer.WriteTimes)));
            writer.WriteOptional(family.Cells, cells => writer.WriteCells(cells, program.ColumnNames));
        }
    }

    public static Family[] ReadFamilyCells(this StoredReader reader, Family[] families, string[] columnNames) =>
        Array.ConvertAll(families, family =>
        {
            TimeKeys?[]? times = reader.ReadOptional(() => reader.ReadList(() => reader.ReadOptional(reader.ReadTimes)));
            Ensure(times is null || times.Length == family.KeyNames.Length);
            return family with { Times = times, Cells = reader.ReadOptional(() => reader.ReadCells(columnNames)) };
        });

    /// <summary>Members go by their places in the program, and those that an edit removed are left out.</summary>
    private static void WriteCells(this StoredWriter writer, MemberCells cells, string[] columnNames)
    {
        int first = cells.Names.Length > 0 ? Array.IndexOf(columnNames, cells.Names[0]) : 0;
        bool areInPlace = first >= 0 && columnNames.AsSpan(first).StartsWith(cells.Names);
        int[] columns = areInPlace
            ? [.. Enumerable.Range(first, cells.Names.Length)]
            : [.. Enumerable.Range(0, columnNames.Length).Where(column => cells.MemberOf(columnNames[column]) != MemberCells.Unknown)];
        int[] members = [.. columns.Select((column, k) => cells.MemberOf(columnNames[column], likely: k))];
        writer.WriteArray<int>(columns);
        writer.WriteOptional(cells.Initial, initial => writer.WriteArray<double>(Array.ConvertAll(members, member => initial[member])));
        writer.WriteList(cells.Tables, table =>
        {
            writer.WriteList(table.Headers, writer.WriteText);
            writer.WriteArray<int>([.. table.RowNumbers]);
            foreach (object? cell in table.Columns.SelectMany(column => column))
                writer.WriteCell(cell);
            writer.Write(table.RowOfMember is null);
            writer.WriteArray<int>(Array.ConvertAll(members, member => table.RowOfMember?[member] ?? member));
        });
    }

    private static MemberCells ReadCells(this StoredReader reader, string[] columnNames)
    {
        int[] columns = reader.ReadArray<int>();
        Ensure(columns.All(column => column >= 0 && column < columnNames.Length) && AreDistinct(columns));
        double[]? initial = reader.ReadOptional(() => reader.ReadVector(columns.Length));
        Ensure(initial is null || Array.TrueForAll(initial, double.IsFinite));
        return new MemberCells(Array.ConvertAll(columns, column => columnNames[column]), reader.ReadList(ReadTable), initial);

        CellTable ReadTable()
        {
            string[] headers = reader.ReadList(reader.ReadText);
            int[] numbers = reader.ReadArray<int>();
            List<object?>[] cells = Array.ConvertAll(headers, _ => numbers.Select(_ => reader.ReadCell()).ToList());
            bool wasWhole = reader.ReadBoolean();
            int[] rows = reader.ReadArray<int>();
            Ensure(rows.Length == columns.Length && rows.All(row => row >= 0 && row < numbers.Length));
            bool isWhole = wasWhole && rows.SequenceEqual(Enumerable.Range(0, numbers.Length));
            return new CellTable(headers, cells, [.. numbers], isWhole ? null : rows);
        }
    }

    private static void WriteCell(this StoredWriter writer, object? cell)
    {
        switch (cell)
        {
            case string text:
                writer.Write((byte)CellType.Text);
                writer.WriteText(text);
                break;
            case double number:
                writer.Write((byte)CellType.Number);
                writer.Write(number);
                break;
            case DateTime time:
                writer.Write((byte)CellType.Time);
                writer.Write(time.Ticks);
                writer.Write((byte)time.Kind);
                break;
            case DateTimeOffset time:
                writer.Write((byte)CellType.TimeWithOffset);
                writer.Write(time.Ticks);
                writer.Write(time.Offset.Ticks);
                break;
            default:
                writer.Write((byte)CellType.Blank);
                break;
        }
    }

    private static object? ReadCell(this StoredReader reader)
    {
        try
        {
            return (CellType)reader.ReadByte() switch
            {
                CellType.Blank => null,
                CellType.Text => reader.ReadText(),
                CellType.Number => reader.ReadDouble(),
                CellType.Time => new DateTime(reader.ReadInt64(), (DateTimeKind)reader.ReadByte()),
                CellType.TimeWithOffset => new DateTimeOffset(reader.ReadInt64(), new TimeSpan(reader.ReadInt64())),
                _ => throw Damaged(),
            };
        }
        catch (ArgumentException outOfRange)
        {
            throw Damaged(outOfRange);
        }
    }

    private static void WriteTimes(this StoredWriter writer, TimeKeys times) => writer.WriteList([.. times.Moments], key =>
    {
        writer.WriteText(key.Key);
        writer.Write(key.Value.Clock);
        writer.Write(key.Value.Utc ?? -1);
    });

    private static TimeKeys ReadTimes(this StoredReader reader)
    {
        var times = new TimeKeys();
        foreach ((string key, long clock, long utc) in reader.ReadList(() => (reader.ReadText(), reader.ReadInt64(), reader.ReadInt64())))
        {
            Ensure(clock >= 0 && clock <= DateTime.MaxValue.Ticks && utc >= -1 && utc <= DateTime.MaxValue.Ticks);
            times.Add(key, new Moment(clock, utc < 0 ? null : utc));
        }

        return times;
    }
}
