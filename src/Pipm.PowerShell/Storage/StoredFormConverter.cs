using System.Management.Automation;

namespace Pipm.PowerShell.Storage;

/// <summary>Called by the shell, as <c>Pipm.types.ps1xml</c> directs, to store an object and to bring it back to life.</summary>
public sealed class StoredFormConverter : PSTypeConverter
{
    /// <summary>The version of the stored form that <see cref="GetData"/> writes.</summary>
    public static int GetVersion(PSObject instance) => StoredObject.Version;

    /// <summary>The data of a program, result or stability row, as text.</summary>
    public static string GetData(PSObject instance) => StoredObject.Store(instance.BaseObject);

    /// <inheritdoc/>
    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        sourceValue.Members[StoredObject.MemberSet] is not null;

    /// <summary>An object that cannot be revived stays as it is, and the cmdlet that is given it says why.</summary>
    public override object ConvertFrom(PSObject sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase)
    {
        PSObject live;
        try
        {
            live = PSObject.AsPSObject(StoredObject.Revive(sourceValue));
        }
        catch (PipmException)
        {
            return sourceValue;
        }

        StoredObject.Attach(live.BaseObject);

        // What the user attached with Add-Member travels along.
        foreach (PSPropertyInfo property in sourceValue.Properties)
        {
            if (property is PSNoteProperty && live.Properties[property.Name] is null)
                live.Properties.Add(new PSNoteProperty(property.Name, property.Value));
        }

        return live;
    }

    /// <inheritdoc/>
    public override bool CanConvertFrom(object sourceValue, Type destinationType) =>
        CanConvertFrom(PSObject.AsPSObject(sourceValue), destinationType);

    /// <inheritdoc/>
    public override object ConvertFrom(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        ConvertFrom(PSObject.AsPSObject(sourceValue), destinationType, formatProvider, ignoreCase);

    /// <inheritdoc/>
    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    /// <inheritdoc/>
    public override object ConvertTo(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();
}
