namespace Pipm.Search.Cuts;

/// <summary>The variable bounds that probing found and the point breaks.</summary>
internal sealed class ImpliedBoundCuts(CutBuilder builder) : ISeparator
{
    public void Separate(CutRound round)
    {
        for (int literal = 0; literal < round.NearestBound.Length; literal++)
        {
            VariableBound bound = round.NearestBound[literal];
            if (bound.Binary < 0 || bound.Distance > -CutBuilder.LeastDepth)
                continue;
            builder.Begin(-bound.Constant);
            builder.Add(round, Literals.Column(literal), -Literals.Sign(literal));
            builder.Add(round, bound.Binary, bound.Slope);
            builder.TryOffer(round);
        }
    }
}
