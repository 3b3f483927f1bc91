using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Transforms;

/// <summary>
/// A square is often written as the plain cone t + 1 ≥ ‖(t − 1, 2x)‖. When t is large, the difference of the head and that member
/// is lost in them. This makes their sum and half their difference rows of their own, the heads of a rotated cone that can be balanced.
/// </summary>
internal sealed class ConeRotation : IProgramTransform
{
    /// <summary>A member this near to the head, as a share of it, has cost the difference enough digits to matter.</summary>
    private const double NearHead = 1e-2;

    private readonly ProgramData _original;

    /// <summary>The cones that are rotated, each with the member that joins its head and that member's sign.</summary>
    private readonly List<(int Cone, int Partner, double Sign)> _pairs;

    private ConeRotation(ProgramData original, List<(int Cone, int Partner, double Sign)> pairs)
    {
        _original = original;
        _pairs = pairs;
        SparseMatrix byRow = original.Matrix.Transpose();
        ProgramDraft draft = ProgramDraft.From(original);
        foreach ((int c, int partner, double sign) in pairs)
        {
            ConeMember[] members = original.Cones[c].Members;
            ConeMember[] heads =
                [Combination(members[0], 1, members[partner], sign), Combination(members[0], 0.5, members[partner], -0.5 * sign)];
            draft.Cones[c] = new Cone(ConeKind.Rotated, [.. heads, .. Others(members, partner)]);
        }

        Transformed = draft.ToData();

        ConeMember Combination(ConeMember first, double firstWeight, ConeMember second, double secondWeight)
        {
            int row = draft.AddRow(double.NegativeInfinity, double.PositiveInfinity);
            AddMember(row, first, firstWeight);
            AddMember(row, second, secondWeight);
            return new ConeMember(IsRow: true, row, (firstWeight * first.Offset) + (secondWeight * second.Offset));
        }

        void AddMember(int row, ConeMember member, double weight)
        {
            if (!member.IsRow)
            {
                draft.Entries.Add(row, member.Index, weight);
                return;
            }

            for (int p = byRow.Start[member.Index]; p < byRow.Start[member.Index + 1]; p++)
                draft.Entries.Add(row, byRow.Index[p], weight * byRow.Value[p]);
        }
    }

    public ProgramData Transformed { get; }

    /// <summary>Null when no cone has such a member at the point.</summary>
    public static ConeRotation? At(ProgramData program, double[] x)
    {
        var activity = new double[program.Rows];
        program.Matrix.AddProduct(1, x, activity);
        List<(int, int, double)> pairs = [];
        for (int c = 0; c < program.Cones.Length; c++)
        {
            if (program.Cones[c] is not { Kind: ConeKind.SecondOrder, Members: { Length: > 2 } members })
                continue;
            double[] v = Array.ConvertAll(members, member => (member.IsRow ? activity : x)[member.Index] + member.Offset);
            int partner = ConeDistance.LargestInTail(v);
            if (v[0] > 0 && v[0] - Math.Abs(v[partner]) < NearHead * v[0])
                pairs.Add((c, partner, Math.Sign(v[partner])));
        }

        return pairs.Count > 0 ? new ConeRotation(program, pairs) : null;
    }

    public Solution Forward(Solution start)
    {
        double[] y = [.. start.Y, .. new double[2 * _pairs.Count]], z = [.. start.Z];
        double[][] duals = [.. start.ConeDuals];
        int row = _original.Rows;
        foreach ((int c, int partner, double sign) in _pairs)
        {
            double head = duals[c][0], member = duals[c][partner];
            AddShares(c, partner, -head, -member, y, z);
            duals[c] = [(head + (sign * member)) / 2, head - (sign * member), .. Others(duals[c], partner)];
            y[row++] = duals[c][0];
            y[row++] = duals[c][1];
        }

        return new Solution(start.X, y, z, duals);
    }

    public Solution Back(Solution solution, SolutionKind kind)
    {
        if (kind == SolutionKind.Ray)
            return solution;
        double[] y = solution.Y[.._original.Rows];
        double[][] duals = solution.ConeDuals;
        foreach ((int c, int partner, double sign) in _pairs)
        {
            // The second is rounded after the first, so that their small sum keeps what digits it can.
            double head = duals[c][0] + (duals[c][1] / 2), member = sign * ((2 * duals[c][0]) - head);
            AddShares(c, partner, head, member, y, solution.Z);
            duals[c] = [head, .. duals[c][2..(partner + 1)], member, .. duals[c][(partner + 1)..]];
        }

        return solution with { Y = y };
    }

    private static T[] Others<T>(T[] members, int partner) => [.. members[1..partner], .. members[(partner + 1)..]];

    private void AddShares(int cone, int partner, double ofHead, double ofPartner, double[] y, double[] z)
    {
        ConeMember head = _original.Cones[cone].Members[0], member = _original.Cones[cone].Members[partner];
        (head.IsRow ? y : z)[head.Index] += ofHead;
        (member.IsRow ? y : z)[member.Index] += ofPartner;
    }
}
