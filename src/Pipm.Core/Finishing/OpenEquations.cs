using System.Runtime.CompilerServices;
using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton;
using Pipm.Verification;

namespace Pipm.Finishing;

/// <summary>
/// A form's residuals in twice the working precision, and a forecast of which of them <see cref="ObjectiveProof"/> would object to.
/// </summary>
internal sealed class OpenEquations(StandardForm form)
{
    /// <summary>The form is scaled and presolved, so it is held to this share of what the verifier allows.</summary>
    private const double Margin = 0.1;

    private const double OfColumn = Margin * Allowance.DefaultOfProof, OfRow = ObjectiveProof.PrimalLeeway * OfColumn;

    private readonly Layout _layout = form.Layout;
    private readonly CompensatedSum[] _activities = new CompensatedSum[form.Rows];
    private readonly int[] _slackOfRow = FindSlacks(form);

    /// <summary>Of the latest point. Only its vectors are set.</summary>
    public Residuals Residuals { get; } = new(form);

    /// <returns>The largest residual of a row and of a column that is open; 0 where none is.</returns>
    public (double Primal, double Dual) Measure(Iterate point, bool toLastPlace) =>
        (MeasureRows(point.X, toLastPlace), MeasureColumns(point, toLastPlace));

    /// <summary>For each row, a bounded column that is in no other row and not in the objective, or −1.</summary>
    private static int[] FindSlacks(StandardForm form)
    {
        SparseMatrix a = form.Matrix;
        var slacks = new int[form.Rows];
        Array.Fill(slacks, -1);
        for (int j = form.Layout.OrthantStart; j < a.Columns; j++)
        {
            if (a.CountIn(j) == 1 && form.Cost[j] == 0 && !(form.Hessian?.Diagonal[j] > 0))
                slacks[a.Index[a.Start[j]]] = j;
        }

        return slacks;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsNoise(double miss, double terms, double largest) =>
        miss <= OfColumn * largest || terms <= Margin * Allowance.Vanishing * largest;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MeasureRows(double[] x, bool toLastPlace)
    {
        Array.Clear(_activities);
        Sums.AddProduct(form.Matrix, x, _activities);
        double largestOpen = 0, largestTerms = 0;
        foreach (CompensatedSum activity in _activities)
            largestTerms = Math.Max(largestTerms, activity.Size);
        for (int i = 0; i < _activities.Length; i++)
        {
            _activities[i].Add(-form.Rhs[i]);
            double residual = Residuals.Primal[i] = -_activities[i].Value, miss = Math.Abs(residual), terms = _activities[i].Size;
            bool isOpen = toLastPlace
                ? miss > Allowance.HalfUlp * Math.Max(terms, Allowance.HalfUlp * largestTerms)
                : miss > OfRow * terms && !(form.Rhs[i] == 0 && IsNoise(miss, terms, largestTerms)) && !SlackTakes(i, residual, x);
            largestOpen = isOpen ? Math.Max(largestOpen, miss) : largestOpen;
        }

        return largestOpen;
    }

    private bool SlackTakes(int row, double residual, double[] x)
    {
        if (_slackOfRow[row] is not (>= 0 and int slack))
            return false;
        double change = residual / form.Matrix.Value[form.Matrix.Start[slack]];
        return change < 0 ? -change <= x[slack] : slack < _layout.BoxedStart || change <= x[slack + _layout.Boxed];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MeasureColumns(Iterate point, bool toLastPlace)
    {
        double[] x = point.X, z = point.Z;
        double largestOpen = 0, largestDual = Vectors.MaxAbs(point.Y);
        for (int j = 0; j < _layout.Columns; j++)
        {
            double ofUpper = j < _layout.BoxedStart ? 0 : z[j + _layout.Boxed];
            CompensatedSum sum = default;
            sum.Add(form.Cost[j]);
            sum.AddColumn(-1, form.Matrix, j, point.Y);
            sum.Add(form.Hessian?.Diagonal[j] ?? 0, x[j]);
            if (form.Hessian?.CrossTerms is { } cross)
                sum.AddColumn(1, cross, j, x);
            sum.Add(ofUpper);
            sum.Add(-z[j]);
            double residual = Residuals.Dual[j] = sum.Value, miss = Math.Abs(residual);
            bool boundTakes = j >= _layout.OrthantStart && miss <= (residual < 0 || j < _layout.BoxedStart ? z[j] : ofUpper);
            bool isNoise = form.Cost[j] == 0 && form.Matrix.CountIn(j) > 0 && IsNoise(miss, sum.Size, largestDual);
            bool isOpen = toLastPlace ? miss > Allowance.HalfUlp * sum.Size : miss > OfColumn * sum.Size && !isNoise && !boundTakes;
            largestOpen = isOpen ? Math.Max(largestOpen, miss) : largestOpen;
        }

        return largestOpen;
    }
}
