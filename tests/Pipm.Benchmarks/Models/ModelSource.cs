using System.Globalization;
using Pipm.Model;

namespace Pipm.Benchmarks.Models;

/// <summary>
/// Programs by name: a path, or <c>planning:N</c>, <c>quadratic:N</c> or <c>cone:N</c> for a generated one of N variables.
/// <c>cone:N:K</c> has K cones.
/// </summary>
internal static class ModelSource
{
    public static LinearProgram Load(string source) => source.Split(':') switch
    {
        ["planning", string size] => PlanningModel.Create(Count(size)),
        ["quadratic", string size] => PlanningModel.WithSquares(Count(size)),
        ["cone", string size] => ConeModel.Create(Count(size), 1),
        ["cone", string size, string cones] => ConeModel.Create(Count(size), Count(cones)),
        _ => ModelFile.Read(source),
    };

    public static LinearProgram WithNames(string name, ProgramData data) =>
        new(name, data, DefaultNames.Rows(data.Rows), DefaultNames.Columns(data.Columns));

    /// <summary>Lends the path of a temporary file that holds the program.</summary>
    public static T WithFile<T>(LinearProgram program, Func<string, T> use)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("pipm");
        try
        {
            string path = Path.Combine(folder.FullName, program.Cones > 0 ? "model.cbf" : "model.mps");
            ModelFile.Write(program, path);
            return use(path);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static int Count(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
