BeforeDiscovery {
    $root = Convert-Path "$PSScriptRoot/../.."
    $cmdlets = (Import-PowerShellDataFile "$root/Pipm.psd1").CmdletsToExport
}

BeforeAll {
    . "$PSScriptRoot/Samples.ps1"
    $root = Split-Path $Manifest

    function Get-CodeBlock([string] $Page) {
        [regex]::Matches((Get-Content -LiteralPath $Page -Raw), '(?ms)^```powershell\n(.*?)\n```').ForEach{ $_.Groups[1].Value }
    }

    # Runs code as a user would: in a folder of its own, with the example models at hand.
    function Invoke-Example([string] $Code) {
        $folder = New-Item "$TestDrive/$(New-Guid)" -ItemType Directory
        Copy-Item "$root/docs/examples/*" $folder -Recurse
        Push-Location $folder
        try {
            $ErrorActionPreference = 'Stop'
            $before = @(Get-ChildItem).Count
            $output = & ([scriptblock]::Create($Code)) 3>$null 4>$null 6>$null | Out-String
            $output.Trim() -or @(Get-ChildItem).Count -gt $before | Should -BeTrue -Because "this must show or write something: $Code"
        }
        finally { Pop-Location }
    }

    # What is left of a text without its markup and line breaks.
    function Get-Letters([string] $Text) { $Text -replace '[^\p{L}\d]' }
}

Describe 'Help for <_>' -ForEach $cmdlets {
    BeforeAll {
        $command = Get-Command $_
        $help = Get-Help $_ -Full
        $page = "$root/docs/cmdlets/$_.md"
        $parameters = $command.Parameters.Values | Where-Object Name -NotIn ([System.Management.Automation.Cmdlet]::CommonParameters)
    }

    It 'has a synopsis, a description and at least two examples' {
        $help.Synopsis | Should -Match '^[A-Z].*\.$'
        $help.description.Text | Should -Not -BeNullOrEmpty
        @($help.examples.example).Count | Should -BeGreaterOrEqual 2
    }

    It 'describes each parameter as it is' {
        $help.parameters.parameter.name | Sort-Object | Should -BeExactly ($parameters.Name | Sort-Object)
        foreach ($parameter in $parameters) {
            $described = $help.parameters.parameter | Where-Object name -EQ $parameter.Name
            $sets = $parameter.ParameterSets.Values
            $position = @($sets.Position)[0]
            "$($described.description.Text)" | Should -Match '\w'
            $parameter.Name, $described.type.name, $described.position, ($described.required -eq 'true'), ($described.pipelineInput -like 'True*') |
                Should -Be $parameter.Name, $parameter.ParameterType.FullName, ($position -lt 0 ? 'Named' : $position), ($sets.IsMandatory -contains $true),
                    ($sets.ValueFromPipeline -contains $true -or $sets.ValueFromPipelineByPropertyName -contains $true)
        }
    }

    It 'was made from the current page' {
        $help.examples.example.code | Should -BeExactly (Get-CodeBlock $page) -Because 'build.ps1 Docs must follow an edit'
        $made = Get-Letters ($help | Out-String -Width 10000)
        $prose = (Get-Content $page -Raw) -replace '(?s)^---.*?---|```.*?```|### CommonParameters.*?\n## |## ALIASES.*?\n## |## RELATED LINKS.*'
        ($prose -split '\n').Where{ $_ -match '\.$' -and -not $made.Contains((Get-Letters $_)) } | Should -BeNullOrEmpty
    }

    It 'has examples that run' {
        foreach ($example in $help.examples.example) { Invoke-Example $example.code }
    }
}

Describe 'about_Pipm' {
    It 'is found, and names every cmdlet' {
        $topic = Get-Help about_Pipm | Out-String
        (Get-Command -Module Pipm).Name.Where{ $topic -notmatch $_ } | Should -BeNullOrEmpty
    }
}

Describe 'The manual' {
    BeforeAll {
        # The pages assume an installed Pipm, which jobs and threads load by themselves.
        $installed = New-Item "$TestDrive/modules/Pipm" -ItemType Directory
        (Get-Content $Manifest -Raw).Replace("'module/", "'$($root.Replace("'", "''"))/module/") | Set-Content "$installed/Pipm.psd1"
        $modulePath = $env:PSModulePath
        $env:PSModulePath = "$TestDrive/modules$([System.IO.Path]::PathSeparator)$modulePath"
    }

    AfterAll { $env:PSModulePath = $modulePath }

    It 'has commands that run in automation.md' {
        Skip-WithoutJobs
        Invoke-Example ((Get-CodeBlock "$root/docs/users/automation.md") -notmatch 'New-PSSession' -join "`n")
    }

    It 'offers a suite that passes' {
        Invoke-NewShell -ArgumentList (Get-Module Pester).ModuleBase, "$root/docs/examples/Models.Tests.ps1" {
            param($Pester, $Suite)
            Import-Module "$Pester/Pester.psd1"
            $run = Invoke-Pester $Suite -PassThru -Output None
            "$($run.PassedCount) passed, $($run.FailedCount) failed $($run.Failed.ErrorRecord)"
        } | Should -Be '6 passed, 0 failed '
    }
}
