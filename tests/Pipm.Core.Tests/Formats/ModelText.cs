using System.Globalization;
using System.IO.Compression;
using System.Text;
using Pipm.Formats;
using Pipm.Model;

namespace Pipm.Tests.Formats;

/// <summary>Reads and writes models in memory, and shows a program as text that tests can compare.</summary>
internal static class ModelText
{
    public static LinearProgram Read(string text, List<string>? warnings = null) => Read(Encoding.UTF8.GetBytes(text), warnings);

    public static LinearProgram Read(byte[] bytes, List<string>? warnings = null, ModelFormat format = ModelFormat.Auto, Encoding? encoding = null) =>
        new ModelReader { Format = format, Encoding = encoding, Warn = warning => warnings?.Add(warning) }.Read(new MemoryStream(bytes), "model");

    public static ModelFormatException Refusal(string text) => Assert.Throws<ModelFormatException>(() => Read(text));

    public static byte[] Write(LinearProgram program, ModelFormat format, List<string>? warnings = null)
    {
        using var file = new MemoryStream();
        List<string> given = new ModelWriter().Write(program, file, format, gzip: false);
        warnings?.AddRange(given);
        return file.ToArray();
    }

    public static byte[] Gzip(byte[] bytes, int times = 1)
    {
        using var file = new MemoryStream();
        using (var packed = new GZipStream(file, CompressionLevel.Optimal))
        {
            for (int k = 0; k < times; k++)
                packed.Write(bytes);
        }

        return file.ToArray();
    }

    /// <summary>Every name and number, as in "min 0; x 3 [0,inf]; c 1x [-inf,4]; Q(x,c+1)". Equal text means equal bits.</summary>
    public static string Show(LinearProgram program)
    {
        ProgramData data = program.Data;
        var byRow = data.Matrix.Transpose();
        List<string> parts = [$"{(data.Maximize ? "max" : "min")} {Number(data.Offset)}"];
        for (int j = 0; j < data.Columns; j++)
            parts.Add($"{program.ColumnNames[j]} {Number(data.Cost[j])} [{Number(data.ColumnLower[j])},{Number(data.ColumnUpper[j])}]");
        for (int i = 0; i < data.Rows; i++)
        {
            IEnumerable<string> terms = Enumerable.Range(byRow.Start[i], byRow.CountIn(i)).Select(p => $" {Number(byRow.Value[p])}{program.ColumnNames[byRow.Index[p]]}");
            parts.Add($"{program.RowNames[i]}{string.Concat(terms)} [{Number(data.RowLower[i])},{Number(data.RowUpper[i])}]");
        }

        parts.AddRange(data.Cones.Select(cone => $"{(cone.Kind == ConeKind.Rotated ? "QR" : "Q")}({string.Join(',', cone.Members.Select(Member))})"));
        return string.Join("; ", parts);

        string Member(ConeMember member) =>
            (member.IsRow ? program.RowNames : program.ColumnNames)[member.Index] + (member.Offset == 0 ? "" : "+" + Number(member.Offset));
    }

    /// <summary>What the solver may assume of any program.</summary>
    public static void AssertSound(LinearProgram program)
    {
        ProgramData data = program.Data;
        Assert.Equal(data.Rows, program.RowNames.Where(name => name != "").Distinct().Count());
        Assert.Equal(data.Columns, program.ColumnNames.Where(name => name != "").Distinct().Count());
        Assert.True(data.Cost.Append(data.Offset).Concat(data.Matrix.Value).All(double.IsFinite));
        Assert.DoesNotContain(0.0, data.Matrix.Value);
        Assert.True(data.RowLower.Concat(data.ColumnLower).Zip(data.RowUpper.Concat(data.ColumnUpper), Limits.AreUsable).All(usable => usable));
        Assert.True(data.Cones.SelectMany(cone => cone.Members).All(member => member.Index < (member.IsRow ? data.Rows : data.Columns) && double.IsFinite(member.Offset)));
    }

    private static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture).Replace("Infinity", "inf");
}
