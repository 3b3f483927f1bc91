namespace Pipm.Search;

/// <summary>Scale · x[Column] + Offset; a constant where the scale is 0.</summary>
internal readonly record struct ConeTerm(int Column, double Scale, double Offset)
{
    public bool IsConstant => Scale == 0;

    public double At(double[] x) => IsConstant ? Offset : (Scale * x[Column]) + Offset;
}

/// <summary>
/// W² ≤ S · V with S and V nonnegative. Every square and second-order cone is a sum of these, and their tangent planes have three
/// entries each (Vielma, Dunning, Huchette and Lubin, 2017).
/// </summary>
/// <param name="UsualSlope">About the size of W / V in a plan.</param>
internal readonly record struct SquareCone(ConeTerm S, ConeTerm V, ConeTerm W, double UsualSlope)
{
    public IEnumerable<int> Columns => new[] { S, V, W }.Where(term => !term.IsConstant).Select(term => term.Column);

    public SquareCone Renumbered(int[] newColumn)
    {
        ConeTerm Moved(ConeTerm term) => term.IsConstant ? term : term with { Column = newColumn[term.Column] };
        return new SquareCone(Moved(S), Moved(V), Moved(W), UsualSlope);
    }
}
