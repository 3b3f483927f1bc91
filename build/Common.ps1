# What several tasks need.

$Root = Split-Path $PSScriptRoot

function Invoke-Dotnet {
    dotnet @args
    if ($LASTEXITCODE) { throw "'dotnet $args' failed with exit code $LASTEXITCODE." }
}

# Lays out module/ as Pipm.psd1 expects it: the cmdlets on top, and in lib/ what the private load context holds.
function Build-Module {
    $project = "$Root/src/Pipm.PowerShell"
    Invoke-Dotnet build $project --configuration Release --verbosity quiet

    # Overwriting an assembly in place would crash a shell that has it loaded.
    if (Test-Path -LiteralPath "$Root/module") { Remove-Item -LiteralPath "$Root/module" -Recurse }
    $null = New-Item "$Root/module/lib" -ItemType Directory
    foreach ($assembly in Get-ChildItem -LiteralPath "$project/bin/Release/net10.0" -Filter *.dll) {
        $assembly | Copy-Item -Destination ($assembly.Name -eq 'Pipm.dll' ? "$Root/module" : "$Root/module/lib")
    }
    Get-ChildItem -LiteralPath $project -Filter *.ps1xml | Copy-Item -Destination "$Root/module"
}
