namespace Pipm.Sheets.Workbooks;

/// <summary>A table to write. A cell is text, a double, a <see cref="Heading"/>, a <see cref="Remark"/>, or null.</summary>
/// <param name="Name">From <see cref="SheetNames"/>.</param>
/// <param name="Header">Stays in view, and opens each further sheet of a long table.</param>
/// <param name="Rows">Gone through twice, first to measure the columns. They need not all be in memory.</param>
/// <param name="LabelColumns">So many columns on the left hold names and keys, whose numbers are no amounts.</param>
internal sealed record OutputSheet(string Name, object[] Header, IEnumerable<object?[]> Rows, int LabelColumns)
{
    public SheetKind Kind { get; init; }
}

internal enum SheetKind
{
    /// <summary>Can be filtered, and each column has a number format of its own.</summary>
    List,

    /// <summary>Its labels stay in view too, and all its amounts have one format.</summary>
    Grid,

    /// <summary>Several small tables and remarks, in which each number has a format of its own.</summary>
    Summary,
}

/// <summary>The header of a further table on a summary sheet.</summary>
internal sealed record Heading(string Text);

/// <summary>A sentence that has its row to itself, and so does not widen its column.</summary>
internal sealed record Remark(string Text);
