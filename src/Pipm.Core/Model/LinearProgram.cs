using Pipm.Model;

namespace Pipm;

/// <summary>An immutable program: linear, or with second-order cones or convex quadratic terms, and perhaps with whole numbers.</summary>
public sealed class LinearProgram
{
    private LinearProgram? _folded;

    internal LinearProgram(string name, ProgramData data, string[] rowNames, string[] columnNames, string objectiveName = "")
    {
        Name = name;
        Data = data;
        RowNames = rowNames;
        ColumnNames = columnNames;
        ObjectiveName = objectiveName;
    }

    /// <summary>The name that results carry as their problem.</summary>
    public string Name { get; }

    /// <summary><c>Minimize</c> or <c>Maximize</c>; of several objectives, that of the last.</summary>
    public string Sense => Folded.Data.Maximize ? "Maximize" : "Minimize";

    /// <summary>The number of constraints, without the objective.</summary>
    public int Rows => Data.Rows;

    /// <summary>The number of variables.</summary>
    public int Columns => Data.Columns;

    /// <summary>The number of coefficients in the constraints.</summary>
    public int Nonzeros => Data.Matrix.Nonzeros;

    /// <summary>The number of cones.</summary>
    public int Cones => Data.Cones.Length;

    /// <summary>The number of entries in the lower triangle of the objective's Q.</summary>
    public int QuadraticNonzeros => QuadraticSum.TermsOf(Folded.Data.Quadratic).Count();

    /// <summary>The number of variables that must be whole numbers.</summary>
    public int Integers => Data.Discrete?.Integers ?? 0;

    internal ProgramData Data { get; }

    internal Family[] Families { get; init; } = [];

    /// <summary>Unique among the rows.</summary>
    internal string[] RowNames { get; }

    /// <summary>Unique among the columns.</summary>
    internal string[] ColumnNames { get; }

    /// <summary>Empty when the input gave none.</summary>
    internal string ObjectiveName { get; }

    /// <summary>
    /// The same program with its last objective as its costs, if it has none of its own. One objective and no costs thus become an
    /// ordinary program. The model itself keeps them apart, since costs that come later go behind all objectives.
    /// </summary>
    internal LinearProgram Folded => _folded ??= Data is { Objectives: [.. var earlier, var last], HasCosts: false }
        ? new(Name, Data.WithOnly(last).WithObjectives(earlier), RowNames, ColumnNames, last.Name) { Families = Families }
        : this;

    /// <summary>The ordinary program that one objective and no costs stand for; any other program as it is.</summary>
    internal LinearProgram Ordinary => Data.Objectives.Length == 1 ? Folded : this;

    /// <summary>All objectives in the order in which they are met. The costs come last, if there are any or nothing else.</summary>
    internal RankedObjective[] AllObjectives() => Data.HasCosts || Data.Objectives.Length == 0
        ? [.. Data.Objectives, RankedObjective.OfCosts(Data, ObjectiveName.Length > 0 ? ObjectiveName : "objective")]
        : Data.Objectives;

    /// <summary>The name of the variable at a position of a result's <c>X</c> and <c>Z</c>.</summary>
    public string VariableName(int index) => ColumnNames[index];

    /// <summary>The name of the constraint at a position of a result's <c>Y</c>.</summary>
    public string ConstraintName(int index) => RowNames[index];

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal string NameOf(RowOrColumn place) => (place.IsRow ? RowNames : ColumnNames)[place.Index];

    /// <summary>Whether both have the same constraints and variables, in the same order.</summary>
    internal bool HasSameNames(LinearProgram other) =>
        RowNames.AsSpan().SequenceEqual(other.RowNames) && ColumnNames.AsSpan().SequenceEqual(other.ColumnNames);

    /// <summary>The same names over other numbers of the same shape.</summary>
    internal LinearProgram WithData(ProgramData data) => new(Name, data, RowNames, ColumnNames, ObjectiveName) { Families = Families };
}
