using Pipm.Model;
using Pipm.Simplex;

namespace Pipm.Proving;

/// <summary>The limits of the columns and then the rows at a node of the tree, and a simplex that follows them.</summary>
internal sealed class Region
{
    private readonly ProgramData _program;
    private readonly ILookup<int, Indicator> _indicatorsOf;
    private readonly Stack<(int Variable, double Lower, double Upper)> _trail = new();

    /// <summary>The variables whose limits the simplex may not have yet.</summary>
    private readonly List<int> _changed = [];

    /// <param name="root">The program's relaxation, with any further rows.</param>
    public Region(ProgramData program, ProgramData root, CancellationToken cancellation)
    {
        (_program, Root) = (program, root);
        (Lower, Upper) = ([.. root.ColumnLower, .. root.RowLower], [.. root.ColumnUpper, .. root.RowUpper]);
        Simplex = new SimplexSolver(root, new SimplexControl { Cancellation = cancellation });
        IsEmpty = Lower.Zip(Upper).Any(limits => limits.First > limits.Second);
        _indicatorsOf = program.Discrete!.Indicators.ToLookup(indicator => indicator.Column);
        foreach (IGrouping<int, Indicator> indicators in _indicatorsOf)
            SwitchOn(indicators.Key);
    }

    public ProgramData Root { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public SimplexSolver Simplex { get; }

    /// <summary>Whether some limits cross. Such a region is neither solved nor split.</summary>
    public bool IsEmpty { get; private set; }

    /// <summary>A place to come back to.</summary>
    public int Changes => _trail.Count;

    public Basis Basis => new([.. Simplex.Statuses[..Root.Columns]], [.. Simplex.Statuses[Root.Columns..]]);

    public ProgramData Relaxation() =>
        Root.WithBounds(Lower[..Root.Columns], Upper[..Root.Columns]).WithRowLimits(Lower[Root.Columns..], Upper[Root.Columns..]);

    public void Enter(ProofStep split, bool isFirstSide)
    {
        if (split is WholeSplit whole)
        {
            double lower = isFirstSide ? double.NegativeInfinity : whole.AtLeast;
            Confine(whole.Variable, lower, isFirstSide ? whole.AtMost : double.PositiveInfinity);
        }
        else if (split is LotSplit { Lot: int index })
        {
            Lot lot = _program.Discrete!.Lots[index];
            double far = isFirstSide ? 0 : Math.CopySign(double.PositiveInfinity, lot.Least), near = isFirstSide ? 0 : lot.Least;
            Confine(lot.Column, Math.Min(near, far), Math.Max(near, far));
        }
        else if (split is SetSplit at)
        {
            OrderedSet set = _program.Discrete!.Sets[at.Set];
            foreach (int member in isFirstSide ? set.Columns[(at.Position + set.Width)..] : set.Columns[..(at.Position + 1)])
                Confine(member, 0, 0);
        }
    }

    public void BackTo(int changes)
    {
        while (_trail.Count > changes)
        {
            (int variable, double lower, double upper) = _trail.Pop();
            (Lower[variable], Upper[variable]) = (lower, upper);
            _changed.Add(variable);
        }

        IsEmpty = false;
    }

    public SimplexEnd Solve(double? cutoff, int pivotLimit = int.MaxValue)
    {
        UpdateSimplex();
        return Simplex.Solve(cutoff, pivotLimit);
    }

    public void UpdateSimplex()
    {
        foreach (int variable in _changed)
            Simplex.SetBounds(variable, Lower[variable], Upper[variable]);
        _changed.Clear();
    }

    private void Confine(int variable, double lower, double upper)
    {
        _trail.Push((variable, Lower[variable], Upper[variable]));
        _changed.Add(variable);
        (Lower[variable], Upper[variable]) = (Math.Max(Lower[variable], lower), Math.Min(Upper[variable], upper));
        IsEmpty |= Lower[variable] > Upper[variable];
        SwitchOn(variable);
    }

    private void SwitchOn(int variable)
    {
        foreach ((int row, int column, bool whenOne) in _indicatorsOf[variable])
        {
            if (Lower[column] == Upper[column] && Lower[column] == (whenOne ? 1 : 0))
                Confine(Root.Columns + row, _program.RowLower[row], _program.RowUpper[row]);
        }
    }
}
