using Pipm.Model;

namespace Pipm.Tests.Planted;

/// <summary>The answer that a generated program is built around.</summary>
public enum Plant
{
    /// <summary>An optimum at which every tight limit has a price.</summary>
    Optimal,

    /// <summary>An optimum with many tight limits that have no price.</summary>
    Degenerate,

    /// <summary>No feasible point, and a feasible dual.</summary>
    Infeasible,

    Unbounded,

    /// <summary>No feasible point, and an improving direction as well.</summary>
    InfeasibleOnBothSides,
}

/// <summary>A program with the proof of its status. All its numbers are dyadic, so the proof holds exactly.</summary>
internal sealed record PlantedProgram(ProgramData Data, Plant Plant, Solution Proof, double Objective)
{
    public Status Status => Plant switch
    {
        Plant.Optimal or Plant.Degenerate => Status.Optimal,
        Plant.Unbounded => Status.Unbounded,
        _ => Status.Infeasible,
    };

    /// <summary>The seed also picks the plant, in turn.</summary>
    public static PlantedProgram Create(int seed, bool cones = false) => Create(seed, (Plant)(seed % 5), cones);

    public static PlantedProgram Create(int seed, Plant plant, bool cones, bool mayMaximize = true) =>
        new Planter(new Random(seed), plant).Build(cones, mayMaximize);

    public static LinearProgram Named(ProgramData data) => new(
        "planted",
        data,
        [.. Enumerable.Range(1, data.Rows).Select(i => $"r{i}")],
        [.. Enumerable.Range(1, data.Columns).Select(j => $"x{j}")]);
}
