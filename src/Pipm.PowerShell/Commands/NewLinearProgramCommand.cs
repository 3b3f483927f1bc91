using System.Management.Automation;
using Pipm.Formats;
using Pipm.Model;
using Pipm.PowerShell.Arguments;

namespace Pipm.PowerShell.Commands;

/// <summary>Builds a program from text in the LP format, or from a matrix.</summary>
[Cmdlet(VerbsCommon.New, "LinearProgram", DefaultParameterSetName = nameof(Minimize))]
[OutputType(typeof(LinearProgram))]
public sealed class NewLinearProgramCommand : PipmCmdlet
{
    /// <summary>The program's name.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string Name { get; set; } = "program";

    /// <summary>The objective to minimise, such as '3 x + 2 y'.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Minimize))]
    public string Minimize { get; set; } = "";

    /// <summary>The objective to maximise.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Maximize))]
    public string Maximize { get; set; } = "";

    /// <summary>The constraints, such as 'labour: x + y &lt;= 4': one a string or a line. Those with no label are r1, r2, … by position.</summary>
    [Parameter(ParameterSetName = nameof(Minimize))]
    [Parameter(ParameterSetName = nameof(Maximize))]
    public string?[]? SubjectTo { get; set; }

    /// <summary>The bounds, such as 'x free' or '1 &lt;= y &lt;= 5'. A variable lies between 0 and infinity otherwise.</summary>
    [Parameter(ParameterSetName = nameof(Minimize))]
    [Parameter(ParameterSetName = nameof(Maximize))]
    public string?[]? Bounds { get; set; }

    /// <summary>The cost of each variable x1, x2, ….</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Matrix))]
    [ToNumbers]
    public double[] Cost { get; set; } = [];

    /// <summary>The rows r1, r2, …: a list of lists, a two-dimensional array, or one flat list that is read row by row.</summary>
    [Parameter(ParameterSetName = nameof(Matrix))]
    [ToRows]
    [ValidateNotNull]
    public double[][] Matrix { get; set; } = [];

    /// <summary>The right-hand side of each row.</summary>
    [Parameter(ParameterSetName = nameof(Matrix))]
    [ToNumbers]
    [ValidateNotNull]
    public double[] Rhs { get; set; } = [];

    /// <summary>Eq, Le or Ge (or '=', '&lt;=', '&gt;='): one for all rows, or one each.</summary>
    [Parameter(ParameterSetName = nameof(Matrix))]
    [ValidateSet("Eq", "Le", "Ge", "=", "<=", ">=")]
    public string[] Relation { get; set; } = ["Eq"];

    /// <summary>The lower bounds, 0 by default: one for all variables, or one each. '-inf' is no bound.</summary>
    [Parameter(ParameterSetName = nameof(Matrix))]
    [ToNumbers]
    [ValidateNotNull]
    public double[] LowerBound { get; set; } = [0];

    /// <summary>The upper bounds, none by default: one for all variables, or one each.</summary>
    [Parameter(ParameterSetName = nameof(Matrix))]
    [ToNumbers]
    [ValidateNotNull]
    public double[] UpperBound { get; set; } = [double.PositiveInfinity];

    /// <summary>Whether to minimise or maximise the cost.</summary>
    [Parameter(ParameterSetName = nameof(Matrix))]
    [ValidateSet("Minimize", "Maximize")]
    public string Sense { get; set; } = "Minimize";

    /// <summary>
    /// Cones v0 &gt;= ||v1...||, head first: a list of names, or a list of such lists. A name is a variable, or else a constraint,
    /// which stands for its left side. Members keep their bounds, so free the tail.
    /// </summary>
    [Parameter]
    public object[]? Cone { get; set; }

    /// <summary>Rotated cones 2 v0 v1 &gt;= ||v2...||^2 with v0 and v1 nonnegative, given as for -Cone.</summary>
    [Parameter]
    public object[]? RotatedCone { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        LinearProgram? program = null;
        if (Attempt(Name, () => program = ParameterSetName == nameof(Matrix) ? FromMatrix() : FromText()))
            WriteObject(program);
    }

    private List<NamedCone> Cones() => [.. ShellValues.Cones(Cone, ConeKind.SecondOrder), .. ShellValues.Cones(RotatedCone, ConeKind.Rotated)];

    private LinearProgram FromMatrix() => new MatrixProgram
    {
        Cost = Cost,
        Matrix = Matrix,
        Rhs = Rhs,
        Relation = Relation,
        LowerBound = LowerBound,
        UpperBound = UpperBound,
        Maximize = Sense.Equals("Maximize", StringComparison.OrdinalIgnoreCase),
    }.ToProgram(Name, Cones());

    private LinearProgram FromText()
    {
        List<NamedCone> cones = Cones();
        bool maximize = ParameterSetName == nameof(Maximize);
        return Run($"Building {Name}", work =>
        {
            var text = new LpText(work.Cancellation);
            text.ReadObjective(maximize ? Maximize : Minimize, maximize);
            text.ReadConstraints(ShellValues.Texts(SubjectTo), "-SubjectTo");
            text.ReadBounds(ShellValues.Texts(Bounds));
            return text.ToProgram(Name, cones, work.Warning);
        });
    }
}
