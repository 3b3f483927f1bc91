using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Verification;

/// <summary>Measures a point against the limits and cones.</summary>
internal sealed class PrimalSide
{
    private readonly ProgramData _program;
    private readonly double[] _x;
    private readonly Allowance _allowance;

    /// <summary>For each row, the size of the terms that its allowance treats apart. Few points need them.</summary>
    private double[]? _termsApart;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PrimalSide(ProgramData program, double[] x, Allowance allowance)
    {
        (_program, _x, _allowance) = (program, x, allowance);
        Activities = Sums.Activities(program, x);
        CompensatedSum objective = default;
        for (int j = 0; j < x.Length; j++)
        {
            objective.Add(program.Cost[j], x[j]);
            double violation = Excess(x[j], program.ColumnLower[j], program.ColumnUpper[j]);
            if (violation != 0)
                Violations.Note(violation, allowance.IsLinear ? 0 : allowance.Of(Math.Abs(x[j])), 0, isRow: false, j);
        }

        objective.AddQuadratic(0.5, program.Quadratic, x);
        Objective = objective;
        for (int i = 0; i < Activities.Length; i++)
        {
            double violation = Excess(Activities[i].Value, program.RowLower[i], program.RowUpper[i]);

            // No finish can put a curved program's point on doubles that meet its rows, so their last places count as no miss.
            if (violation != 0 && (allowance.IsLinear || !(violation <= Allowance.LastPlaces * Activities[i].Size)))
                Violations.Note(violation, AllowedInRow(i, violation), Activities[i].Size, isRow: true, i);
        }

        foreach (Cone cone in program.Cones)
            CheckCone(cone, Violations);
    }

    public Violations Violations { get; } = new();

    /// <summary>Without its constant.</summary>
    public CompensatedSum Objective { get; }

    public CompensatedSum[] Activities { get; }

    /// <summary>A cone member's value.</summary>
    public CompensatedSum ValueOf(ConeMember member)
    {
        CompensatedSum value = member.IsRow ? Activities[member.Index] : default;
        value.Add(member.IsRow ? 0 : _x[member.Index]);
        value.Add(member.Offset);
        return value;
    }

    /// <summary>How far a value lies outside its limits; NaN unless it is finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Excess(double value, double lower, double upper) =>
        !double.IsFinite(value) ? double.NaN : value < lower ? lower - value : value > upper ? value - upper : 0;

    public bool Keeps(Cone cone)
    {
        var violations = new Violations();
        CheckCone(cone, violations);
        return violations.LargestShare <= 1;
    }

    /// <summary>What a row may miss its limits by.</summary>
    public double AllowedInRow(int row, double violation)
    {
        double terms = Activities[row].Size;
        if (!_allowance.IsLinear)
            return _allowance.Of(terms, fixedTerms: TermsApart(row));
        return violation <= _allowance.Of(terms) ? _allowance.Of(terms) : _allowance.Of(terms, noiseTerms: TermsApart(row));
    }

    /// <summary>Those of noise in a linear program, and those of fixed variables in any other.</summary>
    private double TermsApart(int row)
    {
        if (_termsApart is not null)
            return _termsApart[row];
        _termsApart = new double[_program.Rows];
        SparseMatrix a = _program.Matrix;
        double noise = Allowance.Noise * Sums.LargestFinite(_x);
        for (int j = 0; j < _x.Length; j++)
        {
            bool isApart = _allowance.IsLinear ? Math.Abs(_x[j]) <= noise : IsFixed(j);
            for (int p = a.Start[j]; isApart && p < a.Start[j + 1]; p++)
                _termsApart[a.Index[p]] += Math.Abs(a.Value[p] * _x[j]);
        }

        return _termsApart[row];
    }

    private bool IsFixed(int column) => _program.ColumnLower[column] == _program.ColumnUpper[column];

    private void CheckCone(Cone cone, Violations violations)
    {
        double[] values = new double[cone.Members.Length], allowed = new double[values.Length];
        double size = 0;
        for (int k = 0; k < values.Length; k++)
        {
            ConeMember member = cone.Members[k];
            CompensatedSum value = ValueOf(member);
            double fixedTerms = member.IsRow ? TermsApart(member.Index) : IsFixed(member.Index) ? Math.Abs(_x[member.Index]) : 0;
            values[k] = value.Value;
            allowed[k] = _allowance.Of(value.Size, fixedTerms + Math.Abs(member.Offset));
            size = Math.Max(size, value.Size);
        }

        ConeMember head = cone.Members[0];
        violations.Note(
            ConeDistance.Violation(cone.Kind, values), ConeDistance.Allowed(cone.Kind, values, allowed), size, head.IsRow, head.Index);
    }
}
