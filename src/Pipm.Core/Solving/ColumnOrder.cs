using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Solving;

/// <summary>Puts a program's variables in the order that their names have in another program.</summary>
internal sealed class ColumnOrder
{
    /// <summary>The variables in their new order, and each variable's place in it.</summary>
    private readonly int[] _order, _place;

    public ColumnOrder(LinearProgram program, LinearProgram like)
    {
        int[] positions = NameIndex.OfVariables(like).PositionsOf(program.ColumnNames);
        _order = [.. Enumerable.Range(0, positions.Length).OrderBy(j => positions[j])];
        _place = new int[_order.Length];
        for (int k = 0; k < _order.Length; k++)
            _place[_order[k]] = k;
    }

    public ProgramData Apply(ProgramData program)
    {
        SparseMatrix a = program.Matrix;
        var draft = new ProgramDraft { Offset = program.Offset, Maximize = program.Maximize };
        for (int i = 0; i < program.Rows; i++)
            draft.AddRow(program.RowLower[i], program.RowUpper[i]);
        foreach (int j in _order)
        {
            int column = draft.AddColumn(program.Cost[j], program.ColumnLower[j], program.ColumnUpper[j]);
            for (int p = a.Start[j]; p < a.Start[j + 1]; p++)
                draft.Entries.Add(a.Index[p], column, a.Value[p]);
        }

        foreach (Cone cone in program.Cones)
            draft.Cones.Add(cone with { Members = Array.ConvertAll(cone.Members, member => Moved(member, _place)) });
        draft.Quadratic.AddAll(Moved(QuadraticSum.TermsOf(program.Quadratic)));
        foreach (QuadraticRow row in program.QuadraticRows)
            draft.QuadraticOf(row.Row).AddAll(Moved(row.Terms));
        return draft.ToData();
    }

    public Solution Apply(Solution solution) =>
        new(Moved(solution.X), solution.Y, Moved(solution.Z), solution.ConeDuals)
        {
            Ray = solution.Ray.Length > 0 ? Moved(solution.Ray) : [],
        };

    public RowOrColumn Undo(RowOrColumn place) => place.IsRow ? place : place with { Index = _order[place.Index] };

    private static ConeMember Moved(ConeMember member, int[] to) => member.IsRow ? member : member with { Index = to[member.Index] };

    private double[] Moved(double[] values) => Array.ConvertAll(_order, j => values[j]);

    private QuadraticTerm[] Moved(IEnumerable<QuadraticTerm> terms) =>
        [.. terms.Select(term => new QuadraticTerm(_place[term.First], _place[term.Second], term.Coefficient))];
}
