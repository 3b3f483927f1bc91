using Pipm.Model;

namespace Pipm.Formats;

/// <summary>One of several linear objectives, as Gurobi's and CPLEX's files have it: weighted, and under the file's one sense.</summary>
internal sealed class FileObjective(string name, int line = 0)
{
    public const string MustBeLinear = "several objectives must all be linear";

    public string Name => name;

    public int Line => line;

    /// <summary>The highest is met first.</summary>
    public double Priority { get; set; }

    public double Weight { get; set; } = 1;

    public double AbsoluteTolerance { get; set; }

    public double RelativeTolerance { get; set; }

    public List<(int Column, double Coefficient)> Terms { get; init; } = [];

    public double Constant { get; set; }

    /// <summary>A program's objectives for writing, and the file's sense, which is that of the last. Its costs come last.</summary>
    public static (FileObjective[] Objectives, bool Maximize) Of(LinearProgram program)
    {
        ProgramData data = program.Data;
        if (data.Objectives.Length == 0)
            return ([], data.Maximize);
        if (data.Quadratic != null || data.Objectives.Any(objective => objective.Products.Length > 0))
            throw TextSink.CannotHold(program, "a file holds several objectives only if all are linear; use Export-Clixml");

        List<RankedObjective> ranked = [.. data.Objectives];
        HashSet<string> taken = [.. ranked.Select(objective => objective.Name)];
        string costs = program.ObjectiveName == "" ? "cost" : program.ObjectiveName;
        if (data.HasCosts)
            ranked.Add(RankedObjective.OfCosts(data, DefaultNames.Claim(costs, taken)));
        bool maximize = ranked[^1].Maximize;
        IEnumerable<FileObjective> objectives = ranked.Select((objective, k) => new FileObjective(objective.Name)
        {
            Priority = ranked.Count - k,
            Weight = objective.Maximize == maximize ? 1 : -1,
            RelativeTolerance = objective.AllowedGap,
            Terms = [.. objective.Terms.OrderBy(term => term.Column)],
            Constant = objective.Offset,
        });
        return ([.. objectives], maximize);
    }
}
