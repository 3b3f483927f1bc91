using System.Management.Automation;
using Pipm.Formats;
using Pipm.Model;
using Pipm.Model.Quadratics;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Hosting;

namespace Pipm.PowerShell.Commands;

/// <summary>Builds a program from text in the LP format or from a matrix, or starts an empty one.</summary>
[Cmdlet(VerbsCommon.New, "LinearProgram", DefaultParameterSetName = nameof(Minimize))]
[OutputType(typeof(LinearProgram))]
public sealed class NewLinearProgramCommand : PipmCmdlet
{
    private const string Empty = "Empty";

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

    /// <summary>
    /// The constraints, such as 'labour: x + y &lt;= 4': one a string or a line. Those with no label are r1, r2, … by position.
    /// </summary>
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
    [ToRows("-Matrix")]
    [ValidateNotNull]
    public double[][] Matrix { get; set; } = [];

    /// <summary>The rows of a symmetric Q, given as for -Matrix, which adds ½ xᵀQx to the objective.</summary>
    [Parameter(ParameterSetName = nameof(Matrix))]
    [ToRows("-Quadratic")]
    [ValidateNotNull]
    public double[][]? Quadratic { get; set; }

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

    /// <summary>Whether to minimise or maximise the cost. Alone, it gives an empty program.</summary>
    [Parameter(Mandatory = true, ParameterSetName = Empty)]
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

    /// <summary>The variables that must be whole numbers.</summary>
    [Parameter]
    [SupportsWildcards]
    public string?[]? Integer { get; set; }

    /// <summary>The variables that must be 0 or 1.</summary>
    [Parameter]
    [SupportsWildcards]
    public string?[]? Binary { get; set; }

    /// <inheritdoc cref="ProgramEdit.Convexify"/>
    [Parameter]
    public SwitchParameter Convexify { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        LinearProgram? program = null;
        if (Attempt(Name, () => program = Build()))
            WriteObject(program);
    }

    private LinearProgram Build()
    {
        NamedCone[] cones = NamedCone.Of(ShellValues.Cones(Cone), ShellValues.Cones(RotatedCone));
        string form = ParameterSetName;
        var integers = new IntegerChoice(ShellValues.Texts(Integer), ShellValues.Texts(Binary), Continuous: []);
        return Run($"Building {Name}", work =>
        {
            LinearProgram program = form is nameof(Matrix) or Empty ? FromMatrix(cones) : FromText(cones, form == nameof(Maximize), work);
            program = integers.ApplyTo(program, work.Warning, work.Cancellation);
            if (Convexify)
                program = ConvexShift.Convexify(program, work.Warning, work.Cancellation);
            return ModelChecks.Checked(program, work.Warning, work.Cancellation);
        });
    }

    private LinearProgram FromMatrix(NamedCone[] cones) => new MatrixProgram
    {
        Cost = Cost,
        Matrix = Matrix,
        Quadratic = Quadratic,
        Rhs = Rhs,
        Relation = Relation,
        LowerBound = LowerBound,
        UpperBound = UpperBound,
        Maximize = Sense.Equals("Maximize", StringComparison.OrdinalIgnoreCase),
    }.ToProgram(Name, cones);

    private LinearProgram FromText(NamedCone[] cones, bool maximize, Work work)
    {
        var text = new LpText(work.Cancellation);
        text.ReadObjective(maximize ? Maximize : Minimize, maximize);
        text.ReadConstraints(ShellValues.Texts(SubjectTo), "-SubjectTo");
        text.ReadBounds(ShellValues.Texts(Bounds));
        return text.ToProgram(Name, cones, work.Warning);
    }
}
