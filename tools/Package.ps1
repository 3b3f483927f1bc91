# The Package and Install tasks.

function Get-ModuleVersion {
    (Import-PowerShellDataFile -LiteralPath "$Root/Pipm.psd1").ModuleVersion
}

# Copies all that the module needs at run time into a folder, replacing what was there.
function Copy-Module([string] $Folder) {
    Build-Module
    $items = 'Pipm.psd1', 'module', 'en-US', 'LICENSE', 'docs/third-party.md', 'docs/licenses'
    Set-Folder $Folder $items.ForEach{ "$Root/$_" }
}

# The new folder is filled beside the old one, and two renames exchange them, so a failure leaves one or the other whole.
# Windows does not delete an assembly that a shell has loaded, and may refuse to rename its folder.
function Set-Folder([string] $Folder, [string[]] $Item) {
    $parent = Split-Path $Folder
    $new, $old = 'new', 'old' | ForEach-Object { Join-Path $parent ".pipm-$_-$(New-Guid)" }
    $null = [System.IO.Directory]::CreateDirectory($new)
    try {
        Copy-Item -LiteralPath $Item -Destination $new -Recurse
        try { if (Test-Path -LiteralPath $Folder) { [System.IO.Directory]::Move($Folder, $old) } }
        catch { throw "Cannot replace $Folder, which is left as it was. Close the shells that have imported Pipm, and try again." }
        [System.IO.Directory]::Move($new, $Folder)
    }
    finally {
        if ((Test-Path -LiteralPath $old) -and -not (Test-Path -LiteralPath $Folder)) { [System.IO.Directory]::Move($old, $Folder) }

        # What is still in use goes the next time.
        Get-ChildItem -LiteralPath $parent -Filter .pipm-* -Force | Remove-Item -Recurse -Force -ErrorAction Ignore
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
