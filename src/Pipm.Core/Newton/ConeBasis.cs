using System.Runtime.CompilerServices;
using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton;

/// <summary>
/// Writes each second-order cone's D² as F diag(weight) Fᵀ and keeps B = A F, so that the linear algebra sees nothing
/// but weighted columns. D² has the eigenvalues η² (w₀ ± ‖w₁…‖)² on q± = (1, ±ŵ) / √2, with ŵ the unit tail of w, and η²
/// elsewhere. For a short cone F is a whole orthogonal eigenbasis. For a long one it is the identity with q₊ and q₋
/// as two more columns, after all others, which carry the difference from η²; that of q₋ is negative.
/// </summary>
internal sealed class ConeBasis
{
    private const double HalfRoot = 0.70710678118654752;

    /// <summary>Keeps the extra weights of a long cone from being exactly zero, which has no inverse.</summary>
    private const double LeastTail = 1e-30;

    /// <summary>One step of an update's recurrence takes as long as this many operations on a dense block.</summary>
    private const double UpdateCost = 100;

    private readonly SparseMatrix _a;
    private readonly SecondOrderCones _cones;
    private readonly int[] _start, _long;
    private readonly bool[] _isLong;
    private readonly double[] _axis, _scratch, _row;

    /// <summary>The entries of the short cones' columns of A, at their places in B.</summary>
    private readonly double[] _blocks;

    /// <param name="a">A.</param>
    /// <param name="layout">Where the cones lie.</param>
    /// <param name="cones">Their scaling.</param>
    /// <param name="bordered">Whether extra columns go into a sparse border, and not into dense updates of a factor.</param>
    public ConeBasis(SparseMatrix a, Layout layout, SecondOrderCones cones, bool bordered)
    {
        (_a, _cones, _start) = (a, cones, layout.ConeStart);
        _isLong = ChooseLong(bordered);
        _row = new double[Enumerable.Range(0, layout.Cones).Max(cone => IsLong(cone) ? 0 : Length(cone))];
        _long = [.. Enumerable.Range(0, layout.Cones).Where(IsLong)];
        _axis = new double[layout.OrthantStart];
        _scratch = new double[a.Rows];
        Columns = BuildPattern();
        _blocks = Columns.Value[..Columns.Start[layout.OrthantStart]];
    }

    /// <summary>B, whose first columns stand for those of A.</summary>
    public SparseMatrix Columns { get; }

    /// <summary>Whether a column is a member of a long cone.</summary>
    public bool[] LongConeMembers()
    {
        var members = new bool[Columns.Columns];
        foreach (int cone in _long)
            members.AsSpan(_start[cone].._start[cone + 1]).Fill(true);
        return members;
    }

    /// <summary>Follows the cones' current scaling: rewrites their columns of B and their weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(double[] weight)
    {
        int extra = _a.Columns;
        for (int cone = 0; cone < _cones.Degree; cone++)
        {
            ReadOnlySpan<double> w = _cones.UnitPoint(cone);
            Span<double> axis = _cones.Block(_axis, cone), weights = _cones.Block(weight, cone);
            double tail = Lorentz.TailNorm(w), square = _cones.Eta(cone) * _cones.Eta(cone), stretch = w[0] + tail;
            for (int k = 0; k < w.Length; k++)
            {
                axis[k] = tail > 0 ? w[k] / tail : k == 1 ? 1 : 0;
                weights[k] = square;
            }

            if (IsLong(cone))
            {
                weight[extra] = square * 2 * Math.Max(tail, LeastTail) * stretch;
                weight[extra + 1] = -weight[extra] / (stretch * stretch);
                FillExtraColumns(cone, axis, extra);
                extra += 2;
            }
            else if (w.Length > 1)
            {
                weights[0] *= stretch * stretch;
                weights[1] /= stretch * stretch;
                FillBlock(cone, axis);
            }
        }
    }

    /// <summary>v = Fᵀ v, in a vector with room for all columns of B.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ToBasis(double[] v)
    {
        for (int cone = 0, extra = _a.Columns; cone < _cones.Degree; cone++)
        {
            Span<double> block = _cones.Block(v, cone), axis = _cones.Block(_axis, cone);
            if (IsLong(cone))
            {
                double along = Lorentz.TailDot(block, axis);
                v[extra++] = (block[0] + along) * HalfRoot;
                v[extra++] = (block[0] - along) * HalfRoot;
            }
            else if (block.Length > 1)
            {
                ToEigenbasis(block, axis);
            }
        }
    }

