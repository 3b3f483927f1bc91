using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Pipm.PowerShell.Hosting;

/// <summary>Runs once in a process, when <c>Pipm.types.ps1xml</c> first makes the shell use this assembly.</summary>
internal static class Startup
{
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "The shell reflects over the cmdlets before it calls any import hook.")]
    internal static void Run()
    {
        DependencyContext.Register();
        Rehearsal.Start();
    }
}
