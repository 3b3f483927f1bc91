using Pipm.Form;
using Pipm.Newton;

namespace Pipm.Finishing;

/// <summary>What the projections of an iterate share.</summary>
internal static class Projections
{
    /// <summary>Each round solves for what the last has left, so only the relative accuracy counts.</summary>
    public static readonly Accuracy Accuracy = new(double.PositiveInfinity, double.PositiveInfinity, 1e-6);

    public static KktVectors NewVectors(StandardForm form) =>
        new(new double[form.Layout.Columns], new double[form.Rows], new double[form.Layout.Columns], new double[form.Rows]);
}
