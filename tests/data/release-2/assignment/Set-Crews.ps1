#Requires -Modules Pipm
<#
.SYNOPSIS
Gives each job to one crew, so that the work takes the fewest hours.
#>
param([string] $Folder = $PSScriptRoot, [string] $PlanPath = 'plan.csv')

$result = New-LinearProgram -Name assignment -Sense Minimize |
    Add-PipmVariable give -From (Import-Csv "$Folder/offers.csv") -Key Crew, Job -Cost Hours |
    Add-PipmConstraint done 'give[*,Job] = 1' -From (Import-Csv "$Folder/jobs.csv") -Key Job |
    Add-PipmConstraint load 'give[Crew,*] <= MostJobs' -From (Import-Csv "$Folder/crews.csv") -Key Crew |
    Invoke-InteriorPoint -Vertex
if ($result.Status -ne 'Optimal') { throw 'There is no plan to send out.' }
$result | Get-PipmVariable give -NonZero | Select-Object Name, Crew, Job, Value | Export-Csv $PlanPath
$result
