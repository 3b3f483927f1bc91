using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace Pipm;

/// <summary>How a model file is to be read.</summary>
public sealed class ReadOptions
{
    /// <summary>The file's format, if its content and name should not decide.</summary>
    public ModelFormat Format { get; init; }

    /// <summary>Its encoding, if it has no byte-order mark and is not UTF-8, UTF-16 or Windows-1252.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The program's name; by default the file's, without its extension and that of its packing.</summary>
    public string? Name { get; init; }

    /// <summary>
    /// Keeps the file's integer variables, indicators, ordered sets and semi-continuous variables. Otherwise the first are
    /// relaxed with a warning, and the others refused.
    /// </summary>
    [SuppressMessage("Naming", "CA1720", Justification = "It is the name of the cmdlet's switch.")]
    public bool Integer { get; init; }

    /// <summary>Adds to a quadratic objective the least multiple of the identity that makes it convex, with a warning.</summary>
    public bool Convexify { get; init; }
}
