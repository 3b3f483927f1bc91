using System.Management.Automation;
using Pipm.Model;

namespace Pipm.PowerShell.Rows;

/// <summary>
/// Gives rows the keys in their names as further properties. Every row gets every key, empty where it has none, because
/// <c>Export-Csv</c> takes its columns from the first row.
/// </summary>
internal sealed class KeyProperties
{
    private readonly List<string> _properties = [];
    private readonly List<(Family Family, int[] Places)> _families = [];

    /// <param name="families">The families that may be among the rows.</param>
    /// <param name="names">The names of all the rows that will be written.</param>
    /// <param name="ownProperties">A key that is called as one of these gets the prefix Key.</param>
    public KeyProperties(IEnumerable<Family> families, IEnumerable<string> names, IEnumerable<string> ownProperties)
    {
        Family[] present = [.. families.Where(family => names.Any(name => family.KeysOf(name) is not null))];
        var own = new HashSet<string>(ownProperties, StringComparer.OrdinalIgnoreCase);
        own.UnionWith(PlainRows.ReservedNames);
        var taken = new HashSet<string>(own.Concat(present.SelectMany(family => family.KeyNames)), StringComparer.OrdinalIgnoreCase);
        var places = new Dictionary<string, int>(KeyComparer.Instance);
        foreach (string key in present.SelectMany(family => family.KeyNames))
        {
            if (places.TryAdd(key, _properties.Count))
                _properties.Add(own.Contains(key) ? DefaultNames.Claim("Key" + key, taken) : key);
        }

        foreach (Family family in present)
            _families.Add((family, Array.ConvertAll(family.KeyNames, key => places[key])));
    }

    public static string[] PropertiesOf(Type rowType) => Array.ConvertAll(rowType.GetProperties(), property => property.Name);

    /// <summary>The row, with the keys of its name.</summary>
    public object AddTo(object row, string name)
    {
        if (_properties.Count == 0)
            return row;

        var values = new string?[_properties.Count];
        foreach ((Family family, int[] places) in _families)
        {
            if (family.KeysOf(name) is not string[] keys)
                continue;
            for (int k = 0; k < keys.Length; k++)
                values[places[k]] = keys[k];
            break;
        }

        PSObject shown = PSObject.AsPSObject(row);
        PSMemberInfoCollection<PSPropertyInfo> properties = shown.Properties;
        for (int k = 0; k < values.Length; k++)
            properties.Add(new PSNoteProperty(_properties[k], values[k] ?? ""), preValidated: true);
        return shown;
    }
}
