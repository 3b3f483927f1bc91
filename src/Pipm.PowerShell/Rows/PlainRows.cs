using System.Management.Automation;
using System.Runtime.CompilerServices;
using Pipm.Model;

namespace Pipm.PowerShell.Rows;

/// <summary>Makes custom objects that all have the same properties, named after users' headers or keys.</summary>
internal sealed class PlainRows
{
    /// <summary>The shell has these on every object.</summary>
    public static readonly string[] ReservedNames = ["PSObject", "PSBase", "PSAdapted", "PSExtended", "PSTypeNames"];

    // An object takes a copy of the property that is added to it, so one serves all rows.
    private readonly PSNoteProperty[] _properties;

    /// <param name="names">One that is reserved or repeated gets a suffix.</param>
    public PlainRows(IEnumerable<string> names)
    {
        var taken = new HashSet<string>(ReservedNames, StringComparer.OrdinalIgnoreCase);
        _properties = [.. names.Select(name => new PSNoteProperty(DefaultNames.Claim(name, taken), null))];
    }

    public PSObject Make(object?[] cells)
    {
        var row = NewObject(_properties.Length);
        PSMemberInfoCollection<PSPropertyInfo> properties = row.Properties;
        for (int k = 0; k < _properties.Length; k++)
        {
            _properties[k].Value = cells[k];
            properties.Add(_properties[k], preValidated: true);
        }

        return row;
    }

    /// <summary>The shell's public constructor with room for so many members, which the library that we compile against lacks.</summary>
    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    private static extern PSObject NewObject(int instanceMemberCapacity);
}
