using System.Collections;
using System.Management.Automation;

namespace Pipm.PowerShell.Arguments;

/// <summary>Refuses a map where text belongs. The shell would bind it as the name of its type.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NotAMapAttribute(string advice) : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        ShellValues.Items(inputData).Exists(item => ShellValues.Unwrap(item) is IDictionary)
            ? throw new ArgumentTransformationMetadataException($"Expected text, but got a map. {advice}")
            : inputData;
}
