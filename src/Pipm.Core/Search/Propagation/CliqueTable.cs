using System.Runtime.InteropServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Search.Propagation;

/// <summary>Sets of binary literals of which at most one is true, from the rows and from what probing has found.</summary>
internal sealed class CliqueTable
{
    /// <summary>A knapsack gives a clique for each lighter item too. Their entries may be this many times the row's.</summary>
    private const int MostGrowth = 4;

    private readonly List<int> _start = [0], _members = [];

    public CliqueTable(Domain domain)
    {
        List<(double Weight, int Literal)> binaries = [];
        for (int row = 0; row < domain.Rows.ModelRows; row++)
            AddFromRow(domain, row, binaries);
        foreach ((int literal, Bound then) in domain.Model.Implications)
        {
            if (IsBinary(domain, then.Column) && IsBinary(domain, Literals.Column(literal)) && !domain.Holds(then))
                Add([literal, Literals.Opposite(then.Literal)]);
        }

        Members = new SparseMatrix(domain.Least.Length, _start.Count - 1, [.. _start], [.. _members], new double[_members.Count]);
        OfLiteral = Members.Transpose();
    }

    public int Count => Members.Columns;

    private SparseMatrix Members { get; }

    private SparseMatrix OfLiteral { get; }

    public static bool IsBinary(Domain domain, int column) =>
        domain.IsInteger[column] && domain.RootLower(column) == 0 && domain.RootUpper(column) == 1;

    public ReadOnlySpan<int> MembersOf(int clique) => Members.Index.AsSpan(Members.Start[clique], Members.CountIn(clique));

    public ReadOnlySpan<int> CliquesOf(int literal) => OfLiteral.Index.AsSpan(OfLiteral.Start[literal], OfLiteral.CountIn(literal));

    private void AddFromRow(Domain domain, int row, List<(double Weight, int Literal)> binaries)
    {
        SparseMatrix rows = domain.Rows.ByRow;
        double room = domain.LimitOf(row) + Domain.Tolerance, terms = 0;
        binaries.Clear();
        for (int p = rows.Start[row]; p < rows.Start[row + 1]; p++)
        {
            double term = rows.Value[p] * domain.RootLeast[rows.Index[p]];
            (room, terms) = (room - term, terms + Math.Abs(term));
            if (IsBinary(domain, Literals.Column(rows.Index[p])))
                binaries.Add((-rows.Value[p], rows.Index[p]));
        }

        room += Presolve.Precision.Cancellation * terms;
        if (binaries.Count < 2 || -2 * binaries.Min(binary => binary.Weight) <= room)
            return;
        binaries.Sort();
        int heavy = 1;
        bool Exclude(int first, int second) => -(binaries[first].Weight + binaries[second].Weight) > room;
        while (heavy < binaries.Count && Exclude(heavy - 1, heavy))
            heavy++;
        if (heavy < 2)
            return;
        List<int> clique = [.. binaries.Take(heavy).Select(binary => binary.Literal)];
        Add(CollectionsMarshal.AsSpan(clique));
        int most = _members.Count + (MostGrowth * binaries.Count);
        for (int light = heavy; light < binaries.Count && _members.Count < most && Exclude(0, light); light++)
        {
            while (!Exclude(heavy - 1, light))
                heavy--;
            Add([.. clique.Take(heavy), binaries[light].Literal]);
        }
    }

    private void Add(ReadOnlySpan<int> members)
    {
        _members.AddRange(members);
        _start.Add(_members.Count);
    }
}
