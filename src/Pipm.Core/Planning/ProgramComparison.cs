using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Planning;

/// <summary>Lists all that differs between two programs, matched by name. Their own names and the order of things do not count.</summary>
internal sealed class ProgramComparison
{
    private const double Infinity = double.PositiveInfinity;

    private readonly ProgramData _before, _after;
    private readonly NameUnion _rows, _columns;
    private readonly string _objective;
    private readonly List<ProgramChange> _changes = [];

    private ProgramComparison(LinearProgram before, LinearProgram after)
    {
        _before = before.Data;
        _after = after.Data;
        _rows = new NameUnion(before.RowNames, NameIndex.OfConstraints(before), after.RowNames);
        _columns = new NameUnion(before.ColumnNames, NameIndex.OfVariables(before), after.ColumnNames);
        _objective = after.ObjectiveName.Length > 0 ? after.ObjectiveName : "objective";
    }

    public static List<ProgramChange> Compare(LinearProgram before, LinearProgram after, CancellationToken cancellation)
    {
        // Whether the last objective is kept as the costs makes no difference to a solve.
        (before, after) = (before.Folded, after.Folded);
        var comparison = new ProgramComparison(before, after);
        comparison.Note("Objective", comparison._objective, "Sense", before.Sense, after.Sense);
        comparison.Note("Objective", comparison._objective, "Constant", before.Data.Offset, after.Data.Offset);
        comparison.CompareVariables();
        comparison.CompareConstraints();
        comparison.CompareCoefficients(cancellation);
        comparison.CompareQuadraticTerms();
        comparison.CompareCones();
        return [.. comparison._changes, .. new RuleComparison(comparison._rows, comparison._columns).Compare(before.Data, after.Data)];
    }

    private static double? At(double[] values, int position) => position < 0 ? null : values[position];

    private void Note<T>(string kind, string name, string property, T before, T after)
    {
        if (!EqualityComparer<T>.Default.Equals(before, after))
            _changes.Add(new ProgramChange(kind, name, property, before, after));
    }

    /// <summary>Of something added or removed, only the numbers that differ from the usual are worth a line.</summary>
    private void NoteNumber(string kind, string name, string property, double? before, double? after, double usual)
    {
        if ((before ?? usual) != (after ?? usual))
            Note(kind, name, property, before, after);
    }

    private void CompareVariables()
    {
        foreach ((int place, string name) in _columns.Names.Index())
        {
            int was = _columns.InBefore(place), now = _columns.InAfter[place];
            Note("Variable", name, "Exists", was >= 0, now >= 0);
            NoteNumber("Variable", name, "Cost", At(_before.Cost, was), At(_after.Cost, now), 0);
            NoteNumber("Variable", name, "LowerBound", At(_before.ColumnLower, was), At(_after.ColumnLower, now), 0);
            NoteNumber("Variable", name, "UpperBound", At(_before.ColumnUpper, was), At(_after.ColumnUpper, now), Infinity);
        }
    }

    private void CompareConstraints()
    {
        foreach ((int place, string name) in _rows.Names.Index())
        {
            int was = _rows.InBefore(place), now = _rows.InAfter[place];
            Note("Constraint", name, "Exists", was >= 0, now >= 0);
            NoteNumber("Constraint", name, "LowerBound", At(_before.RowLower, was), At(_after.RowLower, now), -Infinity);
            NoteNumber("Constraint", name, "UpperBound", At(_before.RowUpper, was), At(_after.RowUpper, now), Infinity);
        }
    }

    private void CompareCoefficients(CancellationToken cancellation)
    {
        SparseMatrix rowsBefore = _before.Matrix.Transpose(), rowsAfter = _after.Matrix.Transpose();
        double[] before = new double[_columns.Names.Count], after = new double[_columns.Names.Count];
        var touched = new List<int>();
        for (int row = 0; row < _rows.Names.Count; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            int was = _rows.InBefore(row), now = _rows.InAfter[row];
            Scatter(rowsBefore, was, null, before);
            Scatter(rowsAfter, now, _columns.OfAfter, after);
            foreach (int column in touched)
            {
                double? first = was >= 0 && _columns.InBefore(column) >= 0 ? before[column] : null;
                double? second = now >= 0 && _columns.InAfter[column] >= 0 ? after[column] : null;
                NoteNumber("Coefficient", _rows.Names[row], _columns.Names[column], first, second, 0);
                before[column] = 0;
                after[column] = 0;
            }

            touched.Clear();
        }

        void Scatter(SparseMatrix rows, int row, int[]? places, double[] values)
        {
            if (row < 0)
                return;
            for (int p = rows.Start[row]; p < rows.Start[row + 1]; p++)
            {
                int column = places?[rows.Index[p]] ?? rows.Index[p];
                if (before[column] == 0)
                    touched.Add(column);
                values[column] = rows.Value[p];
            }
        }
    }

