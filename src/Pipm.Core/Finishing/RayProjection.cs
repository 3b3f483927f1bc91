using Pipm.Form;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Finishing;

/// <summary>
/// Closes the small misses of a ray by Newton's method. The rows that it runs along and the cones that it lies on become equations,
/// and each entry changes by as small a share of itself as they allow, so zeros stay zero and signs are kept.
/// </summary>
/// <param name="onEdges">
/// Whether a cone's members that are small beside its head are taken for zeros. An interior point comes to such an edge only like √μ.
/// </param>
internal sealed class RayProjection(ProgramData program, SparseMatrix byRow, LeastNormSolver solver, bool onEdges)
{
    /// <summary>Where a cone only touches the rows, a round does no more than quarter the miss.</summary>
    private const int MostRounds = 20;

    /// <summary>After this many rounds that do not halve the miss, the equations are taken to have no solution nearby.</summary>
    private const int MostPoorRounds = 3;

    /// <summary>A row whose activity is this small beside its terms is one that the ray runs along.</summary>
    private const double Along = 1e-9;

    /// <summary>On an edge, a member below this share of the cone's largest is zero.</summary>
    private const double SmallMember = 1e-3;

    /// <summary>The equations hold as well as doubles allow at this share of their terms.</summary>
    private const double Closed = 1e-15;

    /// <summary>An entry that a round cuts to this share of itself is on its way to zero.</summary>
    private const double Vanishing = 1e-4;

    private readonly bool[] _rowIsTight = new bool[program.Rows], _coneIsTight = new bool[program.Cones.Length];

    public void Project(double[] ray)
    {
        double missBefore = double.PositiveInfinity;
        for (int round = 0, poorRounds = 0; round < MostRounds && poorRounds < MostPoorRounds; round++)
        {
            var equations = new Equations(byRow, ray);
            AddRows(equations, ray);
            for (int c = 0; c < program.Cones.Length; c++)
                AddCone(c, equations, ray);
            if (!(equations.LargestMiss > Closed))
                return;
            poorRounds += equations.LargestMiss > missBefore / 2 ? 1 : 0;
            missBefore = equations.LargestMiss;

            double[] change = solver.Solve(equations.Matrix(), [.. equations.Misses]);
            for (int j = 0; j < ray.Length; j++)
            {
                double moved = ray[j] * (1 - change[j]);
                bool stays = Math.Abs(1 - change[j]) > Vanishing
                    && Limits.AreOpenTowards(moved, program.ColumnLower[j], program.ColumnUpper[j]);
                ray[j] = stays ? moved : 0;
            }
        }
    }

    private void AddRows(Equations equations, double[] ray)
    {
        for (int i = 0; i < program.Rows; i++)
        {
            CompensatedSum activity = ValueOf(new RowOrColumn(IsRow: true, i), ray);
            bool runsAlong = Math.Abs(activity.Value) <= Along * activity.Size;
            bool isOpen = Limits.AreOpenTowards(activity.Value, program.RowLower[i], program.RowUpper[i]);
            _rowIsTight[i] |= activity.Size > 0 && (runsAlong || !isOpen);
            if (_rowIsTight[i])
                equations.Add([new RowOrColumn(IsRow: true, i)], [1]);
        }
    }

    private void AddCone(int index, Equations equations, double[] ray)
    {
        Cone cone = program.Cones[index];
        RowOrColumn[] members = Array.ConvertAll(cone.Members, member => member.Place);
        double[] v = Array.ConvertAll(members, member => ValueOf(member, ray).Value);
        double largest = Sums.LargestFinite(v);
        for (int k = 0; onEdges && k < v.Length; k++)
        {
            if (Math.Abs(v[k]) > SmallMember * largest)
                continue;
            equations.Add([members[k]], [1]);
            v[k] = 0;
        }

        _coneIsTight[index] |= largest > 0 && ConeDistance.Violation(cone.Kind, v) > 0;
        if (!_coneIsTight[index])
            return;

        // On the boundary, the gradient of ‖tail‖² − head² is at right angles to the point.
        double[] normal = cone.Kind switch { ConeKind.SecondOrder => [-v[0], .. v[1..]], ConeKind.Rotated => [-v[1], -v[0], .. v[2..]] };
        equations.Add(members, normal, missFactor: 0.5);
    }

    private CompensatedSum ValueOf(RowOrColumn member, double[] ray)
    {
        CompensatedSum value = default;
        if (member.IsRow)
            value.AddColumn(1, byRow, member.Index, ray);
        else
            value.Add(ray[member.Index]);
        return value;
    }

    /// <summary>Equations in the shares by which the ray's entries fall, each divided by the size of its terms.</summary>
    private sealed class Equations(SparseMatrix byRow, double[] ray)
    {
        private readonly ColumnAccumulator _transposed = new(ray.Length, 0);

        public List<double> Misses { get; } = [];

        public double LargestMiss { get; private set; }

        /// <summary>Asks that a weighted sum of members fall by <paramref name="missFactor"/> times itself.</summary>
        public void Add(RowOrColumn[] members, double[] weights, double missFactor = 1)
        {
            CompensatedSum sum = default;
            foreach ((_, double term) in Terms(members, weights))
                sum.Add(term);
            if (sum.Size == 0)
                return;
            foreach ((int column, double term) in Terms(members, weights))
                _transposed.Add(column, term / sum.Size);
            _transposed.EndColumn();
            Misses.Add(missFactor * sum.Value / sum.Size);
            LargestMiss = Math.Max(LargestMiss, Math.Abs(Misses[^1]));
        }

        public SparseMatrix Matrix() => _transposed.ToMatrix().Transpose();

        private IEnumerable<(int Column, double Term)> Terms(RowOrColumn[] members, double[] weights)
        {
            for (int k = 0; k < members.Length; k++)
            {
                int index = members[k].Index;
                if (!members[k].IsRow)
                {
                    yield return (index, weights[k] * ray[index]);
                    continue;
                }

                for (int p = byRow.Start[index]; p < byRow.Start[index + 1]; p++)
                {
                    if (ray[byRow.Index[p]] != 0)
                        yield return (byRow.Index[p], weights[k] * byRow.Value[p] * ray[byRow.Index[p]]);
                }
            }
        }
    }
}
