namespace Pipm.Model;

/// <summary>The names by which users know the eight algorithms.</summary>
internal static class AlgorithmNames
{
    /// <summary>Indexed by the value of <see cref="Algorithm"/>.</summary>
    public static readonly string[] All =
        ["Basic", "Precondition", "Qr", "Precondition+Qr", "Cg", "Cg+Precondition", "Cg+Qr", "Cg+Precondition+Qr"];

    public static string NameOf(Algorithm algorithm) => All[(int)algorithm];

    public static Algorithm FromSwitches(bool cg, bool precondition, bool qr) =>
        (cg ? Algorithm.Cg : 0) | (precondition ? Algorithm.Precondition : 0) | (qr ? Algorithm.Qr : 0);

    public static bool TryParse(string name, out Algorithm algorithm)
    {
        int position = Array.FindIndex(All, known => known.Equals(name, StringComparison.OrdinalIgnoreCase));
        algorithm = (Algorithm)Math.Max(position, 0);
        return position >= 0;
    }
}
