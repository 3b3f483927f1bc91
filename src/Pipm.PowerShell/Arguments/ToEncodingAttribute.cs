using System.Collections;
using System.Globalization;
using System.Management.Automation;
using System.Management.Automation.Language;
using System.Text;

namespace Pipm.PowerShell.Arguments;

/// <summary>Takes an encoding as Get-Content does: by the shell's name for it, its registered name or its code page.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ToEncodingAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        object? value = ShellValues.Unwrap(inputData);
        if (value is null or Encoding)
            return value;

        string name = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        try
        {
            return name.ToUpperInvariant() switch
            {
                "UTF8" or "UTF8BOM" or "UTF8NOBOM" or "DEFAULT" => Encoding.UTF8,
                "BIGENDIANUNICODE" => Encoding.BigEndianUnicode,
                "UTF32" => Encoding.UTF32,
                "BIGENDIANUTF32" => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
                "ANSI" => OfPage(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
                "OEM" => OfPage(CultureInfo.CurrentCulture.TextInfo.OEMCodePage),
                _ when int.TryParse(name, CultureInfo.InvariantCulture, out int page) => OfPage(page),
                _ => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name),
            };
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw new ArgumentTransformationMetadataException(
                $"'{name}' is not a known encoding; expected a name such as utf8 or windows-1250, or a code page.");
        }
    }

    private static Encoding OfPage(int page) => CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);
}

/// <summary>Completes the shell's names for encodings.</summary>
internal sealed class EncodingCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
    {
        foreach (string name in new[] { "ansi", "ascii", "bigendianunicode", "latin1", "oem", "unicode", "utf8", "utf32", "windows-1252" })
        {
            if (name.StartsWith(wordToComplete, StringComparison.OrdinalIgnoreCase))
                yield return new CompletionResult(name);
        }
    }
}
