using System.Globalization;
using System.IO.Compression;
using System.Text;
using Pipm.Formats;
using Pipm.Model;
using SharpCompress.Compressors.BZip2;

namespace Pipm.Tests.Formats;

/// <summary>Reads and writes models in memory, and shows a program as text that tests can compare.</summary>
internal static class ModelText
{
    public static LinearProgram Read(string text, List<string>? warnings = null) => Read(Encoding.UTF8.GetBytes(text), warnings);

    public static LinearProgram Read(
        byte[] bytes, List<string>? warnings = null, ModelFormat format = ModelFormat.Auto, Encoding? encoding = null,
        bool integer = false) =>
        new ModelReader(new ReadOptions { Format = format, Encoding = encoding, Integer = integer })
        {
            Warn = warning => warnings?.Add(warning),
        }.Read(new MemoryStream(bytes), "model");

    /// <summary>Reads as under -Integer. A | stands for a line's end.</summary>
    public static LinearProgram ReadWhole(string lines, List<string>? warnings = null) =>
        Read(Encoding.UTF8.GetBytes(lines.Replace('|', '\n')), warnings, integer: true);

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

    public static byte[] Bzip2(byte[] bytes)
    {
        using var file = new MemoryStream();
        using (var packed = BZip2Stream.Create(file, SharpCompress.Compressors.CompressionMode.Compress, false, leaveOpen: true))
            packed.Write(bytes);
        return file.ToArray();
    }

    public static byte[] Zip(params (string Name, byte[] Content)[] entries)
    {
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] content) in entries)
            {
                using Stream entry = archive.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return file.ToArray();
    }

    /// <summary>The path of a file in tests/data/cases.</summary>
    public static string CasePath(string name)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Pipm.psd1")))
            folder = folder.Parent!;
        return Path.Combine(folder.FullName, "tests", "data", "cases", name);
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
            IEnumerable<string> terms = Enumerable.Range(byRow.Start[i], byRow.CountIn(i)).Select(
                p => $" {Number(byRow.Value[p])}{program.ColumnNames[byRow.Index[p]]}");
            parts.Add($"{program.RowNames[i]}{string.Concat(terms)} [{Number(data.RowLower[i])},{Number(data.RowUpper[i])}]");
        }

        if (data.Quadratic != null)
            parts.Add("objective" + Products(QuadraticSum.TermsOf(data.Quadratic)));
        parts.AddRange(data.QuadraticRows.Select(row => program.RowNames[row.Row] + Products(row.Terms)));
        parts.AddRange(
            data.Cones.Select(cone => $"{(cone.Kind == ConeKind.Rotated ? "QR" : "Q")}({string.Join(',', cone.Members.Select(Member))})"));
        if (data.Discrete is { } rules)
        {
            parts.AddRange(program.ColumnNames.Where((_, j) => rules.IsInteger[j]).Select(name => "int " + name));
            parts.AddRange(rules.Lots.Select(lot => $"lot {program.ColumnNames[lot.Column]} {Number(lot.Least)}"));
            parts.AddRange(rules.Indicators.Select(
                rule => $"{program.RowNames[rule.Row]} if {program.ColumnNames[rule.Column]}={(rule.WhenOne ? 1 : 0)}"));
            parts.AddRange(rules.Sets.Select(
                set => $"{set.Name} S{set.Width}({string.Join(',', set.Columns.Select(column => program.ColumnNames[column]))})"));
        }

        parts.AddRange(data.Objectives.Select(objective => $"{objective.Name} {(objective.Maximize ? "max" : "min")} "
            + $"{Number(objective.Offset)}{Terms(objective.Terms)} gap {Number(objective.AllowedGap)}"));
        return string.Join("; ", parts);

        string Terms((int Column, double Coefficient)[] terms) =>
            string.Concat(terms.Select(term => $" {Number(term.Coefficient)}{program.ColumnNames[term.Column]}"));

        string Products(IEnumerable<QuadraticTerm> terms) =>
            string.Concat(terms.Select(term =>
                $" {Number(term.Coefficient)}{program.ColumnNames[term.First]}*{program.ColumnNames[term.Second]}"));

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
        Assert.Equal(data.Columns, data.Quadratic?.Columns ?? data.Columns);
        Assert.All(
            QuadraticSum.TermsOf(data.Quadratic).Concat(data.QuadraticRows.SelectMany(row => row.Terms)),
            term => Assert.True(term.Second < data.Columns && double.IsFinite(term.Coefficient)));
        Assert.Equal(data.Columns, data.Discrete?.IsInteger.Length ?? data.Columns);
        Assert.All(data.Discrete?.Indicators ?? [], rule => Assert.True(rule.Row < data.Rows && data.IsInteger(rule.Column)));
        Assert.DoesNotContain(0.0, data.Matrix.Value);
        Assert.True(data.RowLower.Concat(data.ColumnLower).Zip(
            data.RowUpper.Concat(data.ColumnUpper), Limits.AreUsable).All(usable => usable));
        Assert.True(data.Cones.SelectMany(cone => cone.Members).All(
            member => member.Index < (member.IsRow ? data.Rows : data.Columns) && double.IsFinite(member.Offset)));
    }

    private static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture).Replace("Infinity", "inf");
}
