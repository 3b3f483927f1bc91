#Requires -Modules Pipm
<#
.SYNOPSIS
Picks at most three assets that return 5.5% with the least variance. Each that is picked gets at least its least share.
#>
param([string] $Folder = $PSScriptRoot, [string] $PlanPath = 'plan.csv')

$assets = Import-Csv "$Folder/assets.csv"            # Asset, Return, Least
$covariance = Import-Csv "$Folder/covariance.csv"    # A, B, Covariance

$result = New-LinearProgram -Name few -Sense Minimize |
    Add-PipmVariable hold -From $assets -Key Asset -UpperBound 1 -MinimumLot Least |
    Add-PipmVariable pick -From $assets -Key Asset -Binary |
    Add-PipmConstraint picked 'hold[Asset] <= 0' -If 'pick[Asset] = 0' -From $assets -Key Asset |
    Add-PipmConstraint few 'pick[*] <= 3' |
    Add-PipmConstraint budget 'hold[*] = 1' |
    Add-PipmConstraint earn '.Return * hold[*] >= 5.5' |
    Add-PipmObjective variance -Minimize 'Covariance * hold[A] * hold[B]' -From $covariance |
    Invoke-InteriorPoint
if ($result.Status -ne 'Optimal') { throw 'There is no plan to send out.' }
$result | Get-PipmVariable hold -NonZero | Select-Object Name, Asset, Value | Export-Csv $PlanPath
$result
