using System.Collections;
using System.Management.Automation.Language;

namespace Pipm.PowerShell.Arguments;

/// <summary>Completes the names of all that has limits: constraints, and then variables.</summary>
internal sealed class LimitNames : NameCompleter
{
    protected override IEnumerable<string> Candidates(CommandAst command, IDictionary bound) =>
        NamesIn(command, bound, ofRows: true).Union(NamesIn(command, bound, ofRows: false));
}
