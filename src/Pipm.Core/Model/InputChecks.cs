using System.Globalization;

namespace Pipm.Model;

/// <summary>The checks on numbers that come from a caller and not from a file.</summary>
internal static class InputChecks
{
    /// <param name="value">A cost or coefficient.</param>
    /// <param name="role">What it is to <paramref name="name"/>, such as "cost of".</param>
    /// <param name="name">Its variable.</param>
    public static double Finite(double value, string role, string name) => double.IsFinite(value)
        ? value + 0.0
        : throw Invalid($"The {role} '{name}' is {value.ToString(CultureInfo.InvariantCulture)}; expected a finite number.");

    public static void CheckLimits(double lower, double upper, string name)
    {
        if (double.IsNaN(lower) || double.IsNaN(upper))
            throw Invalid($"A limit of '{name}' is NaN; expected a number or an infinity.");
        if (!Limits.AreUsable(lower, upper))
            throw Invalid($"The limits of '{name}' can never hold: {Limits.UnusableReason}.");
    }

    public static PipmException Invalid(string message) => new("InvalidArgument", message);

    public static PipmException Duplicate(string kind, string name) => new("DuplicateName", $"The program already has a {kind} '{name}'.");
}
