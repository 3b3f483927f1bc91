using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Benchmarks.Models;

/// <summary>
/// A program as ECOS and Clarabel take it: A x = b, and h − G x in a nonnegative orthant followed by second-order cones.
/// </summary>
internal sealed class ConicForm
{
    private readonly SparseMatrix _byRow;
    private readonly List<Affine> _zeros = [];
    private readonly List<Affine> _conic = [];

    public ConicForm(ProgramData data)
    {
        _byRow = data.Matrix.Transpose();
        for (int i = 0; i < data.Rows; i++)
            AddLimits(new ConeMember(true, i), data.RowLower[i], data.RowUpper[i]);
        for (int j = 0; j < data.Columns; j++)
            AddLimits(new ConeMember(false, j), data.ColumnLower[j], data.ColumnUpper[j]);
        Nonnegatives = _conic.Count;
        foreach (Cone cone in data.Cones)
            AddCone(cone);
        ConeSizes = [.. data.Cones.Select(cone => (long)cone.Members.Length)];
        (A, B) = Assemble(_zeros, data.Columns);
        (G, H) = Assemble(_conic, data.Columns);
    }

    public int Nonnegatives { get; }

    public long[] ConeSizes { get; }

    public SparseMatrix A { get; }

    public double[] B { get; }

    public SparseMatrix G { get; }

    public double[] H { get; }

    private static (SparseMatrix, double[]) Assemble(List<Affine> rows, int columns)
    {
        var matrix = new RowList(columns);
        foreach (Affine row in rows)
            matrix.Add(row.Terms.Select(term => (term.Column, -term.Value)));
        return (matrix.ToMatrix(), [.. rows.Select(row => row.Constant)]);
    }

    private void AddLimits(ConeMember member, double lower, double upper)
    {
        if (double.IsFinite(upper))
            (lower == upper ? _zeros : _conic).Add(ValueOf(member with { Offset = -upper }).Times(-1));
        if (double.IsFinite(lower) && lower != upper)
            _conic.Add(ValueOf(member with { Offset = -lower }));
    }

    private void AddCone(Cone cone)
    {
        Affine[] members = [.. cone.Members.Select(ValueOf)];
        if (cone.Kind == ConeKind.Rotated)
            (members[0], members[1]) =
                (members[0].Plus(members[1]).Times(Math.Sqrt(0.5)), members[0].Plus(members[1].Times(-1)).Times(Math.Sqrt(0.5)));
        _conic.AddRange(members);
    }

    private Affine ValueOf(ConeMember member) => new(
        member.IsRow
            ? [.. Enumerable.Range(_byRow.Start[member.Index], _byRow.CountIn(member.Index)).Select(
                p => (_byRow.Index[p], _byRow.Value[p]))]
            : [(member.Index, 1)],
        member.Offset);

    private sealed record Affine((int Column, double Value)[] Terms, double Constant)
    {
        public Affine Times(double factor) => new([.. Terms.Select(term => (term.Column, factor * term.Value))], factor * Constant);

        public Affine Plus(Affine other) =>
            new([.. Terms.Concat(other.Terms).GroupBy(term => term.Column, (column, terms) => (column, terms.Sum(term => term.Value)))],
                Constant + other.Constant);
    }
}
