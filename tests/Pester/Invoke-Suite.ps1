#Requires -Version 7.6
<#
.SYNOPSIS
Runs Pester suites against the built module, and exits with 1 when any test fails.
.EXAMPLE
dotnet pwsh tests/Pester/Invoke-Suite.ps1 Solve
#>
[CmdletBinding()]
param(
    # The suites to run, without '.Tests.ps1'. Wildcards work.
    [string[]] $Name = '*',

    # Run only the tests whose full name matches this wildcard.
    [string] $Test,

    # Also run the tests tagged Slow.
    [switch] $Slow,

    # A file to receive the counts as JSON.
    [string] $CountPath
)

$ErrorActionPreference = 'Stop'

$project = "$PSScriptRoot/Pester.proj"
$version = ([xml](Get-Content -LiteralPath $project -Raw)).Project.PropertyGroup.PesterVersion
$packages = (dotnet nuget locals global-packages --list --force-english-output) -replace '^.*?global-packages: '
$manifest = Join-Path $packages "pester/$version/tools/Pester.psd1"
if (-not (Test-Path -LiteralPath $manifest)) { dotnet restore $project --verbosity quiet }
Import-Module $manifest

$configuration = New-PesterConfiguration
$configuration.Run.Path = @($Name | ForEach-Object { "$PSScriptRoot/$_.Tests.ps1" })
$configuration.Run.PassThru = $true
if ($Test) { $configuration.Filter.FullName = $Test }
if (-not $Slow) { $configuration.Filter.ExcludeTag = 'Slow' }

# The suites see errors as a user's shell does.
$ErrorActionPreference = 'Continue'
$run = Invoke-Pester -Configuration $configuration
if (-not $run) { exit 1 }

$failed = $run.FailedCount + $run.FailedBlocksCount + $run.FailedContainersCount
if ($CountPath) {
    @{ Passed = $run.PassedCount; Failed = $failed; Skipped = $run.SkippedCount } | ConvertTo-Json | Set-Content -LiteralPath $CountPath
}
exit [int]($failed -gt 0)
