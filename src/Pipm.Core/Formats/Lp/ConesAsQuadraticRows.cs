using Pipm.Model;

namespace Pipm.Formats;

/// <summary>LP has no cones, so each becomes a quadratic row, ‖tail‖² − head² ≤ 0, with heads that cannot be negative.</summary>
internal static class ConesAsQuadraticRows
{
    public static LinearProgram Introduce(LinearProgram program, TextSink sink)
    {
        if (program.Cones == 0)
            return program;
        program = ConeColumns.Introduce(program, sink, ModelFormat.Lp);
        ProgramDraft draft = ProgramDraft.WithoutCones(program.Data);
        List<string> rowNames = [.. program.RowNames];
        HashSet<string> taken = [.. rowNames];
        for (int k = 0; k < program.Cones; k++)
        {
            Cone cone = program.Data.Cones[k];
            int heads = cone.Kind.Heads();
            foreach (ConeMember head in cone.Members[..heads])
                draft.ColumnLower[head.Index] = Math.Max(draft.ColumnLower[head.Index], 0);
            if (cone.Members.Length == heads)
                continue;

            QuadraticSum terms = draft.QuadraticOf(draft.AddRow(double.NegativeInfinity, 0));
            rowNames.Add(DefaultNames.Claim($"cone{k + 1}", taken));
            double ofHeads = cone.Kind switch { ConeKind.SecondOrder => -1, ConeKind.Rotated => -2 };
            terms.Add(cone.Members[0].Index, cone.Members[heads - 1].Index, ofHeads);
            foreach (ConeMember member in cone.Members[heads..])
                terms.Add(member.Index, member.Index, 1);
        }

        sink.Warnings.Add("The LP format has no cones, so they are written as quadratic rows. The optimum is the same.");
        return new LinearProgram(program.Name, draft.ToData(), [.. rowNames], program.ColumnNames, program.ObjectiveName);
    }
}
