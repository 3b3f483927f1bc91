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

function Test-Script {
    $files = @(Get-ChildItem -LiteralPath $Root -File) + @(Get-ChildItem -LiteralPath "$Root/tools", "$Root/tests", "$Root/docs" -File -Recurse)
    $faults = foreach ($file in $files | Where-Object Extension -In '.ps1', '.psm1', '.psd1') {
        $errors = $null
        $null = [System.Management.Automation.Language.Parser]::ParseFile($file.FullName, [ref] $null, [ref] $errors)
        $errors | ForEach-Object { "$($file.FullName):$($_.Extent.StartLineNumber): $($_.Message)" }
    }
    if ($faults) { throw ($faults -join "`n") }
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