    /// <summary>v = F v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FromBasis(double[] v)
    {
        for (int cone = 0, extra = _a.Columns; cone < _cones.Degree; cone++)
        {
            Span<double> block = _cones.Block(v, cone), axis = _cones.Block(_axis, cone);
            if (IsLong(cone))
            {
                double plus = v[extra++] * HalfRoot, minus = v[extra++] * HalfRoot;
                block[0] += plus + minus;
                for (int k = 1; k < block.Length; k++)
                    block[k] += (plus - minus) * axis[k];
            }
            else if (block.Length > 1)
            {
                (block[0], block[1]) = ((block[0] + block[1]) * HalfRoot, (block[1] - block[0]) * HalfRoot * Math.CopySign(1, axis[1]));
                Reflect(block, axis);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ToEigenbasis(Span<double> v, ReadOnlySpan<double> axis)
    {
        Reflect(v, axis);
        double along = -Math.CopySign(1, axis[1]) * v[1];
        (v[0], v[1]) = ((v[0] + along) * HalfRoot, (v[0] - along) * HalfRoot);
    }

    /// <summary>The Householder reflection of the tail that swaps ŵ with ∓ the first unit vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Reflect(Span<double> v, ReadOnlySpan<double> axis)
    {
        double sign = Math.CopySign(1, axis[1]), share = (Lorentz.TailDot(v, axis) + (sign * v[1])) / (1 + Math.Abs(axis[1]));
        v[1] -= share * sign;
        for (int k = 1; k < v.Length; k++)
            v[k] -= share * axis[k];
    }

    private bool IsLong(int cone) => _isLong[cone];

    private int Length(int cone) => _start[cone + 1] - _start[cone];

    /// <summary>Each dense update passes over every earlier one, so among many cones of middling length dense blocks are cheaper.</summary>
    private bool[] ChooseLong(bool bordered)
    {
        int candidates = Enumerable.Range(0, _cones.Degree).Count(cone => Length(cone) > Layout.ShortCone);
        double updateWork = bordered ? 0 : UpdateCost * candidates * _a.Rows;
        return [.. Enumerable.Range(0, _cones.Degree).Select(cone =>
        {
            double height = Math.Min(_a.Start[_start[cone + 1]] - _a.Start[_start[cone]], _a.Rows);
            return Length(cone) > Layout.ShortCone && Length(cone) * height * height >= updateWork;
        })];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillBlock(int cone, ReadOnlySpan<double> axis)
    {
        int first = Columns.Start[_start[cone]], height = Columns.CountIn(_start[cone]);
        double[] value = Columns.Value;
        Span<double> row = _row.AsSpan(0, axis.Length);
        for (int p = first; p < first + height; p++)
        {
            for (int k = 0; k < row.Length; k++)
                row[k] = _blocks[p + (k * height)];
            ToEigenbasis(row, axis);
            for (int k = 0; k < row.Length; k++)
                value[p + (k * height)] = row[k];
        }
    }

    private void FillExtraColumns(int cone, ReadOnlySpan<double> axis, int extra)
    {
        for (int side = 0; side < 2; side++)
        {
            for (int k = 0, j = _start[cone]; k < axis.Length; k++, j++)
            {
                double entry = HalfRoot * (k == 0 ? 1 : side == 0 ? axis[k] : -axis[k]);
                for (int p = _a.Start[j]; p < _a.Start[j + 1]; p++)
                    _scratch[_a.Index[p]] += entry * _a.Value[p];
            }

            for (int p = Columns.Start[extra + side]; p < Columns.Start[extra + side + 1]; p++)
            {
                Columns.Value[p] = _scratch[Columns.Index[p]];
                _scratch[Columns.Index[p]] = 0;
            }
        }
    }

    private SparseMatrix BuildPattern()
    {
        var b = new ColumnAccumulator(_a.Rows, _a.Nonzeros);
        for (int j = 0, cone = 0; j < _a.Columns; j++)
        {
            if (cone < _cones.Degree && j == _start[cone + 1])
                cone++;
            if (cone < _cones.Degree && j >= _start[cone] && !IsLong(cone))
                AddPatternOf(cone);
            b.Add(_a, j, 1);
            b.EndColumn();
        }

        for (int extra = 0; extra < 2 * _long.Length; extra++)
        {
            AddPatternOf(_long[extra / 2]);
            b.EndColumn();
        }

        return b.ToMatrix();

        void AddPatternOf(int cone)
        {
            for (int j = _start[cone]; j < _start[cone + 1]; j++)
                b.Add(_a, j, 0);
        }
    }
}
