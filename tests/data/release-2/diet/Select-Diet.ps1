#Requires -Modules Pipm
<#
.SYNOPSIS
Finds the cheapest day's food, in portions of 100 g, that keeps each nutrient within its range. The figures are only an example.
#>
param([string] $Folder = $PSScriptRoot, [string] $PlanPath = 'plan.csv')

$foods = Import-Csv "$Folder/foods.csv"
$nutrients = Import-Csv "$Folder/nutrients.csv"
$content = Import-Csv "$Folder/content.csv"

$result = New-LinearProgram -Name diet -Sense Minimize |
    Add-PipmVariable buy -From $foods -Key Food -Cost Price -UpperBound Most |
    Add-PipmConstraint need 'Minimum <= Amount * buy[*] <= Maximum' -From $nutrients -Key Nutrient -With $content |
    Invoke-InteriorPoint -Vertex
if ($result.Status -ne 'Optimal') { throw 'There is no plan to send out.' }
$result | Get-PipmVariable buy -NonZero | Select-Object Name, Food, Value | Export-Csv $PlanPath
$result
