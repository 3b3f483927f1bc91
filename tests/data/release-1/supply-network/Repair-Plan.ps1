#Requires -Modules Pipm
<#
.SYNOPSIS
Plans deliveries from three depots to five stores, repairs the plan when a depot fails, and explains a demand that
cannot be met. docs/replanning.md walks through it.
#>
param(
    # The folder with depots.csv, stores.csv and lanes.csv.
    [string] $Folder = $PSScriptRoot,

    # The CSV file that receives the repaired plan.
    [string] $PlanPath = 'plan.csv'
)

$depots = Import-Csv "$Folder/depots.csv"
$stores = Import-Csv "$Folder/stores.csv"
$lanes = Import-Csv "$Folder/lanes.csv" | Select-Object *, @{ Name = 'Name'; Expression = { "$($_.Depot)_$($_.Store)" } }

$cost = $lanes.ForEach{ "$($_.Cost) $($_.Name)" } -join ' + '
$limits = @(
    foreach ($depot in $depots) {
        $out = $lanes | Where-Object Depot -EQ $depot.Depot
        "capacity_$($depot.Depot): $($out.Name -join ' + ') <= $($depot.Capacity)"
    }
    foreach ($store in $stores) {
        $in = $lanes | Where-Object Store -EQ $store.Store
        "demand_$($store.Store): $($in.Name -join ' + ') >= $($store.Demand)"
    }
)
$network = New-LinearProgram -Name network -Minimize $cost -SubjectTo $limits
$morning = $network | Invoke-InteriorPoint
$morning
$morning | Get-PipmConstraint capacity_*

$flooded = $network | Edit-LinearProgram -Name flooded -Rhs @{ capacity_river = 0 }
$repaired = $flooded | Invoke-InteriorPoint -WarmStart $morning
if ($repaired.Status -ne 'Optimal' -or -not ($repaired | Test-PipmSolution)) { throw 'There is no plan to send out.' }
$repaired | Get-PipmVariable | Where-Object Value -GT 0.001 |
    Select-Object Name, @{ Name = 'Pallets'; Expression = { [Math]::Round($_.Value, 3) } } | Export-Csv $PlanPath
$repaired

$rush = $flooded | Edit-LinearProgram -Name rush -Rhs @{ demand_elm = 240 } | Invoke-InteriorPoint -WarmStart $repaired
$rush | Get-PipmConstraint -Conflict

$network, $flooded | Measure-PipmSensitivity -Perturbation 0.1
