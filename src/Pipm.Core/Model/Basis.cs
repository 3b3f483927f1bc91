namespace Pipm.Model;

/// <summary>Where a variable, or a row's activity, stands at a vertex. Users see the names as text.</summary>
internal enum BasisStatus : byte
{
    Basic,
    Lower,
    Upper,

    /// <summary>Not basic, with equal limits.</summary>
    Fixed,

    /// <summary>Free and not basic.</summary>
    Zero,
}

/// <summary>A vertex of a linear program. As many of its columns and rows are basic as the program has rows.</summary>
internal sealed record Basis(BasisStatus[] Columns, BasisStatus[] Rows);
