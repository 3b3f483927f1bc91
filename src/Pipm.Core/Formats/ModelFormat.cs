namespace Pipm;

/// <summary>The formats of model files.</summary>
public enum ModelFormat
{
    /// <summary>Chosen from the file's name and, when reading, its content.</summary>
    Auto,

    /// <summary>MPS: free or fixed when reading, free when writing.</summary>
    Mps,

    /// <summary>MPS with its fields in fixed columns.</summary>
    FixedMps,

    /// <summary>The CPLEX LP format.</summary>
    Lp,

    /// <summary>The Conic Benchmark Format.</summary>
    Cbf,
}
