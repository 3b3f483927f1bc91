#Requires -Modules Pipm
<#
.SYNOPSIS
Plans four weeks of production and stock, and then a plan that still fits when two products a week take 10% longer.
#>
param([string] $Folder = $PSScriptRoot, [string] $PlanPath = 'plan.csv')

$demand = Import-Csv "$Folder/demand.csv"
$weeks = Import-Csv "$Folder/weeks.csv"
$products = Import-Csv "$Folder/products.csv"

$factory = New-LinearProgram -Name factory -Sense Minimize |
    Add-PipmVariable make -From $demand, $products -Key Product, Week -Cost MakeCost |
    Add-PipmVariable stock -From $demand -Key Product, Week -Cost HoldCost |
    Add-PipmConstraint balance 'make[Product,Week] + stock[Product,Week-1] - stock[Product,Week] = Demand' -From $demand -Key Product, Week |
    Add-PipmConstraint hours '.Hours * make[*,Week] <= Available' -From $weeks -Key Week
$ordinary = $factory | Invoke-InteriorPoint -Vertex
$robust = $factory | ConvertTo-RobustProgram -Uncertainty 0.1 -Budget 2 -Constraint hours | Invoke-InteriorPoint -Vertex
if ($robust.Status -ne 'Optimal') { throw 'There is no plan to send out.' }
$robust | Get-PipmVariable make, stock -NonZero | Select-Object Name, Product, Week, Value | Export-Csv $PlanPath
$ordinary, $robust
