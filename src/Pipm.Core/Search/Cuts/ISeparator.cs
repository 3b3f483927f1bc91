namespace Pipm.Search.Cuts;

/// <summary>A family of cuts.</summary>
internal interface ISeparator
{
    /// <summary>Offers the round cuts that its point breaks. They hold within the bounds of level 0, and so in the whole tree.</summary>
    void Separate(CutRound round);
}
