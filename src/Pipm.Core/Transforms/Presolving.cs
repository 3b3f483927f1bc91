using Pipm.Model;
using Pipm.Presolve;

namespace Pipm.Transforms;

/// <summary>Presolve on the way forward, and postsolve on the way back.</summary>
internal sealed class Presolving(ProgramData program, double tolerance, CancellationToken cancellation) : IProgramTransform
{
    private readonly PresolvedProgram _presolved = Presolver.Run(program, tolerance, cancellation);

    public ProgramData Transformed => _presolved.Reduced;

    public bool IsSettled => _presolved.Certificate is not null || _presolved.Ray is not null || Transformed is { Rows: 0, Columns: 0 };

    /// <summary>A solution of the program before presolve, when presolve left nothing to iterate on.</summary>
    public (Solution Solution, SolutionKind Kind)? Outcome()
    {
        if (_presolved.Certificate is { } certificate)
            return (certificate, SolutionKind.Certificate);
        if (_presolved.Ray is { } ray)
            return (new Solution(ray, [], [], []), SolutionKind.Ray);
        if (Transformed is { Rows: 0, Columns: 0 })
            return (_presolved.Restore(new Solution([], [], [], [])), SolutionKind.Point);
        return null;
    }

    public Solution Forward(Solution start) => _presolved.Project(start);

    public Solution Back(Solution solution, SolutionKind kind) => kind switch
    {
        SolutionKind.Point => _presolved.Restore(solution),
        SolutionKind.Certificate => _presolved.RestoreCertificate(solution),
        _ => new Solution(_presolved.RestoreRay(solution.X), [], [], []),
    };
}
