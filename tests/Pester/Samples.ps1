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

function Get-Solved([Parameter(ValueFromPipeline)] $Program) {
    process { Invoke-InteriorPoint $Program -WarningAction Ignore -ErrorAction Stop }
}

# Doubles as text that differs whenever a bit does.
function Get-Bits([double[]] $Value) {
    $Value.ForEach{ [BitConverter]::DoubleToInt64Bits($_) } -join ' '
}

function Invoke-NewShell([scriptblock] $Script, [object[]] $ArgumentList) {
    Start-Job $Script -ArgumentList $ArgumentList | Receive-Job -Wait -AutoRemoveJob -ErrorAction Stop
}
