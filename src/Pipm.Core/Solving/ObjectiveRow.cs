using Pipm.Model;

namespace Pipm;

/// <summary>One objective of a result, or of a program that has not been solved.</summary>
public sealed class ObjectiveRow
{
    private ObjectiveRow(string problem, RankedObjective objective, double value)
    {
        Problem = problem;
        Name = objective.Name;
        Sense = objective.Maximize ? "Maximize" : "Minimize";
        Value = value;
    }

    /// <summary>The program's name.</summary>
    public string Problem { get; }

    /// <summary>The objective's name. The costs have the name that their file gave them, or else <c>objective</c>.</summary>
    public string Name { get; }

    /// <summary><c>Minimize</c> or <c>Maximize</c>.</summary>
    public string Sense { get; }

    /// <summary>Its value under the plan; NaN when the program is infeasible, unbounded or unsolved.</summary>
    public double Value { get; }

    /// <summary>The objectives of a result, in the order in which they were met.</summary>
    public static IReadOnlyList<ObjectiveRow> Of(Result result)
    {
        ArgumentNullException.ThrowIfNull(result);
        RankedObjective[] objectives = result.LinearProgram.AllObjectives();
        return [.. objectives.Select((objective, rank) => new ObjectiveRow(result.Problem, objective, ValueOf(rank)))];

        double ValueOf(int rank) =>
            rank == objectives.Length - 1 || double.IsNaN(result.Objective) ? result.Objective : objectives[rank].ValueAt(result.X);
    }

    /// <summary>The objectives of a program, in the order in which they will be met.</summary>
    public static IReadOnlyList<ObjectiveRow> Of(LinearProgram program)
    {
        ArgumentNullException.ThrowIfNull(program);
        return Array.ConvertAll(program.AllObjectives(), objective => new ObjectiveRow(program.Name, objective, double.NaN));
    }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
