using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Finishing;

/// <summary>
/// The program whose rays are another's Farkas certificates, so that one finish serves both. Its variables are the multipliers
/// of the rows' limits and then the cones' duals. It has a row for each column, whose activity is minus the multiplier of its bounds.
/// </summary>
internal sealed class CertificateProgram
{
    /// <summary>A sum below this share of its terms is their rounding, which a far bound would price into the gain.</summary>
    private const double Cancelled = Allowance.Rounding / 2;

    private readonly ProgramData _original;

    public CertificateProgram(ProgramData original)
    {
        _original = original;
        SparseMatrix byRow = original.Matrix.Transpose();
        var draft = new ProgramDraft();
        for (int j = 0; j < original.Columns; j++)
            draft.AddRow(-MostMultiplier(original.ColumnLower[j]), MostMultiplier(original.ColumnUpper[j]));
        for (int i = 0; i < original.Rows; i++)
            AddRowOf(i, draft.AddColumn(0, -MostMultiplier(original.RowUpper[i]), MostMultiplier(original.RowLower[i])));
        foreach (Cone cone in original.Cones)
            draft.Cones.Add(new Cone(cone.Kind, Array.ConvertAll(cone.Members, AddDualOf)));
        Program = draft.ToData();

        static double MostMultiplier(double limit) => double.IsFinite(limit) ? double.PositiveInfinity : 0;

        void AddRowOf(int row, int column)
        {
            for (int p = byRow.Start[row]; p < byRow.Start[row + 1]; p++)
                draft.Entries.Add(byRow.Index[p], column, byRow.Value[p]);
        }

        ConeMember AddDualOf(ConeMember member)
        {
            int column = draft.AddColumn(0, double.NegativeInfinity);
            if (member.IsRow)
                AddRowOf(member.Index, column);
            else
                draft.Entries.Add(member.Index, column, 1);
            return new ConeMember(IsRow: false, column);
        }
    }

    public ProgramData Program { get; }

    public double[] RayOf(Solution certificate)
    {
        var multipliers = new LimitMultipliers(_original, certificate, sense: 1);
        return [.. Enumerable.Range(0, _original.Rows).Select(multipliers.OfRow), .. certificate.ConeDuals.SelectMany(duals => duals)];
    }

    /// <summary>The certificate of a ray, with no X.</summary>
    public Solution CertificateOf(double[] ray)
    {
        double[] y = ray[.._original.Rows], z = new double[_original.Columns], x = new double[_original.Columns];
        Array.Fill(x, double.NaN);
        CompensatedSum[] sums = Sums.Product(Program.Matrix, ray);
        for (int j = 0; j < z.Length; j++)
        {
            double multiplier = -sums[j].Value;
            bool hasBound = double.IsFinite(Limits.PricedBy(multiplier, _original.ColumnLower[j], _original.ColumnUpper[j]));
            z[j] = hasBound && Math.Abs(multiplier) > Cancelled * sums[j].Size ? multiplier : 0;
        }

        double[][] coneDuals = Array.ConvertAll(Program.Cones, cone => Array.ConvertAll(cone.Members, member => ray[member.Index]));
        for (int c = 0; c < coneDuals.Length; c++)
        {
            ConeMember[] members = _original.Cones[c].Members;
            for (int k = 0; k < members.Length; k++)
                (members[k].IsRow ? y : z)[members[k].Index] += coneDuals[c][k];
        }

        return new Solution(x, y, z, coneDuals);
    }
}
