using System.Collections;
using System.Management.Automation;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Wording;

namespace Pipm.PowerShell.Storage;

/// <summary>
/// Lets a parameter take programs or results that came back from a file, a job or another machine, and says why anything else will
/// not do.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class FromStoredFormAttribute(Type wanted) : ArgumentTransformationAttribute
{
    /// <summary>What to say of a table's row, in a cmdlet that takes a table by another parameter.</summary>
    public string? AdviceForRow { get; init; }

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        try
        {
            return Revive(inputData);
        }
        catch (PipmException fault)
        {
            // The binder shows the message of this kind of exception alone.
            throw new ArgumentTransformationMetadataException(fault.Message, fault);
        }
    }

    private object? Revive(object? inputData)
    {
        List<object?> revived = ShellValues.Items(inputData).ConvertAll(ReviveOne);
        return revived.Count == 1 ? revived[0] : revived.ToArray();
    }

    private object? ReviveOne(object? item)
    {
        object? live = StoredObject.Revive(item);
        if (live is null || wanted.IsInstanceOfType(live))
            return live;
        string? advice = live is PSObject or IDictionary ? AdviceForRow : null;
        throw new PipmException("InvalidArgument", advice ?? WrongInput.Explain(live, wanted));
    }
}
