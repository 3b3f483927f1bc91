using Pipm.Model;
using Pipm.Model.Quadratics;
using Pipm.Tables.Binding;

namespace Pipm.Tables;

/// <summary>
/// Writes the squares of sums. Multiplying one out squares the condition number of a fit, and lets its constant swamp a limit.
/// So a sum may get a free variable instead, <c>name_sum</c>, which an equation of the same name defines.
/// </summary>
internal sealed class SquaredSums
{
    // A constraint keeps a sum among the user's own variables while its products stay few, and it loses two digits at most.
    private const int LongestMultipliedSum = 100;
    private const double LargestConstantOverLimit = 100;

    private readonly RuleContext _context;
    private readonly GrowingProgram _program;
    private readonly bool _mayDefine;
    private readonly List<(SquaredSum Square, int Row, int Column)> _defined = [];

    private SquaredSums(RuleContext context, bool mayDefine)
    {
        _context = context;
        _program = new GrowingProgram(context.Catalog.Program);
        _mayDefine = mayDefine;
    }

    /// <summary>
    /// Grows the program. Terms such as <c>(x + y)^2 - x * y</c> are convex only as a whole, so a refusal stands only once all is
    /// multiplied out, and then names the user's own variables.
    /// </summary>
    public static LinearProgram GrowConvex(RuleContext context, Func<GrowingProgram, SquaredSums, LinearProgram> grow)
    {
        var squares = new SquaredSums(context, mayDefine: true);
        try
        {
            return grow(squares._program, squares);
        }
        catch (PipmException refusal) when (refusal.ErrorId == Convexity.ErrorId && squares._defined.Count > 0)
        {
            squares = new SquaredSums(context, mayDefine: false);
            return grow(squares._program, squares);
        }
    }

    /// <summary>Turns the squares into products, and returns the constant that they leave.</summary>
    public double WriteInObjective(Polynomial terms, int row, bool maximize) =>
        Write(terms, row, maximize ? square => square.Weight < 0 : square => square.Weight > 0);

    /// <inheritdoc cref="WriteInObjective"/>
    public double WriteInConstraint(Polynomial terms, int row, double lower, double upper) =>
        terms.Squares.Count == 0 ? 0 : Write(terms, row, NeedsVariable(lower, upper));

    /// <summary>Adds the equations, after the rule's own rows.</summary>
    public void Define()
    {
        if (_defined.Count == 0)
            return;
        MemberKeys keys = _context.Keys;
        Dictionary<ProductTerm, string> stems = [];
        foreach ((SquaredSum square, int row, int column) in _defined)
        {
            if (!stems.TryGetValue(square.Term, out string? stem))
            {
                string suffix = stems.Count == 0 ? "" : FormattableString.Invariant($"{stems.Count + 1}");
                stem = stems[square.Term] = _program.Claim(_context.Name + DefinedSums.Suffix + suffix, ofRows: false, keys);
                _program.Claim(stem, ofRows: true, keys);
                _program.AddNames(ofRows: false, [], keys.FamilyOf(stem, ofRows: false));
                _program.AddNames(ofRows: true, [], keys.FamilyOf(stem, ofRows: true));
            }

            string[] name = [keys.NameOf(stem, row)];
            _program.AddNames(ofRows: false, name, family: null);
            _program.AddNames(ofRows: true, name, family: null);
            int equation = _program.Draft.AddRow(-square.Constant, -square.Constant);
            _program.Draft.Entries.Add(equation, column, -1);
            foreach ((int variable, double coefficient) in square.Linear)
                _program.Draft.Entries.Add(equation, variable, coefficient);
        }
    }

    /// <summary>A square on the wrong side of its limit is a cone's head or not convex, and a free variable helps neither.</summary>
    private static Predicate<SquaredSum> NeedsVariable(double lower, double upper) => square =>
        (square.Weight > 0 ? upper : lower) is double limit && double.IsFinite(limit)
        && (square.Linear.Length > LongestMultipliedSum
            || Math.Abs(square.Weight) * square.Constant * square.Constant > LargestConstantOverLimit * Math.Abs(limit));

    private double Write(Polynomial terms, int row, Predicate<SquaredSum> needsVariable)
    {
        double constant = 0;
        foreach (SquaredSum square in terms.Squares)
        {
            if (_mayDefine && needsVariable(square))
            {
                int column = _program.Draft.AddColumn(lower: double.NegativeInfinity);
                _defined.Add((square, row, column));
                terms.Products.Add(new QuadraticTerm(column, column, square.Weight));
            }
            else
            {
                constant += terms.AddProduct(square.Weight, square.Linear, square.Constant, square.Linear, square.Constant);
            }
        }

        return constant;
    }
}
