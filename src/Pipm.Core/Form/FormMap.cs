using Pipm.Cones;
using Pipm.Model;

namespace Pipm.Form;

/// <summary>The standard form of a minimising program, by way of lifting, slack form and scaling.</summary>
internal sealed class FormMap : ITransform<Iterate>
{
    private readonly ConeLifting? _lifting;
    private readonly bool _textbook;

    public FormMap(ProgramData program, bool textbook, bool scale, double[]? balance = null)
    {
        _lifting = program.Cones.Length > 0 ? new ConeLifting(program, balance) : null;
        Slacks = new SlackForm(_lifting?.Transformed ?? program);
        _textbook = textbook;
        Form = textbook ? TextbookForm.Expand(Slacks.Form) : Slacks.Form;

        Scaling = scale && !textbook ? Scaling.Apply(Form) : Scaling.None(Form);
    }

    public StandardForm Form { get; }

    public SlackForm Slacks { get; }

    public Scaling Scaling { get; }

    public Solution Back(Iterate point, SolutionKind kind)
    {
        Solution solution = Slacks.Back(_textbook ? TextbookForm.Collapse(Slacks.Form, point) : Scaling.Back(point), kind);
        return _lifting?.Back(solution, kind) ?? solution;
    }

    /// <summary>The point of a solution, for a warm start, which textbook form does not have.</summary>
    public Iterate Forward(Solution solution)
    {
        Iterate point = Slacks.Forward(_lifting?.Forward(solution) ?? solution);
        Scaling.Forward(point);
        return point;
    }
}
