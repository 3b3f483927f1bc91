# The Docs task. Its output is committed, so that building and testing need no PowerShell Gallery.

function Build-Help {
    if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
        throw 'The Docs task needs PlatyPS: Install-PSResource Microsoft.PowerShell.PlatyPS'
    }
    Import-Module Microsoft.PowerShell.PlatyPS

    $pages = Get-ChildItem -LiteralPath "$Root/docs/cmdlets" -Filter *-*.md
    $help = Import-MarkdownCommandHelp -LiteralPath $pages.FullName
    $file = Export-MamlCommandHelp -CommandHelp $help -OutputFolder "$Root/artifacts/help" -Force

    $maml = [xml](Get-Content -LiteralPath $file.FullName -Raw)
    @($maml.GetElementsByTagName('command:example')).ForEach{ Split-Example $_ }
    @($maml.GetElementsByTagName('maml:navigationLink')).ForEach{ Convert-Link $_ }
    $text = [System.Xml.Linq.XDocument]::Parse($maml.OuterXml).ToString().ReplaceLineEndings("`n")
    [System.IO.File]::WriteAllText("$Root/en-US/Pipm.dll-Help.xml", "<?xml version=`"1.0`" encoding=`"utf-8`"?>`n$text`n")
}

# PlatyPS leaves a whole example in its introduction, with the fences, and with control characters between paragraphs.
# Get-Help wants the code and the remarks apart. Our examples open with one code block that has no blank line.
function Split-Example([System.Xml.XmlElement] $Example) {
    $introduction = $Example['maml:introduction']
    $code, $remarks = @($introduction.ChildNodes).Where{ $_.InnerText -match '\w' }
    $Example['dev:code'].InnerText = $code.InnerText -replace '^```powershell\s+|\s+```$'
    $introduction.RemoveAll()
    $Example['dev:remarks'].RemoveAll()
    foreach ($paragraph in $remarks) { $null = $Example['dev:remarks'].AppendChild($paragraph) }

    # Get-Help puts no space of its own between examples.
    $null = $Example['dev:remarks'].AppendChild($Example.OwnerDocument.CreateElement('maml:para', $introduction.NamespaceURI))
}

# A link to a page means nothing at the prompt, where the cmdlet's name is the way there. There is no online version.
function Convert-Link([System.Xml.XmlElement] $Link) {
    if ($Link['maml:uri'].InnerText) { $Link['maml:uri'].InnerText = '' }
    else { $null = $Link.ParentNode.RemoveChild($Link) }
}
