#Requires -Modules Pipm
<#
.SYNOPSIS
Plans a workshop's week when the machine hours of each product are uncertain, and counts by simulation how often each
plan overruns. docs/users/cones.md walks through it.
#>
param([string] $Folder = $PSScriptRoot)

$products = Import-Csv "$Folder/products.csv"
$workshop = New-LinearProgram -Name nominal -Sense Maximize |
    Add-PipmVariable make -From $products -Key Product -Cost Profit |
    Add-PipmConstraint timber '.Timber * make[*] <= 900' |
    Add-PipmConstraint machine '.Hours * make[*] <= 400'
$nominal = $workshop | Invoke-InteriorPoint

$robust = $workshop | Add-PipmVariable spread |
    Add-PipmConstraint risk 'Deviation * make[Product] >= 0' -From $products -Key Product |
    Edit-LinearProgram -Name robust -Cone spread, risk -Coefficient @{ machine = @{ spread = 2 } } | Invoke-InteriorPoint

# Each simulated week draws the machine times from their normal distributions.
$random = [Random]::new(1)
function Get-Normal([double] $Mean, [double] $Deviation) {
    $Mean + $Deviation * [Math]::Sqrt(-2 * [Math]::Log(1 - $random.NextDouble())) * [Math]::Cos(2 * [Math]::PI * $random.NextDouble())
}
$weeks = foreach ($week in 1..2000) { , $products.ForEach{ Get-Normal $_.Hours $_.Deviation } }
foreach ($plan in $nominal, $robust) {
    $chairs, $tables, $shelves = ($plan | Get-PipmVariable make).Value
    $overruns = $weeks.Where{ $_[0] * $chairs + $_[1] * $tables + $_[2] * $shelves -gt 400 }
    [pscustomobject]@{ Problem = $plan.Problem; Profit = $plan.Objective; OverrunShare = $overruns.Count / $weeks.Count }
}
