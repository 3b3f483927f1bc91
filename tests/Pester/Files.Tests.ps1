BeforeAll {
    Import-Module "$PSScriptRoot/../../Pipm.psd1"
    $model = "Maximize`n obj: 3 x + 2 y`nSubject To`n labour: x + y <= 4`n steel: x + 3 y <= 6`nEnd"
}

Describe 'Import-LinearProgram' {
    BeforeAll {
        Push-Location $TestDrive
        'a.lp', 'b.lp', 'c[1].txt' | ForEach-Object { Set-Content -LiteralPath $_ -Value $model }
    }
    AfterAll { Pop-Location }

    It 'reads a path relative to the location' {
        $program = Import-LinearProgram a.lp
        $program.Name, $program.Sense, $program.Rows, $program.Columns, $program.Nonzeros, $program.Cones | Should -Be 'a', 'Maximize', 2, 2, 4, 0
    }

    It 'takes wildcards, piped text and piped files' {
        (Import-LinearProgram *.lp).Name | Sort-Object | Should -Be 'a', 'b'
        ('b.lp', 'a.lp' | Import-LinearProgram).Name | Should -Be 'b', 'a'
        (Get-ChildItem *.txt | Import-LinearProgram).Name | Should -BeExactly 'c[1]'
        (Import-LinearProgram -LiteralPath 'c[1].txt' -Name plan).Name | Should -Be 'plan'
    }

    It 'takes a path with brackets as tab completion writes it' {
        (Import-LinearProgram './c`[1`].txt').Name | Should -BeExactly 'c[1]'
        Import-LinearProgram a.lp | Export-LinearProgram './d`[1`].mps'
        Test-Path -LiteralPath 'd[1].mps' | Should -BeTrue
    }

    It 'gives the case <File> its expected answer' -ForEach @(
        Import-Csv "$PSScriptRoot/../data/cases/expected.csv" | Where-Object Kind -In reading, quadratic |
            ForEach-Object { @{ File = $_.File; Status = $_.Status; Objective = $_.Objective } }
    ) {
        $path = "$PSScriptRoot/../data/cases/$File"
        if ($Status -eq 'Refused') {
            { Import-LinearProgram $path -ErrorAction Stop } | Should -Throw "*lp_solve's own*" -ErrorId 'UnsupportedFeature,*'
            return
        }
        $result = Import-LinearProgram $path -WarningAction SilentlyContinue | Invoke-InteriorPoint
        $result.Status | Should -Be $Status
        [Math]::Round($result.Objective, 5) | Should -Be ([double] $Objective)
        $result.Problem | Should -Be ($File -replace '\..*')
    }

    It 'keeps the library that unpacks out of the shell''s load context' {
        $null = Import-LinearProgram "$PSScriptRoot/../data/cases/packed.mps.xz"
        [Runtime.Loader.AssemblyLoadContext]::Default.Assemblies.GetName().Name | Should -Not -Contain 'SharpCompress'
    }

    It 'obeys -Format' {
        { Import-LinearProgram a.lp -Format Cbf -ErrorAction Stop } | Should -Throw '*expected VER*'
    }

    It 'takes the encoding <_>' -ForEach 'windows-1250', 1250, ([Text.Encoding]::GetEncoding(1250)) {
        Set-Content polish.model "min`n mąka`nend" -Encoding 1250
        Import-LinearProgram polish.model -Encoding $_ | Export-LinearProgram polish.out -Format Lp
        Get-Content polish.out -Raw | Should -Match 'mąka'
    }

    It 'names file, line and cause for each bad file, and reads the others' {
        Set-Content empty.mps '' -NoNewline
        Set-Content short.mps 'NAME', 'ROWS', ' N obj'
        Set-Content wrong.mps 'NAME', 'ROWS', ' N obj', 'COLUMNS', ' x cost 1', 'ENDATA'
        $programs = 'missing.mps', 'empty.mps', 'a.lp', 'short.mps', 'wrong.mps', '.', 'b.lp' |
            Import-LinearProgram -ErrorVariable faults -ErrorAction SilentlyContinue
        $programs.Name | Should -Be 'a', 'b'
        $faults.FullyQualifiedErrorId -replace ',.*' | Should -Be 'FileNotFound', 'InvalidModel', 'InvalidModel', 'InvalidModel', 'NotAFile'
        "$($faults[1])" | Should -BeLike '*empty.mps, line 1: the file is empty*'
        "$($faults[2])" | Should -BeLike '*short.mps, line 3: the file is cut short*'
        "$($faults[3])" | Should -BeLike "*wrong.mps, line 5: unknown row 'cost'*"
        $faults[3].TargetObject | Should -BeLike '*wrong.mps'
    }

    It 'points to the gzipped file when the plain one is missing' {
        Import-LinearProgram a.lp | Export-LinearProgram packed.mps.gz
        { Import-LinearProgram packed.mps -ErrorAction Stop } | Should -Throw "*Did you mean 'packed.mps.gz'*" -ErrorId 'FileNotFound,*'
    }

    It 'keeps integers only under -Integer, and says so' {
        Set-Content whole.model ($model -replace 'End', "General`n x`nEnd")
        (Import-LinearProgram whole.model -Integer -WarningAction Stop).Integers | Should -Be 1
        (Import-LinearProgram whole.model -WarningVariable warnings -WarningAction SilentlyContinue).Integers | Should -Be 0
        "$warnings" | Should -BeLike '*-Integer*'
        [Pipm.ModelFile]::Read((Convert-Path whole.model), [Pipm.ReadOptions]@{ Integer = $true }).Integers | Should -Be 1
    }

    It 'reads an objective that is not convex only under -Convexify' {
        Set-Content rounded.model 'min', ' - x + [ 2 x^2 + 4.02 x * y + 2 y^2 ] / 2', 'end'
        { Import-LinearProgram rounded.model -ErrorAction Stop } | Should -Throw -ErrorId 'NotConvex,*'
        $result = Import-LinearProgram rounded.model -Convexify -WarningVariable warnings -WarningAction SilentlyContinue | Invoke-InteriorPoint
        "$warnings" | Should -BeLike '*rounded.model: *'

        # The squares grow from 1 to 1.005, and y stays 0.
        [Math]::Round($result.Objective * 4 * 1.005, 3) | Should -Be -1
    }

    It 'gives a repeated warning once' {
        Set-Content integers.model ($model -replace 'End', "General`n x`n y`nEnd")
        $null = Import-LinearProgram integers.model -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings | Should -HaveCount 1
        "$warnings" | Should -BeLike '*continuous relaxation*2 times, first at line 7*'
    }
}

