#Requires -Version 7.6
<#
.SYNOPSIS
Times a schedule whose members come from a join, under rules with conditions and a window, and again at ten times the size.
.DESCRIPTION
Each job may start in each slot, so the members are their product. Each time is the median of some runs after a first one, and
memory is what one run allocates. Build the module first.
.EXAMPLE
dotnet pwsh tests/Pipm.Benchmarks/Measure-TableJoin.ps1
#>
[CmdletBinding()]
param(
    [ValidateRange(20, 100000)]
    [int] $Jobs = 100,

    # The larger schedule has ten times as many, which is where trying each member for each row would show.
    [ValidateRange(10, 100000)]
    [int] $Slots = 1000,

    [ValidateRange(1, 100)]
    [int] $Runs = 3
)

Set-StrictMode -Version Latest
$ErrorActionPreference = $WarningPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../../Pipm.psd1"

$random = [Random]::new(1)
$jobRows = 1..$Jobs | ForEach-Object {
    [pscustomobject]@{ Job = "j$_"; Line = "l$($_ % 10)"; Length = $random.Next(1, 6); Power = $random.Next(1, 9) }
}
$lineRows = 0..9 | ForEach-Object { [pscustomobject]@{ Line = "l$_"; Capacity = 20 } }

function New-Schedule([int] $Count) {
    $slotRows = @{ Slot = 1..$Count }
    $running = '.Power * start[*,* where .Line = Line and .Slot <= Slot and Slot < .Slot + .Length] <= Capacity'
    New-LinearProgram -Sense Minimize |
        Add-PipmVariable start -From $jobRows, $slotRows -Key Job, Slot -Cost 'Slot * Power' |
        Add-PipmConstraint power $running -From $lineRows, $slotRows -Key Line, Slot |
        Add-PipmConstraint rest 'start[Job,Slot-2..Slot] <= 1' -From $jobRows, $slotRows -Key Job, Slot
}

$small, $large = foreach ($count in $Slots, (10 * $Slots)) {
    $samples = foreach ($run in 0..$Runs) {
        $program = $null
        [GC]::Collect()
        $allocated = [GC]::GetTotalAllocatedBytes($true)
        $clock = [Diagnostics.Stopwatch]::StartNew()
        $program = New-Schedule $count
        [pscustomobject]@{ Seconds = $clock.Elapsed.TotalSeconds; Bytes = [GC]::GetTotalAllocatedBytes($true) - $allocated }
    }
    $median = ($samples[1..$Runs] | Sort-Object Seconds)[[Math]::Floor($Runs / 2)]
    [pscustomobject]@{
        Members = $program.Columns; Rows = $program.Rows; Nonzeros = $program.Nonzeros
        Seconds = $median.Seconds; Megabytes = $median.Bytes / 1MB
    }
}

$small, $large | Format-Table
'Ten times the members take {0:0.0} times the time and {1:0.0} times the memory.' -f
    ($large.Seconds / $small.Seconds), ($large.Megabytes / $small.Megabytes)
