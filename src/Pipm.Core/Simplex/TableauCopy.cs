using Pipm.Model;
using Pipm.Simplex.Lu;

namespace Pipm.Simplex;

/// <summary>A solved tableau to come back to after a trial, as a rule without factoring again.</summary>
internal sealed class TableauCopy(Tableau tableau)
{
    private readonly double[] _value = new double[tableau.Value.Length], _reduced = new double[tableau.Value.Length];
    private readonly double[] _weights = new double[tableau.Basic.Length];
    private readonly BasisStatus[] _status = new BasisStatus[tableau.Value.Length];
    private readonly int[] _basic = new int[tableau.Basic.Length];
    private FactorMark _factors;
    private bool _isDualFeasible;

    public void Take()
    {
        tableau.Value.CopyTo(_value, 0);
        tableau.Reduced.CopyTo(_reduced, 0);
        tableau.Status.CopyTo(_status, 0);
        tableau.Basic.CopyTo(_basic, 0);
        tableau.Weights.ByPosition.CopyTo(_weights, 0);
        (_factors, _isDualFeasible) = (tableau.Factor.Mark(), tableau.IsDualFeasible);
    }

    public void Restore()
    {
        _value.CopyTo(tableau.Value, 0);
        _reduced.CopyTo(tableau.Reduced, 0);
        _status.CopyTo(tableau.Status, 0);
        _basic.CopyTo(tableau.Basic, 0);
        _weights.CopyTo(tableau.Weights.ByPosition, 0);
        tableau.IsDualFeasible = _isDualFeasible;
        tableau.Count(_value.Length / 4);
        if (tableau.Factor.TryRollBack(_factors))
            return;
        tableau.Refactor();
        tableau.ComputeValues();
        tableau.ComputeReducedCosts();
        Take();
    }
}
