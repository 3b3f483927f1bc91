#Requires -Modules Pipm
<#
.SYNOPSIS
Makes a week's roster that repeats: first the fewest unfilled shifts, then the least pay.
#>
param([string] $Folder = $PSScriptRoot, [string] $PlanPath = 'plan.csv')

$staff = Import-Csv "$Folder/staff.csv"    # Person, Pay, MostShifts
$needs = Import-Csv "$Folder/needs.csv"    # Day, Shift, Need, Factor
$leave = Import-Csv "$Folder/leave.csv"    # Person, Day
$days = @{ Day = $needs.Day }

$result = New-LinearProgram -Name roster -Sense Minimize |
    Add-PipmVariable work -From $staff, $needs -Key Person, Day, Shift -Cost 'Pay * Factor' -Binary |
    Add-PipmConstraint cover 'work[*,Day,Shift] >= Need' -From $needs -Key Day, Shift -Soft |
    Add-PipmConstraint daily 'work[Person,Day,*] <= 1' -From $staff, $days -Key Person, Day |
    Add-PipmConstraint weekly 'work[Person,*,*] <= MostShifts' -From $staff -Key Person |
    Add-PipmConstraint rest "work[Person,Day-1,'late'] + work[Person,Day,'early'] <= 1" -From $staff, $days -Key Person, Day -Cyclic Day |
    Add-PipmConstraint run 'work[Person,Day-3..Day,*] <= 3' -From $staff, $days -Key Person, Day -Cyclic Day |
    Add-PipmConstraint away 'work[Person,Day,*] = 0' -From $leave -Key Person, Day -Expect LeftOut |
    Add-PipmObjective unfilled -Minimize 'cover_short[*,*]' |
    Invoke-InteriorPoint -TimeLimit 60
if (-not $result.IsFeasible) { throw 'There is no plan to send out.' }
$result | Get-PipmVariable work -NonZero | Select-Object Name, Person, Day, Shift, Value | Export-Csv $PlanPath
$result
