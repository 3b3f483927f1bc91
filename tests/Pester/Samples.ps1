# Small programs with known answers, shared by the suites of the shell's side.

Import-Module "$PSScriptRoot/../../Pipm.psd1"

$Manifest = Convert-Path "$PSScriptRoot/../../Pipm.psd1"
$Bakery = Convert-Path "$PSScriptRoot/../../docs/examples/bakery.mps"

# Its optimum is 13 at x = 3, y = 1, where labour is worth 2.5 and steel 0.5.
function New-Plan {
    New-LinearProgram -Name plan -Maximize '3 x + 4 y' -SubjectTo 'labour: x + y <= 4', 'steel: x + 3 y <= 6', 'power: 2 x + y <= 9'
}

function New-Clash {
    New-LinearProgram -Name clash -Minimize 'x + y + z' -SubjectTo 'few: x + y <= 1', 'idle: z <= 7', 'many: 2 x + 2 y >= 6'
}

function New-Endless {
    New-LinearProgram -Name endless -Maximize 'x + y' -SubjectTo 'lead: y - x <= 1' -Bounds 'y <= 5'
}

# Its optimum is 5.
function New-Distance {
    New-LinearProgram -Name distance -Minimize 't' -SubjectTo 'east: x >= 3', 'north: y >= 4' -Cone t, x, y
}

# Its optimum is 0.75 at 0.75 and 0.25, where the limit on spread does not bind.
function New-Portfolio {
    $assets = @{ Asset = 'bonds'; Risk = 1 }, @{ Asset = 'a,b'; Risk = 3 }
    New-LinearProgram -Name portfolio -Sense Minimize |
        Add-PipmVariable hold -From $assets -Key Asset -SquareCost Risk |
        Add-PipmConstraint budget 'hold[*] = 1' |
        Add-PipmConstraint spread 'hold[*]^2 <= 0.7'
}

function Get-Solved([Parameter(ValueFromPipeline)] $Program) {
    process { Invoke-InteriorPoint $Program -WarningAction Ignore -ErrorAction Stop }
}

# The culture in which the manual's output was made. Format-Table's decimals are the system's choice: two on Windows, else three.
function Get-ManualCulture {
    $culture = [cultureinfo]::new('en-US', $false)
    $culture.NumberFormat.NumberDecimalDigits = 3
    $culture
}

# Doubles as text that differs whenever a bit does.
function Get-Bits([double[]] $Value) {
    $Value.ForEach{ [BitConverter]::DoubleToInt64Bits($_) } -join ' '
}

# Runs a script in a shell that has not loaded Pipm. Arguments and output travel as Clixml.
function Invoke-NewShell([scriptblock] $Script, [object[]] $ArgumentList) {
    $file = "$TestDrive/$(New-Guid)"
    $ArgumentList | Export-Clixml "$file.in"
    Set-Content "$file.ps1" "`$ErrorActionPreference = 'Stop'; `$given = @(Import-Clixml `$args[0]); & { $Script } @given | Export-Clixml `$args[1]"
    & "$PSScriptRoot/../../tools/Invoke-Shell.ps1" '-File' "$file.ps1" "$file.in" "$file.out" | Out-Host
    $LASTEXITCODE | Should -Be 0
    Import-Clixml "$file.out"
}

# PowerShell as a .NET tool can start jobs only where its launcher runs.
function Skip-WithoutJobs {
    $runs = try { "$(& "$PSHOME/pwsh" -Version 2>&1)" -like 'PowerShell*' } catch { $false }
    if (-not $runs -and $env:CI -ne 'true') { Set-ItResult -Skipped -Because 'this PowerShell cannot start jobs' }
}
