using System.Management.Automation;
using Pipm.PowerShell.Arguments;
using Pipm.Tables;

namespace Pipm.PowerShell.Commands;

/// <summary>The parameters of the cmdlets that write a rule out for the rows of a table.</summary>
public abstract class RuleCmdlet : TableCmdlet
{
    private protected RuleCmdlet()
    {
    }

    /// <summary>A table of coefficients, or a list of such tables.</summary>
    [Parameter]
    public object? With { get; set; }

    /// <summary>Count an absent coefficient or member as 0, where it would be an error.</summary>
    [Parameter]
    public SwitchParameter MissingAsZero { get; set; }

    /// <summary>The keys along which steps wrap round.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnNames))]
    public string[] Cyclic { get; set; } = [];

    private protected sealed override TableAddition Prepare() => PrepareRule() with
    {
        With = IsGiven(nameof(With)) ? Tables.ReadCoefficients(With) : [],
        MissingAsZero = MissingAsZero,
        Cyclic = Cyclic,
    };

    private protected abstract TableAddition PrepareRule();
}
