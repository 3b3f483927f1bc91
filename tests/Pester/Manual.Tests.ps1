BeforeDiscovery {
    # The others need an installed module, public problems or stored results: see the Help, Examples and Upgrade suites.
    $elsewhere = 'automation.md', 'stability.md', 'upgrading.md'
    $pages = @('README.md') + (Get-ChildItem "$PSScriptRoot/../../docs/users" -Filter *.md).
        Where{ $_.Name -notin $elsewhere -and (Select-String '^```powershell' -LiteralPath $_ -Quiet) }.ForEach{ "docs/users/$($_.Name)" }
}

BeforeAll {
    . "$PSScriptRoot/Samples.ps1"
    $root = Split-Path $Manifest

    # Each block of code on a page, with the output shown under it.
    function Get-Example([string] $Page, [string] $Language) {
        $pattern = '(?s)```' + $Language + '\r?\n(.*?)```(?:\s*```text\r?\n(.*?)```)?'
        [regex]::Matches((Get-Content "$root/$Page" -Raw), $pattern).ForEach{ @{ Code = $_.Groups[1].Value; Shown = $_.Groups[2].Value } }
    }

    # Output without its colours and spacing, and without the iterations and seconds of a result's row, which vary.
    function Get-Words([string] $Text) {
        "$(-split ($Text -replace '\e\[[\d;]*m'))" -replace ' \d+ \d+\.\d{4}(?= (Basic|Cg|Qr|Precondition))' -creplace '\bInf\b', '∞'
    }
}

Describe 'A page of the manual' {
    BeforeEach {
        Copy-Item "$root/docs/examples/*" $TestDrive -Recurse -Force
        Push-Location $TestDrive
        $culture = [cultureinfo]::CurrentCulture
        [cultureinfo]::CurrentCulture = Get-ManualCulture
    }

    AfterEach {
        [cultureinfo]::CurrentCulture = $culture
        Pop-Location
    }

    It 'shows what its commands print: <_>' -ForEach $pages {
        $examples = @(Get-Example $_ powershell)
        $examples | Should -Not -BeNullOrEmpty
        foreach ($example in $examples) {
            $printed = . ([scriptblock]::Create($example.Code)) 2>&1 3>&1 | Out-String -Width 100
            Get-Words $printed | Should -BeExactly (Get-Words $example.Shown)
        }
    }

    It 'shows what its C# prints' {
        $examples = Get-Example docs/users/csharp.md csharp
        $body = (-join $examples.Code).Replace('using Pipm;', '').Replace('"bakery.mps"', 'path')
        $source = "using System; using System.Linq; using Pipm;
            public static class CSharpPage { public static void Run(string path, System.IO.TextWriter Console) { $body } }"
        Add-Type $source -ReferencedAssemblies ([Pipm.Result].Assembly.Location), System.Collections, System.Linq
        $printed = [System.IO.StringWriter]::new()
        [CSharpPage]::Run($Bakery, $printed)
        Get-Words $printed | Should -BeExactly (Get-Words (-join $examples.Shown))
    }
}

Describe 'The manual' {
    It 'links only to files and headings that exist' {
        $broken = foreach ($page in @(Get-Item "$root/README.md") + (Get-ChildItem "$root/docs" -Filter *.md -Recurse)) {
            $prose = (Get-Content $page -Raw) -replace '(?s)```.*?```'
            foreach ($link in [regex]::Matches($prose, '\]\((?!https?:)([^)#]*)#?([^)]*)\)')) {
                $file, $heading = $link.Groups[1, 2].Value
                $target = $file ? (Join-Path $page.DirectoryName $file) : $page.FullName
                $exists = Test-Path $target
                if ($exists -and $heading) {
                    $exists = $heading -in ((Get-Content $target) -match '^#+ ' -replace '^#+ |[^\w -]' -replace ' ', '-')
                }
                if (-not $exists) { "$($page.Name): $link" }
            }
        }
        $broken | Should -BeNullOrEmpty
    }

    It 'explains the id that the wrong input gets in <_>' -ForEach @(
        'New-Plan | Get-PipmConflict', 'New-Plan | Get-Solved | Repair-LinearProgram', 'New-Plan | Get-PipmVariable -NonZero', '1 | Get-PipmVariable'
    ) {
        $id = (& ([scriptblock]::Create($_)) 2>&1).FullyQualifiedErrorId.Split(',')[0]
        Get-Content "$root/docs/users/troubleshooting.md" -Raw | Should -Match "\| ``$id`` \|"
    }

    It 'explains each status, and each error id that the source spells out' {
        $source = (Get-ChildItem "$root/src" -Filter *.cs -Recurse | Get-Content -Raw) -join "`n"
        $ids = [regex]::Matches($source, '(?:PipmException\(|PipmException \w+\([^)]*\) =>\s*new\()\s*"(\w+)",').ForEach{ $_.Groups[1].Value }
        $statuses = [Pipm.Result].Assembly.GetType('Pipm.Model.Status').GetEnumNames()
        $ids.Count | Should -BeGreaterThan 50
        $page = Get-Content "$root/docs/users/troubleshooting.md", "$root/docs/users/answers.md" -Raw | Join-String
        ($ids + $statuses).Where{ -not $page.Contains("``$_``") } | Should -BeNullOrEmpty
    }
}
