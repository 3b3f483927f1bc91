#Requires -Version 7.6
<#
.SYNOPSIS
Builds, runs, tests and packs Pipm.

.DESCRIPTION
Build      lays out the module, so that Import-Module ./Pipm.psd1 works.
Solve      builds, then solves the given model files, or an example.
Test       runs the linters, the unit tests and the Pester suites.
Benchmark  runs the benchmark with the given arguments.
Package    writes the module and the Pipm.Core library to artifacts/.
Install    puts the module on the user's module path.
Docs       makes the help in en-US/ from docs/cmdlets/. It needs Microsoft.PowerShell.PlatyPS.

.EXAMPLE
dotnet tool exec powershell -- ./build.ps1 Solve docs/examples/bakery.mps

.EXAMPLE
dotnet tool exec powershell -- ./build.ps1 Test -Slow
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(Position = 0)]
    [ValidateSet('Build', 'Solve', 'Test', 'Benchmark', 'Package', 'Install', 'Docs')]
    [string] $Task = 'Build',

    # With Test: also solve the large reference problems.
    [switch] $Slow,

    # The model files of Solve, or the arguments of Benchmark.
    [Parameter(Position = 1, ValueFromRemainingArguments)]
    [object[]] $Arguments = @()
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

foreach ($script in 'Build', 'Test', 'Package', 'Docs') { . "$PSScriptRoot/tools/$script.ps1" }

if ($Arguments -and $Task -notin 'Solve', 'Benchmark') { throw "The $Task task takes no arguments, but was given '$Arguments'." }
if ($Slow -and $Task -ne 'Test') { throw '-Slow belongs to the Test task.' }

switch ($Task) {
    Build { Build-Module }
    Solve {
        Build-Module
        Import-Module "$PSScriptRoot/Pipm.psd1"
        $files = $Arguments ? $Arguments : "$PSScriptRoot/docs/examples/bakery.mps"
        Import-LinearProgram $files -ErrorAction Continue -ErrorVariable unread |
            Invoke-InteriorPoint -ErrorAction Continue -ErrorVariable unsolved
        if ($unread -or $unsolved) { exit 1 }
    }
    Test { Test-Project -Slow:$Slow }
    Benchmark {
        Build-Project tests/Pipm.Benchmarks
        # The shell makes an array of a,b, which the benchmark takes as one word.
        dotnet "$(Get-OutputFolder tests/Pipm.Benchmarks)/Pipm.Benchmarks.dll" @($Arguments | ForEach-Object { $_ -join ',' })
        exit $LASTEXITCODE
    }
    Package { New-Package }
    Install { Install-Pipm }
    Docs { Build-Help }
}
