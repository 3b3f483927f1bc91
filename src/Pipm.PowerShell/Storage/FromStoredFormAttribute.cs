using System.Collections;
using System.Management.Automation;

namespace Pipm.PowerShell.Storage;

/// <summary>Lets a parameter take programs, results and stability rows that came back from a file, a job or another machine.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class FromStoredFormAttribute : ArgumentTransformationAttribute
{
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

    private static object? Revive(object? inputData)
    {
        if ((inputData is PSObject wrapper ? wrapper.BaseObject : inputData) is not IList list)
            return StoredObject.Revive(inputData);

        var revived = new object?[list.Count];
        for (int i = 0; i < revived.Length; i++)
            revived[i] = StoredObject.Revive(list[i]);
        return revived.Length == 1 ? revived[0] : revived;
    }
}
