BeforeAll {
    . "$PSScriptRoot/Samples.ps1"
    . "$PSScriptRoot/../../tools/Package.ps1"
    $items = 'Pipm.psd1', 'module', 'en-US' | ForEach-Object { Join-Path (Split-Path $Manifest) $_ }

    function Get-FileList([string] $Folder) { Get-ChildItem $Folder -Recurse -File -Name | Sort-Object }
}

Describe 'Installing' {
    It 'leaves a whole module where a shell has the old one loaded' {
        $folder = "$TestDrive/Pipm/current"
        Set-Folder $folder $items
        $files = Get-FileList $folder
        $refusal = Invoke-NewShell -ArgumentList $folder, "$PSScriptRoot/../../tools/Package.ps1", ($items -join '|') {
            param($Folder, $Tools, $Items)
            Import-Module "$Folder/Pipm.psd1"
            $null = New-LinearProgram -Minimize x | Invoke-InteriorPoint
            . $Tools
            try { Set-Folder $Folder $Items.Split('|'); '' } catch { "$_" }
        }
        $refusal | Should -Match ($IsWindows ? '^$|Close the shells' : '^$')
        Get-FileList $folder | Should -Be $files

        Set-Folder $folder $items
        (Get-ChildItem "$TestDrive/Pipm" -Force).Name | Should -Be 'current'
    }

    It 'keeps the old module when the new one cannot be copied' {
        $ErrorActionPreference = 'Stop'
        Set-Folder "$TestDrive/Other/current" $Manifest
        { Set-Folder "$TestDrive/Other/current" "$TestDrive/missing" } | Should -Throw
        Get-FileList "$TestDrive/Other" | Should -Be (Join-Path current Pipm.psd1)
        Get-ChildItem "$TestDrive/Other" -Force | Should -HaveCount 1
    }
}
