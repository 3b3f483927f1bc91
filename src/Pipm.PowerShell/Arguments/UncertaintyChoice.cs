namespace Pipm.PowerShell.Arguments;

/// <summary>Reads the parameters that ConvertTo-RobustProgram and Test-PipmPlan share.</summary>
internal static class UncertaintyChoice
{
    private static readonly string[] Details = ["Budget", "Ellipsoid", "Target", "Constraint"];

    /// <summary>Null without -Uncertainty.</summary>
    public static Uncertainty? From(Dictionary<string, object> bound)
    {
        if (bound.GetValueOrDefault("Uncertainty") is not double share)
        {
            return Array.Find(Details, bound.ContainsKey) is string detail
                ? throw new PipmException(
                    "InvalidOption", $"-{detail} needs -Uncertainty, the share by which a number may move, such as 0.02.")
                : null;
        }

        string[] targets = bound.GetValueOrDefault("Target") as string[] ?? [nameof(UncertainNumbers.Matrix)];
        var uncertainty = new Uncertainty(share)
        {
            Budget = bound.GetValueOrDefault("Budget") as double?,
            Ellipsoid = bound.GetValueOrDefault("Ellipsoid") as double?,
            Target = Enum.Parse<UncertainNumbers>(string.Join(',', targets), ignoreCase: true),
            Constraints = bound.GetValueOrDefault("Constraint") as string[],
        };
        uncertainty.Validate();
        return uncertainty;
    }
}
