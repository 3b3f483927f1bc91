using Pipm.Model;

namespace Pipm.Tables;

/// <summary>Writes a rule out for one row of a table after another: variables on the left, and numbers in the limits.</summary>
internal sealed class RuleExpansion
{
    private readonly BoundTerm[] _left, _right;

    // The other end of a range; null for a relation.
    private readonly BoundTerm[]? _farEnd;
    private readonly Relation _relation;
    private readonly Table? _from;
    private readonly string[] _names;
    private readonly bool _missingAsZero;
    private readonly ProgramDraft _draft;

    public RuleExpansion(BoundTerm[][] sides, Relation relation, Table? from, string[] names, bool missingAsZero, ProgramDraft draft)
    {
        _from = from;
        _names = names;
        _missingAsZero = missingAsZero;
        _draft = draft;
        if (!sides.Any(HasVariable))
            throw new PipmException("InvalidRule", "-Rule has no variable.");
        if (sides.Length == 3 && (HasVariable(sides[0]) || HasVariable(sides[2])))
            throw new PipmException("InvalidRule", "-Rule has a variable in an end of its range; write two constraints instead.");

        // Demand <= x means x >= Demand, so that activity, dual and -Rhs speak of x and Demand and not of their negatives.
        bool mirrored = sides.Length == 2 && !HasVariable(sides[0]);
        _left = mirrored ? sides[1] : sides[^2];
        _right = mirrored ? sides[0] : sides[^1];
        _farEnd = sides.Length == 3 ? sides[0] : null;
        _relation = mirrored ? Mirrored(relation) : relation;
    }

    /// <summary>The sums that had no member, with their keys.</summary>
    public List<string> EmptySums { get; } = [];

    public void Add(int row)
    {
        double open = _relation == Relation.AtMost ? double.PositiveInfinity : double.NegativeInfinity;
        double constant = AddSide(_left, row, 1);

        // Only a range may leave an end blank, which then has no limit.
        bool isNearOpen = _farEnd is not null && IsBlank(_right, row);
        double near = (isNearOpen ? open : AddLimit(_right, row)) - constant;
        double far = _farEnd is null || IsBlank(_farEnd, row) ? -open : AddLimit(_farEnd, row) - constant;
        double lower = _relation == Relation.AtMost ? far : near;
        double upper = _relation == Relation.AtLeast ? far : near;
        if (!Limits.AreUsable(lower, upper))
            throw new PipmException("InvalidCell", $"{Place(row)} can never hold: {Limits.UnusableReason}.");
        _draft.AddRow(lower, upper);
    }

    private static Relation Mirrored(Relation relation) => relation switch
    {
        Relation.AtMost => Relation.AtLeast,
        Relation.AtLeast => Relation.AtMost,
        _ => relation,
    };

    private static bool HasVariable(BoundTerm[] side) => Array.Exists(side, term => !term.IsConstant);

    /// <summary>Whether an end of a range has cells, and all are blank.</summary>
    private static bool IsBlank(BoundTerm[] end, int row)
    {
        bool hasCell = false;
        foreach (BoundTerm term in end)
        {
            foreach (TableColumn column in term.Cells)
            {
                if (column.Cells[row] is not null)
                    return false;
                hasCell = true;
            }

            foreach (JoinedColumn join in term.Joins)
            {
                if (join.RowFor(row, member: 0) is not (>= 0 and int found) || join.Column.Cells[found] is not null)
                    return false;
                hasCell = true;
            }
        }

        return hasCell;
    }

    /// <summary>Moves the side's variables to the left, and returns the limit that remains.</summary>
    private double AddLimit(BoundTerm[] side, int row) => Limits.Normalize(AddSide(side, row, -1));

    /// <summary>Adds the side's variables to the new constraint, times the sign, and returns its constant.</summary>
    private double AddSide(BoundTerm[] side, int row, double sign)
    {
        double constant = 0;
        foreach (BoundTerm term in side)
        {
            double factor = term.Number;
            foreach (TableColumn column in term.Cells)
                factor *= Read(_from!, row, column, term);

            if (term.Selection is MemberSelection selection)
            {
                foreach (int member in Select(selection, row))
                    AddEntry(term, row, selection.Members.Positions[member], sign * factor * Joined(term, row, member));
            }
            else if (term.IsConstant)
            {
                constant += factor * Joined(term, row, member: 0);
            }
            else
            {
                AddEntry(term, row, term.Variable, sign * factor * Joined(term, row, member: 0));
            }
        }

        return !double.IsNaN(constant)
            ? constant
            : throw new PipmException(
                "InvalidCell", $"{Place(row)} has no limit that is a number: an infinity meets 0 or another infinity.");
    }

    private static double Read(Table table, int row, TableColumn column, BoundTerm term) =>
        term.IsConstant ? table.Numbers.Read(row, column) : table.Numbers.ReadFinite(row, column);

    private ReadOnlySpan<int> Select(MemberSelection selection, int row)
    {
        if (selection.TrySelect(row, out ReadOnlySpan<int> members))
            return members;
        if (selection.IsSum)
        {
            EmptySums.Add(selection.Describe(row));
        }
        else if (!_missingAsZero)
        {
            throw new PipmException(
                "MissingMember",
                $"{Place(row)} needs '{selection.Describe(row)}', which the program lacks. -MissingAsZero leaves such terms out.");
        }

        return [];
    }

    private double Joined(BoundTerm term, int row, int member)
    {
        double product = 1;
        foreach (JoinedColumn join in term.Joins)
        {
            int found = join.RowFor(row, member);
            if (found == KeyColumn.Absent && !_missingAsZero)
                throw join.Missing(row, member, _names[row]);
            product *= found == KeyColumn.Absent ? 0 : Read(join.Table, found, join.Column, term);
        }

        return product;
    }

    private void AddEntry(BoundTerm term, int row, int column, double coefficient)
    {
        if (!double.IsFinite(coefficient))
            throw new PipmException("InvalidCell", $"{Place(row)} has a coefficient that is not finite.");
        int constraint = _draft.RowLower.Count;
        if (term.IsSquared)
            _draft.QuadraticOf(constraint).Add(column, column, coefficient);
        else
            _draft.Entries.Add(constraint, column, coefficient);
    }

    private string Place(int row) => _from is null ? $"'{_names[row]}'" : $"{_from.PlaceOf(row)}: '{_names[row]}'";
}
