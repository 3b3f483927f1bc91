using System.Runtime.CompilerServices;
using ArchUnitNET.Domain;
using ArchUnitNET.Domain.Dependencies;
using ArchUnitNET.Loader;
using Pipm.Model;

namespace Pipm.Tests;

/// <summary>Holds the folders of the core to their order, by what the compiled code really uses.</summary>
public class LayerTests
{
    /// <summary>A folder may use those on the lines above its own, and no other.</summary>
    private static readonly string[][] Layers =
    [
        ["LinearAlgebra"],
        ["Model"],
        ["Formats", "Presolve", "Verification", "Cones"],
        ["Tables", "Simplex", "Exact", "Form"],
        ["Newton"],
        ["InteriorPoint"],
        ["Transforms", "Finishing"],
        ["Solving"],
        ["Search"],
        ["Proving"],
        ["Stages"],
        ["Conflicts", "Analysis"],
        ["Planning"],
    ];

    private static readonly Dictionary<string, string> FolderOfFile = Directory.GetDirectories(CoreFolder())
        .Where(folder => Path.GetFileName(folder) is not ("bin" or "obj"))
        .SelectMany(folder => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories), (folder, file) => (folder, file))
        .Where(pair => File.ReadLines(pair.file).Contains("namespace Pipm;"))
        .ToDictionary(pair => Path.GetFileNameWithoutExtension(pair.file), pair => Path.GetFileName(pair.folder));

    private static readonly Architecture Core = new ArchLoader().LoadAssembly(typeof(Solver).Assembly).Build();

    private static readonly (string From, string To, string Example)[] Uses =
    [
        .. from type in Core.Types
           from dependency in type.Dependencies
           let user = FolderOf(type)
           let used = FolderOf(dependency.Target)
           where user is not null && used is not null && user != used
           select (user, used, $"{type.FullName} uses {dependency.Target.FullName}"),
    ];

    [Fact]
    public void EveryFolderHasALayer() =>
        Assert.Equal(Layers.SelectMany(layer => layer).Order(), Uses.SelectMany(use => new[] { use.From, use.To }).Distinct().Order());

    [Fact]
    public void FoldersUseOnlyLowerLayers() =>
        Assert.Equal("", string.Join('\n', Uses.Where(use => LayerOf(use.To) >= LayerOf(use.From)).Select(use => use.Example).Distinct()));

    [Fact]
    public void TheVerifierSharesOnlyTheModelAndItsMatrixWithTheSolver() =>
        Assert.All(
            Uses.Where(use => use.From == "Verification" && use.To != "Model"),
            use => Assert.EndsWith(".SparseMatrix", use.Example, StringComparison.Ordinal));

    [Fact]
    public void TheCoreKnowsNothingOfPowerShellOrPlots() =>
        Assert.DoesNotContain(
            typeof(Solver).Assembly.GetReferencedAssemblies(), name => name.Name is "System.Management.Automation" or "OxyPlot");

    /// <summary>A copy by <c>with</c> would silently keep a part that is added later, at the old shape.</summary>
    [Fact]
    public void OnlyAProgramCopiesItself() =>
        Assert.Empty(
            from type in Core.Types
            where type.FullName != typeof(ProgramData).FullName
            from call in type.Dependencies.OfType<MethodCallDependency>()
            where call.Target.FullName == typeof(ProgramData).FullName
                && call.TargetMember.Name.StartsWith("<Clone>", StringComparison.Ordinal)
            select type.FullName);

    private static int LayerOf(string folder) => Array.FindIndex(Layers, layer => layer.Contains(folder));

    /// <summary>Public types share one namespace, so theirs is the folder of their file.</summary>
    private static string? FolderOf(IType type) => type.FullName.Split('+', '`', '[', '&')[0].Split('.') switch
    {
        ["Pipm", var name] => FolderOfFile.GetValueOrDefault(name),
        ["Pipm", var folder, ..] => folder,
        _ => null,
    };

    private static string CoreFolder([CallerFilePath] string thisFile = "") =>
        Path.Combine(Path.GetDirectoryName(thisFile)!, "..", "..", "src", "Pipm.Core");
}
