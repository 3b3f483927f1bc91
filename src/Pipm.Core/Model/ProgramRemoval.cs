namespace Pipm.Model;

/// <summary>Takes rows and columns out of a program. The others keep their order.</summary>
internal static class ProgramRemoval
{
    private const int Removed = -1;

    public static LinearProgram Remove(
        LinearProgram program, IReadOnlyList<string> constraints, IReadOnlyList<string> variables, CancellationToken cancellation)
    {
        ProgramData data = program.Data;
        int[] newRow = Renumber(NameIndex.OfConstraints(program).StoppedBy(cancellation), data.Rows, constraints, "-RemoveConstraint");
        int[] newColumn = Renumber(NameIndex.OfVariables(program).StoppedBy(cancellation), data.Columns, variables, "-RemoveVariable");
        string[] rowNames = Kept(program.RowNames, newRow), columnNames = Kept(program.ColumnNames, newColumn);

        var entries = new EntryList();
        for (int j = 0; j < data.Columns; j++)
        {
            for (int p = data.Matrix.Start[j]; p < data.Matrix.Start[j + 1] && newColumn[j] != Removed; p++)
            {
                if (newRow[data.Matrix.Index[p]] != Removed)
                    entries.Add(newRow[data.Matrix.Index[p]], newColumn[j], data.Matrix.Value[p]);
            }
        }

        var objective = new QuadraticSum();
        if (variables.Count > 0)
            objective.AddAll(KeptTerms(QuadraticSum.TermsOf(data.Quadratic), newColumn));
        var smaller = new ProgramData
        {
            Matrix = entries.ToMatrix(rowNames.Length, columnNames.Length),
            Cost = Kept(data.Cost, newColumn),
            ColumnLower = Kept(data.ColumnLower, newColumn),
            ColumnUpper = Kept(data.ColumnUpper, newColumn),
            RowLower = Kept(data.RowLower, newRow),
            RowUpper = Kept(data.RowUpper, newRow),
            Offset = data.Offset,
            Maximize = data.Maximize,
            Cones = Array.ConvertAll(data.Cones, cone => cone with { Members = Array.ConvertAll(cone.Members, Moved) }),
            Discrete = data.Discrete is { } rules ? KeptRules(program, rules, newRow, newColumn) : null,
            Objectives = Array.ConvertAll(data.Objectives, ranked => KeptObjective(ranked, newColumn)),
            Quadratic = variables.Count > 0 ? objective.ToHessian(columnNames.Length) : data.Quadratic,
            QuadraticRows =
            [
                .. data.QuadraticRows
                    .Select(row => new QuadraticRow(newRow[row.Row], [.. KeptTerms(row.Terms, newColumn)]))
                    .Where(row => row.Row != Removed && row.Terms.Length > 0),
            ],
        };
        return new LinearProgram(program.Name, smaller, rowNames, columnNames, program.ObjectiveName)
        {
            Families = Array.FindAll(program.Families, Stays),
        };

        // A family goes with its last member. One that was empty is meant to be.
        bool Stays(Family family) => HasMember(family, family.OfRows ? rowNames : columnNames)
            || !HasMember(family, family.OfRows ? program.RowNames : program.ColumnNames);

        static bool HasMember(Family family, string[] names) => Array.Exists(names, name => family.KeysOf(name) is not null);

        ConeMember Moved(ConeMember member)
        {
            int index = (member.IsRow ? newRow : newColumn)[member.Index];
            string kind = member.IsRow ? "constraint" : "variable";
            string name = program.NameOf(member.Place);
            return index != Removed
                ? member with { Index = index }
                : throw new PipmException("InvalidCone", $"The {kind} '{name}' is a member of a cone, so it cannot be removed.");
        }
    }

    private static DiscreteRules? KeptRules(LinearProgram program, DiscreteRules rules, int[] newRow, int[] newColumn)
    {
        IEnumerable<Lot> lots = rules.Lots.Select(lot => lot with { Column = newColumn[lot.Column] });
        IEnumerable<OrderedSet> sets = rules.Sets.Select(
            set => set with { Columns = [.. set.Columns.Select(column => newColumn[column]).Where(column => column != Removed)] });
        return DiscreteRules.Of(
            Kept(rules.IsInteger, newColumn),
            [.. lots.Where(lot => lot.Column != Removed)],
            [.. rules.Indicators.Where(indicator => newRow[indicator.Row] != Removed).Select(Moved)],
            [.. sets.Where(set => set.Columns.Length > 0)]);

        Indicator Moved(Indicator indicator) => newColumn[indicator.Column] != Removed
            ? indicator with { Row = newRow[indicator.Row], Column = newColumn[indicator.Column] }
            : throw InputChecks.Invalid(
                $"The constraint '{program.RowNames[indicator.Row]}' depends on '{program.ColumnNames[indicator.Column]}', "
                + "so that cannot be removed alone. Remove the constraint too, or fix the variable by its bounds.");
    }

    private static RankedObjective KeptObjective(RankedObjective objective, int[] newColumn) => objective with
    {
        Terms = [.. objective.Terms.Select(term => term with { Column = newColumn[term.Column] }).Where(term => term.Column != Removed)],
        Products = [.. KeptTerms(objective.Products, newColumn)],
    };

    private static IEnumerable<QuadraticTerm> KeptTerms(IEnumerable<QuadraticTerm> terms, int[] newColumn) => terms
        .Select(term => new QuadraticTerm(newColumn[term.First], newColumn[term.Second], term.Coefficient))
        .Where(term => term.First != Removed && term.Second != Removed);

    private static int[] Renumber(NameIndex names, int count, IReadOnlyList<string> removed, string parameter)
    {
        var position = new int[count];
        foreach (int match in removed.SelectMany(pattern => names.FindAll(pattern, parameter)))
            position[match] = Removed;
        for (int k = 0, kept = 0; k < position.Length; k++)
        {
            if (position[k] != Removed)
                position[k] = kept++;
        }

        return position;
    }

    private static T[] Kept<T>(T[] values, int[] position)
    {
        int count = position.Length - position.AsSpan().Count(Removed);
        if (count == values.Length)
            return values;
        var kept = new T[count];
        for (int k = 0; k < position.Length; k++)
        {
            if (position[k] != Removed)
                kept[position[k]] = values[k];
        }

        return kept;
    }
}
