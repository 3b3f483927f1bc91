using System.Collections;
using System.Management.Automation;

namespace Pipm.PowerShell.Storage;

/// <summary>
/// Carries programs, results and stability rows through the shell's serializer. Beside its usual properties, each is
/// stored with a member set that holds a version and its data. A member set, unlike a property, stays out of CSV, JSON
/// and lists, also in a shell that has no Pipm.
/// </summary>
internal static class StoredObject
{
    /// <summary>Rises with any change to what is written. Older versions stay readable.</summary>
    public const int Version = 3;

    public const string MemberSet = "PipmStoredForm";

    private static readonly Lock Attaching = new();

    /// <summary>
    /// Puts the member set on the object itself. <c>Pipm.types.ps1xml</c> puts it on the type, but a session from
    /// <c>New-PSSession</c> sends objects without a look at any module's types.
    /// </summary>
    public static void Attach(object? output)
    {
        if (output is Result result)
            Attach(result.LinearProgram);
        if (output is not (LinearProgram or Result or StabilityRow))
            return;

        // Parallel runspaces share programs, and with them these members.
        lock (Attaching)
        {
            PSMemberInfoCollection<PSMemberInfo> members = PSObject.AsPSObject(output).Members;
            if (members[MemberSet] is not { IsInstance: true })
            {
                var data = new PSCodeProperty("Data", typeof(StoredFormConverter).GetMethod(nameof(StoredFormConverter.GetData)));
                members.Add(new PSMemberSet(MemberSet, [new PSNoteProperty("Version", Version), data]), preValidated: true);
            }
        }
    }

    public static string Store(object live) => StoredWriter.ToBase64(writer =>
    {
        if (live is LinearProgram program)
            writer.WriteProgram(program);
        else if (live is Result result)
            writer.WriteResult(result);
        else
            writer.WriteStabilityRow((StabilityRow)live);
    });

    /// <summary>The live object, unwrapped. Anything that is not ours is returned as it is.</summary>
    /// <exception cref="PipmException">The stored form is damaged, or newer than this module.</exception>
    public static object? Revive(object? input)
    {
        if (input is not PSObject stored)
            return input;
        if (stored.BaseObject is not PSCustomObject)
            return stored.BaseObject;
        if (stored.Members[MemberSet] is not PSMemberSet form)
            return stored;

        StoredReader.Ensure(LanguagePrimitives.TryConvertTo(form.Properties["Version"]?.Value, out int version));
        if (version > Version)
        {
            throw new PipmException(
                "NewerStoredForm",
                $"This object was stored by a newer Pipm, in version {version} of the stored form; "
                + $"this Pipm reads up to version {Version}. Update Pipm to use it.");
        }

        if (version < 1 || form.Properties["Data"]?.Value is not string data)
            throw StoredReader.Damaged();
        if (stored.TypeNames.Contains("Deserialized.Pipm.Result"))
            return ReviveResult(stored, data, version);
        return stored.TypeNames.Contains("Deserialized.Pipm.StabilityRow")
            ? StoredReader.FromBase64(data, version, StoredStabilityRow.ReadStabilityRow)
            : StoredReader.FromBase64(data, version, StoredProgram.ReadProgram);
    }

    private static Result ReviveResult(PSObject stored, string data, int version)
    {
        Result result = StoredReader.FromBase64(data, version, StoredResult.ReadResult);
        KeepEdits(stored, nameof(result.X), result.X);
        KeepEdits(stored, nameof(result.Y), result.Y);
        KeepEdits(stored, nameof(result.Z), result.Z);
        KeepEdits(stored, nameof(result.Ray), result.Ray);
        return result;
    }

    /// <summary>A check must judge the numbers that the user sees, so an entry that was changed since wins over the stored one.</summary>
    private static void KeepEdits(PSObject stored, string property, double[] vector)
    {
        if (Revive(stored.Properties[property]?.Value) is not IList shown)
            return;

        StoredReader.Ensure(shown.Count == vector.Length);
        for (int i = 0; i < vector.Length; i++)
        {
            if (!vector[i].Equals(shown[i]))
                vector[i] = LanguagePrimitives.TryConvertTo(shown[i], out double edited) ? edited : throw StoredReader.Damaged();
        }
    }
}
