#Requires -Modules Pipm
param([string] $Workbook = 'network.xlsx', [string] $PlanPath = 'shipments.xlsx')

$lanes = Import-PipmTable $Workbook -Sheet costs -Across Store -Value Cost
New-LinearProgram -Name network -Sense Minimize |
    Add-PipmVariable ship -From $lanes -Key Depot, Store -Cost Cost |
    Add-PipmConstraint capacity 'ship[Depot,*] <= Capacity' -From (Import-PipmTable $Workbook -Sheet depots) -Key Depot |
    Add-PipmConstraint demand 'ship[*,Store] >= Demand' -From (Import-PipmTable $Workbook -Sheet stores) -Key Store |
    Invoke-InteriorPoint -Vertex | Export-PipmReport $PlanPath
