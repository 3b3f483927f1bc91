namespace Pipm.Model;

/// <summary>
/// A cone as a user gives it: names, head first. A name is a variable's, or else a constraint's. In the tail, a family's name or
/// a wildcard stands for all that it matches.
/// </summary>
internal sealed record NamedCone(ConeKind Kind, IReadOnlyList<string> Members)
{
    public static NamedCone[] Of(IEnumerable<string[]> secondOrder, IEnumerable<string[]> rotated) =>
    [
        .. secondOrder.Select(members => new NamedCone(ConeKind.SecondOrder, members)),
        .. rotated.Select(members => new NamedCone(ConeKind.Rotated, members)),
    ];

    /// <param name="rowOffsets">The constant that each row has as a member; none if null.</param>
    public static LinearProgram AddTo(LinearProgram program, IReadOnlyList<NamedCone> cones, IReadOnlyList<double>? rowOffsets = null)
    {
        if (cones.Count == 0)
            return program;

        NameIndex columns = NameIndex.OfVariables(program), rows = NameIndex.OfConstraints(program);
        return program.WithData(
            program.Data.WithCones([.. program.Data.Cones, .. cones.Select(cone => cone.Resolve(columns, rows, rowOffsets))]));
    }

    public Cone Resolve(NameIndex columns, NameIndex rows, IReadOnlyList<double>? rowOffsets = null)
    {
        if (Members.Count <= Kind.Heads())
        {
            string need = Kind switch
            {
                ConeKind.SecondOrder => "a cone needs at least 2 members: a head and a tail",
                ConeKind.Rotated => "a rotated cone needs at least 3 members: two heads and a tail",
            };
            string advice = Members is [string only] && only.AsSpan().ContainsAny(',', ' ')
                ? " Give each member as a string of its own."
                : "";
            throw new PipmException("InvalidCone", $"The cone ({string.Join(", ", Members)}) is too short; {need}.{advice}");
        }

        List<ConeMember> members = [];
        foreach (string name in Members)
        {
            bool inTail = members.Count >= Kind.Heads();
            if (columns.IndexOf(name) is >= 0 and int column)
                members.Add(OfColumn(column));
            else if (rows.IndexOf(name) is >= 0 and int row)
                members.Add(OfRow(row));
            else if (inTail && columns.Match(name) is { Count: > 0 } matchedColumns)
                members.AddRange(matchedColumns.Select(OfColumn));
            else if (inTail && rows.Match(name) is { Count: > 0 } matchedRows)
                members.AddRange(matchedRows.Select(OfRow));
            else
                throw columns.Unknown(name, Kind is ConeKind.Rotated ? "A rotated cone" : "A cone");
        }

        return new Cone(Kind, [.. members]);

        static ConeMember OfColumn(int column) => new(IsRow: false, column);

        ConeMember OfRow(int row) => new(IsRow: true, row, rowOffsets?[row] ?? 0);
    }
}