    private void CompareQuadraticTerms()
    {
        Dictionary<Product, double> before = Products(_before, null, null), after = Products(_after, _rows.OfAfter, _columns.OfAfter);
        foreach (Product product in before.Keys.Union(after.Keys))
        {
            (int row, int first, int second) = product;
            bool was = (row < 0 || _rows.InBefore(row) >= 0) && _columns.InBefore(first) >= 0 && _columns.InBefore(second) >= 0;
            bool now = (row < 0 || _rows.InAfter[row] >= 0) && _columns.InAfter[first] >= 0 && _columns.InAfter[second] >= 0;
            string term = first == second ? $"{_columns.Names[first]}^2" : $"{_columns.Names[first]}*{_columns.Names[second]}";
            NoteNumber(
                "Quadratic", row < 0 ? _objective : _rows.Names[row], term,
                was ? before.GetValueOrDefault(product) : null, now ? after.GetValueOrDefault(product) : null, 0);
        }
    }

    private static Dictionary<Product, double> Products(ProgramData data, int[]? rowPlaces, int[]? columnPlaces)
    {
        var products = new Dictionary<Product, double>();
        Add(-1, QuadraticSum.TermsOf(data.Quadratic));
        foreach (QuadraticRow row in data.QuadraticRows)
            Add(rowPlaces?[row.Row] ?? row.Row, row.Terms);
        return products;

        void Add(int row, IEnumerable<QuadraticTerm> terms)
        {
            foreach (QuadraticTerm term in terms)
            {
                int first = columnPlaces?[term.First] ?? term.First, second = columnPlaces?[term.Second] ?? term.Second;
                products[new Product(row, Math.Min(first, second), Math.Max(first, second))] = term.Coefficient;
            }
        }
    }

    /// <summary>Cones have no names. One that went and one that came with the same head are shown as one change.</summary>
    private void CompareCones()
    {
        Cone[] after = Array.ConvertAll(_after.Cones, cone => cone with { Members = Array.ConvertAll(cone.Members, InUnion) });
        HashSet<string> was = [.. _before.Cones.Select(Signature)], now = [.. after.Select(Signature)];
        var gone = _before.Cones.Where(cone => !now.Contains(Signature(cone))).ToLookup(Head);
        var come = after.Where(cone => !was.Contains(Signature(cone))).ToLookup(Head);
        foreach ((ConeKind kind, string name) in gone.Concat(come).Select(group => group.Key).Distinct())
        {
            string[] first = [.. gone[(kind, name)].Select(Members)], second = [.. come[(kind, name)].Select(Members)];
            string property = kind switch { ConeKind.SecondOrder => "Cone", ConeKind.Rotated => "RotatedCone" };
            for (int k = 0; k < Math.Max(first.Length, second.Length); k++)
                _changes.Add(new ProgramChange("Cone", name, property, first.ElementAtOrDefault(k), second.ElementAtOrDefault(k)));
        }

        ConeMember InUnion(ConeMember member) => member with { Index = (member.IsRow ? _rows : _columns).OfAfter[member.Index] };

        (ConeKind, string) Head(Cone cone) => (cone.Kind, NameOf(cone.Members[0]));

        string Members(Cone cone) => string.Join(", ", cone.Members.Select(member =>
            member.Offset == 0 ? NameOf(member) : FormattableString.Invariant($"{NameOf(member)} + {member.Offset}")));
    }

    /// <summary>The same for two cones that say the same, whatever the order within their heads and their tails.</summary>
    private static string Signature(Cone cone)
    {
        string[] members = Array.ConvertAll(cone.Members, member => $"{member.IsRow} {member.Index} {member.Offset + 0.0}");
        int heads = cone.Kind.Heads();
        members.AsSpan(0, heads).Sort(StringComparer.Ordinal);
        members.AsSpan(heads).Sort(StringComparer.Ordinal);
        return $"{cone.Kind};{string.Join(';', members)}";
    }

    private string NameOf(ConeMember member) => (member.IsRow ? _rows : _columns).Names[member.Index];

    /// <param name="Row">−1 for the objective.</param>
    private readonly record struct Product(int Row, int First, int Second);
}
