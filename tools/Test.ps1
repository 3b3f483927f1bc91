# The Test task. Every stage runs even when an earlier one fails, so that one run shows all that is wrong.

function Test-Project([switch] $Slow) {
    $tally = @{ Passed = 0; Failed = 0; Skipped = 0 }
    $reports = "$Root/artifacts/test"
    if (Test-Path -LiteralPath $reports) { Remove-Item -LiteralPath $reports -Recurse }
    $null = [System.IO.Directory]::CreateDirectory($reports)

    # An up-to-date build would skip the analyzers.
    Invoke-Stage 'Analyzers' $tally { Build-Project Pipm.sln '-p:Lint=true', '--no-incremental' }
    Invoke-Stage 'Formatting' $tally { Invoke-Native dotnet format "$Root/Pipm.sln" --verify-no-changes --no-restore }
    Invoke-Stage 'Scripts' $tally { Test-Script }
    Invoke-Stage 'Unit tests' $tally { Invoke-UnitTest "$reports/unit.xml" $tally }
    Invoke-Stage 'Pester' $tally { Invoke-PesterTest "$reports/pester.json" $tally -Slow:$Slow }

    if ($tally.Skipped) { Write-Host "$($tally.Skipped) skipped" }
    Write-Host "$($tally.Passed) passed, $($tally.Failed) failed"
    exit [int]($tally.Failed -gt 0)
}

# A stage that breaks without counting a failed test of its own counts as one failure.
function Invoke-Stage([string] $Name, [hashtable] $Tally, [scriptblock] $Body) {
    Write-Host "== $Name"
    $failedBefore = $Tally.Failed
    try { & $Body }
    catch {
        Write-Host "$Name failed: $_" -ForegroundColor Red
        if ($Tally.Failed -eq $failedBefore) { $Tally.Failed++ }
    }
}

# PSScriptAnalyzer comes from the PowerShell Gallery, which the tests must not need. Without it, scripts are only parsed.
function Test-Script {
    $files = @(Get-ChildItem -LiteralPath $Root -File) + @(Get-ChildItem -LiteralPath "$Root/tools", "$Root/tests", "$Root/docs" -File -Recurse)
    $scripts = ($files | Where-Object Extension -In '.ps1', '.psm1', '.psd1').FullName
    $faults = @($scripts | ForEach-Object { Find-SyntaxError $_ })
    if (Get-Module PSScriptAnalyzer -ListAvailable) { $faults += @($scripts | ForEach-Object { Find-AnalyzerError $_ }) }
    else { Write-Host 'PSScriptAnalyzer is not installed, so the scripts were only parsed.' }
    if ($faults) { throw ($faults -join "`n") }
}

function Find-SyntaxError([string] $Path) {
    $errors = $null
    $null = [System.Management.Automation.Language.Parser]::ParseFile($Path, [ref] $null, [ref] $errors)
    $errors | ForEach-Object { "${Path}:$($_.Extent.StartLineNumber): $($_.Message)" }
}

# Warnings are shown but fail nothing, since their rules change with the version that happens to be installed.
function Find-AnalyzerError([string] $Path) {
    # A build script talks to the host, and Pester's blocks share variables in a way that the analyzer cannot follow.
    $unsuited = 'PSAvoidUsingWriteHost', 'PSUseDeclaredVarsMoreThanAssignments', 'PSUseShouldProcessForStateChangingFunctions'
    foreach ($finding in Invoke-ScriptAnalyzer -Path ([WildcardPattern]::Escape($Path)) -Severity Error, Warning -ExcludeRule $unsuited) {
        $text = "${Path}:$($finding.Line): $($finding.RuleName): $($finding.Message)"
        if ($finding.Severity -eq 'Error') { $text } else { Write-Warning $text }
    }
}

function Invoke-UnitTest([string] $Report, [hashtable] $Tally) {
    Build-Project tests/Pipm.Core.Tests
    try { Invoke-Native dotnet "$(Get-OutputFolder tests/Pipm.Core.Tests)/Pipm.Core.Tests.dll" -noLogo -result-xml $Report }
    finally {
        $counts = ([xml](Get-Content -LiteralPath $Report -Raw)).assemblies.assembly
        'Passed', 'Failed', 'Skipped' | ForEach-Object { $Tally[$_] += [int] $counts.$_ }
    }
}

# In a new shell, because this one may hold an older build, and an assembly cannot be unloaded.
function Invoke-PesterTest([string] $Report, [hashtable] $Tally, [switch] $Slow) {
    Build-Module
    try { Invoke-Native "$Root/tools/Invoke-Shell.ps1" '-File' "$Root/tests/Pester/Invoke-Suite.ps1" '-CountPath' $Report "-Slow:`$$Slow" }
    finally {
        $counts = Get-Content -LiteralPath $Report -Raw | ConvertFrom-Json
        'Passed', 'Failed', 'Skipped' | ForEach-Object { $Tally[$_] += $counts.$_ }
    }
}
