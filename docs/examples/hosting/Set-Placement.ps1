#Requires -Modules Pipm
<#
.SYNOPSIS
Puts each machine on one host at the least rent, with no two machines of a service on the same host.
#>
param([string] $Folder = $PSScriptRoot, [string] $PlanPath = 'plan.csv')

$hosts = Import-Csv "$Folder/hosts.csv"          # Host, HostCores, HostMemory, Rent
$machines = Import-Csv "$Folder/machines.csv"    # Machine, Service, Cores, Memory
$services = @{ Service = $machines.Service }

$result = New-LinearProgram -Name hosting -Sense Minimize |
    Add-PipmVariable on -From $hosts -Key Host -Cost Rent -Binary |
    Add-PipmVariable put -From $machines, $hosts -Key Machine, Host -Binary |
    Add-PipmConstraint placed 'put[Machine,*] = 1' -From $machines -Key Machine |
    Add-PipmConstraint cores '.Cores * put[*,Host] <= HostCores * on[Host]' -From $hosts -Key Host |
    Add-PipmConstraint memory '.Memory * put[*,Host] <= HostMemory * on[Host]' -From $hosts -Key Host |
    Add-PipmConstraint apart 'put[*,Host where .Service = Service] <= on[Host]' -From $services, $hosts -Key Service, Host |
    Invoke-InteriorPoint -TimeLimit 60
if (-not $result.IsFeasible) { throw 'There is no plan to send out.' }
$result | Get-PipmVariable put -NonZero | Select-Object Name, Machine, Host, Value | Export-Csv $PlanPath
$result