Describe 'Export-LinearProgram' {
    BeforeAll {
        Push-Location $TestDrive
        Set-Content plan.lp $model
        $plan = Import-LinearProgram plan.lp
    }
    AfterAll { Pop-Location }

    It 'writes <_>, which has the same optimum' -ForEach 'p.mps', 'p.lp.gz', 'p[1].cbf' {
        $plan | Export-LinearProgram $_ -WarningAction SilentlyContinue | Should -BeNullOrEmpty
        [Math]::Round((Import-LinearProgram -LiteralPath $_ | Invoke-InteriorPoint).Objective, 5) | Should -Be 12
    }

    It 'leaves the old file under -NoClobber, -WhatIf and a refusal' {
        Set-Content old.lp 'old'
        { $plan | Export-LinearProgram old.lp -NoClobber -ErrorAction Stop } | Should -Throw -ErrorId 'FileExists,*'
        $plan | Export-LinearProgram old.lp -WhatIf
        { New-LinearProgram -Minimize 'x^2' | Export-LinearProgram old.lp -Format Cbf -ErrorAction Stop } | Should -Throw -ErrorId 'UnsupportedByFormat,*'
        Get-Content old.lp | Should -Be 'old'
        Get-ChildItem -Force -Filter *.tmp | Should -BeNullOrEmpty
    }

    It 'replaces a read-only file only with -Force' {
        Set-Content locked.lp 'old'
        (Get-Item locked.lp).IsReadOnly = $true
        { $plan | Export-LinearProgram locked.lp -ErrorAction Stop } | Should -Throw -ErrorId 'ReadOnlyFile,*'
        $plan | Export-LinearProgram locked.lp -Force
        (Import-LinearProgram locked.lp).Rows | Should -Be 2
    }

    It 'keeps the owner and the extended attributes of a file that it replaces' -Skip:(-not $IsLinux) {
        Add-Type -Namespace Tests -Name Attributes -MemberDefinition @'
            [DllImport("libc")] public static extern int setxattr(string path, string name, byte[] value, nint size, int flags);
            [DllImport("libc")] public static extern nint getxattr(string path, string name, byte[] value, nint size);
'@
        $path = (New-Item owned.lp).FullName
        $length = [Tests.Attributes]::setxattr($path, 'user.note', [byte[]] (1, 2, 3), 3, 0) -eq 0 ? 3 : -1
        if ([Environment]::IsPrivilegedProcess) { chown 4242:4343 $path }
        $before = (Get-Item $path).UnixStat
        $plan | Export-LinearProgram $path
        (Import-LinearProgram $path).Rows | Should -Be 2
        $after = (Get-Item $path).UnixStat
        $after.UserId, $after.GroupId, $after.Mode | Should -Be $before.UserId, $before.GroupId, $before.Mode
        [int] [Tests.Attributes]::getxattr($path, 'user.note', [byte[]]::new(9), 9) | Should -Be $length
    }

    It 'keeps the attributes of a file that it replaces' -Skip:(-not $IsWindows) {
        (New-Item hidden.lp).Attributes = 'Hidden, ReadOnly, Archive'
        $plan | Export-LinearProgram hidden.lp -Force
        (Get-Item hidden.lp -Force).Attributes | Should -Be 'ReadOnly, Hidden, Archive'
        (Import-LinearProgram hidden.lp).Rows | Should -Be 2
        Get-ChildItem -Force -Filter *.tmp | Should -BeNullOrEmpty
    }

    It 'says that a file is in use, and leaves it' -Skip:(-not $IsWindows) {
        Set-Content held.lp 'old'
        $held = [IO.File]::Open((Convert-Path held.lp), 'Open', 'ReadWrite', 'Read')
        try { { $plan | Export-LinearProgram held.lp -ErrorAction Stop } | Should -Throw '*in use by another program*' }
        finally { $held.Dispose() }
        Get-Content held.lp | Should -Be 'old'
        Get-ChildItem -Force -Filter *.tmp | Should -BeNullOrEmpty
    }

    It 'names the character that a file''s name cannot hold' -Skip:(-not $IsWindows) {
        { $plan | Export-LinearProgram 'a?b.lp' -ErrorAction Stop } | Should -Throw "*cannot hold '``?'*" -ErrorId 'InvalidPath,*'
    }

    It 'names a missing folder' {
        { $plan | Export-LinearProgram absent/p.lp -ErrorAction Stop } | Should -Throw -ErrorId 'DirectoryNotFound,*'
    }

    It 'writes several programs to their own files, and never over each other' {
        $programs = $plan, ($plan | Edit-LinearProgram -Name other -RemoveConstraint steel)
        $programs | Export-LinearProgram -Path { "$($_.Name).mps" }
        (Import-LinearProgram plan.mps, other.mps).Rows | Should -Be 2, 1
        { $programs | Export-LinearProgram one.mps -ErrorAction Stop } | Should -Throw '*one program*'
        (Import-LinearProgram one.mps).Rows | Should -Be 2
    }

    It 'never writes one file twice under two names' {
        Set-Content first.mps 'old'
        $null = New-Item second.mps -ItemType HardLink -Target (Convert-Path first.mps)
        $programs = ($plan | Edit-LinearProgram -Name first), ($plan | Edit-LinearProgram -Name second -RemoveConstraint steel)
        { $programs | Export-LinearProgram -Path { "$($_.Name).mps" } -ErrorAction Stop } | Should -Throw '*one program*'
        (Import-LinearProgram first.mps).Rows | Should -Be 2
    }

    It 'takes names that differ by case for one file just where the file system does' {
        $programs = ($plan | Edit-LinearProgram -Name case), ($plan | Edit-LinearProgram -Name CASE -RemoveConstraint steel)
        $programs | Export-LinearProgram -Path { "$($_.Name).mps" } -ErrorVariable faults -ErrorAction SilentlyContinue
        (Import-LinearProgram case.mps).Rows | Should -Be 2
        $faults.Count + @(Get-ChildItem | Where-Object Name -EQ case.mps).Count | Should -Be 2
    }

    It 'writes a file with several links in place, and only when all is ready' {
        Set-Content linked.lp ('old' * 1000)
        $null = New-Item twin.lp -ItemType HardLink -Target (Convert-Path linked.lp)
        { New-LinearProgram -Minimize 'x^2' | Export-LinearProgram linked.lp -Format Cbf -ErrorAction Stop } | Should -Throw '*quadratic*'
        Get-Content twin.lp | Should -Be ('old' * 1000)
        (Get-Item linked.lp).IsReadOnly = $true
        $plan | Export-LinearProgram linked.lp -Force
        (Import-LinearProgram twin.lp).Rows | Should -Be 2
        (Get-Item twin.lp).IsReadOnly | Should -BeTrue
    }

    It 'writes into a named pipe, and leaves it a pipe' -Skip:$IsWindows {
        mkfifo pipe.lp
        $reader = Start-Process cat -ArgumentList pipe.lp -RedirectStandardOutput "$TestDrive/received.lp" -WorkingDirectory $TestDrive -PassThru
        try {
            $plan | Export-LinearProgram pipe.lp
            (Get-Item pipe.lp).UnixStat.ItemType | Should -Be 'NamedPipe'
            $reader.WaitForExit()
            (Import-LinearProgram received.lp).Rows | Should -Be 2
        }
        finally {
            $reader.Kill()
            Remove-Item pipe.lp
        }
    }

    It 'keeps the optimum and the names of a program with awkward ones in <_>' -ForEach 'names.mps', 'names.lp' {
        $a, $b = 'ship[north,New York]', "ship['a,b','x]','it''s',Zürich]"
        New-LinearProgram -Maximize "3 $a + 2 $b" -SubjectTo "cap[New York]: $a + $b <= 4" -Bounds "$a <= 3" |
            Export-LinearProgram $_ -WarningAction Stop
        [Math]::Round((Import-LinearProgram $_ | Invoke-InteriorPoint).Objective, 5) | Should -Be 11
        (Import-LinearProgram $_ | Get-PipmVariable).Name | Should -BeExactly $a, $b
    }

    It 'keeps the optimum of cones in LP' {
        # t is the distance 5 from the origin to the line, and 2 u h >= t^2 with h = 2 makes u 6.25.
        $cones = @{ Cone = 't', 'x', 'shifted'; RotatedCone = 'u', 'h', 't' }
        New-LinearProgram -Minimize 't + u' -SubjectTo '3 x + 4 y = 29', 'shifted: y - 1 >= -inf' -Bounds 'h = 2', 't free' @cones |
            Export-LinearProgram cones.lp -WarningAction SilentlyContinue
        $result = Import-LinearProgram cones.lp | Invoke-InteriorPoint
        $result.Status | Should -Be 'Optimal'
        [Math]::Round($result.Objective, 5) | Should -Be 11.25
    }

    It 'takes a program that came back from Clixml' {
        $plan | Export-Clixml plan.xml
        Import-Clixml plan.xml | Export-LinearProgram stored.lp
        (Import-LinearProgram stored.lp).Nonzeros | Should -Be 4
    }
}
