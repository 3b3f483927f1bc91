namespace Pipm.Search;

/// <summary>The statement that a <see cref="Literals">literal</see> is at least some value.</summary>
internal readonly record struct Bound(int Literal, double Least)
{
    public int Column => Literals.Column(Literal);

    public static Bound AtLeast(int column, double value) => new(Literals.Plus(column), value);

    public static Bound AtMost(int column, double value) => new(Literals.Minus(column), -value);

    /// <summary>Of a binary variable: x = 1 for its own literal, and x = 0 for its negative.</summary>
    public static Bound True(int literal) => new(literal, 1 - (literal & 1));

    /// <summary>What holds where this does not. A continuous variable may sit on the border for both.</summary>
    public Bound Negated(bool isInteger) => new(Literals.Opposite(Literal), (isInteger ? 1 : 0) - Least);

    public double ViolationAt(double[] x) => Least - (Literals.Sign(Literal) * x[Column]);
}

/// <summary>A bound that holds whenever a binary variable's literal is true.</summary>
internal readonly record struct Implication(int If, Bound Then);
