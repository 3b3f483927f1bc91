using System.Runtime.InteropServices;

namespace Pipm.Benchmarks.Contestants;

/// <summary>Finds the peers' shared libraries. Imports name a library by the environment variable that gives its path.</summary>
internal static class PeerLibrary
{
    public const string Highs = "HIGHS_LIB";
    public const string Clp = "CLP_LIB";
    public const string Ecos = "ECOS_LIB";
    public const string OpenBlas = "OPENBLAS_LIB";

    public static void Register() => NativeLibrary.SetDllImportResolver(typeof(PeerLibrary).Assembly, (variable, _, _) => Find(variable));

    /// <summary>The library's handle, or 0.</summary>
    public static nint Find(string variable)
    {
        string[] candidates = Environment.GetEnvironmentVariable(variable) is { Length: > 0 } path ? [path] : variable switch
        {
            Clp => ["libClp.so.1", "libClp.dylib"],
            OpenBlas => ["libopenblas.so.0", "libopenblas.dylib"],
            _ => [],
        };
        return candidates.Select(candidate => NativeLibrary.TryLoad(candidate, out nint handle) ? handle : 0).FirstOrDefault(
            handle => handle != 0);
    }
}
