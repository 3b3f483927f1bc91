#Requires -Modules Pipm
<#
.SYNOPSIS
Gives each task to one asset of its kind: first the most urgent work, then the least cost. Plans again when a crane fails.
#>
param([string] $Folder = $PSScriptRoot, [string] $PlanPath = 'plan.csv')

$assets = Import-Csv "$Folder/assets.csv"    # Asset, Kind, Shift, Rate, Callout
$tasks = Import-Csv "$Folder/tasks.csv"      # Task, Kind, Hours, Urgency

# The two tables are joined on Kind, so an asset is offered only the tasks that it can do.
$dispatch = New-LinearProgram -Name dispatch -Sense Minimize |
    Add-PipmVariable send -From $assets -Key Asset -Cost Callout -Binary |
    Add-PipmVariable give -From $assets, $tasks -Key Asset, Task -Cost 'Rate * Hours' -Binary |
    Add-PipmConstraint once 'give[*,Task] <= 1' -From $tasks -Key Task |
    Add-PipmConstraint shift '.Hours * give[Asset,*] <= Shift * send[Asset]' -From $assets -Key Asset |
    Add-PipmObjective urgency -Maximize '.Urgency * give[*,*]'
$morning = $dispatch | Invoke-InteriorPoint

# Each order that is given or withdrawn costs 50, so crews are moved only where that pays.
$failed = $dispatch | Edit-LinearProgram -Name failed -UpperBound @{ 'send[crane 2]' = 0 }
$noon = $failed | Invoke-InteriorPoint -Near $morning -ChangeCost 50 -Keep give
if ($noon.Status -ne 'Optimal' -or -not ($noon | Test-PipmSolution)) { throw 'There is no plan to send out.' }
$noon | Get-PipmVariable give -NonZero | Select-Object Name, Asset, Task, Value | Export-Csv $PlanPath
$morning, $noon
