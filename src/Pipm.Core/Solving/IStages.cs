using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>The solves behind a result of several objectives, whose proofs together are its own.</summary>
internal interface IStages
{
    /// <summary>One for each objective, up to that at which the solve ended. In each, the user's variables and rows come first.</summary>
    Result[] Results { get; }

    /// <inheritdoc cref="ResultCheck.Of"/>
    Verdict Check(Result result, LinearProgram program, Solution solution, double tolerance, CancellationToken cancellation);
}
