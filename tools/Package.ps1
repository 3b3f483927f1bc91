# The Package and Install tasks.

function Get-ModuleVersion {
    (Import-PowerShellDataFile -LiteralPath "$Root/Pipm.psd1").ModuleVersion
}

# Copies all that the module needs at run time into a folder, replacing what was there.
function Copy-Module([string] $Folder) {
    Build-Module
    if (Test-Path -LiteralPath $Folder) { Remove-Item -LiteralPath $Folder -Recurse -Force }
    $null = [System.IO.Directory]::CreateDirectory($Folder)
    foreach ($item in 'Pipm.psd1', 'module', 'en-US', 'LICENSE', 'docs/third-party.md') {
        Copy-Item -LiteralPath "$Root/$item" -Destination $Folder -Recurse
    }
}

function New-Package {
    $artifacts = "$Root/artifacts"
    $version = Get-ModuleVersion
    Copy-Module "$artifacts/stage/Pipm"
    Remove-Item -LiteralPath "$artifacts/Pipm.$version.nupkg" -ErrorAction Ignore
    Compress-PSResource -Path "$artifacts/stage/Pipm" -DestinationPath $artifacts
    Remove-Item -LiteralPath "$artifacts/stage" -Recurse
    Invoke-Quietly dotnet pack "$Root/src/Pipm.Core" --configuration Release '-p:GenerateDocumentationFile=true' --output $artifacts
    Get-Item -LiteralPath "$artifacts/Pipm.$version.nupkg", "$artifacts/Pipm.Core.$version.nupkg"
}

function Install-Pipm {
    $userFolder = if ($IsWindows) { "$([Environment]::GetFolderPath('MyDocuments'))/PowerShell" }
    elseif ($env:XDG_DATA_HOME) { "$env:XDG_DATA_HOME/powershell" }
    else { "$HOME/.local/share/powershell" }

    $folder = Join-Path $userFolder Modules Pipm (Get-ModuleVersion)
    Copy-Module $folder
    Write-Host "Installed Pipm in $folder"
}
