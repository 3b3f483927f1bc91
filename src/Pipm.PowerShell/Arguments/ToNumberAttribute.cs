namespace Pipm.PowerShell.Arguments;

/// <summary>Binds one number by the rules of <see cref="ShellValues"/>, so that neither <c>$null</c> nor '0,02' becomes another.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ToNumberAttribute : ToNumbersAttribute
{
    protected override object Convert(object? value) => ShellValues.Number(value, "The value");
}
