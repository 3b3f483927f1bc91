#Requires -Version 7.6
<#
.SYNOPSIS
Times Import-PipmTable beside Import-Csv, and the writing of a plan as a workbook at one, two and four times some rows.
.DESCRIPTION
Each time is the median of some runs after a first one. Memory is what one run allocates. With -Overflow, a family of more
rows than a sheet holds is also written and read back. Build the module first.
.EXAMPLE
dotnet pwsh tests/Pipm.Benchmarks/Measure-Workbook.ps1 -Overflow
#>
[CmdletBinding()]
param(
    [ValidateRange(400, 1000000)]
    [int] $Rows = 200000,

    [ValidateRange(1, 100)]
    [int] $Runs = 5,

    [switch] $Overflow
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../../Pipm.psd1"

$weeks = 50

function Write-Table([string] $Path, [int] $Count) {
    $random = [Random]::new(1)
    $lines = for ($row = 0; $row -lt $Count; $row++) {
        "p$([Math]::Floor($row / $weeks)),$($row % $weeks + 1),$($random.Next(100)),$($random.Next(20, 60)).5,0.$($random.Next(1, 9))"
    }
    [IO.File]::WriteAllLines($Path, [string[]] (@('Product,Week,Demand,MakeCost,HoldCost') + $lines))
}

function Get-Plan([string] $Path, [int] $Count) {
    Write-Table $Path $Count
    New-LinearProgram -Sense Minimize |
        Add-PipmVariable make -From (Import-PipmTable $Path) -Key Product, Week -Cost MakeCost -LowerBound Demand |
        Invoke-InteriorPoint
}

# The tasks take turns, so that a change in the machine's load meets them all.
function Measure-Task([int] $Count, [System.Collections.IDictionary] $Tasks) {
    $samples = foreach ($run in 0..$Runs) {
        foreach ($task in $Tasks.Keys) {
            $kept = $null
            [GC]::Collect()
            $allocated = [GC]::GetTotalAllocatedBytes($true)
            $clock = [Diagnostics.Stopwatch]::StartNew()
            $kept = & $Tasks[$task]
            [pscustomobject]@{ Task = $task; Seconds = $clock.Elapsed.TotalSeconds; Bytes = [GC]::GetTotalAllocatedBytes($true) - $allocated }
            if ($kept -and $kept.Count -ne $Count) { throw "$task gave $($kept.Count) rows of $Count." }
        }
    }
    foreach ($task in $Tasks.Keys) {
        $first, $later = $samples.Where{ $_.Task -eq $task }
        $median = @($later | Sort-Object Seconds)[[Math]::Floor($Runs / 2)]
        [pscustomobject]@{ Task = $task; Rows = $Count; FirstSeconds = $first.Seconds; Seconds = $median.Seconds; Megabytes = $median.Bytes / 1MB }
    }
}

$folder = (New-Item (Join-Path ([IO.Path]::GetTempPath()) "pipm-workbook-$(New-Guid)") -ItemType Directory).FullName
$csv, $workbook = "$folder/demand.csv", "$folder/plan.xlsx"
try {
    Write-Table $csv $Rows
    $theirs, $ours = Measure-Task $Rows ([ordered]@{ 'Import-Csv' = { Import-Csv $csv }; 'Import-PipmTable' = { Import-PipmTable $csv } })
    $written = foreach ($count in ($Rows / 4), ($Rows / 2), $Rows) {
        $plan = Get-Plan $csv $count
        Measure-Task $count @{ 'Export-PipmReport xlsx' = { $plan | Export-PipmReport $workbook } }
    }
    $read = Measure-Task $Rows @{ 'Import-PipmTable xlsx' = { Import-PipmTable $workbook -Sheet make } }

    @($theirs, $ours) + $written + $read | Format-Table
    'Import-PipmTable takes {0:0.00} times the time of Import-Csv.' -f ($ours.Seconds / $theirs.Seconds)
    'Four times the rows are written in {0:0.0} times the time and {1:0.0} times the memory.' -f
        ($written[2].Seconds / $written[0].Seconds), ($written[2].Megabytes / $written[0].Megabytes)

    if ($Overflow) {
        Get-Plan $csv 1050000 | Export-PipmReport $workbook
        'Of 1050000 rows, {0} are on the second sheet, and {1} come back under the name of the first.' -f
            ('make (2)', 'make').ForEach{ (Import-PipmTable $workbook -Sheet $_ | Measure-Object).Count }[0, 1]
    }
}
finally { Remove-Item $folder -Recurse }
