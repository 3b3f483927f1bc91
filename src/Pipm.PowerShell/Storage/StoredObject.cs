using System.Management.Automation;

namespace Pipm.PowerShell.Storage;

/// <summary>Finds the program, result or stability row in what the shell hands over.</summary>
internal static class StoredObject
{
    /// <summary>The live object, unwrapped. Anything that is not ours is returned as it is.</summary>
    public static object? Revive(object? input) =>
        input is PSObject { BaseObject: not PSCustomObject } wrapper ? wrapper.BaseObject : input;
}
