namespace Pipm.Formats;

/// <summary>Collects the warnings of one read, so that each kind is given once, with a count and its first line.</summary>
internal sealed class WarningLog
{
    public const string Summed = "Repeated coefficients are summed";

    private readonly List<Warning> _warnings = [];

    /// <param name="message">The same text for every warning of a kind.</param>
    /// <param name="line">Where it happened.</param>
    /// <param name="subject">The name concerned, if there is one.</param>
    /// <param name="count">How often it happened.</param>
    public void Add(string message, int line, string? subject = null, int count = 1)
    {
        foreach (Warning warning in _warnings)
        {
            if (warning.Message != message)
                continue;
            warning.Count += count;
            if (line < warning.Line)
                (warning.Line, warning.Subject) = (line, subject);
            return;
        }

        _warnings.Add(new Warning(message) { Line = line, Subject = subject, Count = count });
    }

    public void Report(string origin, Action<string>? warn, bool withLines = true)
    {
        foreach (Warning warning in _warnings)
        {
            string times = warning.Count == 1 ? "" : $"{warning.Count} times, first {(withLines ? "at " : "")}";
            string subject = warning.Subject == null ? "" : $"{(withLines ? ": " : "")}'{warning.Subject}'";
            warn?.Invoke($"{origin}: {warning.Message} ({times}{(withLines ? $"line {warning.Line}" : "")}{subject}).");
        }
    }

    private sealed class Warning(string message)
    {
        public readonly string Message = message;
        public string? Subject;
        public int Line, Count;
    }
}
