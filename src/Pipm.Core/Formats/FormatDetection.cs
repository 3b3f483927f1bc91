namespace Pipm.Formats;

/// <summary>What a file's name and first words say about it.</summary>
internal static class FormatDetection
{
    /// <summary>The file's name without its extension, and without that of its packing.</summary>
    public static string ProgramName(string path) => Path.GetFileNameWithoutExtension(Unpacked(path));

    public static ModelFormat FromName(string path) => Path.GetExtension(Unpacked(path)).ToUpperInvariant() switch
    {
        ".MPS" or ".QPS" => ModelFormat.Mps,
        ".LP" => ModelFormat.Lp,
        ".CBF" => ModelFormat.Cbf,
        _ => ModelFormat.Auto,
    };

    /// <summary>The first word decides where it opens just one format, even against <paramref name="byName"/>.</summary>
    public static ModelFormat FromContent(TextSource source, ModelFormat byName)
    {
        var words = new Words(source);
        while (source.NextLine())
        {
            words.Split();
            if (words.Count == 0 || words.StartsWith(0, '*') || words.StartsWith(0, '#'))
                continue;

            string first = words.Keyword(0).TrimEnd(':');
            if (first is "NAME" or "ROWS")
                return ModelFormat.Mps;
            if (first is "VER")
                return ModelFormat.Cbf;
            if (byName != ModelFormat.Auto)
                return byName;
            if (first is "OBJSENSE" or "OBJNAME")
                return ModelFormat.Mps;
            if (words.StartsWith(0, '\\') || first.StartsWith("MIN", StringComparison.Ordinal)
                || first.StartsWith("MAX", StringComparison.Ordinal))
                return ModelFormat.Lp;
            throw source.Error("the format is not recognised; expected NAME or ROWS (MPS), Minimize or Maximize (LP), or VER (CBF)");
        }

        throw source.ErrorAt(
            source.LineNumber, source.LineNumber == 0 ? "the file is empty" : "the file is empty but for comments and blank lines");
    }

    private static string Unpacked(string path) => path[..^Packing.EndingOf(path).Length];
}
