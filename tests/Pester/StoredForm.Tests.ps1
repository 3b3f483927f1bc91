BeforeAll {
    . "$PSScriptRoot/Samples.ps1"

    function Copy-Stored([Parameter(ValueFromPipeline)] $Object) { process { ConvertTo-CliXml $Object | ConvertFrom-CliXml } }

    function Get-Hidden([Pipm.Result] $Result, [string] $Property) {
        [Pipm.Result].GetProperty($Property, [System.Reflection.BindingFlags] 'Instance, NonPublic').GetValue($Result)
    }

    # The unpacked data of the stored form: all that the object holds, bit for bit.
    function Get-StoredBytes($Object) {
        $packed = [System.IO.MemoryStream]::new([Convert]::FromBase64String($Object.PipmStoredForm.Data))
        $bytes = [System.IO.MemoryStream]::new()
        [System.IO.Compression.GZipStream]::new($packed, [System.IO.Compression.CompressionMode]::Decompress).CopyTo($bytes)
        , $bytes.ToArray()
    }

    function Copy-WithBytes($Object, [byte[]] $Bytes) {
        $packed = [System.IO.MemoryStream]::new()
        $gzip = [System.IO.Compression.GZipStream]::new($packed, [System.IO.Compression.CompressionLevel]::Fastest)
        $gzip.Write($Bytes, 0, $Bytes.Length)
        $gzip.Dispose()
        (ConvertTo-CliXml $Object).Replace($Object.PipmStoredForm.Data, [Convert]::ToBase64String($packed.ToArray())) | ConvertFrom-CliXml
    }
}

