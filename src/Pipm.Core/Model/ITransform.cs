namespace Pipm.Model;

/// <summary>What a <see cref="Solution"/> stands for while it is carried back through a transform.</summary>
internal enum SolutionKind
{
    /// <summary>Values and multipliers, with their basis if they have one.</summary>
    Point,

    /// <summary>Multipliers for zero costs. X means nothing.</summary>
    Certificate,

    /// <summary>X is a direction, for zero limits. The multipliers mean nothing.</summary>
    Ray,
}

/// <summary>A reversible change of a program. Its constructor makes the changed program; these carry solutions across.</summary>
/// <typeparam name="TInner">What a solution is after the change.</typeparam>
internal interface ITransform<TInner>
{
    /// <summary>Carries a start to the changed program, so that an optimal one stays optimal.</summary>
    TInner Forward(Solution start);

    /// <summary>Carries a solution of the changed program back. It may use up the solution's arrays.</summary>
    Solution Back(TInner solution, SolutionKind kind);
}

/// <summary>A transform from a program to a program.</summary>
internal interface IProgramTransform : ITransform<Solution>
{
    ProgramData Transformed { get; }
}
