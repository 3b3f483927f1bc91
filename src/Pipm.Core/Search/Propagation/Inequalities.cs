using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Search.Propagation;

/// <summary>
/// A model's rows as Σ weight · literal ≤ limit with positive weights, one for each finite limit, and then its objective.
/// </summary>
internal sealed class Inequalities
{
    /// <summary>Longer cuts seldom tighten a bound, and slow every change of one.</summary>
    private const int LongestCut = 30;

    private readonly List<int> _start = [0], _literals = [];
    private readonly List<double> _weights = [], _limits = [];

    public Inequalities(SearchModel model)
    {
        SparseMatrix rows = model.ByRow;
        for (int i = 0; i < model.Rows; i++)
        {
            ReadOnlySpan<int> index = rows.Index.AsSpan(rows.Start[i], rows.CountIn(i));
            ReadOnlySpan<double> value = rows.Value.AsSpan(rows.Start[i], rows.CountIn(i));
            if (double.IsFinite(model.Linear.RowUpper[i]))
                Add(index, value, 1, model.Linear.RowUpper[i]);
            if (double.IsFinite(model.Linear.RowLower[i]))
                Add(index, value, -1, -model.Linear.RowLower[i]);
        }

        ModelRows = _limits.Count;
        foreach (Cut cut in model.Cuts.Where(cut => cut.Index.Length <= LongestCut))
            Add(cut.Index, cut.Value, 1, cut.Upper);
        double largest = LinearAlgebra.Vectors.MaxAbs(model.Cost);
        ObjectiveScale = largest is > 0 and < 1 ? Math.ScaleB(1, -Math.ILogB(largest)) : 1;
        Add([.. Enumerable.Range(0, model.Columns)], model.Cost, ObjectiveScale, double.PositiveInfinity);
        Limits = [.. _limits];
        ByRow = new SparseMatrix(2 * model.Columns, Limits.Length, [.. _start], [.. _literals], [.. _weights]);
        ByLiteral = ByRow.Transpose();
    }

    /// <summary>Line r has the literals and weights of inequality r.</summary>
    public SparseMatrix ByRow { get; }

    public SparseMatrix ByLiteral { get; }

    /// <summary>The objective's is infinite.</summary>
    public double[] Limits { get; }

    /// <summary>How many come from rows. Those of cuts follow.</summary>
    public int ModelRows { get; }

    public int Objective => Limits.Length - 1;

    /// <summary>The objective's weights are its costs times this, so that a tolerance means as much there as in a row.</summary>
    public double ObjectiveScale { get; }

    /// <summary>How many rows a rise of the literal can break.</summary>
    public int Locks(int literal)
    {
        ReadOnlySpan<int> rows = ByLiteral.Index.AsSpan(ByLiteral.Start[literal], ByLiteral.CountIn(literal));
        return rows is [.., int last] && last == Objective ? rows.Length - 1 : rows.Length;
    }

    private void Add(ReadOnlySpan<int> index, ReadOnlySpan<double> value, double factor, double limit)
    {
        for (int k = 0; k < index.Length; k++)
        {
            if (value[k] == 0)
                continue;
            _literals.Add(Literals.Of(index[k], factor * value[k]));
            _weights.Add(Math.Abs(factor * value[k]));
        }

        _start.Add(_literals.Count);
        _limits.Add(limit);
    }
}
