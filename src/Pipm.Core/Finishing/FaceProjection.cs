using System.Runtime.CompilerServices;
using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.Model;
using Pipm.Newton;
using Pipm.Verification;

namespace Pipm.Finishing;

/// <summary>
/// Takes an iterate of a linear program onto its optimal face (Ye, 1992; Mehrotra and Ye, 1993). The variables N that seem to
/// belong on a limit are put there, and the others, B, and the duals move as little as they can to meet
/// <code>
///   A_B x_B = b − A_N x_N        A_Bᵀ y = c_B
/// </code>
/// </summary>
/// <remarks>
/// The iteration's own factor serves for both: its weights are large on B and small on N, so it is the factor of the projection
/// but for an error that falls like μ², which refinement removes. The residuals are those of the program itself, in twice the
/// working precision, since the form measures each variable from a bound and so loses the digits of one that lies near zero.
/// </remarks>
internal sealed class FaceProjection
{
    /// <summary>A round gains several digits on the right face, so a few are enough.</summary>
    private const int MostRounds = 10;

    /// <summary>A round that leaves more than this share of a residual has met rounding error, or the wrong face.</summary>
    private const double PoorProgress = 0.3;

    /// <summary>An equation holds as well as doubles allow at this share of its terms.</summary>
    private const double Closed = 1e-15;

    /// <summary>The form's data are near 1. The face is given up when this much of a residual, or of a wrong sign, is left there.</summary>
    private const double LargestMissOnFace = 1e-9;

    /// <summary>A round moves no value by more than about this many times the residual.</summary>
    private const double MostMove = 1e3;

    /// <summary>A value that has fallen to this share of the iterate's is what cancellation left of a zero.</summary>
    private const double Cancelled = 1e-11;

    private readonly ProgramData _program;
    private readonly FormMap _map;
    private readonly KktVectors _primal, _dual;
    private readonly CompensatedSum[] _activities;

    public FaceProjection(ProgramData program, FormMap map)
    {
        _program = program;
        _map = map;
        _primal = Projections.NewVectors(map.Form);
        _dual = Projections.NewVectors(map.Form);
        _activities = new CompensatedSum[program.Rows];
    }

    /// <summary>The projected solution, or null when the guess of the face is plainly wrong.</summary>
    /// <param name="previous">The iterate before, or the same one when there is none.</param>
    public Solution? Project(KktSystem kkt, Iterate point, Iterate previous, CancellationToken cancellation)
    {
        var face = new OptimalFace(_program, _map.Slacks, point, previous);
        Solution start = _map.Back(point, SolutionKind.Point), solution = OnLimits(start, face);
        Miss primalBefore = Miss.Unknown, dualBefore = Miss.Unknown;
        Array.Clear(_dual.F);
        for (int round = 0; ; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            Miss primal = primalBefore.IsClosed ? primalBefore : FindPrimalResidual(solution.X, face);
            Miss dual = dualBefore.IsClosed ? dualBefore : FindDualResidual(solution, face);

            // The first round makes nearly all of the move, so the signs need a look only then and at the end.
            bool isLast = round == MostRounds || !(primal.IsFalling(primalBefore) || dual.IsFalling(dualBefore));
            if (round == 1 || isLast)
                dual.NoteSign(PriceLimits(solution, face));
            if (round > 0 && (primal.ShowsWrongFace(primalBefore) || dual.ShowsWrongFace(dualBefore)))
                return null;
            if (isLast)
                return Math.Max(primal.Largest, dual.Largest) < LargestMissOnFace ? solution : null;

            // The two sides are independent, so one that is closed rests.
            if (!primal.IsClosed)
                kkt.SolveRegularized(_primal, Projections.Accuracy);
            if (!dual.IsClosed)
                kkt.SolveRegularized(_dual, Projections.Accuracy);
            if (!primal.IsClosed)
                CorrectValues(solution, start, face);
            if (!dual.IsClosed)
                CorrectDuals(solution, start, face);
            primalBefore = primal;
            dualBefore = dual;
        }
    }

    private static Solution OnLimits(Solution start, OptimalFace face)
    {
        double[] x = [.. start.X], y = [.. start.Y];
        for (int j = 0; j < x.Length; j++)
            x[j] = double.IsNaN(face.ColumnLimit[j]) ? x[j] : face.ColumnLimit[j];
        for (int i = 0; i < y.Length; i++)
            y[i] = double.IsNaN(face.RowLimit[i]) ? 0 : y[i];
        return new Solution(x, y, new double[x.Length], []);
    }

