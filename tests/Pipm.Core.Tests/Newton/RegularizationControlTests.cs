using Pipm.Cones;
using Pipm.Form;
using Pipm.InteriorPoint;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton;

namespace Pipm.Tests.Newton;

public class RegularizationControlTests
{
    [Fact]
    public void AfterASolveFallsShortTheSideThatLagsSetsTheAccuracyOfTheOther()
    {
        // x = 1 misses its row by 1e-4, and the dual equation holds.
        var form = new StandardForm(new SparseMatrix(1, 1, [0, 1], [0], [1]), [1.0001], [1], [], new Layout([0], 1, 0), 0);
        Iterate point = form.NewIterate();
        (point.X[0], point.Y[0]) = (1, 1);
        var residuals = new Residuals(form);
        residuals.Update(point);
        var control = new RegularizationControl(new LoopSettings(Algorithm.Basic), hasBorder: true);
        control.Follow(residuals, mu: 1e-14, isEmbedded: false);
        Accuracy before = control.Accuracy;

        control.Adapt(new ErrorCauses(RowShift: 50, RowRounding: 0, ColumnShift: 1, ColumnRounding: 50), errorLeft: 50);
        control.Follow(residuals, mu: 1e-14, isEmbedded: false);

        Assert.Equal(1e-14, before.Dual, 1e-20);
        Assert.Equal(1e-6, control.Accuracy.Dual, 1e-12);
        Assert.Equal(before.Primal, control.Accuracy.Primal, 1e-12);
    }
}
