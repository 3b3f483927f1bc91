#Requires -Modules Pipm
<#
.SYNOPSIS
Plans a workshop's week when the machine hours of each product are uncertain, and counts by simulation how often each
plan overruns. docs/cones.md walks through it.
#>
$profit = '32 chairs + 75 tables + 50 shelves'
$timber = 'timber: 2 chairs + 7 tables + 4 shelves <= 900'
$nominal = New-LinearProgram -Name nominal -Maximize $profit -SubjectTo $timber,
    'machine: 1.5 chairs + 3 tables + 2.2 shelves <= 400' | Invoke-InteriorPoint

$robust = New-LinearProgram -Name robust -Maximize $profit -SubjectTo $timber,
    'machine: 1.5 chairs + 3 tables + 2.2 shelves + 2 spread <= 400',
    'chair_risk: 0.1 chairs >= 0',
    'table_risk: 0.6 tables >= 0',
    'shelf_risk: 0.3 shelves >= 0' -Cone spread, chair_risk, table_risk, shelf_risk | Invoke-InteriorPoint
$nominal, $robust
$nominal, $robust | Get-PipmVariable

$nearest = New-LinearProgram -Name nearest -Minimize 'squares' -SubjectTo 'line: x + 2 y = -5' -Bounds 'half = 0.5',
    'x free', 'y free' -RotatedCone squares, half, x, y | Invoke-InteriorPoint
$nearest | Get-PipmVariable

# Each simulated week draws the three machine times from their normal distributions.
$random = [Random]::new(1)
function Get-Normal([double] $Mean, [double] $Deviation) {
    $Mean + $Deviation * [Math]::Sqrt(-2 * [Math]::Log(1 - $random.NextDouble())) * [Math]::Cos(2 * [Math]::PI * $random.NextDouble())
}
$weeks = foreach ($week in 1..2000) { , @((Get-Normal 1.5 0.1), (Get-Normal 3 0.6), (Get-Normal 2.2 0.3)) }
foreach ($plan in $nominal, $robust) {
    $chairs, $tables, $shelves = 'chairs', 'tables', 'shelves' | ForEach-Object { ($plan | Get-PipmVariable $_).Value }
    $overruns = $weeks.Where{ $_[0] * $chairs + $_[1] * $tables + $_[2] * $shelves -gt 400 }
    [pscustomobject]@{ Problem = $plan.Problem; OverrunShare = $overruns.Count / $weeks.Count }
}
