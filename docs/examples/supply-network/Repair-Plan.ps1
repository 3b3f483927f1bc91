#Requires -Modules Pipm
<#
.SYNOPSIS
Plans deliveries from three depots to five stores, and plans again with the fewest changes when a depot fails.
docs/users/replanning.md walks through it.
#>
param([string] $Folder = $PSScriptRoot, [string] $PlanPath = 'plan.csv')

$lanes = Import-Csv "$Folder/lanes.csv"
$depots = Import-Csv "$Folder/depots.csv"
$stores = Import-Csv "$Folder/stores.csv"

$network = New-LinearProgram -Name network -Sense Minimize |
    Add-PipmVariable ship -From $lanes -Key Depot, Store -Cost Cost |
    Add-PipmConstraint capacity 'ship[Depot,*] <= Capacity' -From $depots -Key Depot |
    Add-PipmConstraint demand 'ship[*,Store] >= Demand' -From $stores -Key Store
$morning = $network | Invoke-InteriorPoint -Vertex

$flooded = $network | Edit-LinearProgram -Name flooded -Rhs @{ 'capacity[river]' = 0 }
$repaired = $flooded | Invoke-InteriorPoint -Vertex -Near $morning
if ($repaired.Status -ne 'Optimal' -or -not ($repaired | Test-PipmSolution)) { throw 'There is no plan to send out.' }
$repaired | Get-PipmVariable ship -NonZero | Select-Object Name, Depot, Store, Value | Export-Csv $PlanPath
$morning, $repaired
