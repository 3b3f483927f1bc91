using Pipm.Model;
using Pipm.Tests.Solving;

namespace Pipm.Tests.Planning;

internal static class Samples
{
    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static Plan PlanOf(params (string Name, double Value)[] values) =>
        new(values.Select(entry => KeyValuePair.Create(entry.Name, entry.Value)));

    public static LinearProgram Lp(string objective, string rows, string bounds = "") =>
        Models.FromLp($"{objective}\nsubject to\n{rows.Replace(';', '\n')}\nbounds\n{bounds.Replace(';', '\n')}\nend\n");

    public static LinearProgram WithCone(this LinearProgram program, ConeKind kind, params string[] members) =>
        NamedCone.AddTo(program, [new NamedCone(kind, members)]);

    public static LinearProgram Netlib(string name) =>
        ModelFile.Read(PublicProblems.Files("netlib").Single(file => Path.GetFileName(file) == $"{name}.mps.gz"), cancellation: Token);

    public static double Distance(double[] first, double[] second) => first.Zip(second, (a, b) => Math.Abs(a - b)).Sum();

    public static void AssertRefused(string id, Func<object> action) => Assert.Equal(id, Assert.ThrowsAny<PipmException>(action).ErrorId);
}
