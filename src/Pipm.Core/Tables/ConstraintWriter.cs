using Pipm.Model;
using Pipm.Tables.Binding;
using Pipm.Tables.Syntax;

namespace Pipm.Tables;

/// <summary>Writes a rule out for one row of a table after another: variables on the left, and numbers in the limits.</summary>
internal sealed class ConstraintWriter
{
    // After this many rows and coefficients, their mean foretells the whole well enough to refuse what is several times too large.
    private const int RowsToForetell = 100, CoefficientsToForetell = 10_000_000, ForetoldExcess = 2;

    private readonly TermList _left, _right;

    // The other end of a range; null for a relation.
    private readonly TermList? _farEnd;
    private readonly Relation _relation;
    private readonly RuleContext _context;
    private readonly ProgramDraft _draft;
    private readonly SquaredSums _squares;
    private readonly Polynomial _terms = new();
    private double _written;

    public ConstraintWriter(Rule rule, RuleBinder binder, RuleContext context, ProgramDraft draft, SquaredSums squares)
    {
        _context = context;
        _draft = draft;
        _squares = squares;
        TermList[] sides = Array.ConvertAll(rule.Sides, binder.Bind);
        if (!sides.Any(side => side.HasVariable))
            throw new PipmException("InvalidRule", "-Rule has no variable.");
        if (sides.Length == 3 && (sides[0].HasVariable || sides[2].HasVariable))
            throw new PipmException("InvalidRule", "-Rule has a variable in an end of its range; write two constraints instead.");

        // Demand <= x means x >= Demand, so that activity, dual and -Rhs speak of x and Demand and not of their negatives.
        bool mirrored = sides.Length == 2 && !sides[0].HasVariable;
        _left = mirrored ? sides[1] : sides[^2];
        _right = mirrored ? sides[0] : sides[^1];
        _farEnd = sides.Length == 3 ? sides[0] : null;
        _relation = mirrored ? rule.Relation.Mirrored() : rule.Relation;
    }

    /// <summary>Whether the last row had squares or products.</summary>
    public bool WasQuadratic => !_terms.IsLinear;

    /// <summary>Adds the row's constraint to the draft, and returns its place there.</summary>
    public int Add(int row)
    {
        _terms.Clear();
        double open = _relation == Relation.AtMost ? double.PositiveInfinity : double.NegativeInfinity;
        double constant = _left.AddTo(_terms, row, 1);

        // Only a range may leave an end blank, which then has no limit.
        bool isNearOpen = _farEnd is not null && _right.IsBlank(row);
        double near = (isNearOpen ? open : AddLimit(_right, row)) - constant;
        double far = _farEnd is null || _farEnd.IsBlank(row) ? -open : AddLimit(_farEnd, row) - constant;
        double lower = _relation == Relation.AtMost ? far : near;
        double upper = _relation == Relation.AtLeast ? far : near;
        if (!Limits.AreUsable(lower, upper))
            throw new PipmException("InvalidCell", $"{_context.PlaceOf(row)} can never hold: {Limits.UnusableReason}.");

        double ofSquares = _squares.WriteInConstraint(_terms, row, lower, upper);
        int constraint = _draft.AddRow(lower - ofSquares, upper - ofSquares);
        RequireRoom(row);
        foreach ((int column, double coefficient) in _terms.Linear)
            _draft.Entries.Add(constraint, column, coefficient);
        if (_terms.Products.Count > 0)
            _draft.QuadraticOf(constraint).AddAll(_terms.Products);
        return constraint;
    }

    /// <summary>Moves the side's variables to the left, and returns the limit that remains.</summary>
    private double AddLimit(TermList side, int row) => Limits.Normalize(side.AddTo(_terms, row, -1));

    private void RequireRoom(int row)
    {
        double most = SizeLimits.MostCoefficients;
        _written += _terms.Linear.Count + _terms.Products.Count * most / SizeLimits.MostProducts;
        double foretold = _written / (row + 1) * _context.Count;
        if (_written > most || (row >= RowsToForetell && _written > CoefficientsToForetell && foretold > ForetoldExcess * most))
        {
            throw SizeLimits.TooLarge(
                "-Rule is too large: it has some", foretold, "coefficients", most, "Give a sum that rows repeat a variable.");
        }
    }
}
