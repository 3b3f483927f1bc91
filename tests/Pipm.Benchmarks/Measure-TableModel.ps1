#Requires -Version 7.6
<#
.SYNOPSIS
Times a production plan that is built from CSV files: by the table cmdlets, and by pasting cells into LP text.
.DESCRIPTION
Each time is the median of some runs after a first one, and includes Import-Csv. Memory is what one run allocates.
The table cmdlets are measured again on ten times the products. Build the module first.
.EXAMPLE
dotnet pwsh tests/Pipm.Benchmarks/Measure-TableModel.ps1
#>
[CmdletBinding()]
param(
    [ValidateRange(1, 100000)]
    [int] $Products = 500,

    [ValidateRange(2, 1000)]
    [int] $Weeks = 52,

    [ValidateRange(1, 100)]
    [int] $Runs = 5
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../../Pipm.psd1"

function Write-Tables([string] $Folder, [int] $Count) {
    $random = [Random]::new(1)
    $demand = foreach ($product in 1..$Count) {
        foreach ($week in 1..$Weeks) { "p$product,$week,$($random.Next(100)),$($random.Next(20, 60)).5,0.$($random.Next(1, 9))" }
    }
    [IO.File]::WriteAllLines("$Folder/demand.csv", [string[]] (@('Product,Week,Demand,MakeCost,HoldCost') + $demand))
    Set-Content "$Folder/products.csv" (@('Product,Hours') + (1..$Count).ForEach{ "p$_,$($random.Next(1, 3)).5" })
    Set-Content "$Folder/weeks.csv" (@('Week,Available') + (1..$Weeks).ForEach{ "$_,$(130 * $Count)" })
}

function New-PlanFromTables([string] $Folder) {
    $demand = Import-Csv "$Folder/demand.csv"
    $productRows = Import-Csv "$Folder/products.csv"
    $weekRows = Import-Csv "$Folder/weeks.csv"
    $balance = 'make[Product,Week] + stock[Product,Week-1] - stock[Product,Week] = Demand'
    New-LinearProgram -Sense Minimize |
        Add-PipmVariable make -From $demand -Key Product, Week -Cost MakeCost |
        Add-PipmVariable stock -From $demand -Key Product, Week -Cost HoldCost |
        Add-PipmConstraint balance $balance -From $demand -Key Product, Week |
        Add-PipmConstraint hours 'Hours * make[*,Week] <= Available' -From $weekRows -Key Week -With $productRows
}

# The text route at its quickest: foreach statements, and no search of one table for each row of another.
function New-PlanFromText([string] $Folder) {
    $demand = Import-Csv "$Folder/demand.csv"
    $productRows = Import-Csv "$Folder/products.csv"
    $weekRows = Import-Csv "$Folder/weeks.csv"
    $cost = foreach ($row in $demand) {
        "$($row.MakeCost) make_$($row.Product)_$($row.Week) + $($row.HoldCost) stock_$($row.Product)_$($row.Week)"
    }
    $limits = @(
        foreach ($row in $demand) {
            $key = "$($row.Product)_$($row.Week)"
            $before = $row.Week -eq '1' ? '' : "+ stock_$($row.Product)_$($row.Week - 1)"
            "balance_${key}: make_$key $before - stock_$key = $($row.Demand)"
        }
        foreach ($week in $weekRows) {
            $terms = foreach ($product in $productRows) { "$($product.Hours) make_$($product.Product)_$($week.Week)" }
            "hours_$($week.Week): $($terms -join ' + ') <= $($week.Available)"
        }
    )
    New-LinearProgram -Minimize ($cost -join ' + ') -SubjectTo $limits
}

function Measure-Route([string] $Route, [string] $Folder, [int] $Count) {
    $samples = foreach ($run in 0..$Runs) {
        $program = $null
        [GC]::Collect()
        $allocated = [GC]::GetTotalAllocatedBytes($true)
        $clock = [Diagnostics.Stopwatch]::StartNew()
        $program = & "New-PlanFrom$Route" $Folder
        [pscustomobject]@{ Seconds = $clock.Elapsed.TotalSeconds; Bytes = [GC]::GetTotalAllocatedBytes($true) - $allocated }
    }
    $median = ($samples[1..$Runs] | Sort-Object Seconds)[[Math]::Floor($Runs / 2)]
    [pscustomobject]@{
        Route = $Route; Products = $Count; Rows = $program.Rows; Nonzeros = $program.Nonzeros
        FirstSeconds = $samples[0].Seconds; Seconds = $median.Seconds; Megabytes = $median.Bytes / 1MB
    }
}

$folder = (New-Item (Join-Path ([IO.Path]::GetTempPath()) "pipm-tables-$(New-Guid)") -ItemType Directory).FullName
try {
    Write-Tables $folder $Products
    $text = Measure-Route Text $folder $Products
    $tables = Measure-Route Tables $folder $Products
    $optima = (New-PlanFromText $folder), (New-PlanFromTables $folder) | Invoke-InteriorPoint | ForEach-Object Objective
    if (-not ([Math]::Abs($optima[0] - $optima[1]) -le 1e-7 * [Math]::Abs($optima[0]))) { throw "The two routes give other optima: $optima." }

    Write-Tables $folder (10 * $Products)
    $large = Measure-Route Tables $folder (10 * $Products)
}
finally { Remove-Item $folder -Recurse }

$text, $tables, $large | Format-Table
'The table cmdlets take {0:0.00} times the time of the text route.' -f ($tables.Seconds / $text.Seconds)
'Ten times the rows take {0:0.0} times the time and {1:0.0} times the memory.' -f
    ($large.Seconds / $tables.Seconds), ($large.Megabytes / $tables.Megabytes)