    /// <summary>The part of a multiplier whose sign does not suit the limit that it stands on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double WrongSign(double multiplier, double limit, double lower, double upper) =>
        limit == Limits.PricedBy(multiplier, lower, upper) ? 0 : Math.Abs(multiplier);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Miss FindPrimalResidual(double[] x, OptimalFace face)
    {
        Array.Clear(_activities);
        CompensatedSum[] activities = Sums.AddProduct(_program.Matrix, x, _activities);
        Scaling scaling = _map.Scaling;
        Miss miss = default;
        for (int i = 0; i < activities.Length; i++)
        {
            int row = _map.Slacks.RowPosition(i);
            if (row < 0)
                continue;
            double unit = scaling.Row[row] / scaling.Primal;
            if (double.IsNaN(face.RowLimit[i]))
            {
                _primal.G[row] = 0;
                miss.NoteSign(unit * PrimalSide.Excess(activities[i].Value, _program.RowLower[i], _program.RowUpper[i]));
                continue;
            }

            activities[i].Add(-face.RowLimit[i]);
            _primal.G[row] = -unit * activities[i].Value;
            miss.NoteEquation(activities[i], unit);
        }

        foreach (int k in face.Between)
        {
            int j = _map.Slacks.Columns[k].Index;
            double excess = PrimalSide.Excess(x[j], _program.ColumnLower[j], _program.ColumnUpper[j]);
            if (excess != 0)
                miss.NoteSign(excess / (scaling.Column[k] * scaling.Primal));
        }

        return miss;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Miss FindDualResidual(Solution solution, OptimalFace face)
    {
        Miss miss = default;
        foreach (int k in face.Between)
        {
            FormColumn column = _map.Slacks.Columns[k];
            double unit = _map.Scaling.Column[k] / _map.Scaling.Dual;
            CompensatedSum reducedCost = Sums.ReducedCost(_program, column.Index, solution.X, solution.Y);
            _dual.F[k] = column.Sign * unit * reducedCost.Value;
            miss.NoteEquation(reducedCost, unit);
        }

        return miss;
    }

    /// <summary>
    /// Sets the reduced costs, which are zero on B, and returns the largest multiplier of the wrong sign in the form's units.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double PriceLimits(Solution solution, OptimalFace face)
    {
        double[] z = solution.Z;
        _program.Cost.CopyTo(z, 0);
        _program.Matrix.AddTransposedProduct(-1, solution.Y, z);
        double largest = 0;
        FormColumn[] columns = _map.Slacks.Columns;
        for (int k = 0; k < columns.Length; k++)
        {
            int j = columns[k].Index;
            double wrong;
            if (columns[k].IsSlack)
            {
                wrong = WrongSign(solution.Y[j], face.RowLimit[j], _program.RowLower[j], _program.RowUpper[j]);
            }
            else
            {
                bool isBetween = double.IsNaN(face.ColumnLimit[j]);
                wrong = isBetween ? 0 : WrongSign(z[j], face.ColumnLimit[j], _program.ColumnLower[j], _program.ColumnUpper[j]);
                z[j] = isBetween || wrong > 0 ? 0 : z[j];
            }

            largest = double.MaxNative(largest, wrong * _map.Scaling.Column[k]);
        }

        return largest / _map.Scaling.Dual;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CorrectValues(Solution solution, Solution start, OptimalFace face)
    {
        Scaling scaling = _map.Scaling;
        foreach (int k in face.Between)
        {
            FormColumn column = _map.Slacks.Columns[k];
            double change = column.Sign * scaling.Column[k] * scaling.Primal * _primal.Dx[k];
            solution.X[column.Index] = Moved(solution.X[column.Index], change, start.X[column.Index]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CorrectDuals(Solution solution, Solution start, OptimalFace face)
    {
        Scaling scaling = _map.Scaling;
        for (int i = 0; i < solution.Y.Length; i++)
        {
            if (!double.IsNaN(face.RowLimit[i]) && _map.Slacks.RowPosition(i) is int row)
                solution.Y[i] = Moved(solution.Y[i], scaling.Row[row] * scaling.Dual * _dual.Dy[row], start.Y[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Moved(double value, double change, double first) =>
        Math.Abs(value + change) > Cancelled * Math.Abs(first) ? value + change : 0;

    /// <summary>What one side misses the face by, in the form's units.</summary>
    private struct Miss
    {
        public static readonly Miss Unknown = new() { _residual = double.PositiveInfinity };

        /// <summary>The largest residual of an equation that is not yet closed, and the largest miss of a bound or sign.</summary>
        private double _residual, _wrongSign;

        public readonly double Largest => Math.Max(_residual, _wrongSign);

        public readonly bool IsClosed => _residual == 0;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void NoteSign(double violation) => _wrongSign = Math.Max(_wrongSign, violation);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void NoteEquation(in CompensatedSum residual, double unit)
        {
            double size = Math.Abs(residual.Value);
            if (!(size <= Closed * residual.Size))
                _residual = Math.Max(_residual, unit * size);
        }

        public readonly bool IsFalling(Miss before) => _residual > 0 && _residual < PoorProgress * before._residual;

        /// <summary>A residual that stays, or a wrong sign that is far above what the next round will move.</summary>
        public readonly bool ShowsWrongFace(Miss before) =>
            !(Largest < LargestMissOnFace) && (!IsFalling(before) || _wrongSign > MostMove * _residual);
    }
}
