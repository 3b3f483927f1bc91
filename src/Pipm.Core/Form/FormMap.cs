using Pipm.Cones;
using Pipm.Model;

namespace Pipm.Form;

/// <summary>The standard form of a minimising program, and the way between their solutions.</summary>
internal sealed class FormMap
{
    private readonly ConeLifting? _lifting;
    private readonly SlackForm _slacks;
    private readonly bool _textbook;

    public FormMap(ProgramData program, bool textbook, bool scale, double[]? balance = null)
    {
        _lifting = program.Cones.Length > 0 ? new ConeLifting(program, balance) : null;
        _slacks = new SlackForm(_lifting?.Lifted ?? program);
        _textbook = textbook;
        Form = textbook ? TextbookForm.Expand(_slacks.Form) : _slacks.Form;

        // The textbook scales nothing, so its points can be collapsed as they are.
        Scaling = scale && !textbook ? Scaling.Apply(Form) : Scaling.None(Form);
    }

    public StandardForm Form { get; }

    public Scaling Scaling { get; }

    /// <inheritdoc cref="SlackForm.Restore"/>
    public Solution Restore(Iterate point, bool affine)
    {
        Solution solution = _slacks.Restore(_textbook ? TextbookForm.Collapse(_slacks.Form, point) : point, Scaling, affine);
        return _lifting?.Restore(solution) ?? solution;
    }

    /// <summary>The point of a solution, for a warm start, which textbook form does not have.</summary>
    public Iterate Project(Solution solution)
    {
        Iterate point = _slacks.Project(_lifting?.Project(solution) ?? solution);
        Scaling.Scale(point);
        return point;
    }
}
