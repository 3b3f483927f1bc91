<#
.SYNOPSIS
Makes a workbook to try the example on, with a sheet for each of some comma-separated files.
#>
param(
    [string] $Path = 'network.xlsx',
    [string[]] $Table = @("$PSScriptRoot/costs.csv", "$PSScriptRoot/../supply-network/depots.csv", "$PSScriptRoot/../supply-network/stores.csv")
)

function Format-Cell([string] $Text) {
    if (-not $Text) { '<c/>' }
    elseif ($Text -match '^-?(0|[1-9]\d*)(\.\d+)?$') { "<c><v>$Text</v></c>" }
    else { "<c t='inlineStr'><is><t>$([System.Security.SecurityElement]::Escape($Text))</t></is></c>" }
}

$schemas = 'http://schemas.openxmlformats.org'
$main, $links = "$schemas/spreadsheetml/2006/main", "$schemas/officeDocument/2006/relationships"
$type = 'application/vnd.openxmlformats-officedocument.spreadsheetml'
$numbers = 1..$Table.Count
$sheets = $numbers.ForEach{ "<sheet name='$(Split-Path $Table[$_ - 1] -LeafBase)' sheetId='$_' r:id='s$_'/>" }
$parts = @{
    '[Content_Types].xml' = "<Types xmlns='$schemas/package/2006/content-types'><Default Extension='xml' ContentType='$type.worksheet+xml'/>
        <Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>
        <Override PartName='/xl/workbook.xml' ContentType='$type.sheet.main+xml'/></Types>"
    '_rels/.rels' = "<Relationships xmlns='$schemas/package/2006/relationships'>
        <Relationship Id='book' Type='$links/officeDocument' Target='xl/workbook.xml'/></Relationships>"
    'xl/workbook.xml' = "<workbook xmlns='$main' xmlns:r='$links'><sheets>$sheets</sheets></workbook>"
    'xl/_rels/workbook.xml.rels' = "<Relationships xmlns='$schemas/package/2006/relationships'>
        $($numbers.ForEach{ "<Relationship Id='s$_' Type='$links/worksheet' Target='worksheets/sheet$_.xml'/>" })</Relationships>"
}
foreach ($number in $numbers) {
    $rows = (Get-Content -LiteralPath $Table[$number - 1]).ForEach{ "<row>$($_.Split(',').ForEach{ Format-Cell $_ })</row>" }
    $parts["xl/worksheets/sheet$number.xml"] = "<worksheet xmlns='$main'><sheetData>$rows</sheetData></worksheet>"
}

$file = [System.IO.File]::Create($ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Path))
$archive = [System.IO.Compression.ZipArchive]::new($file, 'Create')
foreach ($name in $parts.Keys) {
    $writer = [System.IO.StreamWriter]::new($archive.CreateEntry($name).Open())
    $writer.Write($parts[$name])
    $writer.Dispose()
}
$archive.Dispose()
