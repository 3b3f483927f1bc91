namespace Pipm.Tables;

/// <summary>A term of a rule whose words have been looked up.</summary>
internal sealed class BoundTerm
{
    public double Number { get; set; }

    /// <summary>The factors from the constraint's own row.</summary>
    public List<TableColumn> Cells { get; } = [];

    /// <summary>The factors from tables of coefficients.</summary>
    public List<JoinedColumn> Joins { get; } = [];

    /// <summary>Null unless the term's variable is of a family.</summary>
    public MemberSelection? Selection { get; set; }

    /// <summary>The term's single variable, or −1.</summary>
    public int Variable { get; set; } = -1;

    public bool IsSquared { get; set; }

    public bool IsConstant => Selection is null && Variable < 0;
}
