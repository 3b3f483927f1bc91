namespace Pipm.Model;

/// <summary>A cone as a user gives it: names, head first. A name is a variable's, or else a constraint's.</summary>
internal sealed record NamedCone(ConeKind Kind, IReadOnlyList<string> Members)
{
    /// <param name="program">A program with no cones.</param>
    /// <param name="cones">Its cones.</param>
    /// <param name="rowOffsets">The constant that each row has as a member; none if null.</param>
    public static LinearProgram AddTo(LinearProgram program, IReadOnlyList<NamedCone> cones, IReadOnlyList<double>? rowOffsets = null)
    {
        if (cones.Count == 0)
            return program;

        NameIndex columns = new(program.ColumnNames, ofRows: false), rows = new(program.RowNames, ofRows: true);
        var resolved = new Cone[cones.Count];
        for (int k = 0; k < resolved.Length; k++)
            resolved[k] = cones[k].Resolve(columns, rows, rowOffsets);
        return new LinearProgram(program.Name, program.Data with { Cones = resolved }, program.RowNames, program.ColumnNames, program.ObjectiveName);
    }

    public Cone Resolve(NameIndex columns, NameIndex rows, IReadOnlyList<double>? rowOffsets = null)
    {
        bool rotated = Kind == ConeKind.Rotated;
        if (Members.Count < (rotated ? 3 : 2))
        {
            string need = rotated ? "a rotated cone needs at least 3 members: two heads and a tail" : "a cone needs at least 2 members: a head and a tail";
            string advice = Members is [string only] && only.AsSpan().ContainsAny(',', ' ') ? " Give each member as a string of its own." : "";
            throw new PipmException("InvalidCone", $"The cone ({string.Join(", ", Members)}) is too short; {need}.{advice}");
        }

        var members = new ConeMember[Members.Count];
        for (int k = 0; k < members.Length; k++)
        {
            int row = columns.IndexOf(Members[k]) < 0 ? rows.IndexOf(Members[k]) : -1;
            members[k] = row >= 0
                ? new ConeMember(IsRow: true, row, rowOffsets?[row] ?? 0)
                : new ConeMember(IsRow: false, columns.Find(Members[k], rotated ? "A rotated cone" : "A cone"));
        }

        return new Cone(Kind, members);
    }
}