Describe 'Clixml' {
    It 'brings back a program that solves to the same bits' {
        $program = New-LinearProgram -Name "odd <&> `0 _x000A_ $([char]0xD800) é" -Maximize '0.1 x + 1e-300 y - t + 7' -SubjectTo '-1 <= x - y <= 0.3' `
            -Bounds 'x free', 'y <= 2', 'u = 1' -RotatedCone t, u, x
        $copy = $program | Copy-Stored
        $copy | Should -BeOfType Pipm.LinearProgram
        [string]::Equals($copy.Name, $program.Name) | Should -BeTrue
        Get-Bits ($copy | Get-Solved).X | Should -Be (Get-Bits ($program | Get-Solved).X)
    }

    It 'brings back every bit of a result that is <Status>' -ForEach @(
        @{ Status = 'Optimal'; Program = { New-Distance } }
        @{ Status = 'Infeasible'; Program = { New-Clash } }
        @{ Status = 'Unbounded'; Program = { New-Endless } }
    ) {
        $result = & $Program | Get-Solved
        $copy = $result | Copy-Stored
        $copy | Should -BeOfType Pipm.Result
        $copy.Status | Should -Be $Status
        $copy | ConvertTo-Json | Should -Be ($result | ConvertTo-Json)
        Get-Bits ($copy.X + $copy.Y + $copy.Z + $copy.Ray) | Should -Be (Get-Bits ($result.X + $result.Y + $result.Z + $result.Ray))
        $copy | Get-PipmIteration | ConvertTo-Csv | Should -Be ($result | Get-PipmIteration | ConvertTo-Csv)
        $copy | Test-PipmSolution | Should -BeTrue
    }

    It 'keeps the options and the warm start, so that the solve can be repeated' {
        $start = Import-LinearProgram $Bakery | Get-Solved
        $result = $start.LinearProgram | Edit-LinearProgram -Rhs @{ oven = 23 } | Invoke-InteriorPoint -Qr -Tolerance 1e-5 -NoScaling -WarmStart $start
        $repeat = $result | Copy-Stored | Measure-PipmStability
        $repeat.Algorithm, $repeat.Iterations, $repeat.Objective | Should -Be 'Qr', $result.Iterations, $result.Objective
    }

    It 'keeps each option, and knows of every one' {
        $given = @{ Algorithm = 'Cg'; Textbook = $true; Tolerance = 1e-4; MaxIterations = 77; TimeLimit = 88; ThreadCount = 3; NoPresolve = $true; NoScaling = $true }
        $choices = $given, @{ Vertex = $true }, @{ Exact = $true }, @{ AllowedGap = 0.01 }, @{ StayFeasible = $true }, @{ MaxNodes = 66 }
        [Pipm.SolveOptions].GetProperties().Name | Sort-Object |
            Should -Be (@($choices.Keys) + 'WarmStart' | Sort-Object) -Because 'a new option must be stored too'
        foreach ($choice in $choices) {
            $options = Get-Hidden (New-Plan | Invoke-InteriorPoint @choice -WarningAction Ignore | Copy-Stored) Options
            foreach ($name in $choice.Keys) { $options.$name | Should -Be $choice[$name] }
        }
    }

    It 'keeps the history of a stability row' {
        $run = New-Plan | Measure-PipmStability -Algorithm Cg
        $copy = $run | Copy-Stored
        $copy | Should -BeOfType Pipm.StabilityRow
        $copy | Get-PipmIteration | ConvertTo-Csv | Should -Be ($run | Get-PipmIteration | ConvertTo-Csv)
    }

    It 'keeps what the user attached' {
        (New-Plan | Get-Solved | Add-Member Site 'north' -PassThru | Copy-Stored).Site | Should -Be 'north'
    }

    It 'still reads the kept sample of version 1' {
        $program, $result, $run = Import-Clixml "$PSScriptRoot/../data/stored-form-1.clixml"
        [Math]::Round(($program | Get-Solved).Objective, 5) | Should -Be 5
        $result | Test-PipmSolution | Should -BeTrue
        $result.Algorithm, $result.WarmStarted, ($result | Get-PipmVariable).Name | Should -Be 'Cg+Qr', $true, ('x', 'y')
        ($run | Get-PipmIteration)[-1].Condition | Should -Be $run.Condition
    }

    It 'still reads the kept sample of version 2' {
        $program, $quadratic, $exact, $clash = Import-Clixml "$PSScriptRoot/../data/stored-form-2.clixml"
        [Math]::Round(($program | Get-Solved).Objective, 5) | Should -Be 0.75
        ($quadratic | Get-PipmVariable hold).Asset | Should -BeExactly 'bonds', 'a,b'
        ($quadratic | Get-PipmConstraint spread).Expression | Should -BeExactly "hold[bonds]^2 + hold['a,b']^2"
        $exact.ExactObjective, $exact.WarmStarted, ($exact | Get-PipmConstraint).Basis | Should -Be '53/4', $true, ('Upper', 'Upper', 'Basic')
        $clash.Status, $clash.IsExact, $clash.IsFeasible | Should -Be 'Infeasible', $true, $false
        $quadratic, $exact, $clash | Test-PipmSolution | Should -Be $true, $true, $true
    }

    It 'still reads the kept sample of version 3' {
        $set, $ranked, $few, $charged, $exact = Import-Clixml "$PSScriptRoot/../data/stored-form-3.clixml"
        ($set | Get-Solved).X | Should -Be 0, 3
        ($ranked | Get-PipmObjective).Name | Should -Be 'urgency', 'objective'
        ($ranked | Get-PipmVariable 'send[crane 1]' -IncludeCells).Kind | Should -Be 'lift'
        ($few | Get-PipmConstraint 'picked[gold]').Expression | Should -Be 'pick[gold] = 0 -> hold[gold]'
        (Get-Hidden $charged Options).MaxNodes, $exact.ExactObjective | Should -Be 77, '20'
        $verdicts = $ranked, $few, $charged, $exact | Test-PipmSolution -Detailed
        $verdicts.ForEach{ "$($_.Valid) $($_.Checked)" } | Should -Be 'True Plan', 'True Plan', 'True Proof', 'True Proof'
    }

    It 'marks a result of version 1 as unfinished, also when it is stored again' {
        $old = (Import-Clixml "$PSScriptRoot/../data/stored-form-1.clixml")[1]
        foreach ($result in $old, ($old | Copy-Stored)) {
            (Get-Hidden $result IsUnfinished), $result.IsFeasible, $result.IsVertex, $result.IsExact | Should -Be $true, $true, $false, $false
        }
        Get-Hidden (New-Plan | Get-Solved | Copy-Stored) IsUnfinished | Should -BeFalse
    }

    It 'keeps families and quadratic terms' {
        $program = New-Portfolio
        $copy = $program | Copy-Stored
        $copy.QuadraticNonzeros | Should -Be 2
        $copy | Get-PipmConstraint | ConvertTo-Csv | Should -Be ($program | Get-PipmConstraint | ConvertTo-Csv)
        ($copy | Get-PipmVariable hold).Asset | Should -BeExactly 'bonds', 'a,b'
        $copy.PipmStoredForm.Data | Should -BeExactly $program.PipmStoredForm.Data
    }

    It 'keeps a basis and an exact proof' {
        $copy = New-Plan | Invoke-InteriorPoint -Exact | Copy-Stored
        $copy.IsVertex, $copy.IsExact, $copy.ExactObjective | Should -Be $true, $true, '13'
        ($copy | Get-PipmConstraint).Basis | Should -Be 'Upper', 'Upper', 'Basic'
        $copy, (New-Clash | Invoke-InteriorPoint -Exact -WarningAction Ignore | Copy-Stored) | Test-PipmSolution | Should -Be $true, $true
    }

    It 'says that a newer version needs a newer Pipm, and goes on' {
        $result = New-Plan | Get-Solved
        $newer = (ConvertTo-CliXml $result) -replace '"Version">\d+', '"Version">99' | ConvertFrom-CliXml
        $newer.Status | Should -Be 'Optimal'
        $newer, $result | Test-PipmSolution -ErrorVariable errors -ErrorAction SilentlyContinue | Should -Be $true
        "$errors" | Should -BeLike '*newer Pipm*99*Update*'
        { $newer | Get-PipmIteration -ErrorAction Stop } | Should -Throw -ErrorId 'NewerStoredForm,*'
    }

    It 'refuses data that was changed in transit' {
        $program = New-Plan
        $data = $program.PipmStoredForm.Data
        foreach ($broken in $data.Substring(0, 40), $data.Remove(60, 4).Insert(60, 'Pipm'), 'not base64!') {
            $copy = (ConvertTo-CliXml $program).Replace($data, $broken) | ConvertFrom-CliXml
            { $copy | Invoke-InteriorPoint -ErrorAction Stop } | Should -Throw '*damaged*'
        }
    }

    It 'never lets a wrong count or index of <Name> reach the solver' -ForEach @(
        @{ Name = 'a cone program'; Make = { New-Distance } }
        @{ Name = 'a quadratic program'; Make = { New-Portfolio } }
    ) {
        $program = & $Make
        $bytes = Get-StoredBytes $program
        $refused = 0
        for ($position = 0; $position -lt $bytes.Length; $position += 3) {
            $changed = $bytes.Clone()
            $changed[$position] = $changed[$position] -bxor 0x44
            $null = Copy-WithBytes $program $changed | Invoke-InteriorPoint -ErrorVariable errors -ErrorAction SilentlyContinue -WarningAction Ignore
            if ($errors) { "$($errors[0])" | Should -Match 'damaged|not con(vex|cave)'; $refused++ }
        }
        $refused | Should -BeGreaterThan 10
    }
}

Describe 'Another shell' {
    It 'takes programs and results in a job, and returns results that work' {
        Skip-WithoutJobs
        $result = Start-Job -ArgumentList $Manifest, (New-Plan), (New-Plan | Get-Solved) {
            param($Manifest, $Program, $Start)
            Import-Module $Manifest
            $Program | Edit-LinearProgram -Rhs @{ labour = 4.2 } | Invoke-InteriorPoint -WarmStart $Start
        } | Receive-Job -Wait -AutoRemoveJob
        $result.Status, $result.WarmStarted | Should -Be 'Optimal', $true
        $result | Test-PipmSolution | Should -BeTrue
        [Math]::Round(($result | Get-PipmVariable x).Value, 5) | Should -Be 3.3
        (New-Plan | Invoke-InteriorPoint -WarmStart $result).WarmStarted | Should -BeTrue
    }

    It 'gets the stored form from a session that ignores the types of modules, as those of New-PSSession do' {
        Skip-WithoutJobs
        $runspace = [runspacefactory]::CreateOutOfProcessRunspace([System.Management.Automation.Runspaces.TypeTable]::LoadDefaultTypeFiles())
        try {
            $runspace.Open()
            $shell = [powershell]::Create($runspace).AddScript({
                    Import-Module $args[0]
                    $args[1] | Invoke-InteriorPoint -WarmStart $args[2]
                })
            $start = New-Plan | Get-Solved
            $run = $shell.AddArgument($Manifest).AddArgument(@($start.LinearProgram; New-Distance)).AddArgument($start).BeginInvoke()
            $results = $shell.EndInvoke($run)
            $shell.Streams.Error | Should -BeNullOrEmpty
            $results | Test-PipmSolution | Should -Be $true, $true
        }
        finally { $runspace.Dispose() }
    }

    It 'without Pipm sees plain properties and hands the object on unharmed' {
        $columns, $status, $back = Invoke-NewShell -ArgumentList (New-Plan | Measure-PipmStability -Algorithm Qr), (New-Plan | Get-Solved) {
            param($Run, $Result)
            ($Run | ConvertTo-Csv)[0]; $Result.Status; $Result
        }
        $columns | Should -Not -Match 'Stored'
        $status | Should -Be 'Optimal'
        $back | Test-PipmSolution | Should -BeTrue
    }

    It 'judges the numbers that it shows, when they were read before Pipm was loaded' {
        Invoke-NewShell -ArgumentList $Manifest, (New-Plan | Get-Solved) {
            param($Manifest, $Result)
            Import-Module $Manifest
            $Result | Test-PipmSolution
            $Result.X[0] = 4
            $Result | Test-PipmSolution
        } | Should -Be $true, $false
    }
}
