using System.Management.Automation;

namespace Pipm.PowerShell.Arguments;

/// <summary>Binds a list of numbers by the rules of <see cref="ShellValues"/>.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal class ToNumbersAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        try
        {
            return Convert(inputData);
        }
        catch (PipmException refusal)
        {
            throw new ArgumentTransformationMetadataException(refusal.Message, refusal);
        }
    }

    protected virtual object Convert(object? value) => ShellValues.Numbers(value, "The value");
}

/// <summary>Binds the rows of a matrix.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ToRowsAttribute(string parameter) : ToNumbersAttribute
{
    protected override object Convert(object? value) => ShellValues.Rows(value, parameter);
}
