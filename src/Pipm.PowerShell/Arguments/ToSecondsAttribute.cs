using System.Globalization;
using System.Management.Automation;

namespace Pipm.PowerShell.Arguments;

/// <summary>Binds a time in seconds, which may also be given as a <see cref="TimeSpan"/> or as its text, such as 00:01:30.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ToSecondsAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) => ShellValues.Unwrap(inputData) switch
    {
        TimeSpan span => SecondsOf(span),
        string text when text.Contains(':') => SecondsOf(Parse(text)),
        _ => inputData,
    };

    private static double SecondsOf(TimeSpan span) => span == Timeout.InfiniteTimeSpan ? double.PositiveInfinity : span.TotalSeconds;

    // With one colon, .NET reads hours and minutes where most people mean minutes and seconds.
    private static TimeSpan Parse(string text) =>
        text.AsSpan().Count(':') == 2 && TimeSpan.TryParse(text, CultureInfo.InvariantCulture, out TimeSpan span)
            ? span
            : throw new ArgumentTransformationMetadataException(
                $"'{text}' is not a time; expected seconds, a TimeSpan, or hours, minutes and seconds as in 00:01:30.");
}
