# Compiling, and laying out the module.

$Root = Split-Path $PSScriptRoot

function Invoke-Native {
    $command, $rest = $args
    & $command @rest
    if ($LASTEXITCODE) { throw "'$args' failed with exit code $LASTEXITCODE." }
}

# For a command that has nothing to say unless it fails.
function Invoke-Quietly {
    $output = [System.Collections.Generic.List[string]]::new()
    try { Invoke-Native @args | ForEach-Object { $output.Add($_) } }
    catch { $output | Out-Host; throw }
}

function Build-Project([string] $Project, [string[]] $Option = @()) {
    Write-Host "Building $Project"
    Invoke-Quietly dotnet build "$Root/$Project" --configuration Release --verbosity quiet @Option
}

function Get-OutputFolder([string] $Project) {
    "$Root/$Project/bin/Release/net10.0"
}

# Lays out module/ as Pipm.psd1 expects it: the cmdlets on top, and in lib/ what the private load context holds.
function Build-Module {
    $project = 'src/Pipm.PowerShell'
    Build-Project $project
    $null = [System.IO.Directory]::CreateDirectory("$Root/module/lib")
    foreach ($assembly in Get-ChildItem -LiteralPath (Get-OutputFolder $project) -Filter *.dll) {
        Update-File $assembly ($assembly.Name -eq 'Pipm.dll' ? "$Root/module" : "$Root/module/lib")
    }
    foreach ($file in Get-ChildItem -LiteralPath "$Root/$project" -Filter *.ps1xml) {
        Update-File $file "$Root/module"
    }
}

# A shell may have the old file loaded: Windows then locks it, and elsewhere writing over it would crash that shell.
function Update-File([System.IO.FileInfo] $Source, [string] $Folder) {
    $target = [System.IO.FileInfo] "$Folder/$($Source.Name)"
    if ($target.Exists -and $target.LastWriteTimeUtc -eq $Source.LastWriteTimeUtc) { return }
    try { $target.Delete() }
    catch { throw "Cannot replace $target. Close the shells that have imported Pipm, and build again." }
    $null = $Source.CopyTo($target)
}
