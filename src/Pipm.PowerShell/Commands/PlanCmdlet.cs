using Pipm.PowerShell.Arguments;

namespace Pipm.PowerShell.Commands;

/// <summary>A cmdlet whose plan may come down the pipeline, whole or row by row.</summary>
public abstract class PlanCmdlet : PipmCmdlet
{
    private readonly List<object?> _rows = [];
    private string _parameter = "";

    private protected PlanCmdlet()
    {
    }

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        if (_rows.Count > 0)
            Attempt(_rows, () => Handle(ShellPlans.Read(_rows, _parameter, WriteWarning, Cancellation)));
        base.EndProcessing();
    }

    /// <summary>Handles a whole plan at once, and keeps a piped row until the last has come.</summary>
    private protected void Take(object? input, string parameter, bool isPiped)
    {
        _parameter = parameter;
        if (isPiped && ShellPlans.IsRow(input))
            _rows.Add(input);
        else
            Attempt(input, () => Handle(ShellPlans.Read(input, parameter, WriteWarning, Cancellation)));
    }

    private protected abstract void Handle(Plan plan);
}
