using Pipm.Cones;
using Pipm.Finishing;
using Pipm.Form;
using Pipm.InteriorPoint;
using Pipm.Model;
using Pipm.Transforms;

namespace Pipm.Solving;

/// <summary>Finishes an attempt's iterates, carries them back to the user's program, and has them judged.</summary>
internal sealed class CandidateCheck(
    ProgramData program, Strategy strategy, TransformChain transforms, FormMap map, IterateFinish finish, StatusDecision decision)
{
    /// <summary>Newton's method doubles the digits with each step, once the first few have left the boundary.</summary>
    private const int MostCentringSteps = 8;

    /// <summary>Returns whether the judgement ends the attempt.</summary>
    public bool Offer(Candidate candidate, PathFollower path)
    {
        switch (candidate)
        {
            case Candidate.Face or Candidate.EarlierFace:
                if ((candidate == Candidate.Face ? finish.OntoFace(path) : finish.OntoEarlierFace(path)) is { } onFace)
                    decision.JudgeFace(transforms.Back(onFace, SolutionKind.Point), strategy);
                break;
            case Candidate.Point:
                Answer answer = decision.JudgePoint(Back(path.Point, SolutionKind.Point), strategy);
                if (decision.Proved is not null && program.QuadraticRows.Length > 0 && !strategy.Loop.Textbook)
                    Centre(path);

                // The textbook's iterations end with the three figures, since what follows is no part of its measures.
                if (!strategy.Loop.Textbook || !(program.IsLinear ? answer.LargestError <= decision.Tolerance : answer.Verdict.Valid))
                    break;
                if (program.IsLinear)
                    Offer(Candidate.Face, path);
                return true;
            case Candidate.Plan or Candidate.PlanWithinGap:
                bool withDuals = candidate == Candidate.PlanWithinGap;
                if ((program.IsLinear ? finish.OntoLimits(path, withDuals) : map.Back(path.Point, SolutionKind.Point)) is { } plan)
                    decision.JudgePlan(transforms.Back(plan, SolutionKind.Point), strategy);
                break;
            case Candidate.Certificate or Candidate.Ray:
                SolutionKind kind = candidate == Candidate.Ray ? SolutionKind.Ray : SolutionKind.Certificate;
                decision.JudgeProof(Back(path.Point, kind), kind, strategy);
                break;
        }

        return decision.IsSettled;
    }

    /// <summary>The duals of quadratic rows go with their gradients only near the central path.</summary>
    private void Centre(PathFollower path)
    {
        for (int step = 0; step < MostCentringSteps && GradientResidual.Of(program, decision.Proved!.Solution) > decision.Tolerance; step++)
        {
            path.Centre();
            decision.JudgeCentred(Back(path.Point, SolutionKind.Point), strategy);
        }
    }

    /// <summary>The best iterates of an attempt that has ended without a proof.</summary>
    public void OfferBest(BestIterates best, bool converged)
    {
        if (best.MostAccurate is { } accurate)
            decision.JudgePoint(Back(accurate, SolutionKind.Point), strategy, converged);
        if (best.MostUseful is { } useful && useful != best.MostAccurate)
            decision.JudgePoint(Back(useful, SolutionKind.Point), strategy, converged: false);
    }

    private Solution Back(Iterate point, SolutionKind kind) => transforms.Back(map.Back(point, kind), kind);
}
