using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Pipm.LinearAlgebra.Dense;

internal static unsafe class Cache
{
    /// <summary>Asks for the line at an address, which need not be valid. Does nothing where .NET has no such instruction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Prefetch(void* address)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(address);
    }
}
