using System.Management.Automation;
using System.Reflection;
using System.Runtime.Loader;

namespace Pipm.PowerShell.Hosting;

/// <summary>
/// Holds the solver and its libraries apart from the shell's, so that another module's MathNet, OxyPlot or SharpCompress
/// and ours never meet. The cmdlet assembly lives in the shell's context and so must not use those libraries itself.
/// </summary>
internal sealed class DependencyContext(string folder) : AssemblyLoadContext("Pipm")
{
    public static void Register()
    {
        string moduleFolder = Path.GetDirectoryName(typeof(DependencyContext).Assembly.Location)!;
        var context = new DependencyContext(Path.Combine(moduleFolder, "lib"));
        Default.Resolving += (_, name) =>
            name.Name is "Pipm.Core" or "Pipm.Reporting" or "Pipm.Sheets" ? context.LoadFromAssemblyName(name) : null;
        PublishTypeNames(context.LoadFromAssemblyName(new AssemblyName("Pipm.Core")));
    }

    /// <summary>The shell does not search other load contexts, so a name such as [Pipm.Result] needs a type accelerator.</summary>
    private static void PublishTypeNames(Assembly assembly)
    {
        var add = typeof(PSObject).Assembly.GetType("System.Management.Automation.TypeAccelerators")!
            .GetMethod("Add")!.CreateDelegate<Action<string, Type>>();
        foreach (Type type in assembly.GetExportedTypes())
            add(type.FullName!, type);
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        string path = Path.Combine(folder, assemblyName.Name + ".dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }
}
