using Pipm.Form;
using Pipm.Model;

namespace Pipm.Transforms;

/// <summary>Which of the optional transforms are made.</summary>
/// <param name="BalancedAt">A solution of the user's program at which the cones are balanced.</param>
internal sealed record TransformChoices(bool DropFarLimits, bool Presolve, bool Scale, Solution? BalancedAt = null)
{
    /// <summary>Whether the algorithm takes the Hessian's cross terms as they are.</summary>
    public bool KeepsCrossTerms { get; init; }

    /// <summary>Whether free columns that are nearly dependent are made orthogonal, which only an algorithm with QR does.</summary>
    public bool OrthogonalColumns { get; init; }

    /// <summary>Whether the variables are changed so that the Hessian is diagonal.</summary>
    public bool ConjugateVariables { get; init; }

    /// <summary>Whether sparse free columns are worth a remedy's work to find out if they are nearly dependent.</summary>
    public bool SeeksDependence { get; init; }
}

/// <summary>The way from the user's program to the reduced one that is iterated on, and back, one transform after another.</summary>
internal sealed class TransformChain : IProgramTransform
{
    /// <summary>The normal equations of free columns with a larger condition number keep fewer than six digits.</summary>
    private const double IllConditioned = 1e5;

    /// <summary>Unasked, sparse free columns get these operations for each nonzero, less than an iteration takes.</summary>
    private const double WorkPerNonzero = 30;

    /// <summary>In a remedy, a change of variables gets about a second's operations.</summary>
    private const double RemedyWork = 2e8;

    private readonly List<IProgramTransform> _transforms = [];
    private readonly CommonSize? _size;
    private readonly FarLimits? _farLimits;
    private readonly Presolving? _presolving;

    public TransformChain(ProgramData program, TransformChoices choices, double tolerance, CancellationToken cancellation)
    {
        Transformed = Original = program;
        Choices = choices;
        Append(program.QuadraticRows.Length > 0 ? new QuadraticRowLifting(program, cancellation) : null);
        Append(program.Maximize ? new Minimising(Transformed) : null);
        Append(choices.BalancedAt is { } point ? ConeRotation.At(Transformed, point.X) : null);
        _size = Append(choices.Scale ? CommonSize.Of(Transformed) : null);
        _farLimits = Append(choices.DropFarLimits ? FarLimits.Drop(Transformed) : null);
        BeforePresolve = Transformed;
        FreeColumnsCondition = program.IsLinear ? 1 : MakeFreeColumnsOrthogonal(cancellation);
        if (choices.ConjugateVariables && ColumnBlock.OfHessian(Transformed, RemedyWork) is { } coupled)
            Append(new ChangeOfVariables(Transformed, new ConjugateBasis(coupled, cancellation), cancellation));

        // A linear program is finished to rounding, so its presolve may forgive no more than that.
        _presolving = Append(choices.Presolve ? new Presolving(Transformed, program.IsLinear ? 0 : tolerance, cancellation) : null);
        Append(choices.KeepsCrossTerms ? null : SeparableObjective.Of(Transformed, cancellation));
    }

    public TransformChoices Choices { get; }

    public ProgramData Original { get; }

    public ProgramData Transformed { get; private set; }

    public ProgramData BeforePresolve { get; }

    /// <summary>The condition number of the free columns as they are iterated on; 1 where it is not known.</summary>
    public double FreeColumnsCondition { get; }

    /// <summary>Whether the free columns need QR, and did not get it.</summary>
    public bool IsIllConditioned => FreeColumnsCondition > IllConditioned;

    /// <summary>The user's objective for each unit of the reduced program's, but for its sign.</summary>
    public double ObjectiveUnit => _size is null ? 1 : _size.ValueUnit * _size.CostUnit;

    /// <summary>Whether a solution of the user's program shows that the far limits cannot be left out.</summary>
    public bool PassesFarLimit(Solution solution, SolutionKind kind) =>
        kind != SolutionKind.Certificate && _farLimits is not null
        && _farLimits.ArePassedBy(Array.ConvertAll(solution.X, value => value / (_size?.ValueUnit ?? 1)), kind == SolutionKind.Ray);

    /// <summary>What presolve found, in the user's terms, when it left nothing to iterate on.</summary>
    public (Solution Solution, SolutionKind Kind)? PresolveOutcome() =>
        _presolving?.Outcome() is var (solution, kind) ? (BackFrom(_transforms.IndexOf(_presolving), solution, kind), kind) : null;

    /// <summary>Whether presolve left nothing to iterate on.</summary>
    public bool IsSettled => _presolving?.IsSettled == true;

    /// <inheritdoc cref="HeadBalance.At"/>
    public double[]? ConeBalance() => Choices.BalancedAt is { } point ? HeadBalance.At(Transformed, Forward(point).X) : null;

    public Solution Forward(Solution start)
    {
        foreach (IProgramTransform transform in _transforms)
            start = transform.Forward(start);
        return start;
    }

    public Solution Back(Solution solution, SolutionKind kind) => BackFrom(_transforms.Count, solution, kind);

    private Solution BackFrom(int applied, Solution solution, SolutionKind kind)
    {
        for (int k = applied - 1; k >= 0; k--)
            solution = _transforms[k].Back(solution, kind);
        return solution;
    }

    /// <returns>The condition number that the free columns are left with.</returns>
    private double MakeFreeColumnsOrthogonal(CancellationToken cancellation)
    {
        double work = Choices.SeeksDependence ? RemedyWork : WorkPerNonzero * Transformed.Matrix.Nonzeros;
        if (ColumnBlock.OfFreeColumns(Transformed, work) is not { } free)
            return 1;
        var orthogonal = new ConjugateBasis(free, cancellation);
        if (!Choices.OrthogonalColumns || orthogonal.Condition <= IllConditioned)
            return orthogonal.Condition;
        Append(new ChangeOfVariables(Transformed, orthogonal, cancellation));
        return 1;
    }

    private T? Append<T>(T? transform)
        where T : class, IProgramTransform
    {
        if (transform is not null)
        {
            _transforms.Add(transform);
            Transformed = transform.Transformed;
        }

        return transform;
    }
}
