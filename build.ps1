#Requires -Version 7.6
<#
.SYNOPSIS
Builds Pipm.
#>
[CmdletBinding()]
param(
    [Parameter(Position = 0)]
    [ValidateSet('Build')]
    [string] $Task = 'Build'
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

. "$PSScriptRoot/build/Common.ps1"
Build-Module
