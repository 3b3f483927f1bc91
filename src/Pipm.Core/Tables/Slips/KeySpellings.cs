using System.Text.RegularExpressions;
using Pipm.Model;

namespace Pipm.Tables.Slips;

/// <summary>Finds two keys that are likely one: they differ only in leading zeros, or spell one date in two ways.</summary>
internal static partial class KeySpellings
{
    public static void WarnWithin(KeyColumn key, SlipLog slips)
    {
        // Beside each other in one table, A1 and A01 are two codes. And plain numbers, the commonest keys, have no twin among themselves.
        static bool IsPlain(string value) => value is [>= '1' and <= '9', ..] && !value.AsSpan().ContainsAnyExceptInRange('0', '9');
        Dictionary<Form, string> seen = [];
        foreach (string value in key.Values.Where(value => char.IsAsciiDigit(value[0]) && !IsPlain(value)))
        {
            string? twin = WithoutZeros(value) is string plain && IsPlain(plain) && key.IdOf(plain) != KeyColumn.Absent ? plain : null;
            foreach (Form form in FormsOf(key, value))
                twin ??= seen.TryAdd(form, value) ? null : seen[form];
            if (twin is not null)
            {
                slips.Warn(Slip.KeySpelling, $"the {key.Name} keys {Describe(twin, value)}");
                return;
            }
        }
    }

    public static void WarnAcross(KeyColumn first, KeyColumn second, SlipLog slips)
    {
        if (Across(first, second) is string twins)
            slips.Warn(Slip.KeySpelling, $"the {second.Name} keys {twins}");
    }

    /// <summary>The end of a sentence on a value that the second column lacks, but has in another spelling; or null.</summary>
    private static string? Across(KeyColumn first, KeyColumn second)
    {
        int[] ids = first.IdsIn(second);
        string[] strays =
            [.. first.Values.Where((value, id) => ids[id] == KeyColumn.Absent && value.AsSpan().ContainsAnyInRange('0', '9'))];
        if (strays.Length == 0)
            return null;

        // A value that both columns have is a key in its own right.
        Dictionary<Form, string> known = [];
        foreach (string value in second.Values.Where(value => first.IdOf(value) == KeyColumn.Absent))
        {
            foreach (Form form in FormsOf(second, value))
                known.TryAdd(form, value);
        }

        return strays.SelectMany(stray => FormsOf(first, stray).Where(known.ContainsKey), (stray, form) => Describe(stray, known[form]))
            .FirstOrDefault();
    }

    /// <summary>A sentence after a space on the twin of a value that the key lacks; else empty.</summary>
    public static string Hint(KeyColumn values, KeyColumn key) => Across(values, key) is string twins ? $" The keys {twins}" : "";

    private static string Describe(string first, string second) => KeyComparer.Same(WithoutZeros(first), WithoutZeros(second))
        ? $"'{first}' and '{second}' differ only in leading zeros, which a spreadsheet drops. Keys are text, so they are two."
        : $"'{first}' and '{second}' spell one date in two ways. Keys are text, so they are two.";

    private static string WithoutZeros(string value) => LeadingZeros().Replace(value, "");

    private static IEnumerable<Form> FormsOf(KeyColumn key, string value)
    {
        if (!value.AsSpan().ContainsAnyInRange('0', '9'))
            yield break;
        yield return new Form(WithoutZeros(value).ToUpperInvariant(), 0, 0);

        // An ISO date fits whether the day or the month comes first in its twin.
        Moment? moment = key.Times?.MomentOf(value) ?? Moment.OfText(value);
        for (int reading = 0; reading < WrittenDates.Readings; reading++)
        {
            if ((moment is Moment known ? known.Utc ?? known.Clock : WrittenDates.TicksOf(value, reading)) is long ticks)
                yield return new Form(null, reading, ticks);
        }
    }

    // The zeros after a decimal mark count, as in 1.05.
    [GeneratedRegex(@"(?<![0-9.,:])0+(?=[0-9])")]
    private static partial Regex LeadingZeros();

    /// <summary>What all spellings of a key share: its text without leading zeros, or its date in one reading.</summary>
    private readonly record struct Form(string? Text, int Reading, long Ticks);
}
