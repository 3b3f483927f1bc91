# The Docs task. Its output is committed, so that building and testing need no PowerShell Gallery.

function Build-Help {
    if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
        throw 'The Docs task needs PlatyPS: Install-PSResource Microsoft.PowerShell.PlatyPS'
    }
    Import-Module Microsoft.PowerShell.PlatyPS

    $pages = Get-ChildItem -LiteralPath "$Root/docs/cmdlets" -Filter *-*.md
    $help = Import-MarkdownCommandHelp -LiteralPath $pages.FullName
    $maml = Export-MamlCommandHelp -CommandHelp $help -OutputFolder "$Root/artifacts/help" -Force
    Move-Item -LiteralPath $maml.FullName -Destination "$Root/en-US/Pipm.dll-Help.xml" -Force
}
