#Requires -Modules Pipm
<#
.SYNOPSIS
Runs the stability study and rewrites the tables and plots of docs/users/stability.md. Run it on an idle machine, because
the tables hold times.
.EXAMPLE
./docs/examples/stability/Update-Page.ps1 -Netlib ~/netlib
#>
[CmdletBinding()]
param(
    # The folder with the Netlib problems afiro, sc50a, sc50b, adlittle and blend.
    [Parameter(Mandatory)]
    [string] $Netlib,

    # The page to rewrite. The plots go to images/ beside it.
    [string] $Page = "$PSScriptRoot/../../users/stability.md"
)

$ErrorActionPreference = 'Stop'
$metrics = 'Iterations', 'Seconds', 'Condition', 'XVariability', 'YVariability', 'ZVariability'

function Format-Number([double] $Value, [string] $Format) { $Value.ToString("$Format;−$Format;$Format", [cultureinfo]::InvariantCulture) }

function Format-Markdown([string[]] $Header, [int] $TextColumns, [object[]] $Row) {
    $rule = 1..$Header.Count | ForEach-Object { $_ -le $TextColumns ? '---' : '---:' }
    @(, $Header) + @(, $rule) + $Row | ForEach-Object { "| $($_ -join ' | ') |" }
}

function Format-Effect($Effect) {
    $text = Format-Number $Effect.Estimate ($Effect.Metric -eq 'Seconds' ? '0.000' : '0.0')
    $Effect.Verdict -in 'Improves', 'Worsens' ? "**$text**" : $text
}

function Get-Rank([object[]] $Run, [double] $Tolerance) {
    'Algorithm', 'Component' | ForEach-Object { $Run | Measure-PipmRank -By $_ -Tolerance $Tolerance }
}

$programs = 'afiro', 'sc50a', 'sc50b', 'adlittle', 'blend' | ForEach-Object { Import-LinearProgram "$Netlib/$_.mps*" }
$runs = $programs | Measure-PipmStability -Textbook -ThreadCount 1
$published = Import-Csv "$PSScriptRoot/../../../tests/data/study-2008.csv"

$ourEffects, $theirEffects = $runs, $published | ForEach-Object { , @($_ | Measure-PipmEffect -ByProblem) }
$ourRanks = @(Get-Rank $runs -Tolerance 0.01)
$theirRanks = @(Get-Rank $published -Tolerance 0)
$processor = $IsLinux ? (Select-String -Path /proc/cpuinfo -Pattern '^model name\s*: (.*)' -List).Matches.Groups[1].Value
    : $IsMacOS ? (sysctl -n machdep.cpu.brand_string) : $env:PROCESSOR_IDENTIFIER

$sections = @{
    machine = "Measured on one thread of: $processor, $([Runtime.InteropServices.RuntimeInformation]::FrameworkDescription)."
    effects = Format-Markdown 'Metric', 'Intercept', 'Cg', 'Precondition', 'Qr' 1 @(
        foreach ($metric in $metrics) {
            $ours, $theirs = $ourEffects, $theirEffects | ForEach-Object { , @($_ | Where-Object Metric -EQ $metric) }
            , (@($metric) + (0..3 | ForEach-Object { "$(Format-Effect $ours[$_]) ($(Format-Effect $theirs[$_]))" }))
        })
    ranks = Format-Markdown (@('Algorithm') + $metrics) 1 @(
        foreach ($k in 0..($ourRanks.Count - 1)) {
            $name = $k -lt 8 ? $ourRanks[$k].Name : "Component $($ourRanks[$k].Name)"
            $cells = $metrics | ForEach-Object { "$(Format-Number $ourRanks[$k].$_ '0.0#') ($(Format-Number $theirRanks[$k].$_ '0.0#'))" }
            , (@($name) + $cells)
        })
}

$text = Get-Content -LiteralPath $Page -Raw
foreach ($name in $sections.Keys) {
    $text = $text -replace "(?s)<!-- $name -->.*<!-- /$name -->", { "<!-- $name -->`n$($sections[$name] -join "`n")`n<!-- /$name -->" }
}
Set-Content -LiteralPath $Page $text -NoNewline

$images = New-Item -ItemType Directory -Force (Join-Path (Split-Path $Page) images)
$programs | Export-PipmPlot "$images/study-sparsity.svg" -StandardForm
$runs | Export-PipmPlot "$images/study-convergence.svg" -Kind Convergence
$runs | Export-PipmPlot "$images/study-condition.svg" -Kind Condition
$runs | Export-PipmPlot "$images/study-scaling.svg" -Kind ScalingCondition
