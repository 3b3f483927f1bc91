using System.Globalization;
using Pipm.Model;

namespace Pipm.Benchmarks.Models;

/// <summary>Programs by name: a path, or <c>planning:N</c> or <c>cone:N</c> for a generated one of N variables.</summary>
internal static class ModelSource
{
    public static LinearProgram Load(string source) => source.Split(':') switch
    {
        ["planning", string size] => PlanningModel.Create(int.Parse(size, CultureInfo.InvariantCulture)),
        ["cone", string size] => ConeModel.Create(int.Parse(size, CultureInfo.InvariantCulture), 1),
        _ => ModelFile.Read(source),
    };

    public static LinearProgram WithNames(string name, ProgramData data) =>
        new(name, data, [.. Enumerable.Range(1, data.Rows).Select(i => $"r{i}")], [.. Enumerable.Range(1, data.Columns).Select(j => $"x{j}")]);
}
