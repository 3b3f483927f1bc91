using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>An optimal objective that a solve has proved, against which another claim about the same program can be held.</summary>
/// <param name="Margin">How far another objective may lie from it and still be the same to six digits.</param>
internal readonly record struct KnownOptimum(double Objective, double Margin, bool Maximize)
{
    /// <summary>Two objectives that are each right to some tenths of their sixth digit differ by less than this share.</summary>
    private const double SixDigits = 1e-6;

    public static KnownOptimum Of(Result optimum)
    {
        ProgramData data = optimum.LinearProgram.Data;
        double rounding = Allowance.Noise * (Sums.Objective(data, optimum.X).Size + Math.Abs(data.Offset));
        double share = SixDigits * Math.Max(optimum.Options.Tolerance / SolveOptions.DefaultTolerance, 1);
        double margin = (share * Math.Abs(optimum.Objective)) + Math.Abs(optimum.Objective - optimum.DualObjective) + rounding;
        return new KnownOptimum(optimum.Objective, margin, data.Maximize);
    }

    /// <summary>An optimum must have this objective. A plan within a gap must have it between its own objective and its bound.</summary>
    public bool Confirms(Status claim, Verdict verdict)
    {
        double sense = Maximize ? -1 : 1, worseBy = sense * (verdict.Objective - Objective);
        return worseBy >= -Margin && (claim == Status.Optimal ? worseBy : sense * (verdict.DualObjective - Objective)) <= Margin;
    }
}
