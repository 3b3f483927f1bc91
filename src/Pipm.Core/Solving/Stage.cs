using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.Model;
using Pipm.Presolve;

namespace Pipm.Solving;

/// <summary>One way down from the user's program to a standard form, and back up with a checked answer.</summary>
internal sealed class Stage
{
    private readonly PresolvedProgram? _presolved;
    private readonly ProgramData _reduced;
    private readonly SolveOptions _options;
    private FormMap? _map;
    private double[]? _balance;

    public Stage(ProgramData program, SolveOptions options, CancellationToken cancellation)
    {
        (Program, _options) = (program, options);
        ProgramData minimising = program.Maximize ? program with { Cost = Negated(program.Cost), Offset = -program.Offset, Maximize = false } : program;
        _presolved = options.NoPresolve || options.Textbook ? null : Presolver.Run(minimising, options.Tolerance, cancellation);
        _reduced = _presolved?.Reduced ?? minimising;
    }

    public ProgramData Program { get; }

    public FormMap Map => _map ??= new FormMap(_reduced, _options.Textbook, scale: !_options.NoScaling, _balance);

    /// <summary>Whether presolve ended with a claim of its own, so that there is nothing to iterate on.</summary>
    public bool IsSettled => _presolved is not null
        && (_presolved.Certificate is not null || _presolved.Ray is not null || (_reduced.Rows == 0 && _reduced.Columns == 0));

    /// <summary>That claim, checked.</summary>
    public Answer Settlement() =>
        _presolved!.Certificate is { } certificate ? AsCertificate(certificate)
        : _presolved.Ray is { } ray ? AsRay(ray)
        : AsOptimum(new Solution([], [], [], []));

    /// <summary>Checks an iterate as an optimum, a certificate or a ray.</summary>
    public Answer Check(Status claim, Iterate point)
    {
        Solution reduced = Map.Restore(point, affine: claim == Status.Optimal);
        return claim switch
        {
            Status.Optimal => AsOptimum(reduced),
            Status.Infeasible => AsCertificate(_presolved?.RestoreCertificate(reduced) ?? reduced),
            _ => AsRay(_presolved?.RestoreRay(reduced.X) ?? reduced.X),
        };
    }

    /// <summary>This stage with its rotated cones balanced at a solution of the user's program; null when none needs it.</summary>
    public Stage? BalancedAt(Solution solution)
    {
        if (IsSettled || _options.NoScaling || _reduced.Cones.Length == 0 || HeadBalance.At(_reduced, (_presolved?.Project(solution) ?? solution).X) is not { } balance)
            return null;
        var balanced = (Stage)MemberwiseClone();
        (balanced._map, balanced._balance) = (null, balance);
        return balanced;
    }

    /// <summary>The iterate that stands for a solution of the user's program.</summary>
    public Iterate Project(Solution solution)
    {
        Solution minimising = InOtherSense(solution);
        return Map.Project(_presolved?.Project(minimising) ?? minimising);
    }

    private static double[] Negated(double[] values)
    {
        var negated = new double[values.Length];
        Vectors.Add(negated, -1, values);
        return negated;
    }

    private Solution InOtherSense(Solution solution) =>
        Program.Maximize ? new Solution(solution.X, Negated(solution.Y), Negated(solution.Z), Array.ConvertAll(solution.ConeDuals, Negated)) : solution;

    private Answer AsOptimum(Solution reduced)
    {
        Answer answer = Answer.Checked(Program, Status.Optimal, InOtherSense(_presolved?.Restore(reduced) ?? reduced), _options.Tolerance);
        if (answer.Verdict.Valid || !answer.Verdict.Feasible)
            return answer;
        Answer exact = Answer.Checked(Program, Status.Optimal, DualPolish.Of(Program, answer.Solution, _options.Tolerance), _options.Tolerance);
        return exact.Verdict.Valid || exact.LargestError < answer.LargestError ? exact : answer;
    }

    private Answer AsCertificate(Solution rough) => Answer.OfCertificate(Program, rough, _options.Tolerance);

    private Answer AsRay(double[] rough) => Answer.OfRay(Program, rough, _options.Tolerance);
}
