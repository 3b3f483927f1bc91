using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Verification;

/// <summary>
/// Measures multipliers against the dual equations, signs and cones, and prices the limits with them. For a Farkas
/// certificate the costs are zero and the price is its gain.
/// </summary>
internal sealed class DualSide
{
    private readonly double _tolerance;
    private readonly bool _isCertificate;

    /// <summary>Turns the multipliers into those of minimising.</summary>
    private readonly double _sense;

    private CompensatedSum _price;

    public DualSide(ProgramData program, Solution solution, double tolerance, bool isCertificate)
    {
        (_tolerance, _isCertificate) = (tolerance, isCertificate);
        _sense = program.Maximize && !isCertificate ? -1 : 1;
        _price.Add(isCertificate ? 0 : program.Offset, _sense);
        Shares rows = new(solution.Y), columns = new(solution.Z);
        for (int c = 0; c < program.Cones.Length; c++)
            TakeCone(program.Cones[c], solution.ConeDuals[c], rows, columns);
        for (int i = 0; i < program.Rows; i++)
        {
            double wrongSign = PriceLimits(rows.OfLimits[i], program.RowLower[i], program.RowUpper[i]);
            Violations.Note(wrongSign, Allowed(Math.Abs(solution.Y[i]) + rows.ConeSize(i)), true, i);
        }

        CheckColumns(program, solution, rows, columns);
    }

    public Violations Violations { get; } = new();

    /// <summary>The dual objective, in the program's own sense.</summary>
    public double Objective => _sense * _price.Value;

    public double ObjectiveSize => _price.Size;

    private double Allowed(double size) => _isCertificate ? Allowance.OfProof(_tolerance, size) : Allowance.OfPoint(_tolerance, size);

    private void TakeCone(Cone cone, double[] duals, Shares rows, Shares columns)
    {
        double[] signed = _sense > 0 ? duals : Array.ConvertAll(duals, dual => -dual);
        double size = 0;
        foreach (double dual in duals)
            size = Math.Max(size, Math.Abs(dual));
        Violations.Note(ConeDistance.Violation(cone.Kind, signed), Allowed(size), cone.Members[0].IsRow, cone.Members[0].Index);
        for (int k = 0; k < duals.Length; k++)
        {
            ConeMember member = cone.Members[k];
            (member.IsRow ? rows : columns).Take(member.Index, duals[k], size);
            _price.Add(-signed[k], member.Offset);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CheckColumns(ProgramData program, Solution solution, Shares rows, Shares columns)
    {
        SparseMatrix a = program.Matrix;
        bool conesCount = _isCertificate && program.Cones.Length > 0;
        for (int j = 0; j < a.Columns; j++)
        {
            CompensatedSum sum = default;
            sum.Add(_isCertificate ? 0 : -program.Cost[j]);
            for (int p = a.Start[j], end = a.Start[j + 1]; p < end; p++)
                sum.Add(a.Value[p], solution.Y[a.Index[p]]);
            double size = sum.Size;
            if (conesCount)
            {
                // An entry of a cone is known only to the size of the whole cone.
                size += columns.ConeSize(j);
                for (int p = a.Start[j]; p < a.Start[j + 1]; p++)
                    size += Math.Abs(a.Value[p]) * rows.ConeSize(a.Index[p]);
            }

            sum.Add(solution.Z[j]);
            double wrongSign = PriceLimits(columns.OfLimits[j], program.ColumnLower[j], program.ColumnUpper[j]);
            Violations.Note(Math.Abs(sum.Value) + wrongSign, Allowed(size), false, j);
        }
    }

    /// <summary>Prices the limit that a multiplier's sign picks, or returns its size when that limit is missing.</summary>
    private double PriceLimits(double multiplier, double lower, double upper)
    {
        multiplier *= _sense;
        double limit = multiplier > 0 ? lower : upper;
        if (!double.IsFinite(limit) || !double.IsFinite(multiplier))
            return double.IsFinite(multiplier) ? Math.Abs(multiplier) : double.NaN;
        _price.Add(multiplier, limit);
        return 0;
    }

    /// <summary>Splits total multipliers into the cones' share and what is left for the limits.</summary>
    private sealed class Shares(double[] totals)
    {
        private double[]? _coneSize;

        public double[] OfLimits { get; private set; } = totals;

        public double ConeSize(int index) => _coneSize?[index] ?? 0;

        public void Take(int index, double dual, double coneSize)
        {
            if (_coneSize is null)
                (_coneSize, OfLimits) = (new double[OfLimits.Length], [.. OfLimits]);
            OfLimits[index] -= dual;
            _coneSize[index] = Math.Max(_coneSize[index], coneSize);
        }
    }
}
